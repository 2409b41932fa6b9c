package fairdecide.io;

import fairdecide.io.layout.RuleColumns;
import fairdecide.io.layout.WeightCells;
import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** An instance as the rows of a table format. */
final class InstanceRows {
    private final Instance instance;

    InstanceRows(Instance instance) {
        this.instance = instance;
    }

    /** How many first columns hold names and not utilities. */
    int nameColumns(Format format) {
        return format == Format.LONG && !instance.isGoods()
                ? 3
                : format == Format.LONG || format == Format.SHEET ? 2 : 1;
    }

    /** The header comes first. */
    Stream<List<String>> in(Format format) {
        List<Format> suitable = instance.isGoods()
                ? List.of(Format.LONG, Format.GOODS)
                : List.of(Format.LONG, Format.SHEET, Format.SURVEY, Format.CHOICES);
        if (!suitable.contains(format)) {
            throw new InputException((instance.isGoods() ? "Goods" : "A public decision")
                    + " cannot be written as a table in the " + format + " format. Use one of " + suitable + ".");
        }
        if (instance.isConstrained() && format != Format.SHEET) {
            throw new InputException("The " + format + " format cannot hold a budget or other constraints. Use "
                    + (instance.isGoods() ? "json." : "sheet or json."));
        }
        refuseLookalikes(instance.players());
        refuseLookalikes(instance.issues());
        issues().filter(t -> !instance.isGoods()).forEach(t -> refuseLookalikes(instance.alternatives(t)));
        Stream<String> labels = format == Format.SHEET
                ? eachAlternative(this::alternative)
                : format == Format.LONG ? Stream.empty() : instance.issues().stream();
        if (labels.anyMatch(WeightCells.LABEL::equalsIgnoreCase)) {
            throw new InputException("In this table, " + WeightCells.LABEL
                    + " would be taken for the players' weights. Use the long format or json.");
        }
        if (format == Format.CHOICES) {
            // Refuses what is not a vote before anything is written.
            players().forEach(i -> issues().forEach(t -> vote(i, t)));
        }
        return switch (format) {
            case LONG -> rowPerUtility();
            case SHEET -> rowPerAlternative();
            case SURVEY ->
                rowPerPlayer(
                        eachAlternative((t, a) -> issue(t) + " [" + alternative(t, a) + "]"),
                        i -> eachAlternative((t, a) -> text(i, t, a)));
            case CHOICES -> rowPerPlayer(instance.issues().stream(), i -> issues().map(t -> vote(i, t)));
            default -> rowPerPlayer(instance.issues().stream(), i -> issues().map(g -> text(i, g, i)));
        };
    }

    private Stream<List<String>> rowPerAlternative() {
        List<String> names = instance.players();
        names.stream().filter(RuleColumns::isReserved).findFirst().ifPresent(name -> {
            throw new InputException("In a sheet, the player " + Names.quoted(name)
                    + " would be taken for a constraint. Use the long format or json.");
        });
        List<Constraint> rules = instance.constraints();
        List<Map<List<String>, BigFraction>> amounts = rules.stream()
                .map(rule -> rule.terms().stream()
                        .collect(Collectors.toMap(
                                term -> List.of(term.issue(), term.alternative()), Constraint.Term::amount)))
                .toList();
        Stream<String> header = joined(
                Stream.of(
                        heading(names, "issue", "question", "topic", "decision", "motion"),
                        heading(names, "alternative", "option", "choice", "candidate", "answer")),
                rules.stream().map(RuleColumns::heading).toList().stream(),
                names.stream());
        Stream<Stream<String>> weights = instance.weights().areOnes()
                ? Stream.empty()
                : Stream.of(joined(
                        Stream.of(WeightCells.LABEL, ""),
                        rules.stream().map(rule -> "0"),
                        players().flatMap(this::weight)));
        return table(
                header,
                Stream.concat(
                        weights,
                        eachAlternative((t, a) -> joined(
                                Stream.of(issue(t), alternative(t, a)),
                                amounts.stream()
                                        .map(own -> text(own.getOrDefault(
                                                List.of(issue(t), alternative(t, a)), BigFraction.ZERO))),
                                players().map(i -> text(i, t, a))))));
    }

