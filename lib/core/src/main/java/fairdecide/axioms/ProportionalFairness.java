package fairdecide.axioms;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.Tops;
import fairdecide.model.rules.Weights;
import fairdecide.search.Budget;
import fairdecide.search.NoOutcomeException;
import fairdecide.search.Solution;
import fairdecide.search.Welfare;
import fairdecide.search.problem.ExactSum;
import fairdecide.search.problem.FeasibleSet;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Proportional fairness up to one issue. A player's step is the most that one issue can give her. No feasible outcome may make the weighted mean of (her utility there) / (her utility here + her step) exceed 1, over the players who value anything.
 * The ratio is 1 over the largest such mean, which without constraints is found issue by issue.
 */
final class ProportionalFairness extends NamedAxiom {
    ProportionalFairness() {
        super("pf1", "PF1", "No group could do better with its share of the say, give or take one issue.");
    }

    @Override
    public boolean hasRatio() {
        return true;
    }

    @Override
    public Verdict check(Outcome outcome, Budget budget) {
        Instance instance = outcome.instance();
        Tops tops = instance.tops();
        BigInteger[] withStep = new BigInteger[instance.playerCount()];
        Arrays.setAll(withStep, i -> outcome.units(i).add(tops.units(i, 0)));
        Weights weights = instance.weights();
        Solution best;
        try {
            best = new Welfare(
                            FeasibleSet.all(instance),
                            i -> BigFraction.of(weights.whole(i), withStep[i].max(BigInteger.ONE)))
                    .bestFeasible(outcome, budget);
        } catch (NoOutcomeException none) {
            if (none.isProved()) {
                throw none;
            }
            return Verdict.unknown(this);
        }
        Outcome rival = best.outcome();
        ExactSum sum = new ExactSum();
        BigInteger caring = BigInteger.ZERO;
        for (int i = 0; i < withStep.length; i++) {
            if (tops.count(i) > 0) {
                caring = caring.add(weights.whole(i));
                sum.add(rival.units(i).multiply(weights.whole(i)), withStep[i]);
            }
        }
        ExactSum.Total total = sum.total();
        Verdict verdict = Verdict.ofRatio(
                this, Ratio.of(total.below().multiply(caring), total.above()), new Witness.Rival(rival));
        return best.optimal()
                ? verdict
                : verdict.fails() ? Verdict.of(this, new Witness.Rival(rival)) : Verdict.unknown(this);
    }
}
