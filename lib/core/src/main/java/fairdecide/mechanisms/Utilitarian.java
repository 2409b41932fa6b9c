package fairdecide.mechanisms;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Deadline;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.Welfare;
import fairdecide.search.problem.FeasibleSet;
import java.util.function.IntUnaryOperator;

/** Per issue the largest total utility, the first in input order on ties. On votes this is majority rule. Under constraints it is the feasible outcome with the largest total, which is NP-hard. */
final class Utilitarian extends BuiltIn {
    Utilitarian() {
        super("utilitarian");
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        Welfare welfare = new Welfare(feasible);
        IntUnaryOperator first = t -> welfare.best(t).findFirst().orElseThrow();
        Outcome best = Outcome.choosing(feasible.instance, first);
        return best.isFeasible()
                ? Result.exact(this, best, clock)
                : Result.of(this, welfare.bestFeasible(best, clock.remaining()), clock);
    }

    @Override
    String freeGuarantees(Instance instance) {
        return "po";
    }

    @Override
    Ties ties(TieSearch search, Outcome chosen) {
        return search.sameWelfare();
    }
}
