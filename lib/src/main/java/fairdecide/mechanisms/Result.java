package fairdecide.mechanisms;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Verdict;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.Solution;
import fairdecide.search.Ties;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A mechanism's outcome, with what is proved of it. */
public final class Result {
    /** What an audit may spend on Pareto optimality, so that it does not take longer than the decision was worth. */
    private static final double PO_SECONDS = 1;

    private static final double PO_SECONDS_AFTER_TIME_OUT = 0.3;

    private final Mechanism mechanism;
    private final Solution solution;
    private final double seconds;
    private final @Nullable Weighting weighting;

    /**
     * How a weighted-welfare mechanism ended.
     *
     * @param weights per player, positive; each good sits with a maximiser of weight times value. Empty after a fallback
     * @param iterations the rounds of the outer loop
     * @param trace each weight change and transfer in words, if asked for
     */
    public record Weighting(List<BigFraction> weights, int iterations, List<String> trace) {
        public boolean fellBack() {
            return weights.isEmpty();
        }
    }

    Result(Mechanism mechanism, Solution solution, Deadline clock, @Nullable Weighting weighting) {
        this.mechanism = mechanism;
        this.solution = solution;
        this.seconds = clock.elapsed();
        this.weighting = weighting;
    }

    static Result of(Mechanism mechanism, Solution solution, Deadline clock) {
        return new Result(mechanism, solution, clock, null);
    }

    static Result exact(Mechanism mechanism, Outcome outcome, Deadline clock) {
        return of(mechanism, Solution.proved(outcome), clock);
    }

    Solution solution() {
        return solution;
    }

    public Mechanism mechanism() {
        return mechanism;
    }

    public Instance instance() {
        return outcome().instance();
    }

    public Outcome outcome() {
        return solution.outcome();
    }

    /** Whether the outcome is proved to meet the mechanism's definition. */
    public boolean isOptimal() {
        return solution.optimal();
    }

    /** {@code optimal} or {@code feasible}. */
    public String status() {
        return isOptimal() ? "optimal" : "feasible";
    }

    /**
     * A proved bound on the relative distance to the optimum: for MNW, in the geometric mean utility; for leximin, in
     * the lowest level that is not proved. 1 says nothing.
     */
    public double gap() {
        return solution.gap();
    }

    /** For an outcome that is not proved optimal, what is proved, in words. */
    public String proved() {
        return solution.proved();
    }

    public double seconds() {
        return seconds;
    }

    /** The mechanism's guarantees, or none if the outcome is not proved optimal. */
    public List<Requirement> guarantees() {
        return isOptimal() ? mechanism.guarantees(instance()) : List.of();
    }

    /** Whether a built-in mechanism's proof of optimality shows that the outcome is Pareto optimal. */
    public boolean isProvedParetoOptimal() {
        return mechanism instanceof BuiltIn && guarantees().contains(new Requirement(Axioms.PO));
    }

    public Optional<Weighting> weighting() {
        return Optional.ofNullable(weighting);
    }

    /** Up to so many other outcomes that are exactly as good. Unknown unless this one is proved optimal. */
    public Ties ties(int limit, Budget budget) {
        return isOptimal() ? mechanism.ties(outcome(), limit, budget) : new Ties(List.of(), Ties.More.UNKNOWN);
    }

    /** A quick audit: unless Pareto optimality is proved, its search gets a second at most. See also {@link Audit#of}. */
    public Audit audit(Budget budget) {
        return Audit.of(
                outcome(),
                budget.atMost(isOptimal() ? PO_SECONDS : PO_SECONDS_AFTER_TIME_OUT),
                isProvedParetoOptimal() ? List.of(Verdict.of(Axioms.PO, null)) : List.of());
    }

    @Override
    public String toString() {
        return mechanism.name() + " (" + status() + "): " + outcome();
    }
}
