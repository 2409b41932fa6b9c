package fairdecide.search.prices;

import fairdecide.search.problem.Capacities;

/**
 * The {@link Knapsack} problem for floors: find the cheapest bundle that takes a player to her floor. The merit is
 * minus the price. A negative bound then says that the players' cheapest bundles cost more than all the goods together,
 * so the floors cannot be met.
 */
public final class FloorKnapsack extends Knapsack {
    /**
     * Subgradient steps aim below 0 by this fraction of the sum of prices. Steps that aimed at 0 would never pass it.
     */
    private static final double OVERSHOOT = 0.002;

    private final double[] floors;

    public FloorKnapsack(int players, int goods, Capacities capacities, double[] floors) {
        super(players, goods, capacities);
        this.floors = floors;
    }

    @Override
    double merit(int player, double total, double paid) {
        return total >= floors[player] ? -paid : Double.NEGATIVE_INFINITY;
    }

    @Override
    double saturation(int player, double valueForMoney) {
        return floors[player];
    }

    @Override
    double saturatedMerit(int player, double total, double paid, double valueForMoney) {
        return -paid - (floors[player] - total) / valueForMoney;
    }

    @Override
    double cardinalityBound(int player, double total, double paid, double maxValue, double minCost) {
        // Rounding may push the quotient just past a whole number, and the factor takes that back.
        return -paid - Math.ceil((floors[player] - total) / maxValue * (1 - 1e-15)) * minCost;
    }

    @Override
    double floor(int player) {
        return floors[player];
    }

    @Override
    boolean isHomogeneous() {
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
