package fairdecide.search;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.search.floors.FloorSearch;
import fairdecide.search.floors.RequirementGoal;
import fairdecide.search.floors.Requirements;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Reduction;
import java.util.function.Predicate;

/** A complete search for an outcome that meets some {@link Conditions}. Pareto optimality is among all outcomes. */
public final class RequirementSearch {
    private final Requirements requirements;
    private final Deadline deadline;

    /** {@code isFair} checks all the conditions but Pareto optimality, exactly. Two threads may call it. */
    public RequirementSearch(Instance instance, Conditions conditions, Predicate<Outcome> isFair, Budget budget) {
        if (conditions.floors().size() != instance.playerCount()) {
            throw new InputException(
                    "The conditions have " + Names.counted(conditions.floors().size(), "floor")
                            + ", but the instance has " + Names.counted(instance.playerCount(), "player") + ".");
        }
        Deadline started = budget.start();
        deadline = started;
        requirements = new Requirements(
                instance, conditions, isFair, outcome -> ParetoSearch.dominating(outcome, started.remaining()));
    }

    public Finding run() {
        return run(true);
    }

    /**
     * With {@code testsMore}, the test may ask for anything besides the conditions, and only this thread calls it. Not
     * promised to users.
     */
    public Finding run(boolean testsMore) {
        FeasibleSet all = FeasibleSet.all(requirements.instance());
        FloorSearch search = new FloorSearch(deadline, () -> "looking for an outcome that meets the requirements");
        Finding first = search.find(all, requirements::floor);
        Outcome start = first.outcome();
        if (start == null) {
            return first;
        }
        boolean efficient = requirements.conditions().paretoOptimal();
        Solution best = efficient ? ParetoSearch.improve(start, deadline.remaining()) : Solution.proved(start);
        if (best.optimal() && requirements.isFair().test(best.outcome())) {
            return new Finding(true, best.outcome());
        }
        // An alternative that is worse for everyone never helps Prop1, but it may remove envy.
        boolean whole = testsMore || (requirements.concernsEnvy() && (!efficient || !all.isSeparable()));
        Reduction reduction = whole
                ? Reduction.whole(all, requirements::floor, Integer.MAX_VALUE)
                : Reduction.of(all, requirements::floor);
        Finding finding = RequirementGoal.search(requirements, reduction, best.outcome(), testsMore, search);
        return finding.outcome() == null && whole && !reduction.isComplete() ? new Finding(false, null) : finding;
    }
}
