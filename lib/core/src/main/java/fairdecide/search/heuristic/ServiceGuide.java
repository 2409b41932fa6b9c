package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;

/** Steps on the number of players served. */
public final class ServiceGuide implements Guide {
    private static final double STIFFNESS = 0.5;

    private final double[] players;

    public ServiceGuide(double[] players) {
        this.players = players;
    }

    @Override
    public void reweigh(Node node, double[] totals, double[] slope, double[] curvature) {
        for (int i = 0; i < players.length; i++) {
            double old = node.weight[i];
            // Rows that are amply served must not slow the steps of the others.
            curvature[i] = node.base[i] > 0 || (old == 0 && totals[i] >= 2) ? 1e-6 : STIFFNESS * players[i];
            node.weight[i] =
                    node.base[i] > 0 ? 0 : Math.min(players[i], Math.max(0, old - curvature[i] * (totals[i] - 1)));
            slope[i] = node.base[i] > 0 ? 0 : 2 * node.weight[i] - old;
        }
    }

    @Override
    public double gain(int row, double from, double to) {
        return players[row] * (Math.min(to, 1) - Math.min(from, 1));
    }
}
