package fairdecide.mechanisms;

import fairdecide.model.Instance;
import fairdecide.search.Budget;
import fairdecide.search.NoOutcomeException;
import fairdecide.search.problem.FeasibleSet;
import java.util.List;

/** Answers questions about one result. Work that the questions share is done once, when the explainer is made. */
@FunctionalInterface
interface Explainer {
    Reason reason(int issue, int alternative, Budget budget);

    /** Whether each answer takes a search of its own. */
    default boolean searches() {
        return false;
    }

    /** Runs the rule again with the alternative pinned if it lost, or banned if it won. */
    record ByOtherWay(Result result, FeasibleSet feasible) implements Explainer {
        @Override
        public Reason reason(int issue, int alternative, Budget budget) {
            Instance instance = feasible.instance;
            boolean lost = result.outcome().choice(issue) != alternative;
            if (feasible.alternatives(issue).noneMatch(a -> (a == alternative) == lost)) {
                return new Reason.Impossible(List.of());
            }
            FeasibleSet otherWay = feasible.restricted(
                    instance.issues().get(issue), instance.alternatives(issue).get(alternative), lost);
            try {
                Result instead = result.rerun(otherWay, budget);
                return new Reason.OtherWay(instead, result.margin(instead.outcome()));
            } catch (NoOutcomeException none) {
                return none.isProved() ? new Reason.Impossible(none.conflict()) : new Reason.OutOfTime();
            }
        }

        @Override
        public boolean searches() {
            return true;
        }
    }
}
