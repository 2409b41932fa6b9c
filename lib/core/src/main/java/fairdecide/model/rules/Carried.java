package fairdecide.model.rules;

import fairdecide.model.Constraint;
import fairdecide.model.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Takes weights and constraints along to a copy of an instance that may lack some of its names. */
public final class Carried {
    private Carried() {}

    /**
     * Terms on what is gone count as never chosen.
     *
     * @param keepsEmptied whether a constraint stays once all its terms are gone, which the budget always does
     */
    public static Instance over(Instance from, Instance copy, boolean keepsEmptied) {
        Map<String, BigFraction> weights = new HashMap<>();
        if (!from.weights().areOnes()) {
            IntStream.range(0, from.playerCount())
                    .forEach(i -> weights.put(from.players().get(i), from.weight(i)));
            weights.keySet().retainAll(Set.copyOf(copy.players()));
        }
        if (!from.isConstrained()) {
            return copy.withWeights(weights);
        }
        Positions positions = new Positions(copy);
        List<Constraint> kept = new ArrayList<>();
        for (Constraint constraint : from.constraints()) {
            List<Constraint.Term> terms = constraint.terms().stream()
                    .filter(term -> positions.has(term.issue(), term.alternative()))
                    .toList();
            if (keepsEmptied
                    || !terms.isEmpty()
                    || constraint.terms().isEmpty()
                    || constraint.name().equals(Constraint.BUDGET)) {
                kept.add(constraint.withTerms(terms));
            }
        }
        return copy.withWeights(weights).withConstraints(kept);
    }
}
