package fairdecide.search.welfare;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.Solution;
import fairdecide.search.floors.Feasibility;
import fairdecide.search.matching.GoodsPresolve;
import fairdecide.search.problem.ExactSum;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import fairdecide.search.tree.Symmetry;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds an outcome with maximum harmonic welfare, which generalises proportional approval voting. The problem is
 * NP-hard. It is solved by a {@link WelfareSearch} on the {@link HarmonicObjective}, except for one polynomial case of
 * goods.
 */
public final class HarmonicSearch {
    private HarmonicSearch() {}

    public static Solution maximise(FeasibleSet feasible, Budget budget) {
        Deadline deadline = budget.start();
        // Harmonic welfare ignores each player's scale, so players with proportional utilities can be merged.
        Reduction reduction = Reduction.of(feasible, i -> 0);
        HarmonicObjective objective = new HarmonicObjective(reduction);
        boolean playersAreInterchangeable = reduction.isGoods() && !feasible.instance.isWeighted();
        if (playersAreInterchangeable && Stream.of(objective.curve.exactStep).allMatch(BigInteger.ONE::equals)) {
            // Each player values all her goods equally. The most even counts are then best for any concave objective,
            // so Nash's rule gives the answer.
            return GoodsPresolve.of(feasible, Scoring.nash(feasible.instance), deadline)
                    .solution();
        }
        Problem problem = reduction.problem;
        WelfareGoal goal = new WelfareGoal(
                objective, reduction, Feasibility.choice(reduction, problem.initialChoice(reduction.count), deadline));
        double[] step = objective.curve.step;
        Symmetry symmetry = new Symmetry(goal.problem(), playersAreInterchangeable, row -> step[row]);
        return new WelfareSearch(goal, deadline).solve(reduction, symmetry, "harmonic welfare");
    }

    /**
     * Passes each choice that ties with an optimal one to {@code stopsAt}, until that returns true. Returns false if
     * time ran out.
     */
    public static boolean visitTies(Reduction reduction, int[] optimal, Predicate<int[]> stopsAt, Deadline deadline) {
        return new WelfareSearch(new WelfareGoal(new HarmonicObjective(reduction), reduction, optimal), deadline)
                .visitTies(stopsAt);
    }

    /** Compares the harmonic welfare of two outcomes of an instance, exactly. */
    public static int compare(Outcome one, Outcome other) {
        return gain(one, other::units).signum();
    }

    /** Returns an outcome's harmonic welfare, with the weights scaled to whole numbers. */
    public static ExactSum.Total welfare(Outcome outcome) {
        return gain(outcome, i -> BigInteger.ZERO).total();
    }

    private static ExactSum gain(Outcome outcome, IntFunction<BigInteger> from) {
        Instance instance = outcome.instance();
        ExactSum gain = new ExactSum();
        for (int i = 0; i < instance.playerCount(); i++) {
            HarmonicObjective.addGain(
                    instance.tops().units(i, 0), instance.weights().whole(i), from.apply(i), outcome.units(i), gain);
        }
        return gain;
    }
}
