package fairdecide.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A bound on a sum: each term adds its amount if its alternative is chosen. Budgets, counts, exclusions and implications
 * are all of this kind, as in {@code Constraint.named("beds").term("Lodging", "Cabins", 30).atLeast(24)}.
 */
public record Constraint(String name, List<Term> terms, Optional<BigFraction> atLeast, Optional<BigFraction> atMost) {
    /** The name of the constraint whose amounts are costs. */
    public static final String BUDGET = "budget";

    /** For a good, the alternative is the player who gets it. */
    public record Term(String issue, String alternative, BigFraction amount) {
        @Override
        public String toString() {
            return issue + "=" + alternative + ": " + Fractions.decimalText(amount);
        }
    }

    public Constraint {
        terms = List.copyOf(terms);
    }

    /** One without terms or bounds, to add them to. */
    public static Constraint named(String name) {
        return new Constraint(name, List.of(), Optional.empty(), Optional.empty());
    }

    public Constraint term(String issue, String alternative, Number amount) {
        return withTerms(Stream.concat(terms.stream(), Stream.of(new Term(issue, alternative, Fractions.of(amount))))
                .toList());
    }

    public Constraint withTerms(List<Term> others) {
        return new Constraint(name, others, atLeast, atMost);
    }

    public Constraint atLeast(Number bound) {
        return new Constraint(name, terms, Optional.of(Fractions.of(bound)), atMost);
    }

    public Constraint atMost(Number bound) {
        return new Constraint(name, terms, atLeast, Optional.of(Fractions.of(bound)));
    }

    /** Whether a sum is within the bounds. */
    public boolean allows(BigFraction sum) {
        return atLeast.map(least -> sum.subtract(least).signum() >= 0).orElse(true)
                && atMost.map(most -> sum.subtract(most).signum() <= 0).orElse(true);
    }

    /** As in "at least 2 and at most 5". */
    public String bounds() {
        return Stream.concat(
                        atLeast.stream().map(least -> "at least " + Fractions.decimalText(least)),
                        atMost.stream().map(most -> "at most " + Fractions.decimalText(most)))
                .collect(Collectors.joining(" and "));
    }

    @Override
    public String toString() {
        return name + ": " + bounds() + ", over " + Names.counted(terms.size(), "term");
    }
}
