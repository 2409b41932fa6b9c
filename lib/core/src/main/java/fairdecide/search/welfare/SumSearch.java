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

/** The largest sum of the players' utilities, each times a coefficient, under constraints. */
public final class SumSearch {
    private SumSearch() {}

    /**
     * The best feasible outcome.
     *
     * @param coefficient positive, for each of a player's units
     * @param preferred stays if it is feasible and nothing is better
     */
    public static Solution maximise(
            FeasibleSet feasible, IntFunction<BigFraction> coefficient, Outcome preferred, Budget budget) {
        Deadline deadline = budget.start();
        Reduction reduction = Reduction.of(feasible, i -> 0);
        int[] start = Feasibility.choice(reduction, reduction.choice(preferred), deadline);
        WelfareGoal goal = new WelfareGoal(new SumObjective(reduction, coefficient), reduction, start);
        WelfareSearch search = new WelfareSearch(goal, deadline);
        // Rounded entries may be equal where the players' own are not.
        Symmetry symmetry = new Symmetry(reduction.constraints.addedTo(reduction.problem), false);
        Solution best = search.solve(reduction, symmetry, "total utility");
        boolean same = feasible.contains(preferred)
                && Arrays.equals(reduction.totals(best.outcome()), reduction.totals(preferred));
        return same ? new Solution(preferred, best.optimal(), best.gap(), best.proved()) : best;
    }

    /** Shows the visitor the choices that tie with an optimal one, until it says yes. False if time ran out. */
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
