package fairdecide.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.testing.Brute;
import fairdecide.testing.RuleSamples;
import fairdecide.testing.Samples;
import fairdecide.testing.Shortened;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class NoiseProperties {
    @Property(tries = 200)
    @Shortened
    void onlyScoresAboveZeroMoveAndEachStaysWithinItsRange(@ForAll long seed) {
        Instance instance = RuleSamples.any(seed);
        int percent = Math.floorMod(seed, 101);
        Instance moved = WhatIf.on(instance).noise(percent).moved(instance, new Random(seed));
        assertThat(moved.constraints()).isEqualTo(instance.constraints());
        for (int i = 0; i < instance.playerCount(); i++) {
            assertThat(moved.weight(i)).isEqualTo(instance.weight(i));
            BigFraction most = Brute.step(instance, i).multiply(percent).divide(100);
            for (int t = 0; t < instance.issueCount(); t++) {
                for (int a = 0; a < instance.alternatives(t).size(); a++) {
                    assertThat(moved.utility(i, t, a).signum())
                            .isEqualTo(instance.utility(i, t, a).signum());
                    assertThat(moved.utility(i, t, a)
                                    .subtract(instance.utility(i, t, a))
                                    .abs())
                            .isLessThanOrEqualTo(most);
                }
            }
        }
    }

    @Property(tries = 20)
    @Shortened
    void theCountsAreThoseOfDecidingEachDrawByEnumeration(@ForAll long seed) {
        Instance instance = Samples.uniform(3, 4, 2, 9, seed).withUtility("p1", "t1", "a1", 5);
        Noise noise = WhatIf.on(instance).pin("t4", "a2").noise(40).draws(15).seed(seed);
        Robustness robustness = noise.decide(Mechanisms.named("utilitarian"));
        Random random = new Random(seed);
        int[] survived = new int[4];
        int unchanged = 0;
        for (int draw = 0; draw < 15; draw++) {
            List<Outcome> allowed = Brute.outcomes(noise.moved(instance, random)).stream()
                    .filter(outcome -> outcome.choice(3) == 1)
                    .toList();
            int[] best = Brute.optima("utilitarian", allowed).get(0).choices();
            int[] chosen = robustness.result().outcome().choices();
            Arrays.setAll(survived, t -> survived[t] + (best[t] == chosen[t] ? 1 : 0));
            unchanged += Arrays.equals(best, chosen) ? 1 : 0;
        }
        assertThat(robustness.unchanged()).isEqualTo(unchanged);
        assertThat(robustness.decisions())
                .hasSize(4)
                .allMatch(decision -> decision.survived() == survived[decision.issue()]);
        assertThat(robustness.decisions().stream()
                        .map(Robustness.Survival::survived)
                        .toList())
                .isSorted();
    }

    @Test
    void aTossUpSurvivesAboutHalfTheTimeAndAClearLeadAlways() {
        Instance instance = Instance.builder()
                .players("Ann")
                .alternative("Close", "A", 5)
                .alternative("Close", "B", 5)
                .alternative("Clear", "A", 10)
                .alternative("Clear", "B", 7)
                .build();
        List<Robustness.Survival> decisions = WhatIf.on(instance)
                .noise(10)
                .draws(400)
                .decide(Mechanisms.named("mnw"))
                .decisions();
        assertThat(decisions.get(0).survived()).isBetween(160, 240);
        assertThat(decisions.get(1)).isEqualTo(new Robustness.Survival(1, 400, OptionalInt.empty()));
    }
}
