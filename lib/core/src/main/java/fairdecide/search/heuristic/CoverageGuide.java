package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;

/**
 * The guide for maximising the weight that is served. A row's multiplier rises while its fractional total is below 1,
 * and stays between 0 and the row's weight.
 */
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
            // A row that is well served gets almost no curvature, so that it does not shorten the steps of the others.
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
