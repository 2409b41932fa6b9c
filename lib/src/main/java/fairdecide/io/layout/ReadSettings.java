package fairdecide.io.layout;

import fairdecide.io.Format;
import fairdecide.io.grid.Row;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The reading options, each declared once as a field with its flag, help text and default. A command lets picocli fill
 * in the fields. Readers see only the checked copies that {@link #with} makes, and nothing changes those afterwards.
 */
public final class ReadSettings implements Cloneable {
    private static final int MOST_HEADER_ROWS = 20;
    private static final ReadSettings DEFAULTS = new ReadSettings();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "long, sheet, survey, choices, form, goods, polis, preflib, pabulib or json (default: recognised).")
    public @Nullable String formatName;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    public @Nullable String sheet;

    @Option(
            names = "--scores",
            paramLabel = "WORD=N,...",
            description = "Utilities for words, as in \"yes=2,if need be=1,no=0\".")
    public @Nullable String scoreList;

    @Option(names = "--player-column", paramLabel = "HEADING", description = "The column with the players' names.")
    public @Nullable String playerColumn;

    @Option(names = "--ignore-column", paramLabel = "HEADING", description = "A column to leave out; repeatable.")
    public List<String> ignoredColumns = new ArrayList<>();

    @Option(
            names = "--only-column",
            paramLabel = "HEADING",
            description = "A column to read, leaving the others out; repeatable.")
    @Particular(order = 7)
    public List<String> onlyColumns = new ArrayList<>();

    @Option(
            names = "--group-column",
            paramLabel = "HEADING",
            description = "A column that describes the players, and is no issue.")
    @Particular(order = 4)
    public @Nullable String groupColumn;

    @Option(
            names = "--ignore-row",
            paramLabel = "NAME",
            description =
                    "A row to leave out, by name or as \"row 5\"; repeatable. With \"\", no row is taken for a tally.")
    @Particular(order = 8)
    public List<String> ignoredRows = new ArrayList<>();

    @Option(names = "--anonymous", description = "No column names the players; number them by row.")
    @Particular(order = 10)
    public boolean anonymous;

    @Option(
            names = "--header-rows",
            paramLabel = "N",
            description = "How many rows make the header; 0 for a bare matrix.")
    @Particular(order = 11, quoted = false)
    public @Nullable Integer headerRows;

    @Option(names = "--keep", paramLabel = "WHICH", description = "first or last: which of a player's rows counts.")
    @Particular(order = 3, quoted = false)
    public @Nullable String keep;

    @Option(names = "--ranks", description = "Numbers are places, 1 the best.")
    @Particular(order = 9)
    public boolean ranks;

    /** Empty if the user says that no cell is a list. */
    @Option(
            names = "--split",
            paramLabel = "SEPARATOR",
            description = "A cell lists several alternatives; with --ranks, best first.")
    @Particular(order = 2)
    public @Nullable String separator;

    @Option(
            names = "--one-issue",
            paramLabel = "NAME",
            description = "The columns are the alternatives of one issue, not goods.")
    @Particular(order = 1)
    public @Nullable String oneIssue;

    @Option(
            names = "--min-votes",
            paramLabel = "N",
            description = "Leave out players with a preference on fewer than N issues.")
    @Particular(order = 12, quoted = false)
    public int minVotes;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma; settles numbers such as 1,000.")
    public @Nullable String decimal;

    @Option(names = "--normalize", description = "Give every player the same total utility.")
    public boolean normalize;

    @Option(names = "--weight-column", paramLabel = "HEADING", description = "A column with each player's weight.")
    @Particular(order = 5)
    public @Nullable String weightColumn;

    @Option(
            names = "--worth",
            paramLabel = "WHAT",
            description = "cost (the default) or vote: what a funded project is worth to each who approves it.")
    @Particular(order = 6, quoted = false)
    public @Nullable String worth;

    /** The meaning of {@link #formatName}. */
    public @Nullable Format format;
    /** The meaning of {@link #scoreList}, by folded word. */
    public Map<String, BigFraction> scores = Map.of();

    /** As in {@code Ann=3,Bo=1}. Weights and constraints apply to the finished instance, so a command declares them apart. */
    public List<String> weights = List.of();
    /** For costs that come without one. */
    public @Nullable BigFraction budget;

    public List<Rule> rules = List.of();

    /** A constraint, under the option that asked for it. */
    public record Rule(String option, UnaryOperator<Instance> edit) {}

    /** Marks an option that fits only some files. It is refused unless the reader calls {@link Reading#use} for it. */
    @Retention(RetentionPolicy.RUNTIME)
    private @interface Particular {
        /** Of several options that do not fit, the refusal names the one with the lowest order. */
        int order();

        /** False if the value is a number or a fixed word, which a shell takes without quotation marks. */
        boolean quoted() default true;
    }

    /** A checked copy with a change. The change must replace a list, and not add to it, because copies share lists. */
    public ReadSettings with(Consumer<ReadSettings> change) {
        try {
            ReadSettings copy = (ReadSettings) clone();
            change.accept(copy);
            copy.check();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** Refuses a value that an option cannot take, and puts the others in the form that readers expect. */
    private void check() {
        format = formatName == null ? null : Format.named(formatName);
        scores = scoreList == null ? Map.of() : parseScores(scoreList);
        decimal = oneOf("decimal mark", decimal, "point", "comma");
        worth = oneOf("worth", worth, "cost", "vote");
        if (headerRows != null && (headerRows < 0 || headerRows > MOST_HEADER_ROWS)) {
            throw new InputException("--header-rows must be from 0 to " + MOST_HEADER_ROWS + ".");
        }
        keep = oneOf("row to keep", keep, "first", "last");
        oneIssue = oneIssue == null ? null : Row.clean(oneIssue);
        if ("".equals(oneIssue)) {
            throw new InputException("--one-issue needs a name for the issue.");
        }
        if (minVotes < 0) {
            throw new InputException("--min-votes must be 0 or more.");
        }
    }

    private static @Nullable String oneOf(String noun, @Nullable String given, String... words) {
        return given == null ? null : words[Names.indexOf(noun, given, List.of(words))];
    }

    private static Map<String, BigFraction> parseScores(String list) {
        Map<String, BigFraction> parsed = new LinkedHashMap<>();
        // A word may hold commas, so an item ends only at a comma after its number.
        Matcher item =
                Pattern.compile("\\G([^=]+(?:=[^,=]+)*?)=([^,=]+)(?:,|$)").matcher(list);
        int end = 0;
        while (item.find()) {
            if (item.group(2).strip().equals("?")) {
                throw new InputException("--scores has a ? for " + Names.quoted(item.group(1))
                        + ". Put in its place what that answer is worth: 0 or more, and most for the best.");
            }
            BigFraction score = Fractions.parse(item.group(2).strip());
            if (score.signum() < 0 || parsed.put(Names.fold(item.group(1)), score) != null) {
                throw new InputException(
                        "--scores must give " + Names.quoted(item.group(1)) + " one score, of 0 or more.");
            }
            end = item.end();
        }
        if (end < list.length() || parsed.isEmpty()) {
            throw new InputException("--scores cannot be read at " + Names.quoted(list.substring(end))
                    + ". Write it as in \"yes=2,if need be=1,no=0\".");
        }
        return parsed;
    }

    /** The options that differ from their defaults, each as it would be typed. Weights and constraints are left out. */
    public List<String> flags() {
        return changed().flatMap(this::flags).toList();
    }

    /** The flags of the options that fit only some files. */
    public List<String> particular() {
        return changed()
                .filter(field -> field.isAnnotationPresent(Particular.class))
                .sorted(Comparator.comparing(
                        field -> field.getAnnotation(Particular.class).order()))
                .flatMap(this::flags)
                .toList();
    }

    /** Values are compared before annotations are read, so that a reading with no options never loads picocli. */
    private Stream<Field> changed() {
        return Stream.of(ReadSettings.class.getFields())
                .filter(field -> !Objects.equals(valueOf(field), DEFAULTS.valueOf(field))
                        && field.isAnnotationPresent(Option.class));
    }

    private Stream<String> flags(Field field) {
        String flag = field.getAnnotation(Option.class).names()[0];
        Particular particular = field.getAnnotation(Particular.class);
        boolean quoted = particular == null || particular.quoted();
        Object value = valueOf(field);
        return (value instanceof List<?> repeated ? repeated.stream() : Stream.of(value))
                .map(each -> each instanceof Boolean
                        ? flag
                        : quoted ? Mend.of(flag, String.valueOf(each)) : flag + " " + each);
    }

    private @Nullable Object valueOf(Field field) {
        try {
            return field.get(this);
        } catch (IllegalAccessException impossible) {
            throw new AssertionError(impossible);
        }
    }

    @Override
    public String toString() {
        List<String> given = new ArrayList<>();
        Optional.ofNullable(format).ifPresent(name -> given.add("format " + name));
        Optional.ofNullable(sheet).ifPresent(name -> given.add("sheet " + Names.quoted(name)));
        Optional.ofNullable(playerColumn).ifPresent(name -> given.add("players in " + Names.quoted(name)));
        ignoredColumns.forEach(name -> given.add("without " + Names.quoted(name)));
        scores.forEach((word, score) -> given.add(Names.quoted(word) + " is " + Fractions.text(score)));
        if (decimal != null) {
            given.add("decimal " + decimal);
        }
        if (normalize) {
            given.add("normalized");
        }
        given.addAll(particular());
        weights.forEach(list -> given.add(Mend.of("--weights", list)));
        rules.forEach(rule -> given.add(rule.option()));
        return given.isEmpty() ? "none" : String.join(", ", given);
    }
}
