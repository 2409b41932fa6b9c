package fairdecide.report.plots;

import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import fairdecide.report.chart.Scale;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Prepares a user's table for plotting: it takes an x and a y column, and splits the rows into series by a third column.
 * Categories stand on their axis in the order in which they first appear.
 */
public final class PlottedRows {
    private static final int MOST_CATEGORIES = 60;
    private static final int MOST_SERIES = 200;
    private static final int MOST_HEIGHT = 2400;
    private static final Pattern EXACT = Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,9}|/[1-9]\\d{0,30})?");
    private static final String BLANK = "(blank)";

    public final String xTitle;
    public final String yTitle;

    private final Map<String, Integer> categories = new LinkedHashMap<>();
    private final List<Series> series = new ArrayList<>();
    /** Whether series stand side by side in a category's row; not if each category is its own series. */
    private final boolean grouped;

    private final boolean overTime;

    private String leftOut = "";

    /** The values at each position. */
    public record Series(int index, String name, String colour, SortedMap<Double, List<Double>> values) {
        public double[] positions() {
            return Shapes.values(values.keySet(), position -> position);
        }

        public double[] means() {
            return Shapes.values(
                    values.values(),
                    all -> all.stream().mapToDouble(value -> value).average().orElseThrow());
        }
    }

    /** With {@code asRows} the first column holds categories, even if they are numbers. */
    public PlottedRows(Table table, String x, String y, @Nullable String split, boolean asRows) {
        Column<?> across = column(table, x);
        double[] values = numbers(table, column(table, y));
        xTitle = Words.label(across.name(), 60);
        yTitle = Words.label(column(table, y).name(), 60);
        boolean mechanisms = asRows && split == null && across.name().equals("mechanism");
        Column<?> splitting = mechanisms ? across : split == null ? null : column(table, split);
        grouped = splitting != null && !splitting.name().equals(across.name());
        overTime = !asRows
                && List.of(ColumnType.LOCAL_DATE, ColumnType.LOCAL_DATE_TIME, ColumnType.INSTANT)
                        .contains(across.type());
        double[] positions = overTime
                ? times(across)
                : !asRows && holdsNumbers(across) ? numbers(table, across) : positions(across, asRows);
        Map<String, SortedMap<Double, List<Double>>> parts = new LinkedHashMap<>();
        if (splitting != null) {
            distinct(splitting).forEach(name -> parts.put(name, new TreeMap<>()));
        }
        int undrawn = 0;
        for (int r = 0; r < values.length; r++) {
            if (!Double.isFinite(values[r]) || !Double.isFinite(positions[r])) {
                undrawn++;
            } else if (!asRows || positions[r] < MOST_CATEGORIES) {
                parts.computeIfAbsent(splitting == null ? "" : text(splitting, r), fresh -> new TreeMap<>())
                        .computeIfAbsent(positions[r], fresh -> new ArrayList<>())
                        .add(values[r]);
            }
        }
        leftOut += Words.note("Not drawn, as a value is infinite or missing", undrawn, "row");
        addSeries(parts, splitting == null || splitting instanceof StringColumn ? "" : splitting.name() + " ");
    }

    /** The prefix tells the legend what a bare number stands for. */
    private void addSeries(Map<String, SortedMap<Double, List<Double>>> parts, String prefix) {
        List<String> names = parts.keySet().stream().limit(MOST_SERIES).toList();
        List<String> colours = Palette.of(names);
        List<String> labels = Labels.of(names.stream().map(prefix::concat).toList(), Labels.LONG);
        boolean legend = grouped && names.size() <= Palette.SIZE;
        for (int k = 0; k < names.size(); k++) {
            series.add(new Series(
                    k, legend ? labels.get(k) : "", colours.get(k), Objects.requireNonNull(parts.get(names.get(k)))));
        }
        if (grouped && !legend) {
            leftOut += (parts.size() > MOST_SERIES ? " These are the first " + MOST_SERIES + " of " : " There are ")
                    + parts.size() + " series, which share colours and so have no legend.";
        }
    }

    public static Column<?> column(Table table, String name) {
        return table.column(Names.indexOf("column", name, table.columnNames()));
    }

    /** Text counts too if it is all numbers, as exact utilities such as 2/3 are. True is 1. */
    private static double[] numbers(Table table, Column<?> column) {
        double[] numbers = new double[column.size()];
        for (int r = 0; r < numbers.length; r++) {
            Object cell = column.isMissing(r) ? Double.NaN : column.get(r);
            if (cell instanceof Number number) {
                numbers[r] = number.doubleValue();
            } else if (cell instanceof Boolean yes) {
                numbers[r] = yes ? 1 : 0;
            } else if (Fractions.isNumber(String.valueOf(cell))) {
                numbers[r] = Fractions.parse(String.valueOf(cell)).doubleValue();
            } else {
                List<String> numeric =
                        table.numericColumns().stream().map(Column::name).toList();
                throw new InputException("The second column of a plot holds its numbers, but row " + (r + 1) + " of "
                        + Names.quoted(column.name()) + " is " + Names.quoted(String.valueOf(cell))
                        + ". The columns with numbers are " + numeric + ".");
            }
        }
        return numbers;
    }

    /** Text counts if each cell is a number just as we would write it, which 007 is not. */
    private static boolean holdsNumbers(Column<?> column) {
        return column instanceof NumericColumn<?>
                || (column instanceof StringColumn texts
                        && texts.asSet().stream()
                                .allMatch(text ->
                                        text.isEmpty() || EXACT.matcher(text).matches()));
    }

    private static double[] times(Column<?> column) {
        return IntStream.range(0, column.size())
                .mapToDouble(r -> column.isMissing(r)
                        ? Double.NaN
                        : (double) instant(column.get(r)).toEpochMilli())
                .toArray();
    }

    private static Instant instant(Object time) {
        if (time instanceof LocalDate date) {
            return date.atStartOfDay().toInstant(ZoneOffset.UTC);
        }
        return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) time;
    }

    /** A blank has a row of its own among bars, but no place on a line. */
    private double[] positions(Column<?> column, boolean asRows) {
        List<String> names = distinct(asRows ? column : column.where(column.isNotMissing()));
        names.forEach(name -> categories.put(name, categories.size()));
        double[] positions = IntStream.range(0, column.size())
                .mapToDouble(
                        r -> !asRows && column.isMissing(r) ? Double.NaN : categories.getOrDefault(text(column, r), 0))
                .toArray();
        if (asRows && names.size() > MOST_CATEGORIES) {
            leftOut += " These are the first " + MOST_CATEGORIES + " of " + names.size() + " categories.";
            categories.values().removeIf(position -> position >= MOST_CATEGORIES);
        }
        return positions;
    }

    /** Text in the order of the rows; numbers and dates in their own. */
    private static List<String> distinct(Column<?> column) {
        Column<?> ordered = column.copy();
        if (!(column instanceof StringColumn)) {
            ordered.sortAscending();
        }
        return IntStream.range(0, ordered.size())
                .mapToObj(r -> text(ordered, r))
                .distinct()
                .toList();
    }

    private static String text(Column<?> column, int row) {
        Object cell = column.isMissing(row) ? BLANK : column.get(row);
        return cell instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(cell);
    }

    public List<Series> series() {
        return series;
    }

    public Scale xScale() {
        if (overTime) {
            return Scale.times(xTitle);
        }
        return categories.isEmpty()
                ? Shapes.counting(
                        xTitle,
                        series.stream()
                                .flatMap(each -> each.values().keySet().stream())
                                .collect(Collectors.toSet()))
                : Scale.names(xTitle, Labels.of(List.copyOf(categories.keySet()), Labels.LONG));
    }

    public boolean hasRepeats() {
        return series.stream().flatMap(each -> each.values().values().stream()).anyMatch(values -> values.size() > 1);
    }

    public String meanTitle() {
        return hasRepeats() ? "Mean " + yTitle : yTitle;
    }

    public String caption(String lead) {
        return ((series.stream().allMatch(each -> each.values().isEmpty()) ? "There is no row to draw." : lead)
                        + leftOut)
                .strip();
    }

    public double thickness() {
        return Shapes.thickness(grouped ? series.size() : 1);
    }

    public double centre(double row, Series of) {
        return grouped ? Shapes.centre((int) row, of.index(), series.size()) : row;
    }

    /** For a plot with a row for each category, from the pixels that a row and each series in it take. */
    public int height(int perRow, int perSeries) {
        return Math.min(
                MOST_HEIGHT,
                130 + Math.max(2, categories.size()) * (perRow + perSeries * (grouped ? series.size() : 1)));
    }
}
