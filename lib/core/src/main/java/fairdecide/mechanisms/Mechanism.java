package fairdecide.mechanisms;

import fairdecide.axioms.Requirement;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import java.util.List;

/** A rule that chooses an outcome. A lambda from instance to outcome is one. The built-in ones are in {@link Mechanisms}. */
@FunctionalInterface
public interface Mechanism {
    /** Returns the chosen outcome. If it is an outcome of an edited copy of the instance, it is audited on that copy. */
    Outcome choose(Instance instance);

    /** Chooses an outcome within the standard time limit, and says what is proved of it. */
    default Result decide(Instance instance) {
        return decide(instance, Budget.standard());
    }

    default Result decide(Instance instance, Budget budget) {
        Deadline clock = budget.start();
        return Result.exact(this, choose(instance), clock);
    }

    default String name() {
        return "custom";
    }

    default boolean appliesTo(Instance instance) {
        return true;
    }

    /** What is proved to hold for every outcome that meets this rule's definition. */
    default List<Requirement> guarantees(Instance instance) {
        return List.of();
    }

    /** Up to so many other outcomes that are exactly as good: unless the rule has an objective, to each player. */
    default Ties ties(Outcome chosen, int limit, Budget budget) {
        return new TieSearch(chosen, limit, budget).sameUtilities();
    }
}
