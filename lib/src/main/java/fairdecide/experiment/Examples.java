package fairdecide.experiment;

import fairdecide.experiment.paper.PaperInstances;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** The built-in instances, by name. Parameters follow a colon, as in {@code theorem-8:n=20}. */
public final class Examples {
    private static final List<String> NAMES = List.of(
            "offsite",
            "town",
            "referendum",
            "estate",
            "flatmates",
            "offsite-budget",
            "village",
            "example-1",
            "example-2",
            "example-3",
            "compromise",
            "theorem-8",
            "lemma-9",
            "theorem-10",
            "theorem-11",
            "lemma-12",
            "theorem-15",
            "nash-rrs");

    private final Map<String, BigFraction> given = new LinkedHashMap<>();
    private final List<String> taken = new ArrayList<>();

    private Examples() {}

    public static List<String> names() {
        return NAMES;
    }

    public static Instance named(String specification) {
        String[] parts = specification.split("[:,]", -1);
        String name = parts[0];
        if (!NAMES.contains(name)) {
            throw new InputException(
                    "There is no example " + Names.quoted(name) + ". There are: " + String.join(", ", NAMES) + ".");
        }
        Examples parameters = new Examples();
        for (String part : Arrays.asList(parts).subList(1, parts.length)) {
            String[] pair = part.split("=", 2);
            if (pair.length < 2) {
                throw new InputException(
                        "Write an example's parameters as in theorem-15:n=3,m=11, not as " + Names.quoted(part) + ".");
            }
            parameters.given.put(pair[0].strip(), Fractions.parse(pair[1]));
        }
        Instance instance = parameters.build(name);
        if (!parameters.given.isEmpty()) {
            throw new InputException(
                    "The example " + name + " has no parameter " + parameters.given.keySet() + ". It takes "
                            + (parameters.taken.isEmpty() ? "none" : String.join(" and ", parameters.taken)) + ".");
        }
        return instance;
    }

    private static Instance madeUp(String title, Instance story) {
        return story.withOrigin(story.origin().titled(title + " (a made-up example)"));
    }

    private Instance build(String name) {
        return switch (name) {
            case "offsite" -> madeUp("A company trip", Stories.offsite());
            case "offsite-budget" -> madeUp("A company trip on a budget", BudgetStories.offsite());
            case "village" -> madeUp("A village budget", BudgetStories.village());
            case "town" -> madeUp("Ten proposals for a town", Stories.town());
            case "referendum" -> madeUp("A referendum", Stories.referendum());
            case "estate" -> madeUp("An inheritance", Stories.estate());
            case "flatmates" -> madeUp("Furnishing a flat", Stories.flatmates());
            case "example-1" -> PaperInstances.example1();
            case "example-2" -> PaperInstances.example2();
            case "example-3" -> PaperInstances.example3();
            case "compromise" -> PaperInstances.compromise(number("value", BigFraction.of(2, 3)));
            case "theorem-8" -> PaperInstances.theorem8(whole("n", 8, 2, 1000));
            case "lemma-9" ->
                PaperInstances.lemma9(whole("n", 3, 2, 100), number("big", BigFraction.ONE))
                        .instance();
            case "theorem-10" -> PaperInstances.theorem10(number("delta", BigFraction.of(1, 100)));
            case "theorem-11" ->
                TripleSystem.sampleX33c(whole("cover", 1, 0, 1) == 1).toDecision();
            case "lemma-12" ->
                TripleSystem.sampleX3c(whole("q", 1, 1, 10), whole("cover", 1, 0, 1) == 1)
                        .toX33c()
                        .toDecision();
            case "nash-rrs" ->
                PaperInstances.nashRrs(whole("n", 6, 2, 1806), number("delta", BigFraction.of(1, 100_000)))
                        .instance();
            default -> {
                int n = whole("n", 2, 2, 1000);
                yield PaperInstances.theorem15(n, whole("m", 4 * n - 1, 2 * n, 10_000))
                        .instance();
            }
        };
    }

    private BigFraction number(String name, BigFraction usual) {
        taken.add(name);
        BigFraction value = given.remove(name);
        return value == null ? usual : value;
    }

    private int whole(String name, int usual, int least, int most) {
        BigFraction value = number(name, BigFraction.of(usual));
        if (value.compareTo(BigFraction.of(value.intValue())) != 0
                || value.intValue() < least
                || value.intValue() > most) {
            throw new InputException(
                    "The parameter " + name + " must be a whole number from " + least + " to " + most + ".");
        }
        return value.intValue();
    }
}
