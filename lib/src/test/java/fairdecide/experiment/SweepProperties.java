package fairdecide.experiment;

import static fairdecide.Fair.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.testing.Brute;
import fairdecide.testing.Samples;
import fairdecide.testing.Shortened;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class SweepProperties {
    private final WhatIf offsite = whatIf(example("offsite"));

    @Shortened
    @Property(tries = 60, seed = "11")
    void eachPointIsOptimalAndEachFlipAndTieIsAsBruteForceHasIt(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        String player = instance.players().get(0);
        String issue = instance.issues().get(0);
        String alternative = instance.alternatives(0).get(0);
        for (String rule : List.of("mnw", "leximin", "utilitarian")) {
            SweepResult sweep =
                    whatIf(instance).sweep(player, issue, alternative, 0, 4).decide(mechanism(rule));
            List<String> flips = new ArrayList<>();
            Map<String, String> earlier = sweep.points().get(0).decisions();
            List<Outcome> earlierOptima = new ArrayList<>();
            for (SweepResult.Point point : sweep.points()) {
                Instance edited = instance.withUtility(player, issue, alternative, point.value());
                List<Outcome> optima = Brute.optima(rule, edited);
                Outcome chosen = Outcome.of(edited, point.decisions());
                assertThat(optima).contains(chosen);
                assertThat(point.utilities()).isEqualTo(chosen.utilities());
                earlier.forEach((name, before) -> {
                    if (!before.equals(chosen.choice(name))) {
                        flips.add(name + point.value() + before + chosen.choice(name));
                        boolean tied = optima.stream()
                                        .anyMatch(
                                                optimum -> optimum.choice(name).equals(before))
                                || earlierOptima.stream()
                                        .anyMatch(
                                                optimum -> optimum.choice(name).equals(chosen.choice(name)));
                        Optional<Boolean> tie =
                                sweep.flips().get(flips.size() - 1).tie();
                        assertThat(tie.orElse(Math.max(optima.size(), earlierOptima.size()) > 200 ? tied : !tied))
                                .isEqualTo(tied);
                    }
                });
                earlier = point.decisions();
                earlierOptima.clear();
                earlierOptima.addAll(optima);
            }
            assertThat(sweep.flips().stream().map(flip -> flip.issue() + flip.to() + flip.before() + flip.after()))
                    .isEqualTo(flips);
        }
    }

    private static List<String> values(Sweep sweep) {
        return sweep.decide(utilitarian()).points().stream()
                .map(point -> Fractions.decimalText(point.value()))
                .toList();
    }

    private Sweep over(Number from, Number to) {
        return offsite.sweep("Sales", "City", "Oslo", from, to);
    }

    @Test
    void stepsAreExactAndReachBothEnds() {
        assertThat(values(over(0, 20))).hasSize(21);
        assertThat(values(over(0, 1))).hasSize(11).contains("0.3", "0.7");
        assertThat(values(over(0, 1000))).hasSize(101);
        assertThat(values(over(0, 1).step(1 / 3.0))).hasSize(4);
        assertThat(values(over(1, 6).step(2))).containsExactly("1", "3", "5", "6");
        assertThat(values(over(0, 1).step(BigFraction.of(1, 3)))).containsExactly("0", "1/3", "2/3", "1");
    }

    @Test
    void badRangesAreRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> over(5, 5)).hasMessageContaining("lower value to a higher");
        assertThatThrownBy(() -> over(-1, 5)).hasMessageContaining("negative");
        assertThatThrownBy(() -> over(0, 5).step(0)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> over(0, 5).step(1e-9)).hasMessageContaining("10000 steps");
        assertThatThrownBy(() -> offsite.sweep("Sails", "City", "Oslo", 0, 5))
                .hasMessageContaining("Did you mean \"Sales\"");
    }

    @Test
    void pinsHoldAndScalingComesAfterTheValue() {
        Sweep pinned = offsite.pin("City", "Prague")
                .sweep("Sales", "City", "Oslo", 0, 90)
                .step(30);
        assertThat(pinned.decide(mnw()).points())
                .allMatch(point -> point.decisions().get("City").equals("Prague"));
        assertThat(over(0, 30)
                        .normalized()
                        .decide(utilitarian())
                        .points()
                        .get(30)
                        .utilities())
                .isEqualTo(utilitarian()
                        .choose(example("offsite")
                                .withUtility("Sales", "City", "Oslo", 30)
                                .normalized())
                        .utilities());
    }

    @Test
    void aSweepThatIsCutShortSaysSo() {
        Budget cancelled = seconds(5);
        cancelled.cancel();
        SweepResult cut = over(0, 20).decide(mnw(), cancelled);
        assertThat(cut.isComplete()).isFalse();
        assertThat(cut.points()).hasSize(1);
        assertThat(whatIf(uniform(6, 30, 3).generate(0))
                        .sweep("p1", "t1", "a1", 0, 2)
                        .decide(leximin(), seconds(0))
                        .unfinished())
                .isEqualTo(3);
    }
}
