package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;

/** Steps on the number of players served. */
public final class CoverageGuide implements Guide {
    private static final double STIFFNESS = 0.5;

    private final double[] weight;

    public CoverageGuide(double[] weight) {
        this.weight = weight;
    }

    @Override
    public void updateMultipliers(Node node, double[] totals, double[] slope, double[] curvature) {
        for (int i = 0; i < weight.length; i++) {
            double old = node.multiplier[i];
            // Rows that are amply served must not slow the steps of the others.
            curvature[i] = node.fixedTotal[i] > 0 || (old == 0 && totals[i] >= 2) ? 1e-6 : STIFFNESS * weight[i];
            node.multiplier[i] =
                    node.fixedTotal[i] > 0 ? 0 : Math.min(weight[i], Math.max(0, old - curvature[i] * (totals[i] - 1)));
            slope[i] = node.fixedTotal[i] > 0 ? 0 : 2 * node.multiplier[i] - old;
        }
    }

    @Override
    public double gain(int row, double from, double to) {
        return weight[row] * (Math.min(to, 1) - Math.min(from, 1));
    }
}
