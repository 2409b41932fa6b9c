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

/**
 * Maximises an {@link Objective} by branch and bound with aspiration search.
 *
 * <p>The optimum usually lies much closer to the root's bound than the first incumbent does. So the search guesses a
 * value just below that bound, called the <em>aspiration</em>, and prunes every node that cannot reach it. This lets
 * reduced-cost fixing remove far more options. If the tree finishes with an incumbent at or above the aspiration,
 * nothing better was pruned, and the incumbent is optimal. Otherwise the aspiration is a proved upper bound, and the
 * search starts again with a lower one. The last pass has no aspiration at all.
 */
public final class WelfareSearch {
    public static final int LOCAL_SEARCHES = 2;

    /**
     * The first aspiration is below the root's bound by this fraction of the gap between that bound and the incumbent.
     */
    private static final double FIRST_GUESS = 0.25;

    /** Each further aspiration is this many times as far below the bound. */
    private static final double WIDEN = 1.5;

    private final WelfareGoal goal;

    private final Deadline deadline;
    private final Predicate<BranchAndBound<WelfareGoal>> tightenRoot;

    /** No choice that serves as much weight as the incumbent has a value above both this and the incumbent's. */
    private double upperBound = Double.POSITIVE_INFINITY;

    /**
     * Prepares a search with a first step of the caller's own.
     *
     * @param tightenRoot bounds the root and looks for incumbents, and returns false if that finishes the tree
     */
    public WelfareSearch(WelfareGoal goal, Deadline deadline, Predicate<BranchAndBound<WelfareGoal>> tightenRoot) {
        this.goal = goal;
        this.deadline = deadline;
        this.tightenRoot = tightenRoot;
    }

    public WelfareSearch(WelfareGoal goal, Deadline deadline) {
        this(goal, deadline, tree -> tree.tightenRoot(LOCAL_SEARCHES));
    }

    /** Improves the goal's incumbent, and returns whether it is proved optimal. */
    public boolean maximise(Symmetry symmetry, Supplier<String> progress) {
        BranchAndBound<WelfareGoal> tree = new BranchAndBound<>(goal, symmetry, goal.choice, deadline);
        // The root is bounded twice, because the incumbent that the first pass finds lets the second remove more
        // options.
        if (!tightenRoot.test(tree) || !tree.tightenRoot(0) || !tree.processRoot()) {
            return true;
        }
        // The root was tightened without an aspiration, and each pass searches a copy of it. So the options that one
        // aspiration removes are back in the next pass.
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

    /**
     * Maximises an objective that is never negative, and returns the outcome with its gap. The quantity is the
     * objective's name in the text about the gap.
     */
    Solution solve(Reduction reduction, Symmetry symmetry, String quantity) {
        DoubleSupplier gap = () -> Math.min(1, (1 + 0x1p-50) / (1 + goal.value / distance()));
        Supplier<String> proved = () -> gapInWords(quantity, gap.getAsDouble());
        boolean optimal = maximise(symmetry, proved);
        Outcome outcome = reduction.outcome(goal.choice);
        return optimal ? Solution.proved(outcome) : new Solution(outcome, false, gap.getAsDouble(), proved.get());
    }

    /** Returns a proved bound on how far the optimum is above the incumbent. */
    public double distance() {
        return Math.max(0, upperBound - goal.value) + goal.objective.tolerance();
    }

    /**
     * Passes each choice that ties with the incumbent, which must be optimal, to {@code stopsAt}, until that returns
     * true. Returns false if time ran out.
     */
    public boolean visitTies(Predicate<int[]> stopsAt) {
        goal.stopsAtTie = stopsAt;
        BranchAndBound<WelfareGoal> tree = new BranchAndBound<>(goal, null, goal.choice, deadline);
        if (tightenRoot.test(tree)) {
            tree.advance(Long.MAX_VALUE, () -> deadline.report(() -> "looking for ties"));
        }
        return tree.isFinished();
    }

    public static String gapInWords(String quantity, double gap) {
        BigDecimal percent = BigDecimal.valueOf(100 * gap).round(new MathContext(2, RoundingMode.UP));
        return "the " + quantity + " is within " + percent.toPlainString() + "% of the best possible";
    }
}
