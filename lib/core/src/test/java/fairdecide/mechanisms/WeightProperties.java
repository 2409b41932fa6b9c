package fairdecide.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.model.Goods;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.testing.Brute;
import fairdecide.testing.RuleSamples;
import fairdecide.testing.Samples;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class WeightProperties {
    @Property(seed = "1", tries = 200)
    void aWholeWeightIsSoManyCopies(@ForAll long seed) {
        Random random = Seeds.random(seed, 8);
        Instance free = Samples.decision(seed);
        Instance instance = seed % 2 == 0 ? free : RuleSamples.constrained(free, random);
        Assume.that(!Brute.feasible(instance).isEmpty());
        Map<String, Integer> weights = new HashMap<>();
        InstanceBuilder builder = Instance.builder();
        for (String player : instance.players()) {
            weights.put(player, 1 + random.nextInt(4));
            for (String copy : Names.numbered(player + "-", weights.get(player))) {
                IntStream.range(0, instance.issueCount())
                        .forEach(t -> instance.alternatives(t)
                                .forEach(a -> builder.utility(
                                        copy,
                                        instance.issues().get(t),
                                        a,
                                        instance.utility(
                                                player, instance.issues().get(t), a))));
            }
        }
        Instance copies = builder.build().withConstraints(instance.constraints());
        for (String name : List.of("mnw", "harmonic")) {
            Function<Outcome, List<BigFraction>> objective = Brute.objective(name, copies);
            Outcome byWeight = Mechanisms.named(name).choose(instance.withWeights(weights));
            assertThat(objective.apply(Outcome.of(copies, byWeight.choices())))
                    .as(name)
                    .isEqualTo(objective.apply(Mechanisms.named(name).choose(copies)));
        }
    }

    @Property(seed = "2", tries = 300)
    void everyGuaranteeThatIsClaimedHolds(@ForAll long seed) {
        Instance instance = RuleSamples.any(seed);
        List<Outcome> all = Brute.feasible(instance);
        Assume.that(!all.isEmpty());
        for (Mechanism mechanism : Mechanisms.applyingTo(instance)) {
            Result result = mechanism.decide(instance);
            assertThat(all).contains(result.outcome());
            result.guarantees()
                    .forEach(promise -> assertThat(Brute.meets(promise, result.outcome(), all))
                            .as("%s gives %s", mechanism, promise)
                            .isTrue());
        }
    }

    @Property(seed = "3", tries = 200)
    void sharesEnvyAndTurnsAreTheirDefinitions(@ForAll long seed) {
        Instance instance = RuleSamples.weighted(Samples.any(seed), Seeds.random(seed, 9));
        Outcome outcome = Samples.outcome(instance, seed);
        for (Axiom axiom : List.of(Axioms.PROP, Axioms.PROP1, Axioms.RRS, Axioms.PPS, Axioms.PF1)) {
            assertThat(axiom.check(outcome).ratio()).contains(Brute.ratio(axiom.name(), outcome));
        }
        if (instance.isGoods()) {
            assertThat(List.of(
                            Axioms.EF.check(outcome).holds(),
                            Axioms.EF1.check(outcome).holds()))
                    .containsExactly(Brute.isEnvyFree(outcome, false), Brute.isEnvyFree(outcome, true));
        }
        assertThat(Mechanisms.named("round-robin").choose(instance)).isEqualTo(Brute.roundRobin(instance));
    }

    @Test
    void theLotteryGivesEachHerPartByWeight() {
        Lottery lottery = Lottery.of(
                Goods.of(new int[][] {{1}, {1}}).withWeights(Map.of("p1", 3_000_000_000L, "p2", 1_000_000_000L)),
                Budget.standard());
        assertThat(lottery.expectedUtility(0)).isCloseTo(0.75, within(1e-6));
        assertThat(lottery.isProportional()).isTrue();
    }

    @Test
    void nashWelfareWithWeightsClaimsNoProp1() {
        Result result = Mechanisms.named("mnw")
                .decide(Goods.of(new int[][] {{1, 1, 1, 1}, {1, 1, 1, 1}, {1, 1, 1, 1}, {1, 1, 1, 1}})
                        .withWeights(Map.of("p1", 97)));
        assertThat(result.guarantees()).containsExactly(new Requirement(Axioms.PO));
        assertThat(Axioms.PROP1.check(result.outcome()).fails()).isTrue();
    }

    @Property(seed = "4", tries = 30)
    void pf1IsExactWhereItsDenominatorsAreTooManyToMultiply(@ForAll long seed) {
        Random random = Seeds.random(seed);
        InstanceBuilder builder = Instance.builder().budget(3);
        for (String project : Names.numbered("t", 6)) {
            builder.issue(project, "fund", "skip").cost(project, "fund", 1);
            Names.numbered("p", 12)
                    .forEach(voter -> builder.utility(
                            voter,
                            project,
                            "fund",
                            1_000_000_000_000L * Integer.parseInt(voter.substring(1))
                                    + random.nextInt(2)
                                    + (project.equals("t1") ? 7 : 0)));
        }
        Outcome outcome = Samples.outcome(builder.build(), seed);
        assertThat(Axioms.PF1.check(outcome).ratio()).contains(Brute.ratio("pf1", outcome));
    }
}
