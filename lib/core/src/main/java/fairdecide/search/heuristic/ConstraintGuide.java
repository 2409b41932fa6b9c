package fairdecide.search.heuristic;

import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;

/** Adds the method of multipliers for the constraints to a guide for the players' rows. */
public final class ConstraintGuide implements Guide {
    /** The part of itself by which a multiplier moves when its row is off by one typical entry. */
    private static final double STIFFNESS = 0.2;

    private final Guide own;
    private final ConstraintRows constraints;
    private final Problem problem;
    private final int offset;
    /** Per constraint row, the root mean square of its entries. */
    private final double[] scale;

    /** The problem has the players' rows and then the constraints'. */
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
