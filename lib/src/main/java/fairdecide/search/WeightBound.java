package fairdecide.search;

import java.util.Arrays;

/**
 * The Lagrangian bound: for any row weights, no choice is worth more than the best weighted option of each issue plus
 * the goal's {@link Goal#conjugate}. An option whose score trails the best by more than the gap is removed.
 */
final class WeightBound {
    private static final int ROOT_ROUNDS = 100;
    private static final int NODE_ROUNDS = 60;
    private static final int SWEEPS = 2;
    /** Branching beats further rounds once a few of them close less than this part of the gap. */
    private static final double STALL = 0.1;

    private static final int NODE_PATIENCE = 3;
    private static final int ROOT_PATIENCE = 6;

    private final Problem problem;
    private final Goal<?> goal;
    private final Relaxation relaxation;
    private final Deadline deadline;
    private final double[] reducedCost;
    /** The issues on which the shares and the weights disagree, or which are split. */
    private final int[] unsettled;

    private int unsettledCount;
    private double largestCost;

    WeightBound(Problem problem, Goal<?> goal, Relaxation relaxation, Deadline deadline) {
        this.problem = problem;
        this.goal = goal;
        this.relaxation = relaxation;
        this.deadline = deadline;
        reducedCost = new double[problem.options()];
        unsettled = new int[problem.issues];
    }

    /** Lowers the node's bound and removes options. False if nothing of interest is left. */
    boolean tighten(Node node) {
        boolean root = node.depth == 0;
        int patience = root ? ROOT_PATIENCE : NODE_PATIENCE;
        relaxation.load(node);
        relaxation.reweigh(node, goal);
        for (int k = 0; k < node.issues; k++) {
            relaxation.step(node, k);
        }
        relaxation.reweigh(node, goal);
        double milestone = Double.POSITIVE_INFINITY;
        int stalled = 0;
        for (int round = root ? ROOT_ROUNDS : NODE_ROUNDS; ; round--) {
            double bound = evaluate(node);
            if (!Double.isFinite(bound)) {
                // Weights that have overflowed prove nothing.
                Arrays.fill(node.weight, 0);
                return true;
            }
            node.bound = Math.min(node.bound, bound);
            double gap = bound - goal.cutoff();
            if (gap < 0) {
                return false;
            }
            if (milestone - bound > STALL * (root ? 0.1 : 1) * gap) {
                milestone = bound;
                stalled = 0;
            }
            boolean last = round == 0 || stalled++ == patience || unsettledCount == 0 || isLate(node);
            if (last && goal.holdsOnlyTies(node, bound)) {
                return false;
            }
            if (largestCost > gap && !removeCostly(node, gap)) {
                return false;
            }
            if (last || node.issues == 0) {
                return true;
            }
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                for (int k = 0; k < unsettledCount; k++) {
                    relaxation.step(node, unsettled[k]);
                }
                relaxation.reweigh(node, goal);
            }
        }
    }

    /** Small nodes are over in microseconds, and do not pay for a look at the clock. */
    private boolean isLate(Node node) {
        return (long) node.places() * problem.rows > 10_000 && deadline.isOver();
    }

    private double evaluate(Node node) {
        double bound = goal.conjugate(node);
        unsettledCount = 0;
        largestCost = 0;
        for (int k = 0; k < node.issues; k++) {
            double best = Double.NEGATIVE_INFINITY;
            for (int place = node.start[k]; place < node.start[k + 1]; place++) {
                int option = node.option[place];
                reducedCost[place] = problem.score(option, node.weight);
                best = reducedCost[place] > best ? reducedCost[place] : best;
                relaxation.work += 2 + problem.firstEntry[option + 1] - problem.firstEntry[option];
            }
            boolean settled = false;
            for (int place = node.start[k]; place < node.start[k + 1]; place++) {
                double cost = best - reducedCost[place];
                reducedCost[place] = cost;
                largestCost = cost > largestCost ? cost : largestCost;
                settled |= cost == 0 && node.share[place] > 1 - 1e-9;
            }
            if (!settled) {
                unsettled[unsettledCount++] = k;
            }
            bound += best;
        }
        return bound;
    }

    private boolean removeCostly(Node node, double gap) {
        boolean inUse = false;
        int open = 0;
        int listed = 0;
        int relisted = 0;
        for (int k = 0; k < node.issues; k++) {
            int left = 0;
            for (int place = node.start[k]; place < node.start[k + 1]; place++) {
                if (reducedCost[place] > gap) {
                    inUse |= node.share[place] > 0;
                    node.remove(place);
                } else {
                    left++;
                }
            }
            if (listed < unsettledCount && unsettled[listed] == k) {
                listed++;
                if (left > 1) {
                    unsettled[relisted++] = open;
                }
            }
            open += left > 1 ? 1 : 0;
        }
        unsettledCount = relisted;
        if (!node.compact()) {
            return false;
        }
        if (inUse) {
            relaxation.load(node);
            relaxation.reweigh(node, goal);
        }
        return true;
    }
}
