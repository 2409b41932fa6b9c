package fairdecide.search.welfare;

import fairdecide.search.tree.Demand;

/** Bundles under the Nash objective. A score is the total times e to the minus price. */
final class NashDemand extends Demand {
    private final double[] logUnit;
    private final NashGoal goal;

    NashDemand(NashObjective objective, NashGoal goal) {
        super(objective.problem.rows, objective.problem.issues);
        logUnit = objective.logUnit;
        this.goal = goal;
    }

    @Override
    protected double tag(double price) {
        return Math.exp(-price);
    }

    @Override
    protected double pay(double paid, double priceTag) {
        return paid * priceTag;
    }

    @Override
    protected double score(int of, double total, double paid) {
        return total > 0 || Double.isInfinite(goal.penalty) ? total * paid : Math.exp(-goal.penalty - logUnit[of]);
    }

    @Override
    protected double satiation(int of, double valueForMoney) {
        return valueForMoney;
    }

    @Override
    protected double satiatedScore(int of, double total, double paid, double valueForMoney) {
        double spent = 1 - total / valueForMoney;
        // The series stops short of e^spent, so the quotient errs upwards.
        return valueForMoney * paid / (1 + spent * (1 + spent * (0.5 + spent * (1.0 / 6 + spent / 24))));
    }

    @Override
    protected double profit(int of, double score) {
        return score > 0 ? Math.log(score) + logUnit[of] : Double.NEGATIVE_INFINITY;
    }

    @Override
    protected double lessProfit(double score, double loss) {
        return score * Math.exp(-loss);
    }

    @Override
    protected double constant() {
        return goal.refund();
    }

    @Override
    protected boolean isScaleFree() {
        return false;
    }

    @Override
    protected double highestPrice() {
        return 100;
    }

    @Override
    protected double target(double bound, double priceSum, double cutoff) {
        // Aiming at the cutoff itself would only ever approach it.
        return cutoff - 0.5 * (bound - cutoff) - 1e-7 * priceSum;
    }
}
