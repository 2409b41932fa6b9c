package fairdecide.experiment;

import fairdecide.axioms.Axiom;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.majority.Published;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
import fairdecide.model.rules.Projects;
import fairdecide.search.Budget;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Several mechanisms on one instance. */
public record Comparison(List<Decision> decisions) {
    private static final int MOST_VOTERS_FOR_SLOW_RULES = 30;

    public Comparison {
        decisions = List.copyOf(decisions);
    }

    public static Comparison of(Instance instance, List<Mechanism> mechanisms, Budget budget) {
        return new Comparison(mechanisms.stream()
                .map(mechanism -> Decision.of(mechanism, instance, budget))
                .toList());
    }

    /**
     * The published outcome, if there is one, and the mechanisms named or else those that apply. On an election with a
     * crowd some, such as leximin, seldom finish, so there they run only if named.
     */
    public static Comparison ofUsual(Instance instance, List<Mechanism> named, Budget budget) {
        boolean election = instance.playerCount() > MOST_VOTERS_FOR_SLOW_RULES
                && Projects.of(instance).isPresent();
        Stream<Mechanism> rules = named.isEmpty()
                ? Mechanisms.applyingTo(instance).stream()
                        .filter(rule -> !election || !Mechanisms.has(rule, Trait.SLOW_ON_ELECTIONS))
                : named.stream();
        return of(
                instance,
                Stream.concat(Stream.<Mechanism>of(new Published()).filter(real -> real.appliesTo(instance)), rules)
                        .toList(),
                budget);
    }

    public Instance instance() {
        return decisions.get(0).outcome().instance();
    }

    @Override
    public String toString() {
        return decisions.stream().map(Decision::toString).collect(Collectors.joining("\n"));
    }

    /** A copy whose audits cover further axioms, such as your own. */
    public Comparison axioms(Axiom... further) {
        return new Comparison(decisions.stream()
                .map(decision ->
                        new Decision(decision.result(), decision.audit().with(further)))
                .toList());
    }
}
