package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.Names;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows that make a table's header, among its first rows. */
final class HeaderRows {
    private static final int MOST = 4;
    private static final Pattern IMPORT_ID = Pattern.compile("\\{ ?[\"']ImportId");

    private final List<Row> sample;
    private final ReadSettings options;
    /** The column of the names, or of whatever comes first. */
    private final int lead;

    /** Positions in the sample: of the first header row, and of the first row below the header. */
    int from;

    int to;

    HeaderRows(List<Row> sample, ReadSettings options) {
        this.sample = sample;
        this.options = options;
        from = anchor();
        to = from + 1;
        lead = sample.stream().skip(from).mapToInt(Row::start).min().orElse(0);
        boolean single = isKeyed(sample.get(from)) || hasBrackets(sample.get(from));
        while (!single && from > 0 && to - from < MOST && continuesUp(sample.get(from - 1), sample.get(from))) {
            from--;
        }
        while (options.headerRows == null
                && !isKeyed(sample.get(from))
                && to + 1 < sample.size()
                && to - from < MOST
                && continuesDown(sample.get(to), single)) {
            to++;
        }
        to = options.headerRows == null ? to : Math.min(sample.size(), from + options.headerRows);
    }

    static boolean isKeyed(Row row) {
        return (ColumnKind.ISSUE.isIn(row) && ColumnKind.ALTERNATIVE.isIn(row))
                || (ColumnKind.PLAYER.isIn(row) && ColumnKind.GOOD.isIn(row) && ColumnKind.UTILITY.isIn(row));
    }

    /** Qualtrics' third row. */
    static boolean isImportIds(Row row) {
        return IMPORT_ID.matcher(row.cell(row.start())).lookingAt();
    }

    private static boolean hasBrackets(Row row) {
        return IntStream.range(0, row.extent())
                        .filter(c -> row.cell(c).endsWith("]"))
                        .limit(2)
                        .count()
                == 2;
    }

    /** A row with known headings, or else the first that is as wide as most of the rows below it. */
    private int anchor() {
        OptionalInt keyed = IntStream.range(0, sample.size())
                .filter(k -> isKeyed(sample.get(k)))
                .findFirst();
        for (int k = 0; keyed.isEmpty() && k < sample.size(); k++) {
            Row row = sample.get(k);
            int[] below =
                    sample.stream().skip(k + 1L).mapToInt(Row::extent).sorted().toArray();
            boolean named = ColumnKind.PLAYER.fits(row.cell(0)) || ColumnKind.GOOD.fits(row.cell(0));
            // Were a short header passed over, a row of data would be taken for it.
            boolean wide = below.length == 0 || row.extent() >= below[below.length / 2] || row.filled() > 2;
            if ((row.filled() > 1 && (named || wide)) || (wide && row.extent() == 2)) {
                return k;
            }
        }
        return keyed.orElse(0);
    }

    private IntStream filled(Row row) {
        return IntStream.range(lead + 1, row.extent()).filter(c -> !row.cell(c).isEmpty());
    }

    private List<String> below(int position, int column) {
        return sample.stream()
                .skip(position + 1L)
                .map(row -> row.cell(column))
                .filter(CellKind::isAnswer)
                .toList();
    }

    private boolean isValue(String cell) {
        return NumberCells.looksNumeric(cell)
                || PollWords.worth(cell) >= 0
                || CellKind.COUNT.fits(cell)
                || options.scores.containsKey(Names.fold(cell));
    }

    private static boolean namesPlayers(String heading) {
        return ColumnKind.PLAYER.fits(heading) || ColumnKind.ID.fits(heading);
    }

