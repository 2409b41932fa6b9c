package fairdecide.search.floors;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.model.Instance;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.search.prices.DivingHeuristic;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import fairdecide.search.tree.Tuning;
import fairdecide.testing.Budgets;
import fairdecide.testing.Samples;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Leximin on goods with small values, where more players could be on a level than its quota allows. */
class LockedLevelsProperties {
    private static final int SEEDS = 120;

    /** Every choice with its levels, and the best of those. */
    private static final class Division {
        final Reduction reduction;
        final Scoring scoring;
        final List<int[]> choices;
        final List<List<Level>> levels;
        final List<Level> best;

        Division(long seed) {
            Random random = Seeds.random(seed);
            int highest = 2 + random.nextInt(5);
            Instance instance = Samples.goods(4, 6, (i, g) -> g == i ? 1 : 1 + random.nextInt(highest));
            scoring = Scoring.leximin(instance, i -> BigFraction.ONE, i -> BigFraction.ZERO);
            reduction = Reduction.of(FeasibleSet.all(instance), scoring::kind);
            choices = Choices.all(reduction.problem);
            levels = choices.stream().map(this::levelsUnder).toList();
            best = levels.stream().max(Level::compare).orElseThrow();
        }

        List<Level> levelsUnder(int[] choice) {
            return Level.under(choice, reduction, scoring);
        }
    }

    private static FloorSearch search(Tuning tuning) {
        return new FloorSearch(Budget.standard().withTuning(tuning).start(), () -> "");
    }

    @Test
    void pricesOnQuotasLoseNoChoiceThatKeepsTheLevels() {
        int withQuotas = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Division division = new Division(seed);
            int goods = division.reduction.problem.issues;
            LockedLevels locked = new LockedLevels(division.reduction, division.scoring);
            for (int k = 0; k < division.best.size(); k++) {
                List<Level> kept = division.best.subList(0, k + 1);
                Floors floors = locked.floorsFor(kept.get(k));
                Set<String> visited = new HashSet<>();
                search(seed % 2 == 0 ? Budgets.withoutHeuristics() : Budgets.withoutPrograms())
                        .visit(floors, choice -> {
                            visited.add(Arrays.toString(Arrays.copyOf(choice, goods)));
                            return false;
                        });

                assertThat(visited)
                        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, division.choices.size())
                                .filter(c -> Level.compare(division.levels.get(c), kept) == 0)
                                .mapToObj(c -> Arrays.toString(division.choices.get(c)))
                                .toList());
                withQuotas += locked.usesPriceBound() && floors.problem.issues > goods ? 1 : 0;
                locked.lock(kept.get(k));
            }
        }
        assertThat(withQuotas).isGreaterThan(SEEDS);
    }

    @Test
    void aDiveMostlyReachesTheBestLowestLevel() {
        int reached = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Division division = new Division(seed);
            LockedLevels locked = new LockedLevels(division.reduction, division.scoring);
            Floors nextLevels = locked.nextLevels(BigFraction.ZERO, DivingHeuristic.LEVELS);
            int[] start = division.choices.get(0);
            int[] found = search(Tuning.STANDARD).dive(nextLevels, locked.extend(start, nextLevels));

            Level lowest =
                    division.levelsUnder(Arrays.copyOf(found, start.length)).get(0);
            reached += lowest.equals(division.best.get(0)) ? 1 : 0;
        }
        assertThat(reached).isGreaterThan(SEEDS * 3 / 4);
    }
}
