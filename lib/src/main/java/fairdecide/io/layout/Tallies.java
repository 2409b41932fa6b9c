package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.Names;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Leaves out the rows at a table's foot that sum up the others, going by whether their cells add up. */
public final class Tallies {
    private static final int MOST_ROWS = 6;
    /** Fewer numbers than this may add up by chance. */
    private static final int CONVINCING = 8;

    /** A player could well have given sums that are no larger than this. */
    private static final int SMALL_SCALE = 5;

    private static final int SHEET_SAMPLE = 20_000;
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(count|votes|tally|totals|totale|totaal|somme|suma|somma|anzahl|mittelwert|durchschnitt|moyenne|promedio|media|итого|合計|合计|平均):?");

    private enum Verdict {
        NO,
        PERHAPS,
        YES
    }

    private final TableSample sample;
    private final List<Row> people;
    private final Row row;
    private int counts;
    private int sums;
    private int means;
    private int terms;
    private double largest;
    private boolean summed = true;
    private boolean averaged = true;

    private Tallies(TableSample sample, List<Row> people, Row row) {
        this.sample = sample;
        this.people = people;
        this.row = row;
    }

    /** For a table with a row per alternative or good, where a real row may well be the sum of others. */
    public static void leaveOutLabelled(HeadedGrid table, int nameColumn, List<Integer> columns) {
        leaveOut(new TableSample(table, SHEET_SAMPLE), nameColumn, columns, true);
    }

    static void leaveOut(TableSample sample, int nameColumn, List<Integer> columns, boolean labelledOnly) {
        List<Row> rows = sample.rows;
        if (sample.table.reading.options.ignoredRows.contains("")) {
            return;
        }
        for (int from = Math.max(1, rows.size() - MOST_ROWS); sample.isComplete() && from < rows.size(); from++) {
            List<Row> people = rows.subList(0, from);
            List<Row> foot = List.copyOf(rows.subList(from, rows.size()));
            Verdict least = Verdict.YES;
            for (int k = 0; k < foot.size() && least != Verdict.NO; k++) {
                Row row = foot.get(k);
                boolean labelled =
                        Stream.of(row.start(), nameColumn).map(row::cell).anyMatch(Tallies::isLabel);
                Verdict verdict = labelledOnly && !labelled
                        ? Verdict.NO
                        : new Tallies(sample, people, row).judge(columns, nameColumn, labelled);
                least = verdict.compareTo(least) < 0 ? verdict : least;
            }
            if (least == Verdict.YES) {
                sample.leaveOut(foot, nameColumn, "a tally of the others");
                sample.table.reading.notes.add("If no row is a tally, give " + Mend.of("--ignore-row", "") + ".");
                return;
            }
            if (foot.size() == 1 && least == Verdict.PERHAPS) {
                warn(sample, foot.get(0), "is the sum of the rows above it");
            } else if (foot.size() == 1
                    && !labelledOnly
                    && new Tallies(sample, people, foot.get(0)).isStale(columns, nameColumn)) {
                warn(sample, foot.get(0), "looks like a tally that does not add up");
            }
        }
    }

    private static void warn(TableSample sample, Row row, String finding) {
        sample.table.reading.warnings.add(
                "Row " + row.number + " " + finding + ", and was counted as a player. If it is a total, give "
                        + Mend.of("--ignore-row", "row " + row.number) + ".");
    }

    /** Whether the row is a tally from before an edit: labelled so, of numbers under words, or wrong in one column of several. */
    private boolean isStale(List<Integer> columns, int nameColumn) {
        List<Integer> numbered = columns.stream()
                .filter(c -> NumberCells.looksNumeric(row.cell(c)))
                .toList();
        if (people.size() < 2 || numbered.size() < 2) {
            return false;
        }
        boolean underWords = numbered.stream()
                .allMatch(c -> sample.cells(c).numbers == 1 && sample.cells(c).words() > 1);
        return underWords
                || LABEL.matcher(row.cell(nameColumn)).matches()
                || (people.size() > 2
                        && numbered.size() > 2
                        && numbered.stream()
                                        .filter(c -> !isLargeSum(c))
                                        .limit(2)
                                        .count()
                                == 1);
    }

    private boolean isLargeSum(int column) {
        Tallies alone = new Tallies(sample, people, row);
        return alone.fits(column) && alone.sums > 0 && alone.largest > SMALL_SCALE;
    }

    private static boolean isLabel(String cell) {
        return ColumnKind.isSummary(cell) || LABEL.matcher(cell).matches();
    }

    private Verdict judge(List<Integer> columns, int nameColumn, boolean labelled) {
        for (int c : columns) {
            if (!isLabel(row.cell(c)) && !fits(c)) {
                return Verdict.NO;
            }
        }
        if (labelled) {
            return counts + sums + means > 0 ? Verdict.YES : Verdict.NO;
        }
        boolean likeAPlayer =
                summed && largest <= SMALL_SCALE && !row.cell(nameColumn).isEmpty();
        boolean many = people.size() > 2 && terms >= CONVINCING && !likeAPlayer;
        if ((counts > 1 && people.size() > 1) || (many && (summed ? sums : means) > 1)) {
            return Verdict.YES;
        }
        return summed && sums > 1 && people.size() > 1 ? Verdict.PERHAPS : Verdict.NO;
    }

    /** Whether the row's cell in a column is blank, or is the count, the sum or the mean of those above it. */
    private boolean fits(int column) {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            // A tally leaves out only what cannot be added up.
            return people.stream().noneMatch(person -> sample.number(person, column) > 0)
                    || isLabel(row.cell(row.start()));
        }
        List<String> above = people.stream()
                .map(person -> person.cell(column))
                .filter(CellKind::isAnswer)
                .toList();
        if (above.stream().noneMatch(answer -> NumberCells.looksNumeric(answer) || CellKind.COUNT.fits(answer))
                && isCount(cell, above)) {
            counts += above.isEmpty() ? 0 : 1;
            return true;
        }
        double claimed = sample.number(row, column);
        double[] values = Double.isNaN(claimed)
                ? new double[0]
                : people.stream()
                        .mapToDouble(person -> sample.number(person, column))
                        .filter(value -> !Double.isNaN(value))
                        .toArray();
        double sum = Arrays.stream(values).sum();
        double mean = sum / values.length;
        int decimals =
                cell.matches(".*[.,]\\d+") ? cell.replaceAll(".*[.,]", "").length() : 9;
        summed &= Math.abs(claimed - sum) <= 1e-9 * Math.abs(sum);
        averaged &= Math.abs(claimed - mean) <= 0.51 * Math.pow(10, -decimals);
        long nonZero = Arrays.stream(values).filter(value -> value != 0).count();
        terms += (int) nonZero;
        largest = Math.max(largest, claimed);
        sums += summed && (nonZero > 1 || (nonZero > 0 && isLabel(row.cell(row.start())))) ? 1 : 0;
        // A whole mean is often just one more player's score.
        means += averaged
                        && (isLabel(row.cell(row.start()))
                                || (mean != Math.rint(mean)
                                        && Arrays.stream(values).allMatch(value -> value == Math.rint(value))))
                ? 1
                : 0;
        return summed || averaged;
    }

    private boolean isCount(String cell, List<String> above) {
        if (!cell.matches("\\d{1,9}")) {
            return CellKind.COUNT.fits(cell);
        }
        long count = Long.parseLong(cell);
        return count == 0
                || count == above.size()
                || above.stream()
                        .collect(Collectors.groupingBy(Names::fold, Collectors.counting()))
                        .containsValue(count);
    }
}
