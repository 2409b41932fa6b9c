package fairdecide.mechanisms;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Deadline;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.Welfare;
import fairdecide.search.problem.FeasibleSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Per issue the largest total utility, the first in input order on ties. On votes this is majority rule. */
final class Utilitarian extends BuiltIn {
    Utilitarian() {
        super("utilitarian");
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        Welfare welfare = new Welfare(feasible);
        IntUnaryOperator first = t -> welfare.best(t).findFirst().orElseThrow();
        return Result.exact(this, Outcome.choosing(feasible.instance, first), clock);
    }

    @Override
    public List<Requirement> guarantees(Instance instance) {
        return List.of(new Requirement(Axioms.PO));
    }

    @Override
    Ties ties(TieSearch search, Outcome chosen) {
        return search.sameWelfare();
    }
}
