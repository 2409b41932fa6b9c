package fairdecide.io;

import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes an instance so that it reads back the same. */
public final class InstanceWriter {
    private InstanceWriter() {}

    /** As JSON, or as CSV in a table format. */
    public static void write(Instance instance, Format format, Writer out) throws IOException {
        if (format == Format.JSON) {
            writeJson(instance, out);
        } else {
            writeCsv(rows(instance, format), out);
        }
    }

    /** As {@link #write}, but to a file; a table goes into a workbook if the name ends in {@code .xlsx}. */
    public static void save(Instance instance, Format format, Path file) {
        if (format == Format.JSON) {
            saveText(file, out -> writeJson(instance, out));
        } else {
            saveRows(rows(instance, format), nameColumns(instance, format), file);
        }
    }

    /** The format that suits a file name: JSON for {@code .json}, and otherwise a sheet or a grid of goods. */
    public static Format formatFor(Instance instance, String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".json")
                ? Format.JSON
                : instance.isGoods() ? Format.GOODS : Format.SHEET;
    }

    /** A table format's rows with the utilities left blank, to be filled in. */
    public static Stream<List<String>> template(Instance instance, Format format) {
        int names = nameColumns(instance, format);
        List<List<String>> rows = rows(instance, format).toList();
        return Stream.concat(
                Stream.of(rows.get(0)),
                rows.stream()
                        .skip(1)
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(c -> c < names ? row.get(c) : "")
                                .toList()));
    }

    public static void writeCsv(Stream<List<String>> rows, Writer out) throws IOException {
        for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
            out.write(Csv.line(each.next()));
        }
    }

    /** Writes rows as a workbook if the name ends in {@code .xlsx}, and otherwise as CSV. */
    public static void saveRows(Stream<List<String>> rows, int textColumns, Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            SafeFiles.write(file, out -> Workbooks.write(rows, textColumns, out));
        } else {
            saveText(file, out -> writeCsv(rows, out));
        }
    }

    private static void saveText(Path file, JsonCursor.Step<Writer> content) {
        SafeFiles.write(file, out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.read(text);
            text.flush();
        });
    }

    static int nameColumns(Instance instance, Format format) {
        return switch (format) {
            case LONG -> instance.isGoods() ? 2 : 3;
            case SHEET -> 2;
            case CHOICES -> Integer.MAX_VALUE;
            default -> 1;
        };
    }

    static Stream<List<String>> rows(Instance instance, Format format) {
        boolean suits = instance.isGoods()
                ? format == Format.GOODS || format == Format.LONG
                : Set.of(Format.LONG, Format.SHEET, Format.SURVEY, Format.CHOICES)
                        .contains(format);
        if (!suits) {
            throw new InputException(
                    (instance.isGoods() ? "Goods" : "A public decision") + " cannot be written as " + format
                            + ". Use json, long" + (instance.isGoods() ? " or goods." : ", sheet, survey or choices."));
        }
        refuseLookalikes(instance.players());
        refuseLookalikes(instance.issues());
        issues(instance)
                .limit(instance.isGoods() ? 0 : Long.MAX_VALUE)
                .forEach(t -> refuseLookalikes(instance.alternatives(t)));
        return switch (format) {
            case LONG -> longRows(instance);
            case SHEET ->
                Stream.concat(
                        Stream.of(row(Stream.of("issue", "alternative"), instance.players().stream())),
                        issues(instance)
                                .flatMap(t -> alternatives(instance, t)
                                        .map(a -> row(
                                                Stream.of(
                                                        instance.issues().get(t),
                                                        instance.alternatives(t).get(a)),
                                                players(instance).map(i -> text(instance, i, t, a))))));
            case SURVEY ->
                rowPerPlayer(
                        instance,
                        issues(instance)
                                .flatMap(t -> instance.alternatives(t).stream()
                                        .map(name -> instance.issues().get(t) + " [" + name + "]")),
                        i -> issues(instance)
                                .flatMap(t -> alternatives(instance, t).map(a -> text(instance, i, t, a))));
            case CHOICES ->
                rowPerPlayer(
                        instance,
                        instance.issues().stream(),
                        i -> issues(instance).map(t -> vote(instance, i, t)));
            default ->
                rowPerPlayer(
                        instance,
                        instance.issues().stream(),
                        i -> issues(instance).map(g -> text(instance, i, g, i)));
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

    private static Stream<List<String>> longRows(Instance instance) {
        List<String> players = instance.players();
        if (instance.isGoods()) {
            return Stream.concat(
                    Stream.of(List.of("player", "good", "value")),
                    issues(instance)
                            .flatMap(g -> players(instance)
                                    .map(i -> List.of(
                                            players.get(i), instance.issues().get(g), text(instance, i, g, i)))));
        }
        return Stream.concat(
                Stream.of(List.of("player", "issue", "alternative", "utility")),
                issues(instance)
                        .flatMap(t -> alternatives(instance, t)
                                .flatMap(a -> players(instance)
                                        .map(i -> List.of(
                                                players.get(i),
                                                instance.issues().get(t),
                                                instance.alternatives(t).get(a),
                                                text(instance, i, t, a))))));
    }

    private static Stream<List<String>> rowPerPlayer(
            Instance instance, Stream<String> headings, IntFunction<Stream<String>> cells) {
        return Stream.concat(
                Stream.of(row(Stream.of("player"), headings)),
                players(instance).map(i -> row(Stream.of(instance.players().get(i)), cells.apply(i))));
    }

    private static String vote(Instance instance, int player, int issue) {
        List<Integer> liked = alternatives(instance, issue)
                .filter(a -> instance.utility(player, issue, a).signum() > 0)
                .toList();
        if (liked.size() > 1
                || (liked.size() == 1 && instance.top(player, issue).compareTo(BigFraction.ONE) != 0)) {
            throw new InputException(
                    "The choices format holds one vote a player and issue, and these utilities are more than that. Use sheet.");
        }
        return liked.isEmpty() ? "" : instance.alternatives(issue).get(liked.get(0));
    }

    /** A decimal if there is a short exact one, else a fraction. */
    private static String text(Instance instance, int player, int issue, int alternative) {
        BigFraction utility = instance.utility(player, issue, alternative);
        BigInteger below = utility.getDenominator().abs();
        if (below.equals(BigInteger.ONE) || BigInteger.TEN.pow(20).mod(below).signum() != 0) {
            return Fractions.text(utility);
        }
        BigDecimal decimal = new BigDecimal(utility.getNumerator().abs()).divide(new BigDecimal(below));
        return decimal.precision() > Fractions.MOST_DIGITS ? Fractions.text(utility) : decimal.toPlainString();
    }

    private static List<String> row(Stream<String> first, Stream<String> rest) {
        return Stream.concat(first, rest).toList();
    }

    private static Stream<Integer> players(Instance instance) {
        return IntStream.range(0, instance.playerCount()).boxed();
    }

    private static Stream<Integer> issues(Instance instance) {
        return IntStream.range(0, instance.issueCount()).boxed();
    }

    private static Stream<Integer> alternatives(Instance instance, int issue) {
        return IntStream.range(0, instance.alternatives(issue).size()).boxed();
    }

    private static void writeJson(Instance instance, Writer out) throws IOException {
        Json.write(json(instance), out);
        out.write('\n');
    }

    /** The instance as a value for {@link Json}, whose lists are produced as they are written. */
    public static Map<String, Object> json(Instance instance) {
        if (instance.isGoods()) {
            return Json.object(
                    "players",
                    instance.players(),
                    "goods",
                    instance.issues(),
                    "values",
                    players(instance).map(i -> issues(instance).map(g -> number(instance.utility(i, g, i)))));
        }
        return Json.object(
                "players",
                instance.players(),
                "issues",
                issues(instance)
                        .map(t -> Json.object(
                                "name", instance.issues().get(t),
                                "alternatives",
                                        alternatives(instance, t)
                                                .map(a -> Json.object(
                                                        "name",
                                                                instance.alternatives(t)
                                                                        .get(a),
                                                        "utilities",
                                                                players(instance)
                                                                        .map(i ->
                                                                                number(instance.utility(i, t, a))))))));
    }

    /** Whole numbers that any JSON reader holds exactly are numbers; the rest are strings. */
    private static Object number(BigFraction value) {
        boolean small = value.getDenominator().abs().equals(BigInteger.ONE)
                && value.getNumerator().bitLength() < 53;
        return small ? (Object) Math.abs(value.getNumeratorAsLong()) : value;
    }
}
