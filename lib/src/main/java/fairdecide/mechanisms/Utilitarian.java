package fairdecide.mechanisms;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.Welfare;
import java.util.List;

/** Per issue the largest total utility, the first in input order on ties. On votes this is majority rule. */
final class Utilitarian extends BuiltIn {
    Utilitarian() {
        super("utilitarian");
    }

    @Override
    Result run(Instance instance, Budget budget) {
        Deadline clock = budget.start();
        Welfare welfare = new Welfare(instance);
        return Result.exact(
                this,
                Outcome.choosing(instance, t -> welfare.best(t).findFirst().orElseThrow()),
                clock);
    }

    @Override
    public List<Requirement> guarantees(Instance instance) {
        return List.of(new Requirement(Axioms.PO));
    }

    @Override
    public Ties ties(Outcome chosen, int limit, Budget budget) {
        return new TieSearch(chosen, limit, budget).sameWelfare();
    }
}
