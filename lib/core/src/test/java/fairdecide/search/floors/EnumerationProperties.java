package fairdecide.search.floors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.Instance;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.tree.Tuning;
import fairdecide.testing.Brute;
import fairdecide.testing.Budgets;
import fairdecide.testing.Samples;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EnumerationProperties {
    private static final int SEEDS = 150;

    /** Raises every floor to the best smallest total that it has seen. */
    private static final class Climber {
        final Reduction reduction;
        final Set<List<BigInteger>> seen = new HashSet<>();
        BigInteger floor = BigInteger.ZERO;
        int rises;

        Climber(Instance instance) {
            reduction = Reduction.of(FeasibleSet.all(instance), player -> player);
        }

        Floors floors() {
            return new Floors(reduction, player -> floor);
        }

        Enumeration start(Tuning tuning) {
            FloorSearch search =
                    new FloorSearch(Budget.standard().withTuning(tuning).start(), () -> "");
            Problem problem = reduction.problem;
            return new Enumeration(search, floors(), problem.firstOptions(), problem.issues);
        }

        boolean list(Tuning tuning) {
            Enumeration enumeration = start(tuning);
            while (enumeration.goesOn(FloorSearch.NO_LIMIT) && seen.size() < 10 * tuning.maxEnumerated()) {
                for (int[] choice : enumeration.advance(FloorSearch.NO_LIMIT)) {
                    List<BigInteger> totals = List.of(reduction.problem.exactTotals(choice));
                    seen.add(totals);
                    if (smallest(totals).compareTo(floor) > 0) {
                        floor = smallest(totals);
                        rises++;
                        enumeration.raise(floors());
                    }
                }
            }
            return enumeration.finish();
        }
    }

    private static BigInteger smallest(List<BigInteger> totals) {
        return totals.stream().min(BigInteger::compareTo).orElseThrow();
    }

    @Test
    void noChoiceThatMeetsTheLastFloorsIsLostOnTheWayUp() {
        int roseAgain = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Climber climber = new Climber(Samples.uniform(4, 7, 3, 10, seed));

            assertThat(climber.list(Budgets.tinyRounds(seed % 2 == 0))).isTrue();

            Problem problem = climber.reduction.problem;
            List<List<BigInteger>> all = Choices.all(problem).stream()
                    .map(choice -> List.of(problem.exactTotals(choice)))
                    .filter(totals -> smallest(totals).compareTo(climber.floor) >= 0)
                    .toList();
            assertThat(climber.seen).containsAll(all);
            roseAgain += climber.rises > 1 ? 1 : 0;
        }
        assertThat(roseAgain).isGreaterThan(SEEDS / 2);
    }

    @Test
    void leximinThatListsFromTheStartKeepsTheOptimum() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = Samples.uniform(4, 6, 3, 10, seed);
            Tuning listsAtOnce =
                    new Tuning(System::nanoTime, false, guide -> guide, 50, 0, seed % 3 == 0 ? 2 : 300, 0, 0, 0);

            assertThat(Mechanisms.named("leximin")
                            .decide(instance, Budget.standard().withTuning(listsAtOnce))
                            .outcome())
                    .isIn(Brute.optima("leximin", instance));
        }
    }

    @Test
    void floorsMayNotFallNorMoveToAnotherProblem() {
        Climber climber = new Climber(Samples.uniform(4, 7, 3, 10, 0));
        Floors lower = climber.floors();
        Climber other = new Climber(Samples.uniform(4, 7, 3, 10, 1));
        climber.floor = BigInteger.ONE;
        other.floor = BigInteger.TWO;
        Enumeration enumeration = climber.start(Tuning.STANDARD);

        assertThatIllegalArgumentException().isThrownBy(() -> enumeration.raise(lower));
        assertThatIllegalArgumentException().isThrownBy(() -> enumeration.raise(other.floors()));
    }

    @Test
    void itGivesUpWhereOnePlayerHoldsTheFloorDownAndTheRestIsFree() {
        Random random = Seeds.random(0);
        Climber climber =
                new Climber(Samples.goods(5, 30, (i, g) -> i > 0 ? 1 + random.nextInt(1000) : g == 0 ? 1 : 0));

        assertThat(climber.list(Budgets.tinyRounds(true))).isFalse();
        assertThat(climber.seen.size()).isBetween(Tuning.STANDARD.maxEnumerated(), 2 * Tuning.STANDARD.maxEnumerated());
    }
}
