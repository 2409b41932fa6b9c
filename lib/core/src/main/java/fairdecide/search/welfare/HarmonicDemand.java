package fairdecide.search.welfare;

import fairdecide.search.problem.HarmonicCurve;
import fairdecide.search.problem.Problem;
import fairdecide.search.tree.Demand;

/** Bundles under the harmonic objective. A score is the profit itself. */
final class HarmonicDemand extends Demand {
    private final HarmonicCurve curve;
    private final double[] mass;

    HarmonicDemand(Problem problem, HarmonicCurve curve, double[] mass) {
        super(problem.rows, problem.issues);
        this.curve = curve;
        this.mass = mass;
    }

    @Override
    protected double score(int of, double total, double paid) {
        return mass[of] * curve.worth(of, total) - paid;
    }

    @Override
    protected double satiation(int of, double valueForMoney) {
        return curve.bestTotal(of, mass[of] * valueForMoney);
    }

    @Override
    protected double highestPrice() {
        return 100;
    }
}
