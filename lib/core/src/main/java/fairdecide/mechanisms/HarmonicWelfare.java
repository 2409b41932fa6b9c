package fairdecide.mechanisms;

import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Deadline;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.welfare.HarmonicSearch;
import java.util.Optional;

/**
 * Maximises the sum over players of h(utility / step). A player's step is the most that one issue can give her, and
 * h(k) = 1 + 1/2 + ... + 1/k at whole k, linear in between. On votes this is Proportional Approval Voting. NP-hard.
 */
final class HarmonicWelfare extends BuiltIn {
    HarmonicWelfare() {
        super("harmonic", Trait.HAS_OBJECTIVE);
    }

    @Override
    String description() {
        return "harmonic welfare: it takes the outcome with the highest total of everyone's points, where each further gain for the same person counts for less (the first in full, the second half, the third a third)";
    }

    @Override
    Optional<Margin> margin(Outcome own, Outcome other) {
        return Optional.of(Margin.between(
                HarmonicSearch.welfare(own), HarmonicSearch.welfare(other), Margin.Ground.HARMONIC_WELFARE));
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        return Result.of(this, HarmonicSearch.maximise(feasible, clock.remaining()), clock);
    }

    @Override
    String freeGuarantees(Instance instance) {
        return "pf1,po";
    }

    @Override
    Ties ties(TieSearch search, Outcome chosen) {
        return search.sameHarmonicWelfare();
    }
}
