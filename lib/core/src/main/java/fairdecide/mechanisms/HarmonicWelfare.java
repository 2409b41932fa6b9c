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
        super("harmonic", Trait.HAS_OBJECTIVE, Trait.IGNORES_SCALES);
    }

    @Override
    String description() {
        return "harmonic welfare: it adds up everyone's points, but the more a person already has, the less their next gain counts. "
                + "A first gain counts as 1, a second as 1/2, a third as 1/3, and so on. Each person's gains are measured in steps of the most that one decision can give them. The rule gives extra weight to people who would otherwise keep losing";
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
