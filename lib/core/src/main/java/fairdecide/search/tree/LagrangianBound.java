package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.Relaxation;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/**
 * The Lagrangian bound: for any row weights, no choice is worth more than the best weighted option of each issue plus
 * the goal's {@link Goal#conjugate}. An option whose score trails the best by more than the gap is removed.
 */
final class LagrangianBound {
    private static final int ROOT_ROUNDS = 100;
    private static final int NODE_ROUNDS = 60;
    private static final int SWEEPS = 2;
    /** Branching beats further rounds once a few of them close less than this part of the gap. */
    private static final double STALL = 0.1;

    /** Under true slopes, further rounds gain at most the slackness, so they end once it is this part of the gap. */
    private static final double CONVERGED = 0.3;

    /** In rounds of work. A smaller tree does not repay the set-up. */
    private static final double WARM_START_AFTER = 0.1;

    private static final int NODE_PATIENCE = 3;
    private static final int ROOT_PATIENCE = 6;

    private final Problem problem;
    private final Goal<?> goal;
    private final Guide guide;
    private final Relaxation relaxation;
    private final Deadline deadline;
    private final double[] reducedCost;
    /** The issues on which the shares and the weights disagree, or which are split. */
    private final int[] fractional;

    private int fractionalCount;
    private double largestCost;
    /** What the shares lose against the best options. */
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

    /** Lowers the node's bound and removes options. False if nothing of interest is left. */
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
        for (int round = root ? ROOT_ROUNDS : NODE_ROUNDS; ; round--) {
            double bound = evaluate(node);
            if (!Double.isFinite(bound)) {
                // Weights that have overflowed prove nothing.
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
            boolean last = round == 0
                    || stalled++ == patience
                    || (!root && guide.givesSlopes() && slackness < CONVERGED * gap)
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

    /** Small nodes are over in microseconds, and do not pay for a look at the clock. */
    private boolean isLate(Node node) {
        return (long) node.slots() * problem.rows > 10_000 && deadline.isOver();
    }

    private double evaluate(Node node) {
        // The weights are guesses, and a negative one would void the bound.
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

    private boolean fixByReducedCost(Node node, double gap) {
        boolean inUse = false;
        int open = 0;
        int listed = 0;
        int relisted = 0;
        for (int k = 0; k < node.issues; k++) {
            int left = 0;
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                if (reducedCost[slot] > gap) {
                    inUse |= node.fraction[slot] > 0;
                    node.remove(slot);
                } else {
                    left++;
                }
            }
            if (listed < fractionalCount && fractional[listed] == k) {
                listed++;
                if (left > 1) {
                    fractional[relisted++] = open;
                }
            }
            open += left > 1 ? 1 : 0;
        }
        fractionalCount = relisted;
        if (!node.compact()) {
            return false;
        }
        if (inUse && node.warmStart == null) {
            relaxation.load(node);
            relaxation.updateMultipliers(node, guide);
        }
        return true;
    }
}
