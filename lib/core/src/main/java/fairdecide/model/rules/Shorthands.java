package fairdecide.model.rules;

import fairdecide.model.Constraint;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The usual constraints, from the text of their options. */
public final class Shorthands {
    private static final String USAGE = "Write ISSUE=ALTERNATIVE, with commas between several.";

    private Shorthands() {}

    /** Not all of these together. */
    public static Constraint never(Instance instance, String choices) {
        List<Constraint.Term> terms = choices(instance, choices);
        Set<String> issues = new HashSet<>();
        for (Constraint.Term term : terms) {
            if (!issues.add(term.issue())) {
                throw new InputException(
                        Names.quoted(term.issue())
                                + " comes twice, and has only one outcome anyway. To rule out each of several alternatives, give a rule for each.");
            }
        }
        return Constraint.named("never " + words(terms, " with "))
                .withTerms(terms)
                .atMost(terms.size() - 1);
    }

    /** The first only with at least one of the others. */
    public static Constraint needs(Instance instance, String choices) {
        List<Constraint.Term> named = choices(instance, choices);
        if (named.size() < 2) {
            throw new InputException(
                    Names.quoted(choices)
                            + " does not say what is needed. Write ISSUE=ALTERNATIVE, a comma, and what it needs in the same form.");
        }
        List<Constraint.Term> needed = named.stream().skip(1).distinct().toList();
        Stream<Constraint.Term> relief =
                needed.stream().map(term -> new Constraint.Term(term.issue(), term.alternative(), BigFraction.of(-1)));
        return Constraint.named(words(named.subList(0, 1), "") + " needs " + words(needed, " or "))
                .withTerms(Stream.concat(Stream.of(named.get(0)), relief).toList())
                .atMost(0);
    }

    /** Bounds how many issues go to the alternative of a name, or, for {@code *}, to that of each name. */
    public static List<Constraint> counts(Instance instance, boolean atMost, int count, String name) {
        if (count < 0) {
            throw new InputException("A count must be 0 or more, not " + count + ".");
        }
        Map<String, List<Constraint.Term>> byName = new LinkedHashMap<>();
        String wanted = Names.fold(instance.isGoods() ? Mentions.player(instance, name) : name);
        Set<String> known = new LinkedHashSet<>();
        for (int t = 0; t < instance.issueCount(); t++) {
            for (String alternative : instance.alternatives(t)) {
                known.add(alternative);
                String folded = Names.fold(alternative);
                if (name.equals("*") || folded.equals(wanted)) {
                    byName.computeIfAbsent(folded, fresh -> new ArrayList<>())
                            .add(new Constraint.Term(instance.issues().get(t), alternative, BigFraction.ONE));
                }
            }
        }
        if (byName.isEmpty()) {
            throw Names.unknown(instance.isGoods() ? "player" : "alternative", name, List.copyOf(known));
        }
        return byName.values().stream()
                .map(terms -> Constraint.named((atMost ? "at most " : "at least ") + count + " for "
                                + terms.get(0).alternative())
                        .withTerms(terms))
                .map(unbounded -> atMost ? unbounded.atMost(count) : unbounded.atLeast(count))
                .toList();
    }

    private static String words(List<Constraint.Term> terms, String between) {
        return terms.stream()
                .map(term -> term.issue() + "=" + term.alternative())
                .collect(Collectors.joining(between));
    }

    private static List<Constraint.Term> choices(Instance instance, String text) {
        return Pairs.read(text, USAGE, (mention, alternative) -> {
            int t = instance.issues().indexOf(Mentions.issue(instance, mention));
            int a = instance.alternativeIndex(
                    t, instance.isGoods() ? Mentions.player(instance, alternative) : alternative);
            return new Constraint.Term(
                    instance.issues().get(t), instance.alternatives(t).get(a), BigFraction.ONE);
        });
    }
}
