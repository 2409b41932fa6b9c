package fairdecide.experiment;

import fairdecide.axioms.Audit;
import fairdecide.io.ResultJson;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import java.util.Map;

/** A result with its audit. */
public record Decision(Result result, Audit audit) {
    public Decision {
        if (!result.outcome().equals(audit.outcome())
                && !result.outcome().decisions().equals(audit.outcome().decisions())) {
            throw new InputException("The audit is of another outcome than the result's. Use result.audit(...).");
        }
    }

    public static Decision of(Mechanism mechanism, Instance instance, Budget budget) {
        Result result = mechanism.decide(instance, budget);
        return new Decision(result, result.audit(budget));
    }

    /** The outcome, in the instance against which it was audited. */
    public Outcome outcome() {
        return audit.outcome();
    }

    /** The object that {@code decide --json} prints. */
    public Map<String, Object> json() {
        return ResultJson.of(result, audit);
    }

    @Override
    public String toString() {
        return result + "; " + audit;
    }
}
