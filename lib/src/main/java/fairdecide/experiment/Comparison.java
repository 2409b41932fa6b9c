package fairdecide.experiment;

import fairdecide.axioms.Axiom;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Instance;
import fairdecide.search.Budget;
import java.util.List;
import java.util.stream.Collectors;

/** Several mechanisms on one instance. */
public record Comparison(List<Decision> decisions) {
    public Comparison {
        decisions = List.copyOf(decisions);
    }

    public static Comparison of(Instance instance, List<Mechanism> mechanisms, Budget budget) {
        return new Comparison(mechanisms.stream()
                .map(mechanism -> Decision.of(mechanism, instance, budget))
                .toList());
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
