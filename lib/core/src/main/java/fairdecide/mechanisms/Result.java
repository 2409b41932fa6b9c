package fairdecide.mechanisms;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.mechanisms.majority.Published;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.Solution;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.problem.FeasibleSet;
import java.util.ArrayList;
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
    private final FeasibleSet feasible;
    private final Solution solution;
    private final double seconds;
    private final @Nullable Weighting weighting;

    /** For Equal Shares, the purse of the run that gave the outcome. */
    final @Nullable BigFraction purse;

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

        @Override
        public String toString() {
            return (fellBack()
                            ? "fell back"
                            : "weights " + weights.stream().map(Fractions::text).toList()) + " after "
                    + Names.counted(iterations, "iteration");
        }
    }

    Result(Mechanism mechanism, Solution solution, Deadline clock, @Nullable Weighting weighting) {
        this(mechanism, FeasibleSet.all(solution.outcome().instance()), solution, clock.elapsed(), weighting, null);
    }

    private Result(
            Mechanism mechanism,
            FeasibleSet feasible,
            Solution solution,
            double seconds,
            @Nullable Weighting weighting,
            @Nullable BigFraction purse) {
        this.purse = purse;
        this.mechanism = mechanism;
        this.feasible = feasible;
        this.solution = solution;
        this.seconds = seconds;
        this.weighting = weighting;
    }

    static Result of(Mechanism mechanism, Solution solution, Deadline clock) {
        return new Result(mechanism, solution, clock, null);
    }

    static Result exact(Mechanism mechanism, Outcome outcome, Deadline clock) {
        return of(mechanism, Solution.proved(outcome), clock);
    }

    Result withTakers(FeasibleSet among) {
        Solution moved =
                new Solution(among.withTakers(outcome()), solution.optimal(), solution.gap(), solution.proved());
        return new Result(mechanism, feasible, moved, seconds, weighting, purse);
    }

    Result withPurse(@Nullable BigFraction start) {
        return new Result(mechanism, feasible, solution, seconds, weighting, start);
    }

    Result as(Mechanism named, FeasibleSet among) {
        return new Result(named, among, solution, seconds, weighting, purse);
    }

    /** What the mechanism chooses from some of this instance's outcomes: this one, if it may. Not promised to users. */
    public Result within(FeasibleSet among, Budget budget) {
        if (!mechanism.appliesTo(among.narrowed)) {
            throw new InputException(mechanism.name() + " cannot keep to pins or bans. Use mnw or leximin for those.");
        }
        return isOptimal() && among.contains(outcome()) ? as(mechanism, among) : rerun(among, budget);
    }

    Result rerun(FeasibleSet among, Budget budget) {
        Deadline clock = budget.start();
        if (Mechanisms.unnamed(mechanism) instanceof BuiltIn rule) {
            return rule.run(among, clock).withTakers(among).as(mechanism, among);
        }
        // A user's rule knows nothing of feasible sets, so it is shown only what it may choose.
        Solution own = mechanism.decide(among.narrowed, budget).solution;
        Outcome chosen = Outcome.of(among.instance, own.outcome().decisions());
        return new Result(
                mechanism,
                among,
                new Solution(chosen, own.optimal(), own.gap(), own.proved()),
                clock.elapsed(),
                null,
                null);
    }

    /** How much worse another outcome of the instance is than this one, if the mechanism has a known objective. */
    Optional<Margin> margin(Outcome other) {
        return Mechanisms.unnamed(mechanism) instanceof BuiltIn rule ? rule.margin(outcome(), other) : Optional.empty();
    }

    Explainer explainer(Budget budget) {
        if (mechanism instanceof Published) {
            throw new InputException(
                    "The file does not say how the published outcome was chosen. Ask why of a rule, such as equal-shares.");
        }
        return Mechanisms.unnamed(mechanism) instanceof BuiltIn rule
                ? rule.explainer(this, feasible, budget)
                : new Explainer.ByOtherWay(this, feasible);
    }

    /** Whether the mechanism maximises something that it can compare outcomes by. Not promised to users. */
    public boolean hasObjective() {
        return Mechanisms.unnamed(mechanism) instanceof BuiltIn rule && rule.traits.contains(Trait.HAS_OBJECTIVE);
    }

    /** Whether the pins and bans let the mechanism choose an alternative. Not promised to users. */
    public boolean couldChoose(int issue, int alternative) {
        return feasible.allows(issue, alternative);
    }

    /** Whether pins or bans narrowed what the mechanism could choose. Not promised to users. */
    public boolean hasPinsOrBans() {
        return !feasible.isAll();
    }

    /** What the mechanism has to say about this result, and what pins and bans mean for it, in sentences. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (Mechanisms.unnamed(mechanism) instanceof BuiltIn rule) {
            notes.addAll(rule.notes(this));
        }
        if (hasPinsOrBans()) {
            notes.add("What people are owed is worked out as if no option had been settled or ruled out beforehand.");
        }
        return List.copyOf(notes);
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

    /** Whether the outcome meets the mechanism's definition: by proof, or because a rule of your own returned it. */
    public boolean isOptimal() {
        return solution.optimal();
    }

    /** {@code optimal} or {@code feasible}; or, in a comparison, {@code published} for what an election really decided. */
    public String status() {
        return mechanism instanceof Published ? mechanism.name() : isOptimal() ? "optimal" : "feasible";
    }

    /** The status for readers: {@code unproved} for a rule of your own, of which nothing is proved. */
    public String label() {
        return status().equals("optimal") && !(Mechanisms.unnamed(mechanism) instanceof BuiltIn)
                ? "unproved"
                : status();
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

    /** The mechanism's guarantees, or none if the outcome is not proved optimal or was restricted by pins or bans. */
    public List<Requirement> guarantees() {
        return isOptimal() && feasible.isAll() ? mechanism.guarantees(instance()) : List.of();
    }

    /** Whether a built-in mechanism's proof of optimality shows that the outcome is Pareto optimal. */
    public boolean isProvedParetoOptimal() {
        return mechanism instanceof BuiltIn
                && guarantees().stream().map(Requirement::axiom).anyMatch(Axioms.PO::equals);
    }

    public Optional<Weighting> weighting() {
        return Optional.ofNullable(weighting);
    }

    /** Up to so many other outcomes that are exactly as good. Unknown unless this one is proved optimal. */
    public Ties ties(int limit, Budget budget) {
        if (!isOptimal()) {
            return new Ties(List.of(), Ties.More.UNKNOWN);
        }
        if (feasible.isAll()) {
            return mechanism.ties(outcome(), limit, budget);
        }
        TieSearch search = new TieSearch(feasible, outcome(), limit, budget);
        return Mechanisms.unnamed(mechanism) instanceof BuiltIn rule
                ? rule.ties(search, outcome())
                : search.sameUtilities();
    }

    /** A quick audit: unless Pareto optimality is proved, its search gets a second at most. See also {@link Audit#of}. */
    public Audit audit(Budget budget) {
        return Audit.of(
                outcome(),
                budget.atMost(isOptimal() ? PO_SECONDS : PO_SECONDS_AFTER_TIME_OUT),
                isProvedParetoOptimal());
    }

    @Override
    public String toString() {
        return mechanism.name() + " (" + label() + "): " + outcome();
    }
}
