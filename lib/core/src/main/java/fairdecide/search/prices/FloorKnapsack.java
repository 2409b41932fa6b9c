package fairdecide.search.prices;

import fairdecide.search.problem.Capacities;

/** Bundles that reach a floor. A score is minus the price, so each row demands its cheapest such bundle. */
public final class FloorKnapsack extends Knapsack {
    /** Steps aim this part of the sum of prices below 0, since aiming at 0 would only ever approach it. */
    private static final double OVERSHOOT = 0.002;

    private final double[] floors;

    public FloorKnapsack(int players, int goods, Capacities capacities, double[] floors) {
        super(players, goods, capacities);
        this.floors = floors;
    }

    @Override
    double score(int player, double total, double paid) {
        return total >= floors[player] ? -paid : Double.NEGATIVE_INFINITY;
    }

    @Override
    double saturation(int player, double valueForMoney) {
        return floors[player];
    }

    @Override
    double saturatedScore(int player, double total, double paid, double valueForMoney) {
        return -paid - (floors[player] - total) / valueForMoney;
    }

    @Override
    double cardinalityBound(int player, double total, double paid, double maxValue, double minCost) {
        // The quotient may be rounded up past a whole number; the factor takes that back.
        return -paid - Math.ceil((floors[player] - total) / maxValue * (1 - 1e-15)) * minCost;
    }

    @Override
    double floor(int player) {
        return floors[player];
    }

    @Override
    boolean isScaleFree() {
        return true;
    }

    @Override
    double highestPrice() {
        return 1e100;
    }

    @Override
    double target(double bound, double priceSum, double cutoff) {
        return -OVERSHOOT * priceSum;
    }
}
