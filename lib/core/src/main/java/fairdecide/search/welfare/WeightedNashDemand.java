package fairdecide.search.welfare;

import fairdecide.search.tree.Demand;
import java.util.function.DoubleSupplier;

/** Bundles under the Nash objective with weights. A score is the profit itself. */
final class WeightedNashDemand extends Demand {
    private final NashObjective objective;
    private final double[] mass;
    private final DoubleSupplier unserved;

    WeightedNashDemand(NashObjective objective, DoubleSupplier unserved) {
        super(objective.problem.rows, objective.problem.issues);
        this.objective = objective;
        this.unserved = unserved;
        mass = objective.masses.of;
    }

    @Override
    protected double score(int of, double total, double paid) {
        return mass[of] * (total > 0 ? Math.log(total) + objective.logUnit[of] : -objective.penalty) - paid;
    }

    @Override
    protected double satiation(int of, double valueForMoney) {
        return mass[of] * valueForMoney;
    }

    @Override
    protected double constant() {
        return objective.refund(unserved.getAsDouble());
    }

    @Override
    protected double highestPrice() {
        return 1e4;
    }
}
