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

/**
 * Finds an outcome that passes a fairness test, or proves that no outcome meets both the test and the
 * {@link Conditions}. If the conditions ask for Pareto optimality, the outcome has that too, among all feasible
 * outcomes.
 *
 * <p>It first tries any outcome that meets the floors, improved until it is Pareto optimal if that is asked for. If
 * that fails the test, it runs a complete branch-and-bound search ({@link RequirementGoal}). The conditions serve only
 * to prune that search. Only the test accepts an outcome.
 */
public final class RequirementSearch {
    private final Requirements requirements;
    private final Deadline deadline;

    /**
     * Prepares a search.
     *
     * @param isFair the exact test of an outcome, apart from Pareto optimality
     */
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

    /** Runs the search. The test may ask for anything, and only this thread calls it. */
    public Finding run() {
        return run(true);
    }

    /**
     * Runs the search. Not promised to users.
     *
     * @param testsMore false if the test asks for nothing that dominance or symmetry could break; the search then skips
     *     dominated and symmetric outcomes, and may call the test from two threads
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
        // A dominated alternative never helps with Prop1, but it may remove envy, so it must then be kept.
        boolean keepsDominated = testsMore || (requirements.concernsEnvy() && (!efficient || !all.isSeparable()));
        Reduction reduction = keepsDominated
                ? Reduction.keepingDominated(all, requirements::floor, Integer.MAX_VALUE)
                : Reduction.of(all, requirements::floor);
        Finding finding = RequirementGoal.search(requirements, reduction, best.outcome(), testsMore, search);
        return finding.outcome() == null && keepsDominated && !reduction.isComplete()
                ? new Finding(false, null)
                : finding;
    }
}
