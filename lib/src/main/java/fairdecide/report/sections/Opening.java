package fairdecide.report.sections;

import fairdecide.model.Checksum;
import fairdecide.model.Constraint;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Origin;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Starts a report with its title, its warnings, and a few sentences on what was read. They name names, so that a misreading is obvious. */
public final class Opening {

    private static final int MOST_ISSUES = 4;
    /** The first sentence of a reading's summary is technical. The others say what was left out or assumed, which everyone should know. */
    private static final Pattern FORMAT = Pattern.compile("(?s)^Read .*? as [a-z]+(: [a-z, 1]+)?\\.( |$)");

    private Opening() {}

    /** The kind is the start of the title, such as "Decision". */
    public static Document of(String kind, Vocabulary words) {
        Origin origin = words.instance.origin();
        Optional<String> file = origin.files().stream().findFirst().map(Checksum::file);
        String name = origin.title().isEmpty() ? file.orElse("") : origin.title();
        return new Document(name.isEmpty() ? kind : kind + ": " + name)
                .warnedOf(origin)
                .paragraph(Words.sentences(
                        whoAndWhat(words),
                        words.isNormalized()
                                ? "All points below are on one scale, on which each " + words.person
                                        + "'s scores add up to 1."
                                : "",
                        weights(words),
                        conditions(words)))
                .smallPrint(Words.sentences(
                        file.map(read -> "This was read from " + read + namesOfCrowd(words) + ".")
                                .orElse(""),
                        FORMAT.matcher(origin.summary()).replaceFirst("")));
    }

    private static String whoAndWhat(Vocabulary words) {
        Instance instance = words.instance;
        int issues = instance.issueCount();
        List<String> names = new ArrayList<>(instance.issues());
        names.subList(0, Math.min(MOST_ISSUES, issues)).replaceAll(Words::name);
        boolean wordy =
                names.stream().limit(MOST_ISSUES).mapToInt(String::length).sum() > MOST_ISSUES * Labels.LONG;
        String verb = words.measure != Vocabulary.Measure.POINTS
                ? "voted on"
                : instance.isGoods() || words.projects.isPresent()
                        ? "gave points to"
                        : "gave points to the options for";
        return Words.sentences(
                words.people(instance.playerCount())
                        + (Players.areCrowd(instance)
                                ? " "
                                : " ("
                                        + Players.names(
                                                instance,
                                                IntStream.range(0, instance.playerCount())
                                                        .boxed()
                                                        .toList())
                                        + ") ")
                        + verb
                        + " " + words.issues(issues) + " (" + Words.list(names, wordy ? 2 : MOST_ISSUES) + ").",
                instance.isGoods() ? "Each item goes to one person." : "");
    }

    /** A small group is named in the first sentence. The names of a crowd are often codes, which would be in the way there. */
    private static String namesOfCrowd(Vocabulary words) {
        List<String> first = words.instance.players().stream()
                .limit(2)
                .map(name -> Names.quoted(Words.shortened(name, Labels.SHORT)))
                .toList();
        return Players.areCrowd(words.instance)
                ? ", in which " + words.people() + " have names such as " + Words.list(first)
                : "";
    }

    private static String weights(Vocabulary words) {
        Instance instance = words.instance;
        if (instance.weights().areOnes()) {
            return "";
        }
        List<BigFraction> weights = instance.weights().given;
        Function<BigFraction, String> held =
                weight -> Words.number(weight) + " for " + Words.player(instance, weights.indexOf(weight));
        return instance.isWeighted()
                ? "Some count for more than others: the weights run from " + held.apply(Collections.min(weights))
                        + " to " + held.apply(Collections.max(weights)) + "."
                : "Everyone has the weight " + Words.number(weights.get(0)) + ".";
    }

    private static String conditions(Vocabulary words) {
        Optional<BigFraction> budget = words.instance.budget().flatMap(Constraint::atMost);
        List<String> others = words.instance.constraints().stream()
                .filter(constraint -> budget.isEmpty() || !constraint.name().equals(Constraint.BUDGET))
                .map(constraint -> Names.quoted(constraint.name()))
                .toList();
        return Words.sentences(
                budget.map(most -> "The budget is " + words.money(most) + ".").orElse(""),
                others.isEmpty()
                        ? ""
                        : "The outcome must " + (budget.isPresent() ? "also " : "") + "meet "
                                + Words.counted(others.size(), "condition") + ": " + Words.list(others, MOST_ISSUES)
                                + ".");
    }
}
