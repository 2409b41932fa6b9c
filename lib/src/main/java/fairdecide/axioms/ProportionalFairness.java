package fairdecide.axioms;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.Tops;
import fairdecide.search.Budget;
import fairdecide.search.Welfare;
import fairdecide.search.problem.ExactSum;
import fairdecide.search.problem.FeasibleSet;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Proportional fairness up to one issue. A player's step is the most that one issue can give her. No outcome may make
 * the mean of (her utility there) / (her utility here + her step) exceed 1, over the players who value anything.
 * The ratio is 1 over the largest such mean, which is found issue by issue.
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
        Outcome rival = new Welfare(
                        FeasibleSet.all(instance), i -> BigFraction.of(BigInteger.ONE, withStep[i].max(BigInteger.ONE)))
                .bestNearest(outcome);
        ExactSum sum = new ExactSum();
        long caring = 0;
        for (int i = 0; i < withStep.length; i++) {
            if (tops.count(i) > 0) {
                caring++;
                sum.add(rival.units(i), withStep[i]);
            }
        }
        ExactSum.Total total = sum.total();
        return Verdict.ofRatio(
                this,
                Ratio.of(total.below().multiply(BigInteger.valueOf(caring)), total.above()),
                new Witness.Rival(rival));
    }
}
