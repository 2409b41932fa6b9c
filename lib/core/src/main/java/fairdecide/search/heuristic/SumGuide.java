package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;

/** For a problem whose first row is itself what is maximised. */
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
