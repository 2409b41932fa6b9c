package fairdecide.axioms;

import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Finding;
import fairdecide.search.ParetoSearch;

/** No feasible outcome is as good for everyone and better for someone. coNP-hard to check, though usually quick. */
final class ParetoOptimality extends NamedAxiom {
    ParetoOptimality() {
        super("po", "PO", "No other outcome helps someone without hurting someone else.");
    }

    @Override
    public Verdict check(Outcome outcome, Budget budget) {
        Finding finding = ParetoSearch.dominating(outcome, budget);
        Outcome better = finding.outcome();
        if (better != null) {
            return Verdict.of(this, new Witness.Dominated(better));
        }
        return finding.decided() ? Verdict.of(this, null) : Verdict.unknown(this);
    }
}
