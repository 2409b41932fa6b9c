package fairdecide.search.welfare;

import fairdecide.search.tree.Demand;
import java.util.function.DoubleSupplier;

/** Bundles under the Nash objective. A score is the total times e to the minus price. */
final class NashDemand extends Demand {
    private final double[] logUnit;
    private final NashObjective objective;
    private final DoubleSupplier unserved;

    NashDemand(NashObjective objective, DoubleSupplier unserved) {
        super(objective.problem.rows, objective.problem.issues);
        logUnit = objective.logUnit;
        this.objective = objective;
        this.unserved = unserved;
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
        return total > 0 || Double.isInfinite(objective.penalty)
                ? total * paid
                : Math.exp(-objective.penalty - logUnit[of]);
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
        return objective.refund(unserved.getAsDouble());
    }

    @Override
    protected double highestPrice() {
        return 100;
    }
}
