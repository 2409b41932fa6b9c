package fairdecide.search.prices;

import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.Problem;
import java.util.function.DoubleSupplier;

/**
 * The {@link Knapsack} problem for Nash welfare with equal weights. The profit is {@code log(utility) - price}. The
 * merit is {@code total * exp(-price)}, which orders bundles in the same way and needs only multiplications.
 */
public final class NashKnapsack extends Knapsack {
    private final double[] logUnit;
    private final DoubleSupplier penalty;
    private final DoubleSupplier refund;

    /**
     * Takes the terms of the objective, which {@code NashObjective} explains. The penalty and the refund change during
     * a search.
     */
    public NashKnapsack(
            Problem problem, Capacities capacities, double[] logUnit, DoubleSupplier penalty, DoubleSupplier refund) {
        super(problem.rows, problem.issues, capacities);
        this.logUnit = logUnit;
        this.penalty = penalty;
        this.refund = refund;
    }

    @Override
    double cost(double price) {
        return Math.exp(-price);
    }

    @Override
    double pay(double paid, double itemCost) {
        return paid * itemCost;
    }

    @Override
    double merit(int player, double total, double paid) {
        return total > 0 || Double.isInfinite(penalty.getAsDouble())
                ? total * paid
                : Math.exp(-penalty.getAsDouble() - logUnit[player]);
    }

    @Override
    double saturation(int player, double valueForMoney) {
        return valueForMoney;
    }

    @Override
    double saturatedMerit(int player, double total, double paid, double valueForMoney) {
        double spent = 1 - total / valueForMoney;
        // The truncated series is below exp(spent), so the quotient errs upwards, as a bound may.
        return valueForMoney * paid / (1 + spent * (1 + spent * (0.5 + spent * (1.0 / 6 + spent / 24))));
    }

    @Override
    double profit(int player, double merit) {
        return merit > 0 ? Math.log(merit) + logUnit[player] : Double.NEGATIVE_INFINITY;
    }

    @Override
    double meritAfterLosing(double merit, double loss) {
        return merit * Math.exp(-loss);
    }

    @Override
    double constant() {
        return refund.getAsDouble();
    }

    @Override
    double highestPrice() {
        return 100;
    }
}
