package fairdecide.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Ties;
import fairdecide.testing.Brute;
import fairdecide.testing.Samples;
import fairdecide.testing.Shortened;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

class MechanismProperties {
    private static void assertOptimalWithItsTies(String name, Instance instance) {
        Result result = Mechanisms.named(name).decide(instance);
        List<Outcome> optima = Brute.optima(name, instance);
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.outcome()).as(name).isIn(optima);
        Ties ties = result.ties(5, Budget.standard());
        assertThat(ties.outcomes())
                .hasSize(Math.min(5, optima.size() - 1))
                .doesNotHaveDuplicates()
                .doesNotContain(result.outcome());
        assertThat(optima.containsAll(ties.outcomes())).isTrue();
        assertThat(ties.more()).isEqualTo(optima.size() > 6 ? Ties.More.YES : Ties.More.NO);
    }

    @Shortened
    @Property(seed = "1", tries = 1500)
    void nashWelfareMatchesEnumeration(@ForAll long seed) {
        assertOptimalWithItsTies("mnw", Samples.any(seed));
    }

    @Shortened
    @Property(seed = "9", tries = 1500)
    void harmonicWelfareMatchesEnumeration(@ForAll long seed) {
        assertOptimalWithItsTies("harmonic", Samples.any(seed));
    }

    @Shortened
    @Property(seed = "2", tries = 1500)
    void leximinMatchesEnumeration(@ForAll long seed) {
        List<String> names = List.of("leximin", "leximin-prop", "leximin-raw");
        assertOptimalWithItsTies(names.get(Math.floorMod(seed, 3)), Samples.any(seed));
    }

    @Property(seed = "3", tries = 200)
    void utilitarianTakesTheFirstOfTheBest(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        assertOptimalWithItsTies("utilitarian", instance);
        assertThat(Mechanisms.named("utilitarian").choose(instance))
                .isEqualTo(Brute.optima("utilitarian", instance).get(0));
    }

    @Property(seed = "4", tries = 300)
    void roundRobinFollowsItsDefinition(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        Result result = Mechanisms.named("round-robin").decide(instance);
        assertThat(result.outcome()).isEqualTo(Brute.roundRobin(instance));
        long same = Brute.outcomes(instance).stream()
                .filter(other -> other.utilities().equals(result.outcome().utilities()))
                .count();
        assertThat(result.ties(3, Budget.standard()).outcomes()).hasSize((int) Math.min(3, same - 1));
    }

    @Property(seed = "5", tries = 400)
    void everyGuaranteeHolds(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        List<Outcome> all = Brute.outcomes(instance);
        for (Mechanism mechanism : Mechanisms.applyingTo(instance)) {
            Result result = mechanism.decide(instance);
            assertThat(result.guarantees())
                    .isNotEmpty()
                    .allMatch(promise -> Brute.meets(promise, result.outcome(), all), mechanism.name());
        }
    }

    @Property(seed = "6", tries = 600)
    void weightsProveParetoOptimality(@ForAll long seed) {
        Instance instance = Samples.goods(seed);
        for (String name : List.of("pps-po", "prop1-po")) {
            Result result = Mechanisms.named(name).decide(instance);
            List<BigFraction> weights = result.weighting().orElseThrow().weights();
            assertThat(weights).allMatch(weight -> weight.signum() > 0);
            assertThat(name.equals("prop1-po") || weights.size() == instance.playerCount())
                    .isTrue();
            for (int g = 0; g < instance.issueCount(); g++) {
                int owner = result.outcome().choice(g);
                for (int i = 0; i < weights.size(); i++) {
                    assertThat(weights.get(i).multiply(instance.utility(i, g, i)))
                            .isLessThanOrEqualTo(weights.get(owner).multiply(instance.utility(owner, g, owner)));
                }
            }
        }
    }

    @Property(seed = "8", tries = 300)
    void theLotteryIsProportionalAndBeatsEveryOutcome(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        Lottery lottery = Lottery.of(instance, Budget.ofSeconds(20));
        assertThat(lottery.gap()).isLessThan(1e-6);
        assertThat(lottery.isProportional()).isTrue();
        int[] caring = IntStream.range(0, instance.playerCount())
                .filter(i -> instance.shares().prop(i).signum() > 0)
                .toArray();
        for (Outcome outcome : Brute.outcomes(instance)) {
            // The first-order condition of the optimum.
            double relative = IntStream.of(caring)
                    .mapToDouble(i -> outcome.utility(i).doubleValue() / lottery.expectedUtility(i))
                    .sum();
            assertThat(relative).isLessThanOrEqualTo(caring.length + lottery.gap() + 1e-9);
        }
        Outcome drawn = lottery.draw(seed);
        assertThat(drawn).isEqualTo(lottery.draw(seed));
        for (int t = 0; t < instance.issueCount(); t++) {
            assertThat(lottery.probabilities(t))
                    .containsKey(instance.alternatives(t).get(drawn.choice(t)));
            assertThat(lottery.probabilities(t).values().stream()
                            .mapToDouble(p -> p)
                            .sum())
                    .isCloseTo(1, within(1e-12));
        }
    }
}
