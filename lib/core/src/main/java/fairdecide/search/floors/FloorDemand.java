package fairdecide.search.floors;

import fairdecide.search.tree.Demand;

/** Bundles that reach a floor. A score is minus the price, so each row demands its cheapest such bundle. */
final class FloorDemand extends Demand {
    /** Steps aim this part of the sum of prices below 0, since aiming at 0 would only ever approach it. */
    private static final double OVERSHOOT = 0.002;

    private final double[] least;

    FloorDemand(Floors floors, double[] least) {
        super(floors.buyers, floors.goods);
        this.least = least;
    }

    @Override
    protected double score(int of, double total, double paid) {
        return total >= least[of] ? -paid : Double.NEGATIVE_INFINITY;
    }

    @Override
    protected double satiation(int of, double valueForMoney) {
        return least[of];
    }

    @Override
    protected double satiatedScore(int of, double total, double paid, double valueForMoney) {
        return -paid - (least[of] - total) / valueForMoney;
    }

    @Override
    protected double countingCeiling(int of, double total, double paid, double largestValue, double lowestTag) {
        // The quotient may be rounded up past a whole number; the factor takes that back.
        return -paid - Math.ceil((least[of] - total) / largestValue * (1 - 1e-15)) * lowestTag;
    }

    @Override
    protected double floor(int of) {
        return least[of];
    }

    @Override
    protected boolean isScaleFree() {
        return true;
    }

    @Override
    protected double highestPrice() {
        return 1e100;
    }

    @Override
    protected double target(double bound, double priceSum, double cutoff) {
        return -OVERSHOOT * priceSum;
    }
}
