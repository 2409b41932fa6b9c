package fairdecide.search.welfare;

import fairdecide.model.Outcome;
import fairdecide.search.Deadline;
import fairdecide.search.Solution;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Reduction;
import fairdecide.search.tree.BranchAndBound;
import fairdecide.search.tree.Symmetry;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The tree search for the best value of an {@link Objective}, and for the choices that tie with it. */
public final class WelfareSearch {
    public static final int LOCAL_SEARCHES = 2;

    /** The tree first looks only this part of the root gap below the bound, where reduced costs remove the most. */
    private static final double FIRST_GUESS = 0.25;

    private static final double WIDEN = 1.5;

    private final WelfareGoal goal;

    private final Deadline deadline;
    private final Predicate<BranchAndBound<WelfareGoal>> tightenRoot;

    /** No choice that serves as many players has a larger value. */
    private double upperBound = Double.POSITIVE_INFINITY;

    /** The survey bounds the root and looks for incumbents, and is false if nothing of interest is left. */
    public WelfareSearch(WelfareGoal goal, Deadline deadline, Predicate<BranchAndBound<WelfareGoal>> tightenRoot) {
        this.goal = goal;
        this.deadline = deadline;
        this.tightenRoot = tightenRoot;
    }

    /** With the usual survey. */
    public WelfareSearch(WelfareGoal goal, Deadline deadline) {
        this(goal, deadline, tree -> tree.tightenRoot(LOCAL_SEARCHES));
    }

    /** Whether the goal's choice is proved best. */
    public boolean maximise(Symmetry symmetry, Supplier<String> progress) {
        BranchAndBound<WelfareGoal> tree = new BranchAndBound<>(goal, symmetry, goal.choice, deadline);
        // The root is bounded twice, because the incumbent that the first pass finds lets the second remove more
        // options.
        if (!tightenRoot.test(tree) || !tree.tightenRoot(0) || !tree.processRoot()) {
            return true;
        }
        Node root = tree.root;
        upperBound = root.bound;
        root.depth++;
        for (double window = FIRST_GUESS * (root.bound - goal.value); ; window *= WIDEN) {
            double guess = root.bound - window;
            goal.aspiration = guess - goal.value > 0.2 * window ? guess : Double.NEGATIVE_INFINITY;
            tree.restart();
            tree.advance(Long.MAX_VALUE, () -> deadline.report(progress));
            upperBound = Math.min(upperBound, Math.max(goal.aspiration, tree.openBound()));
            if (!tree.isFinished()) {
                return false;
            }
            if (goal.aspiration <= goal.value - goal.objective.tolerance()) {
                return true;
            }
        }
    }

    /** Maximises an objective that is never negative. The quantity is its name, for the gap. */
    Solution solve(Reduction reduction, Symmetry symmetry, String quantity) {
        DoubleSupplier gap = () -> Math.min(1, (1 + 0x1p-50) / (1 + goal.value / distance()));
        Supplier<String> proved = () -> gapInWords(quantity, gap.getAsDouble());
        boolean optimal = maximise(symmetry, proved);
        Outcome outcome = reduction.outcome(goal.choice);
        return optimal ? Solution.proved(outcome) : new Solution(outcome, false, gap.getAsDouble(), proved.get());
    }

    /** At least what the best choice is worth more than the goal's. */
    public double distance() {
        return Math.max(0, upperBound - goal.value) + goal.objective.tolerance();
    }

    /** Shows the visitor the choices that tie with the goal's, which is optimal, until it says yes. False if time ran out. */
    public boolean visitTies(Predicate<int[]> stopsAt) {
        goal.stopsAtTie = stopsAt;
        BranchAndBound<WelfareGoal> tree = new BranchAndBound<>(goal, null, goal.choice, deadline);
        tightenRoot.test(tree);
        tree.advance(Long.MAX_VALUE, () -> deadline.report(() -> "looking for ties"));
        return tree.isFinished();
    }

    public static String gapInWords(String quantity, double gap) {
        BigDecimal percent = BigDecimal.valueOf(100 * gap).round(new MathContext(2, RoundingMode.UP));
        return "the " + quantity + " is within " + percent.toPlainString() + "% of the best possible";
    }
}