    private static Stream<String> joined(Stream<String> first, Stream<String> second, Stream<String> third) {
        return Stream.concat(Stream.concat(first, second), third);
    }

    /** A cell, or none if no weight is set. */
    private Stream<String> weight(int player) {
        return instance.weights().areOnes() ? Stream.empty() : Stream.of(text(instance.weight(player)));
    }

    private Stream<String> weightHeading() {
        return weight(0).map(cell -> WeightCells.LABEL);
    }

    private static void refuseLookalikes(List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(Names.fold(name))) {
                throw new InputException("A table cannot keep " + Names.quoted(name)
                        + " apart from a name that differs only in case or spacing. Use json.");
            }
        }
    }

    /** The first of some headings that mean the same which no other column has. */
    private static String heading(List<String> others, String... synonyms) {
        Set<String> taken = others.stream().map(Names::fold).collect(Collectors.toSet());
        return Stream.of(synonyms)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "Every heading for the " + synonyms[0] + " is also a name here. Use the long format."));
    }

    private static Stream<List<String>> table(Stream<String> header, Stream<Stream<String>> body) {
        return Stream.concat(Stream.of(header), body).map(Stream::toList);
    }

    private Stream<List<String>> rowPerUtility() {
        if (instance.isGoods()) {
            var rows = issues().flatMap(g ->
                    players().map(i -> Stream.concat(Stream.of(player(i), issue(g), text(i, g, i)), weight(i))));
            return table(Stream.concat(Stream.of("player", "good", "value"), weightHeading()), rows);
        }
        var blocks = eachAlternative((t, a) -> players()
                .map(i -> Stream.concat(Stream.of(player(i), issue(t), alternative(t, a), text(i, t, a)), weight(i))));
        return table(
                Stream.concat(Stream.of("player", "issue", "alternative", "utility"), weightHeading()),
                blocks.flatMap(rows -> rows));
    }

    private Stream<List<String>> rowPerPlayer(Stream<String> headings, IntFunction<Stream<String>> cells) {
        return table(
                joined(
                        Stream.of(heading(
                                instance.issues(), "player", "voter", "agent", "member", "participant", "person")),
                        weightHeading(),
                        headings),
                players().map(i -> joined(Stream.of(player(i)), weight(i), cells.apply(i))));
    }

    private String vote(int player, int issue) {
        int[] liked = IntStream.range(0, instance.alternatives(issue).size())
                .filter(a -> instance.utility(player, issue, a).signum() > 0)
                .toArray();
        if (liked.length > 1
                || (liked.length == 1 && instance.top(player, issue).compareTo(BigFraction.ONE) != 0)) {
            throw new InputException(
                    "The choices format holds one vote a player and issue, and these utilities are more than that. Use sheet.");
        }
        return liked.length == 0 ? "" : alternative(issue, liked[0]);
    }

    private String text(int player, int issue, int alternative) {
        return text(instance.utility(player, issue, alternative));
    }

    /** A decimal if there is a short exact one, else a fraction. */
    private static String text(BigFraction utility) {
        BigInteger below = utility.getDenominator().abs();
        if (below.equals(BigInteger.ONE) || BigInteger.TEN.pow(20).mod(below).signum() != 0) {
            return Fractions.text(utility);
        }
        BigDecimal decimal = new BigDecimal(utility.getNumerator()).divide(new BigDecimal(utility.getDenominator()));
        return decimal.precision() > Fractions.MOST_DIGITS ? Fractions.text(utility) : decimal.toPlainString();
    }

    private <T> Stream<T> eachAlternative(BiFunction<Integer, Integer, T> item) {
        return issues().flatMap(
                        t -> IntStream.range(0, instance.alternatives(t).size()).mapToObj(a -> item.apply(t, a)));
    }

    private Stream<Integer> players() {
        return IntStream.range(0, instance.playerCount()).boxed();
    }

    private Stream<Integer> issues() {
        return IntStream.range(0, instance.issueCount()).boxed();
    }

    private String player(int player) {
        return instance.players().get(player);
    }

    private String issue(int issue) {
        return instance.issues().get(issue);
    }

    private String alternative(int issue, int alternative) {
        return instance.alternatives(issue).get(alternative);
    }
}
