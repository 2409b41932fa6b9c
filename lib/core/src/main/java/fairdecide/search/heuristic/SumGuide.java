package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;

/**
 * The guide for a linear objective that is stated as the problem's first row. That row's best multiplier is always 1.
 */
public final class SumGuide implements Guide {
    @Override
    public void updateMultipliers(Node node, double[] totals, double[] slope, double[] curvature) {
        node.multiplier[0] = 1;
        slope[0] = 1;
    }

    @Override
    public double gain(int row, double from, double to) {
        return to - from;
    }
}
