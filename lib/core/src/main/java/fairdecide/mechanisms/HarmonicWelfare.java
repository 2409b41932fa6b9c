package fairdecide.mechanisms;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Deadline;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.welfare.HarmonicSearch;

/**
 * Maximises the sum over players of h(utility / step). A player's step is the most that one issue can give her, and
 * h(k) = 1 + 1/2 + ... + 1/k at whole k, linear in between. On votes this is Proportional Approval Voting. NP-hard.
 */
final class HarmonicWelfare extends BuiltIn {
    HarmonicWelfare() {
        super("harmonic");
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
