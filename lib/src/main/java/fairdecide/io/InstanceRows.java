package fairdecide.io;

import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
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
        refuseLookalikes(instance.players());
        refuseLookalikes(instance.issues());
        issues().filter(t -> !instance.isGoods()).forEach(t -> refuseLookalikes(instance.alternatives(t)));
        if (format == Format.CHOICES) {
            // Refuses what is not a vote before anything is written.
            players().forEach(i -> issues().forEach(t -> vote(i, t)));
        }
        return switch (format) {
            case LONG -> rowPerUtility();
            case SHEET ->
                table(
                        Stream.concat(
                                Stream.of(
                                        heading(instance.players(), "issue", "question", "topic", "decision", "motion"),
                                        heading(
                                                instance.players(),
                                                "alternative",
                                                "option",
                                                "choice",
                                                "candidate",
                                                "answer")),
                                instance.players().stream()),
                        eachAlternative((t, a) -> Stream.concat(
                                Stream.of(issue(t), alternative(t, a)),
                                players().map(i -> text(i, t, a)))));
            case SURVEY ->
                rowPerPlayer(
                        eachAlternative((t, a) -> issue(t) + " [" + alternative(t, a) + "]"),
                        i -> eachAlternative((t, a) -> text(i, t, a)));
            case CHOICES -> rowPerPlayer(instance.issues().stream(), i -> issues().map(t -> vote(i, t)));
            default -> rowPerPlayer(instance.issues().stream(), i -> issues().map(g -> text(i, g, i)));
        };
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
            var rows = issues().flatMap(g -> players().map(i -> Stream.of(player(i), issue(g), text(i, g, i))));
            return table(Stream.of("player", "good", "value"), rows);
        }
        var blocks = eachAlternative((t, a) ->
                players().map(i -> Stream.of(player(i), issue(t), alternative(t, a), text(i, t, a))));
        return table(Stream.of("player", "issue", "alternative", "utility"), blocks.flatMap(rows -> rows));
    }

    private Stream<List<String>> rowPerPlayer(Stream<String> headings, IntFunction<Stream<String>> cells) {
        return table(
                Stream.concat(
                        Stream.of(heading(
                                instance.issues(), "player", "voter", "agent", "member", "participant", "person")),
                        headings),
                players().map(i -> Stream.concat(Stream.of(player(i)), cells.apply(i))));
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

    /** A decimal if there is a short exact one, else a fraction. */
    private String text(int player, int issue, int alternative) {
        BigFraction utility = instance.utility(player, issue, alternative);
        BigInteger below = utility.getDenominator().abs();
        if (below.equals(BigInteger.ONE) || BigInteger.TEN.pow(20).mod(below).signum() != 0) {
            return Fractions.text(utility);
        }
        BigDecimal decimal = new BigDecimal(utility.getNumerator().abs()).divide(new BigDecimal(below));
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
