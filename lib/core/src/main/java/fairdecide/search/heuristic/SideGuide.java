package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.SideRows;

/** Adds the method of multipliers for the constraints to a guide for the players' rows. */
public final class SideGuide implements Guide {
    /** The part of itself by which a multiplier moves when its row is off by one typical entry. */
    private static final double STIFFNESS = 0.2;

    private final Guide own;
    private final SideRows sides;
    private final Problem problem;
    private final int offset;
    /** Per constraint row, the root mean square of its entries. */
    private final double[] scale;

    /** The problem has the players' rows and then the constraints'. */
    public SideGuide(Guide own, SideRows sides, Problem problem) {
        this.own = own;
        this.sides = sides;
        this.problem = problem;
        offset = problem.rows - sides.least.length;
        scale = sides.problem.typicalEntries();
    }

    @Override
    public void reweigh(Node node, double[] totals, double[] slope, double[] curvature) {
        own.reweigh(node, totals, slope, curvature);
        double worth = 0;
        for (int i = 0; i < offset; i++) {
            worth += node.weight[i] * totals[i];
        }
        double perIssue = (worth > 0 ? worth : 1) / problem.issues;
        for (int row = 0; row < scale.length; row++) {
            double old = Double.isFinite(node.weight[offset + row]) ? node.weight[offset + row] : 0;
            double stiffness = STIFFNESS * Math.max(old, perIssue / scale[row]) / scale[row];
            double fresh = Math.max(0, old - stiffness * (totals[offset + row] - sides.least[row]));
            node.weight[offset + row] = fresh;
            slope[offset + row] = 2 * fresh - old;
            curvature[offset + row] = stiffness;
        }
    }

    @Override
    public double gain(int row, double from, double to) {
        return row < offset ? own.gain(row, from, to) : 0;
    }

    @Override
    public SideRows sides() {
        return sides;
    }
}
