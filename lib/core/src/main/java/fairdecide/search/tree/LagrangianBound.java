package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.Relaxation;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/**
 * Computes an upper bound on a node by Lagrangian relaxation, and removes options by reduced-cost fixing.
 *
 * <p>The goal maximises {@code sum_i f_i(u_i)}, where the total u_i of row i is its fixed total b_i plus its entries
 * a_io in the picked options. In a floor problem, f_i is 0 from the row's floor upwards and minus infinity below it. No
 * f_i falls as its total rises, so it is enough to demand {@code u_i <= b_i + sum of picked a_io}. Relaxing these
 * inequalities with multipliers m_i of 0 or more splits the problem into one small maximisation for each row and one
 * for each open issue:
 *
 * <pre>{@code
 * bound =   sum over rows i of       max over u of         f_i(u) - m_i * (u - b_i)
 *         + sum over open issues of  max over options o of sum_i m_i * a_io
 * }</pre>
 *
 * <p>The first line is the goal's {@link Goal#conjugate}. The sum in the second line is the <em>score</em> of an
 * option. By weak duality the bound holds for any such multipliers, so they can come from inexact heuristics.
 *
 * <p>An option's <em>reduced cost</em> is the best score in its issue minus its own. Picking the option lowers the
 * bound by that much. If this takes the bound below the goal's cutoff, the option is removed. A node whose bound stays
 * just above the cutoff may still be pruned by the goal's tie proof.
 */
final class LagrangianBound {
    /** The multipliers are improved in at most this many iterations at the root, and in fewer at other nodes. */
    private static final int ROOT_ITERATIONS = 100;

    private static final int NODE_ITERATIONS = 60;
    private static final int SWEEPS = 2;
    /**
     * An iteration counts as progress once the bound has fallen by this fraction of the gap, or by a tenth of that at
     * the root. Without progress it is better to branch.
     */
    private static final double STALL = 0.1;

    /**
     * For a smooth objective, further iterations can lower the bound by at most {@link #slackness}. They stop once that
     * is less than this fraction of the gap.
     */
    private static final double CONVERGED = 0.3;

    /**
     * The dual simplex method takes over once the work exceeds this fraction of {@link Tuning#round}. A smaller tree
     * would not repay its set-up.
     */
    private static final double WARM_START_AFTER = 0.1;

    /** The iterations stop after this many in a row without progress. */
    private static final int NODE_PATIENCE = 3;

    private static final int ROOT_PATIENCE = 6;

    private final Problem problem;
    private final Goal<?> goal;
    private final Guide guide;
    private final Relaxation relaxation;
    private final Deadline deadline;
    private final double[] reducedCost;
    /**
     * The first {@link #fractionalCount} entries are the open issues whose fractional solution is not wholly on a best
     * option.
     */
    private final int[] fractional;

    private int fractionalCount;
    private double largestCost;
    /** The violation of complementary slackness: the sum over options of fraction times reduced cost. */
    private double slackness;

    LagrangianBound(Problem problem, Goal<?> goal, Guide guide, Relaxation relaxation, Deadline deadline) {
        this.problem = problem;
        this.goal = goal;
        this.guide = guide;
        this.relaxation = relaxation;
        this.deadline = deadline;
        reducedCost = new double[problem.options()];
        fractional = new int[problem.issues];
    }

