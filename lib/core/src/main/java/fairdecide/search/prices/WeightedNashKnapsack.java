package fairdecide.search.prices;

import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.Problem;
import java.util.function.DoubleSupplier;

/**
 * The {@link Knapsack} problem for Nash welfare with unequal weights. The merit is the profit,
 * {@code weight * log(utility) - price}. The arguments are as for {@link NashKnapsack}.
 */
public final class WeightedNashKnapsack extends Knapsack {
    private final double[] weight;
    private final double[] logUnit;
    private final DoubleSupplier penalty;
    private final DoubleSupplier refund;

    public WeightedNashKnapsack(
            Problem problem,
            Capacities capacities,
            double[] weight,
            double[] logUnit,
            DoubleSupplier penalty,
            DoubleSupplier refund) {
        super(problem.rows, problem.issues, capacities);
        this.weight = weight;
        this.logUnit = logUnit;
        this.penalty = penalty;
        this.refund = refund;
    }

    @Override
    double merit(int player, double total, double paid) {
        return weight[player] * (total > 0 ? Math.log(total) + logUnit[player] : -penalty.getAsDouble()) - paid;
    }

    @Override
    double saturation(int player, double valueForMoney) {
        return weight[player] * valueForMoney;
    }

    @Override
    double constant() {
        return refund.getAsDouble();
    }

    @Override
    double highestPrice() {
        return 1e4;
    }
}
