package fairdecide.search.prices;

import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.HarmonicCurve;
import fairdecide.search.problem.Problem;

/**
 * The {@link Knapsack} problem for harmonic welfare. The merit is the profit, {@code weight * h(total / step) - price}.
 */
public final class HarmonicKnapsack extends Knapsack {
    private final HarmonicCurve curve;
    private final double[] weight;

    public HarmonicKnapsack(Problem problem, Capacities capacities, HarmonicCurve curve, double[] weight) {
        super(problem.rows, problem.issues, capacities);
        this.curve = curve;
        this.weight = weight;
    }

    @Override
    double merit(int player, double total, double paid) {
        return weight[player] * curve.value(player, total) - paid;
    }

    @Override
    double saturation(int player, double valueForMoney) {
        return curve.bestTotal(player, weight[player] * valueForMoney);
    }

    @Override
    double highestPrice() {
        return 100;
    }
}
