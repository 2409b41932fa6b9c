package fairdecide.mechanisms;

import fairdecide.axioms.Verdict;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import java.util.Optional;

/**
 * Whether a rule could have given an outcome that was chosen elsewhere. That is so for the rule's own outcome and for
 * any that ties with it. Under a rule with an objective, outcomes tie if they are exactly as good. The round robins and
 * Equal Shares try other ways of breaking their own ties. Under any other rule, outcomes tie if they give each player the
 * same utility.
 *
 * @param own what the rule gives on the same instance
 * @param status {@code UNKNOWN} if time ran out before that was settled
 */
public record RuleCheck(Outcome outcome, Result own, Verdict.Status status) {
    public static RuleCheck of(Outcome outcome, Mechanism rule, Budget budget) {
        Result own = rule.decide(outcome.instance(), budget);
        return new RuleCheck(outcome, own, outcome.isFeasible() ? judge(outcome, own, budget) : Verdict.Status.FAILS);
    }

    private static Verdict.Status judge(Outcome outcome, Result own, Budget budget) {
        return Mechanisms.unnamed(own.mechanism()) instanceof BuiltIn rule
                ? rule.couldGive(outcome, own, budget)
                : tiesWith(outcome, own);
    }

    /** An outcome that any other beats is not optimal, so that much is proved even if the rule ran out of time. */
    static Verdict.Status tiesWith(Outcome outcome, Result own) {
        Optional<Margin> margin = own.margin(outcome);
        if (margin.isPresent() && margin.get().order() > 0) {
            return Verdict.Status.FAILS;
        }
        if (!own.isOptimal()) {
            return Verdict.Status.UNKNOWN;
        }
        return margin.isPresent() || own.outcome().utilities().equals(outcome.utilities())
                ? Verdict.Status.HOLDS
                : Verdict.Status.FAILS;
    }

    /** Whether it is proved that the rule could have given the outcome. */
    public boolean follows() {
        return status == Verdict.Status.HOLDS;
    }

    /** How much worse the outcome is than the rule's own, if the rule has an objective. */
    public Optional<Margin> margin() {
        return own.margin(outcome);
    }

    @Override
    public String toString() {
        return "follows " + own.mechanism().name() + ": " + status;
    }
}
