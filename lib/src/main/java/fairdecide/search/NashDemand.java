package fairdecide.search;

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
    double tag(double price) {
        return Math.exp(-price);
    }

    @Override
    double pay(double paid, double priceTag) {
        return paid * priceTag;
    }

    @Override
    double score(int of, double total, double paid) {
        return total > 0 || Double.isInfinite(goal.penalty) ? total * paid : Math.exp(-goal.penalty - logUnit[of]);
    }

    @Override
    double satiation(int of, double valueForMoney) {
        return valueForMoney;
    }

    @Override
    double satiatedScore(int of, double total, double paid, double valueForMoney) {
        double spent = 1 - total / valueForMoney;
        // The series stops short of e^spent, so the quotient errs upwards.
        return valueForMoney * paid / (1 + spent * (1 + spent * (0.5 + spent * (1.0 / 6 + spent / 24))));
    }

    @Override
    double profit(int of, double score) {
        return score > 0 ? Math.log(score) + logUnit[of] : Double.NEGATIVE_INFINITY;
    }

    @Override
    double lessProfit(double score, double loss) {
        return score * Math.exp(-loss);
    }

    @Override
    double constant() {
        return goal.refund();
    }

    @Override
    boolean isScaleFree() {
        return false;
    }

    @Override
    double highestPrice() {
        return 100;
    }

    @Override
    double target(double bound, double priceSum, double cutoff) {
        // Aiming at the cutoff itself would only ever approach it.
        return cutoff - 0.5 * (bound - cutoff) - 1e-7 * priceSum;
    }
}
