package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Approximately solves a node's continuous relaxation, in which an issue may be split among its options. The result
 * gives multipliers for the Lagrangian bound, and a fractional solution for rounding and branching.
 *
 * <p>The method is the alternating direction method of multipliers (ADMM), with the fractions as one block and a copy
 * of the rows' totals as the other. The primal {@link #step} is a pairwise Frank-Wolfe move within one issue. It
 * maximises this model, in which d_i is the change in the total of row i:
 *
 * <pre>{@code
 * sum over rows i of  slope_i * d_i - curvature_i * d_i^2 / 2
 * }</pre>
 *
 * <p>The dual step belongs to the {@link Guide}, which calls ADMM's penalty parameter the <em>stiffness</em>. After a
 * dual step, the curvature is that parameter and the slope is {@code 2 * new multiplier - old multiplier}. Nothing here
 * needs to be accurate, because the bound holds for any multipliers.
 */
public final class Relaxation {
    private static final int MAX_OPTIONS_KNOWN = 16;

    /** The rows' totals under the fractional solution. */
    public final double[] totals;

    final double[] curvature;
    private final Problem problem;
    private final double[] slope;
    private final double[] scratch;
    /** A cache of each option's distances to the other options of its issue, with 0 where none is known yet. */
    private final double[] @Nullable [] known;
    /** Whether the cache may be used. Below the root, the curvature of a smooth objective hardly changes. */
    private boolean steady;
    /** The work so far, counted in entries visited. Unlike time, it is the same on every machine. */
    public long work;

    public Relaxation(Problem problem) {
        this.problem = problem;
        totals = new double[problem.rows];
        slope = new double[problem.rows];
        curvature = new double[problem.rows];
        scratch = new double[problem.rows];
        known = new double[problem.options()][];
    }

    /** Recomputes the totals from a node's fractional solution. */
    public void load(Node node) {
        System.arraycopy(node.fixedTotal, 0, totals, 0, totals.length);
        for (int slot = 0; slot < node.slots(); slot++) {
            if (node.fraction[slot] > 0) {
                problem.add(node.option[slot], node.fraction[slot], totals);
            }
        }
    }

    public void updateMultipliers(Node node, Guide guide) {
        guide.updateMultipliers(node, totals, slope, curvature);
        steady = node.depth > 0 && guide.isSmooth();
        work += 8L * totals.length;
    }

    /**
     * Within one issue, moves fraction from the worst option in use to the best option, as far as the quadratic model
     * gains.
     */
    public void step(Node node, int issue) {
        int best = -1;
        int worst = -1;
        double high = Double.NEGATIVE_INFINITY;
        double low = Double.POSITIVE_INFINITY;
        for (int slot = node.start[issue]; slot < node.start[issue + 1]; slot++) {
            int option = node.option[slot];
            double score = problem.score(option, slope);
            work += 2 + problem.entriesOf(option);
            if (score > high) {
                high = score;
                best = slot;
            }
            if (score < low && node.fraction[slot] > 0) {
                low = score;
                worst = slot;
            }
        }
        if (high > low) {
            double moved =
                    Math.min(node.fraction[worst], (high - low) / distance(node.option[best], node.option[worst]));
            node.fraction[worst] -= moved;
            node.fraction[best] += moved;
            shift(node.option[worst], -moved);
            shift(node.option[best], moved);
        }
    }

    /** Returns the squared distance between two options of an issue, with each row weighted by its curvature. */
    public double distance(int option, int other) {
        int first = problem.firstOption[problem.issueOf[option]];
        int options = problem.firstOption[problem.issueOf[option] + 1] - first;
        if (!steady || options > MAX_OPTIONS_KNOWN) {
            return measure(option, other);
        }
        double[] own = known[option];
        if (own == null) {
            own = new double[options];
            known[option] = own;
        }
        if (own[other - first] == 0) {
            own[other - first] = measure(option, other);
        }
        return own[other - first];
    }

    private double measure(int option, int other) {
        int[] row = problem.row;
        double[] value = problem.value;
        int[] firstEntry = problem.firstEntry;
        problem.add(option, 1, scratch);
        double sum = 0;
        for (int e = firstEntry[other]; e < firstEntry[other + 1]; e++) {
            double difference = scratch[row[e]] - value[e];
            sum += curvature[row[e]] * difference * difference;
            scratch[row[e]] = 0;
        }
        for (int e = firstEntry[option]; e < firstEntry[option + 1]; e++) {
            sum += curvature[row[e]] * scratch[row[e]] * scratch[row[e]];
            scratch[row[e]] = 0;
        }
        work += 4L * (firstEntry[option + 1] - firstEntry[option]);
        return sum;
    }

    private void shift(int option, double amount) {
        for (int e = problem.firstEntry[option], end = problem.firstEntry[option + 1]; e < end; e++) {
            int i = problem.row[e];
            double change = amount * problem.value[e];
            totals[i] += change;
            slope[i] -= curvature[i] * change;
        }
    }
}
