package fairdecide.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.mechanisms.majority.Satisfaction;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.tree.Tuning;
import fairdecide.testing.Brute;
import fairdecide.testing.Budgets;
import fairdecide.testing.RuleSamples;
import fairdecide.testing.Shortened;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

class SatisfactionProperties {
    @Property(tries = 800)
    @Shortened
    void aPlayersBestIsHerMostInAnyFeasibleOutcomeOrAtWorstABound(@ForAll long seed) {
        Instance instance = seed % 4 == 0
                ? RuleSamples.election(seed)
                : seed % 2 == 0 ? RuleSamples.election(seed).withAtMost(2, "fund") : RuleSamples.any(seed);
        List<Outcome> feasible = Brute.feasible(instance);
        if (feasible.isEmpty()) {
            return;
        }
        Satisfaction inTime = Satisfaction.withinConstraints(instance, Budget.standard());
        Satisfaction hurried =
                Satisfaction.withinConstraints(instance, Budgets.ofLooks(1 + Math.floorMod(seed, 9), Tuning.STANDARD));
        int tooHigh = 0;
        for (int i = 0; i < instance.playerCount(); i++) {
            int player = i;
            BigFraction best = feasible.stream()
                    .map(outcome -> Brute.utility(outcome, player))
                    .max(BigFraction::compareTo)
                    .orElseThrow();
            assertThat(inTime.best(i)).isEqualByComparingTo(best);
            assertThat(hurried.best(i)).isGreaterThanOrEqualTo(best);
            tooHigh += hurried.best(i).compareTo(best);
        }
        assertThat(inTime.unproved).isZero();
        assertThat(hurried.unproved).isGreaterThanOrEqualTo(tooHigh);
    }
}