    /** Whether a row that is too sparse for a header has the issues, or the months, over the next one. */
    private boolean continuesUp(Row row, Row next) {
        long count = filled(row).count();
        if (row.number != next.number - 1 || count == 0) {
            return false;
        }
        if (!row.cell(lead).isEmpty()) {
            return namesPlayers(row.cell(lead)) && next.cell(lead).isEmpty();
        }
        boolean overScores = filled(row).allMatch(c -> below(from, c).stream().allMatch(NumberCells::looksNumeric));
        return (count > 1 && overScores)
                || (filled(row).allMatch(c -> DateWords.mayBeDate(row.cell(c)))
                        && filled(next)
                                .allMatch(c -> DateWords.isDate(next.cell(c))
                                        || next.cell(c).matches("\\d\\d?")));
    }

    private boolean continuesDown(Row row, boolean single) {
        if (isImportIds(row) || isImportIds(sample.get(to + 1))) {
            return true;
        }
        Row above = sample.get(to - 1);
        boolean fresh = IntStream.range(0, row.extent())
                .noneMatch(c -> !row.cell(c).isEmpty()
                        && sample.stream()
                                .skip(to + 1L)
                                .anyMatch(other -> other.cell(c).equals(row.cell(c))));
        if (fresh && (labelsTimes(row) || asks(row))) {
            return true;
        }
        // Where the names would be, a header row has nothing, or what the row above has or lacks.
        boolean noName = row.cell(lead).isEmpty()
                ? sample.stream()
                        .skip(to + 1L)
                        .allMatch(other -> !other.cell(lead).isEmpty())
                : row.cell(lead).equals(above.cell(lead))
                        || (above.cell(lead).isEmpty() && namesPlayers(row.cell(lead)));
        if (single
                || filled(row).findAny().isEmpty()
                || filled(row).allMatch(c -> row.cell(c).equals(above.cell(c)))) {
            return false;
        }
        return (noName
                        && (dividesHeadings(row, above)
                                || labelsValues(row)
                                || filled(row).anyMatch(c -> Header.isPlaceholder(row.cell(c)))))
                || (labelsValues(row) && filled(row).allMatch(c -> DateWords.isDate(row.cell(c))));
    }

    /** A word over a column of timestamps. */
    private boolean labelsTimes(Row row) {
        Row last = sample.get(sample.size() - 1);
        return IntStream.range(0, row.extent())
                        .anyMatch(c -> last.cell(c).length() > 9
                                && row.cell(c).matches("\\p{L}\\D{2,}")
                                && below(to, c).stream().allMatch(CellKind.TIMESTAMP::fits)
                                && !ColumnKind.isSummary(row.cell(c)))
                && filled(row).allMatch(c -> !isValue(row.cell(c)) && !CellKind.EMAIL.fits(row.cell(c)));
    }

    /** The wording of questions, under their codes. */
    private boolean asks(Row row) {
        long questions = filled(row)
                .filter(c -> row.cell(c).length() > 5 && Header.isQuestion(row.cell(c)))
                .count();
        return 2 * questions > filled(row).count()
                && filled(sample.get(from))
                        .noneMatch(c -> sample.get(from).cell(c).contains(" "));
    }

    /** Words over columns of numbers, or of yes and no. */
    private boolean labelsValues(Row row) {
        return filled(row)
                        .noneMatch(c -> (isValue(row.cell(c)) && !DateWords.isDate(row.cell(c)))
                                || !CellKind.isAnswer(row.cell(c)))
                && filled(row).anyMatch(c -> !below(to, c).isEmpty())
                && filled(row)
                        .allMatch(c -> below(to, c).stream()
                                .allMatch(cell ->
                                        isValue(cell) && !(cell.matches("\\d+:\\d\\d") && DateWords.isDate(cell))));
    }

    /** Labels under a heading that spans several columns, by being repeated or by leaving them blank. */
    private boolean dividesHeadings(Row row, Row above) {
        return filled(row)
                .anyMatch(c -> c > lead + 1
                        && !row.cell(c - 1).isEmpty()
                        && !row.cell(c).equals(row.cell(c - 1))
                        && (above.cell(c).isEmpty()
                                ? filled(above).anyMatch(left -> left < c)
                                : above.cell(c).equals(above.cell(c - 1))));
    }
}
