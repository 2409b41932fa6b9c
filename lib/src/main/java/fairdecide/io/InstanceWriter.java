package fairdecide.io;

import fairdecide.io.grid.Workbooks;
import fairdecide.model.Constraint;
import fairdecide.model.Instance;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes an instance as JSON, CSV or a workbook, so that it reads back the same. */
public final class InstanceWriter {
    private final Instance instance;
    private final Format format;
    private final boolean blank;

    private InstanceWriter(Instance instance, Format format, boolean blank) {
        this.instance = instance;
        this.format = format;
        this.blank = blank;
    }

    public static InstanceWriter of(Instance instance, Format format) {
        return new InstanceWriter(instance, format, false);
    }

    /** A table with the instance's names, whose cells for utilities are left blank whatever it holds. */
    public static InstanceWriter template(Instance instance, Format format) {
        return new InstanceWriter(instance, format, true);
    }

    /** The format that suits a file name: JSON for {@code .json}, and otherwise a sheet or a grid of goods. */
    public static Format formatFor(Instance instance, String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".json")
                ? Format.JSON
                : instance.isGoods() ? Format.GOODS : Format.SHEET;
    }

    /** As JSON or CSV. */
    public void write(Writer out) {
        try {
            if (format == Format.JSON) {
                Json.write(json(instance), out);
                out.write('\n');
            } else {
                // Without a byte-order mark, Excel takes UTF-8 for the local code page.
                out.write(
                        blank
                                        && rows().flatMap(List::stream)
                                                .anyMatch(cell -> cell.chars().anyMatch(c -> c > 127))
                                ? "\ufeff"
                                : "");
                Csv.write(rows(), out);
            }
            out.flush();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    /** A table goes into a workbook if the name ends in {@code .xlsx}. */
    public void save(Path file) {
        if (format == Format.JSON || !isWorkbook(file)) {
            SafeFiles.write(file, out -> write(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        } else {
            saveRows(rows(), new InstanceRows(instance).nameColumns(format), file);
        }
    }

    private static boolean isWorkbook(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    static void saveRows(Stream<List<String>> rows, int textColumns, Path file) {
        if (isWorkbook(file)) {
            SafeFiles.write(file, out -> Workbooks.write(rows, textColumns, out));
        } else {
            SafeFiles.write(file, out -> Csv.write(rows, new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        }
    }

    private Stream<List<String>> rows() {
        InstanceRows rows = new InstanceRows(instance);
        if (!blank) {
            return rows.in(format);
        }
        return Stream.concat(
                rows.in(format).limit(1),
                rows.in(format)
                        .skip(1)
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(c -> c < rows.nameColumns(format) ? row.get(c) : "")
                                .toList()));
    }

    /** The instance as a value for {@link Json}, whose lists are produced as they are written. */
    public static Map<String, Object> json(Instance instance) {
        List<String> players = instance.players();
        List<String> issues = instance.issues();
        if (instance.isGoods()) {
            Stream<Object> values = each(players, i -> each(issues, g -> number(instance.utility(i, g, i))));
            return withRules(instance, Json.object("players", players, "goods", issues, "values", values));
        }
        return withRules(instance, Json.object("players", players, "issues", each(issues, t -> issue(instance, t))));
    }

    static Map<String, Object> withRules(Instance instance, Map<String, Object> object) {
        if (!instance.weights().areOnes()) {
            object.put("weights", each(instance.players(), i -> number(instance.weight(i))));
        }
        if (instance.isConstrained()) {
            object.put("constraints", instance.constraints().stream().map(InstanceWriter::constraint));
        }
        return object;
    }

    private static Map<String, Object> constraint(Constraint constraint) {
        Map<String, Object> object = Json.object("name", constraint.name());
        constraint.atLeast().ifPresent(least -> object.put("atLeast", number(least)));
        constraint.atMost().ifPresent(most -> object.put("atMost", number(most)));
        object.put(
                "terms",
                constraint.terms().stream()
                        .map(term -> Json.object(
                                "issue",
                                term.issue(),
                                "alternative",
                                term.alternative(),
                                "amount",
                                number(term.amount()))));
        return object;
    }

    private static Map<String, Object> issue(Instance instance, int t) {
        Stream<Object> alternatives = each(instance.alternatives(t), a -> {
            Stream<Object> utilities = each(instance.players(), i -> number(instance.utility(i, t, a)));
            return Json.object("name", instance.alternatives(t).get(a), "utilities", utilities);
        });
        return Json.object("name", instance.issues().get(t), "alternatives", alternatives);
    }

    private static Stream<Object> each(List<String> names, IntFunction<Object> value) {
        return IntStream.range(0, names.size()).mapToObj(value);
    }

    /** Whole numbers that any JSON reader holds exactly are numbers; the rest are strings. */
    private static Object number(BigFraction value) {
        boolean small = value.getDenominator().abs().equals(BigInteger.ONE)
                && value.getNumerator().bitLength() < 53;
        return small ? (Object) (value.signum() * Math.abs(value.getNumeratorAsLong())) : value;
    }
}