    /** Lowers the node's bound and removes options. Returns false if the node can be pruned. */
    boolean tighten(Node node) {
        if (node.warmStart == null
                && node.depth > 0
                && relaxation.work > WARM_START_AFTER * deadline.tuning().round()) {
            node.warmStart = guide.warmStart(node);
        }
        if (node.warmStart != null) {
            return tightenBySimplex(node, node.warmStart);
        }
        boolean root = node.depth == 0;
        int patience = root ? ROOT_PATIENCE : NODE_PATIENCE;
        relaxation.load(node);
        relaxation.updateMultipliers(node, guide);
        for (int k = 0; k < node.issues; k++) {
            relaxation.step(node, k);
        }
        relaxation.updateMultipliers(node, guide);
        double lastProgress = Double.POSITIVE_INFINITY;
        int stalled = 0;
        for (int left = root ? ROOT_ITERATIONS : NODE_ITERATIONS; ; left--) {
            double bound = evaluate(node);
            if (!Double.isFinite(bound)) {
                // The multipliers have overflowed, so this bound proves nothing.
                Arrays.fill(node.multiplier, 0);
                return true;
            }
            node.bound = Math.min(node.bound, bound);
            double gap = bound - goal.cutoff();
            if (gap < 0) {
                return false;
            }
            if (lastProgress - bound > STALL * (root ? 0.1 : 1) * gap) {
                lastProgress = bound;
                stalled = 0;
            }
            boolean last = left == 0
                    || stalled++ == patience
                    || (!root && guide.isSmooth() && slackness < CONVERGED * gap)
                    || (fractionalCount == 0 && guide.constraints().isEmpty())
                    || isLate(node);
            if (last && goal.holdsOnlyTies(node, bound)) {
                return false;
            }
            if (largestCost > gap && !fixByReducedCost(node, gap)) {
                return false;
            }
            if (last || node.issues == 0) {
                return true;
            }
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                for (int k = 0; k < fractionalCount; k++) {
                    relaxation.step(node, fractional[k]);
                }
                relaxation.updateMultipliers(node, guide);
            }
        }
    }

    /** Takes the multipliers from the node's linear-programming solver instead of iterating. */
    private boolean tightenBySimplex(Node node, Node.WarmStart solver) {
        relaxation.work += solver.solve(node);
        double bound = evaluate(node);
        if (!Double.isFinite(bound)) {
            Arrays.fill(node.multiplier, 0);
            node.warmStart = null;
            return true;
        }
        node.bound = Math.min(node.bound, bound);
        double gap = bound - goal.cutoff();
        return gap >= 0 && (largestCost <= gap || fixByReducedCost(node, gap));
    }

    /** Whether time is up. Small nodes take microseconds, so they skip the cost of reading the clock. */
    private boolean isLate(Node node) {
        return (long) node.slots() * problem.rows > 10_000 && deadline.isOver();
    }

    /** Returns the bound at the node's multipliers, and records the reduced costs. */
    private double evaluate(Node node) {
        // The multipliers come from heuristics, and a negative one would make the bound invalid.
        for (int i = 0; i < problem.rows; i++) {
            node.multiplier[i] = node.multiplier[i] > 0 ? node.multiplier[i] : 0;
        }
        double bound = goal.conjugate(node);
        fractionalCount = 0;
        largestCost = 0;
        slackness = 0;
        for (int k = 0; k < node.issues; k++) {
            double best = Double.NEGATIVE_INFINITY;
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                int option = node.option[slot];
                reducedCost[slot] = problem.score(option, node.multiplier);
                best = reducedCost[slot] > best ? reducedCost[slot] : best;
                relaxation.work += 2 + problem.entriesOf(option);
            }
            boolean agreed = false;
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                double cost = best - reducedCost[slot];
                reducedCost[slot] = cost;
                largestCost = cost > largestCost ? cost : largestCost;
                slackness += cost * node.fraction[slot];
                agreed |= cost == 0 && node.fraction[slot] > 1 - 1e-9;
            }
            if (!agreed) {
                fractional[fractionalCount++] = k;
            }
            bound += best;
        }
        return bound;
    }

    /**
     * Removes each option whose reduced cost exceeds the gap between the bound and the cutoff. That may fix some
     * issues, so it also renumbers {@link #fractional}.
     */
    private boolean fixByReducedCost(Node node, double gap) {
        boolean removedFraction = false;
        int open = 0;
        int read = 0;
        int kept = 0;
        for (int k = 0; k < node.issues; k++) {
            int left = 0;
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                if (reducedCost[slot] > gap) {
                    removedFraction |= node.fraction[slot] > 0;
                    node.remove(slot);
                } else {
                    left++;
                }
            }
            if (read < fractionalCount && fractional[read] == k) {
                read++;
                if (left > 1) {
                    fractional[kept++] = open;
                }
            }
            open += left > 1 ? 1 : 0;
        }
        fractionalCount = kept;
        if (!node.compact()) {
            return false;
        }
        if (removedFraction && node.warmStart == null) {
            relaxation.load(node);
            relaxation.updateMultipliers(node, guide);
        }
        return true;
    }
}
