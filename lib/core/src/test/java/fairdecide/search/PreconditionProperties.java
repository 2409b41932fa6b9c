package fairdecide.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.Goods;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Seeds;
import fairdecide.testing.Brute;
import fairdecide.testing.Budgets;
import fairdecide.testing.RuleSamples;
import fairdecide.testing.Samples;
import fairdecide.testing.Shortened;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The public searches, called with arguments that no built-in mechanism passes. Each must be right or refuse. */
class PreconditionProperties {
    private static final IntFunction<BigFraction> ONE = i -> BigFraction.ONE;

    @Test
    void leximinKeepsAFloorThatLeavesAnotherPlayerWithNothing() {
        Instance instance = Goods.of(new int[][] {{2, 2}, {2, 3}});
        Solution best = LeximinSearch.maximise(
                Outcome.choosing(instance, good -> 0), ONE, i -> BigFraction.of(i == 0 ? 4 : 0), Budget.standard());
        assertThat(best.optimal()).isTrue();
        assertThat(best.outcome().utilities()).containsExactly(BigFraction.of(4), BigFraction.ZERO);
    }

    /** Few goods, equal values and agreeing players each take a path of their own through the presolve. */
    private static Instance instance(long seed, Random random) {
        int[] common = random.ints(6, 1, 6).toArray();
        int players = 2 + random.nextInt(3);
        int goods = 1 + random.nextInt(5);
        return switch (random.nextInt(6)) {
            case 0, 1 -> Samples.goods(players, goods, (i, g) -> random.nextInt(4));
            case 2 -> Samples.goods(players, goods, (i, g) -> random.nextInt(2) * common[i]);
            case 3 -> Samples.goods(players, goods, (i, g) -> common[g]);
            case 4 -> RuleSamples.any(seed);
            default -> Samples.any(seed);
        };
    }

    @Shortened
    @Property(seed = "1", tries = 1200)
    void leximinIsRightForAnyFloorsScalesAndStart(@ForAll long seed) {
        Random random = Seeds.random(seed, 6);
        Instance instance = instance(seed, random);
        Outcome model = Samples.outcome(instance, random.nextLong());
        List<BigFraction> parts = List.of(
                BigFraction.of(-1),
                BigFraction.ZERO,
                BigFraction.of(1, 2),
                BigFraction.ONE,
                BigFraction.ONE,
                BigFraction.of(5, 4));
        List<BigFraction> floors = model.utilities().stream()
                .map(utility -> utility.multiply(parts.get(random.nextInt(parts.size()))))
                .toList();
        int[] scales =
                random.ints(floors.size(), 1, random.nextBoolean() ? 2 : 4).toArray();
        Function<Outcome, List<BigFraction>> ratios = outcome -> IntStream.range(0, scales.length)
                .mapToObj(i -> Brute.utility(outcome, i).divide(scales[i]))
                .sorted()
                .toList();
        List<Outcome> allowed = Brute.feasible(instance).stream()
                .filter(outcome -> IntStream.range(0, scales.length)
                        .allMatch(i -> Brute.utility(outcome, i)
                                        .subtract(floors.get(i))
                                        .signum()
                                >= 0))
                .toList();
        Outcome start = random.nextBoolean() ? model : Samples.outcome(instance, random.nextLong());
        Budget budget = Budget.standard().withTuning(Budgets.any(random));
        IntFunction<BigFraction> scale = i -> BigFraction.of(scales[i]);
        if (allowed.isEmpty()) {
            assertThatThrownBy(() -> LeximinSearch.maximise(start, scale, floors::get, budget))
                    .isInstanceOfSatisfying(
                            NoOutcomeException.class,
                            none -> assertThat(none.isProved()).isTrue());
            return;
        }
        List<BigFraction> best =
                allowed.stream().map(ratios).max(Brute::compare).orElseThrow();
        List<Outcome> optima = allowed.stream()
                .filter(outcome -> ratios.apply(outcome).equals(best))
                .toList();
        Solution found = LeximinSearch.maximise(start, scale, floors::get, budget);
        assertThat(found.optimal()).isTrue();
        assertThat(found.outcome()).isIn(optima);
        List<Outcome> ties = new TieSearch(found.outcome(), 3, budget)
                .sameLeximinVector(scale, floors::get)
                .outcomes();
        assertThat(ties).hasSize(Math.min(3, optima.size() - 1)).allMatch(optima::contains);
    }

    @Test
    void tiesOfAnyOutcomeAreTrueTiesOrRefused() {
        int refused = 0;
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = instance(seed, Seeds.random(seed, 7));
            Outcome outcome = Samples.outcome(instance, seed);
            String name =
                    List.of("mnw", "harmonic", "leximin-raw", "utilitarian").get(seed % 4);
            List<Outcome> all = Brute.feasible(instance);
            try {
                Ties ties = Mechanisms.named(name).ties(outcome, 2, Budget.standard());
                Function<Outcome, List<BigFraction>> objective = Brute.objective(name, all);
                List<Outcome> equal = all.stream()
                        .filter(other ->
                                !other.equals(outcome) && objective.apply(other).equals(objective.apply(outcome)))
                        .toList();
                assertThat(ties.outcomes()).hasSize(Math.min(2, equal.size())).allMatch(equal::contains);
            } catch (InputException notOptimal) {
                assertThat(all.isEmpty() || !Brute.optima(name, all).contains(outcome))
                        .isTrue();
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 280);
    }

    @Test
    void aTestOfOnesOwnMayAskForMoreThanTheConditions() {
        Instance instance = Goods.of(new int[][] {{1, 1}, {0, 1}});
        Outcome wasteful = Outcome.choosing(instance, good -> 1);
        Conditions none =
                new Conditions(Collections.nCopies(2, BigFraction.ZERO), BigFraction.ZERO, false, false, false);
        assertThat(new RequirementSearch(instance, none, wasteful::equals, Budget.standard())
                        .run()
                        .outcome())
                .isEqualTo(wasteful);
    }

    @Test
    void argumentsWithoutAMeaningAreRefused() {
        Instance three = Goods.of(new int[][] {{1}, {2}, {3}});
        Outcome outcome = Outcome.choosing(three, good -> 0);
        Budget budget = Budget.standard();
        Conditions tooFew = new Conditions(List.of(BigFraction.ONE), BigFraction.ZERO, false, false, false);
        assertThatThrownBy(() -> Frontier.of(three)).hasMessageContaining("two players, and this instance has 3");
        assertThatThrownBy(() -> LeximinSearch.maximise(outcome, i -> BigFraction.of(1 - i), ONE, budget))
                .hasMessageContaining("\"p3\" is -1");
        assertThatThrownBy(() -> new TieSearch(outcome, -1, budget)).hasMessageContaining("0 or more, not -1");
        assertThatThrownBy(() -> new RequirementSearch(three, tooFew, any -> true, budget))
                .hasMessageContaining("1 floor, but the instance has 3 players");
        assertThatThrownBy(() -> budget.atMost(Double.NaN)).isInstanceOf(InputException.class);
    }
}
