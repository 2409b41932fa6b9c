package fairdecide.mechanisms;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.problem.FeasibleSet;
import java.util.List;
import java.util.Optional;

/** A mechanism with a name, which builds its own {@link Result}. */
abstract class BuiltIn implements Mechanism {
    private final String name;
    final List<Trait> traits;

    BuiltIn(String name, Trait... traits) {
        this.name = name;
        this.traits = List.of(traits);
    }

    /** Chooses from the feasible set. What players are owed comes from its whole instance. */
    abstract Result run(FeasibleSet feasible, Deadline clock);

    /**
     * How the rule works, for a reader who knows nothing of fair division. It is the rule's name in words, a colon and a
     * sentence, which others may follow. The last full stop is left out. It calls utilities "points", which a report may replace with a more natural word.
     */
    abstract String description();

    /** How much worse another outcome is than the rule's own. Empty if the rule has no objective. */
    Optional<Margin> margin(Outcome own, Outcome other) {
        return Optional.empty();
    }

    /** A rule without an objective overrides this to name its deciding step. */
    Explainer explainer(Result result, FeasibleSet feasible, Budget budget) {
        return new Explainer.ByOtherWay(result, feasible);
    }

    /** Whether the rule could have given a feasible outcome, where it gave {@code own} here. */
    Verdict.Status couldGive(Outcome outcome, Result own, Budget budget) {
        return RuleCheck.tiesWith(outcome, own);
    }

    /** The outcomes that are as good as the chosen one: unless the rule has an objective, to each player. */
    Ties ties(TieSearch search, Outcome chosen) {
        return search.sameUtilities();
    }

    /** Sentences for the report on one of this rule's results, such as a promise that it had to give up. */
    List<String> notes(Result result) {
        return List.of();
    }

    /** Why the rule does not apply to an instance, as the rest of a sentence about it. */
    Optional<String> obstacle(Instance instance) {
        return Optional.empty();
    }

    static Optional<String> ifConstrained(Instance instance) {
        return instance.isConstrained()
                ? Optional.of("cannot keep to a budget or other constraints")
                : Optional.empty();
    }

    static Optional<String> unlessPlainGoods(Instance instance) {
        if (!instance.isGoods()) {
            return Optional.of("divides private goods, and this is a public decision");
        }
        return instance.isWeighted() ? Optional.of("is for players of equal weight") : ifConstrained(instance);
    }

    /** What holds of the rule's outcomes where there is no constraint, as in {@code "rrs,po"}. */
    String freeGuarantees(Instance instance) {
        return "";
    }

    /** Of those, constraints leave only Pareto optimality. */
    @Override
    public final List<Requirement> guarantees(Instance instance) {
        String free = freeGuarantees(instance);
        return free.isEmpty()
                ? List.of()
                : Requirement.parse(free).stream()
                        .filter(promise ->
                                !instance.isConstrained() || promise.axiom().equals(Axioms.PO))
                        .toList();
    }

    @Override
    public final boolean appliesTo(Instance instance) {
        return obstacle(instance).isEmpty();
    }

    @Override
    public final Ties ties(Outcome chosen, int limit, Budget budget) {
        return ties(new TieSearch(chosen, limit, budget), chosen);
    }

    @Override
    public final Result decide(Instance instance, Budget budget) {
        Optional<String> why = obstacle(instance);
        if (why.isPresent()) {
            throw new InputException(name + " " + why.get() + ". Try mnw or leximin.");
        }
        FeasibleSet all = FeasibleSet.all(instance);
        return run(all, budget.start()).withTakers(all);
    }

    @Override
    public final Outcome choose(Instance instance) {
        return decide(instance).outcome();
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String toString() {
        return name;
    }
}
