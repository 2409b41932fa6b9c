package fairdecide.search.welfare;

import fairdecide.search.problem.HarmonicCurve;
import fairdecide.search.problem.Problem;
import fairdecide.search.tree.Demand;

/** Bundles under the harmonic objective. A score is the profit itself. */
final class HarmonicDemand extends Demand {
    private final HarmonicCurve curve;

    HarmonicDemand(Problem problem, HarmonicCurve curve) {
        super(problem.rows, problem.issues);
        this.curve = curve;
    }

    @Override
    protected double score(int of, double total, double paid) {
        return curve.worth(of, total) - paid;
    }

    @Override
    protected double satiation(int of, double valueForMoney) {
        return curve.bestTotal(of, valueForMoney);
    }

    @Override
    protected double satiatedScore(int of, double total, double paid, double valueForMoney) {
        double enough = satiation(of, valueForMoney);
        return score(of, enough, paid + (enough - total) / valueForMoney);
    }

    @Override
    protected double highestPrice() {
        return 100;
    }
}
