package fairdecide.search.heuristic;

import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;

/**
 * Extends a guide for the players' rows to the constraints' rows, by the method of multipliers. A constraint's
 * multiplier rises while the fractional solution breaks it, and falls towards 0 while there is slack.
 */
public final class ConstraintGuide implements Guide {
    /** A multiplier changes by this fraction of itself when its row misses its floor by one typical entry. */
    private static final double STIFFNESS = 0.2;

    private final Guide own;
    private final ConstraintRows constraints;
    private final Problem problem;
    private final int offset;
    /** For each constraint row, the size of a typical entry. */
    private final double[] scale;

    /** The problem must have the players' rows followed by the constraints' rows. */
    public ConstraintGuide(Guide own, ConstraintRows constraints, Problem problem) {
        this.own = own;
        this.constraints = constraints;
        this.problem = problem;
        offset = problem.rows - constraints.floor.length;
        scale = constraints.problem.typicalEntries();
    }

    @Override
    public void updateMultipliers(Node node, double[] totals, double[] slope, double[] curvature) {
        own.updateMultipliers(node, totals, slope, curvature);
        double value = 0;
        for (int i = 0; i < offset; i++) {
            value += node.multiplier[i] * totals[i];
        }
        double perIssue = (value > 0 ? value : 1) / problem.issues;
        for (int row = 0; row < scale.length; row++) {
            double old = Double.isFinite(node.multiplier[offset + row]) ? node.multiplier[offset + row] : 0;
            double stiffness = STIFFNESS * Math.max(old, perIssue / scale[row]) / scale[row];
            double fresh = Math.max(0, old - stiffness * (totals[offset + row] - constraints.floor[row]));
            node.multiplier[offset + row] = fresh;
            slope[offset + row] = 2 * fresh - old;
            curvature[offset + row] = stiffness;
        }
    }

    @Override
    public double gain(int row, double from, double to) {
        return row < offset ? own.gain(row, from, to) : 0;
    }

    @Override
    public ConstraintRows constraints() {
        return constraints;
    }
}
