package fairdecide.search.welfare;

import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.Solution;
import fairdecide.search.floors.Feasibility;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Reduction;
import fairdecide.search.tree.Symmetry;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Maximises a weighted sum of the players' utilities under constraints. With a budget this is a knapsack problem, so it
 * is NP-hard. It is solved by a {@link WelfareSearch} on a {@link SumObjective}.
 */
public final class SumSearch {
    private SumSearch() {}

    /**
     * Returns the best feasible outcome.
     *
     * @param coefficient for each player, the positive amount that one of her units adds to the sum
     * @param preferred an outcome that is returned if it is feasible and nothing is better
     */
    public static Solution maximise(
            FeasibleSet feasible, IntFunction<BigFraction> coefficient, Outcome preferred, Budget budget) {
        Deadline deadline = budget.start();
        Reduction reduction = Reduction.of(feasible, i -> 0);
        int[] start = Feasibility.choice(reduction, reduction.choice(preferred), deadline);
        WelfareGoal goal = new WelfareGoal(new SumObjective(reduction, coefficient), reduction, start);
        WelfareSearch search = new WelfareSearch(goal, deadline);
        // Symmetry is judged on the players' own entries, since rounded entries may be equal where those are not.
        Symmetry symmetry = new Symmetry(reduction.constraints.addedTo(reduction.problem));
        Solution best = search.solve(reduction, symmetry, "total utility");
        boolean same = feasible.contains(preferred)
                && Arrays.equals(reduction.totals(best.outcome()), reduction.totals(preferred));
        return same ? new Solution(preferred, best.optimal(), best.gap(), best.proved()) : best;
    }

    /**
     * Passes each choice that ties with an optimal one to {@code stopsAt}, until that returns true. Returns false if
     * time ran out.
     */
    public static boolean visitTies(
            Reduction reduction,
            IntFunction<BigFraction> coefficient,
            int[] optimal,
            Predicate<int[]> stopsAt,
            Deadline deadline) {
        return new WelfareSearch(
                        new WelfareGoal(new SumObjective(reduction, coefficient), reduction, optimal), deadline)
                .visitTies(stopsAt);
    }
}
