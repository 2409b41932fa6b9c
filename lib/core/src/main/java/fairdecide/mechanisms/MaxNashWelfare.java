package fairdecide.mechanisms;

import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Deadline;
import fairdecide.search.NashSearch;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.problem.FeasibleSet;

/**
 * Serves as many players as possible, then maximises the product of their utilities. Where the paper takes any largest
 * set of players, this takes the best across all of them. With weights it serves the most weight, and each utility is raised to its weight. Theorems 4, 8 and 10. NP-hard.
 */
final class MaxNashWelfare extends BuiltIn {
    MaxNashWelfare() {
        super("mnw", Trait.SERVES_AT_ANY_COST);
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        return Result.of(this, NashSearch.maximise(feasible, clock.remaining()), clock);
    }

    @Override
    String freeGuarantees(Instance instance) {
        if (instance.isWeighted()) {
            return "po";
        }
        int n = instance.playerCount();
        if (!instance.isGoods()) {
            return "prop1,rrs:1/" + n + ",pps:1/" + n + ",po";
        }
        // Theorem 10's bound is the larger up to three players. docs/nash-and-rrs.md proves the other.
        String rrs = n <= 3 ? n + "/" + (2 * n - 1) : "123/208";
        return "prop1,rrs:" + rrs + ",pps,po,ef1";
    }

    @Override
    Ties ties(TieSearch search, Outcome chosen) {
        return search.sameNashWelfare();
    }
}
