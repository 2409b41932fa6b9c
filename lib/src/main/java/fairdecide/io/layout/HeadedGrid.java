package fairdecide.io.layout;

import fairdecide.io.grid.Grid;
import fairdecide.io.grid.Row;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A {@link Grid} with its header row found, which every table format reads through. */
public final class HeadedGrid {
    private static final int SAMPLE_ROWS = 40;
    private static final Pattern DATE_AND_TIME =
            Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4},?[ T]+\\d{1,2}[:.]\\d\\d.*");
    private static final Pattern FOOTER =
            Pattern.compile("(?is)(```|# |(source|notes?):|(exported|generated|printed|created) (on|at|by|from) ).*");

    final Grid grid;
    final Reading reading;
    public final Row header;
    /** The columns in use: those with a heading, and the first if it has none, less any that are ignored. */
    public final List<Integer> columns = new ArrayList<>();

    private final int[] unheaded;
    private final List<Row> above;
    private final List<Row> body;
    private boolean footersNoted;

    public HeadedGrid(Grid grid, Reading reading) {
        this.grid = grid;
        this.reading = reading;
        List<Row> sample = grid.firstRows(SAMPLE_ROWS);
        if (sample.isEmpty()) {
            throw new InputException(
                    grid.name() + ": there is nothing in it. It needs a header row and rows below it.");
        }
        header = findHeader(sample);
        above = sample.subList(0, sample.indexOf(header));
        body = sample.subList(sample.indexOf(header) + 1, sample.size());
        List<String> titles =
                above.stream().map(row -> row.cell(firstFilled(row))).toList();
        reading.note("Left out %s above the header", "row", titles);
        int first = firstFilled(header);
        // The corner above the names is often left blank.
        boolean corner = first > 0
                && !isKeyed(header)
                && body.stream().anyMatch(row -> !row.cell(first - 1).isEmpty());
        IntPredicate headed = c -> !heading(c).isEmpty() || (corner && c == first - 1);
        IntStream.range(0, header.extent()).filter(headed).forEach(columns::add);
        unheaded = IntStream.range(0, header.extent()).filter(headed.negate()).toArray();
        List<Integer> ignored = reading.options.ignoredColumns.stream()
                .map(this::column)
                .map(this::heading)
                .flatMap(name -> columns.stream().filter(c -> heading(c).equals(name)))
                .distinct()
                .toList();
        leaveOut(ignored);
    }

    private static int firstFilled(Row row) {
        return IntStream.range(0, row.extent())
                .filter(c -> !row.cell(c).isEmpty())
                .findFirst()
                .orElse(0);
    }

    private static boolean isKeyed(Row row) {
        return (ColumnKind.ISSUE.isIn(row) && ColumnKind.ALTERNATIVE.isIn(row))
                || (ColumnKind.PLAYER.isIn(row) && ColumnKind.GOOD.isIn(row) && ColumnKind.UTILITY.isIn(row));
    }

    /** A row with known headings, or else the first that is as wide as most of the rows below it. */
    private static Row findHeader(List<Row> sample) {
        Optional<Row> keyed = sample.stream().filter(HeadedGrid::isKeyed).findFirst();
        for (int k = 0; keyed.isEmpty() && k < sample.size(); k++) {
            Row row = sample.get(k);
            int[] below =
                    sample.stream().skip(k + 1L).mapToInt(Row::extent).sorted().toArray();
            boolean named = ColumnKind.PLAYER.fits(row.cell(0)) || ColumnKind.GOOD.fits(row.cell(0));
            // Were a short header passed over, a row of data would be taken for it.
            boolean wide = below.length == 0 || row.extent() >= below[below.length / 2] || row.filled() > 2;
            if ((row.filled() > 1 && (named || wide)) || (wide && row.extent() == 2)) {
                return row;
            }
        }
        return keyed.orElse(sample.get(0));
    }

    public String heading(int column) {
        return header.cell(column);
    }

    public List<String> headings(List<Integer> chosen) {
        return chosen.stream().map(this::heading).toList();
    }

    /** Whether a column's heading is one of those for a kind. */
    public boolean is(int column, ColumnKind kind) {
        return kind.fits(heading(column));
    }

    /** The columns in use that pass a test. */
    public List<Integer> where(IntPredicate test) {
        return columns.stream().filter(test::test).toList();
    }

    /** The cells of a column in the first rows that are not blank. */
    public List<String> firstCells(int column) {
        return body.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    boolean startsWithNumbers(int column) {
        return !firstCells(column).isEmpty() && firstCells(column).stream().allMatch(NumberCells::looksNumeric);
    }

    /** Whether a column holds remarks or the time of a response, going by its heading and its first cells. */
    public boolean isAside(int column) {
        String heading = heading(column);
        if (column == columns.get(0) || ColumnKind.TIME.fits(heading)) {
            List<String> cells = firstCells(column);
            return heading.equalsIgnoreCase("timestamp")
                    || (!cells.isEmpty() && cells.stream().allMatch(DATE_AND_TIME.asMatchPredicate()));
        }
        return ColumnKind.REMARK.fits(heading) && !startsWithNumbers(column);
    }

    /** Whether the row just above the header has cells over several of these columns, as a second header would. */
    public boolean hasRowOver(List<Integer> chosen) {
        Row last = above.isEmpty() ? header : above.get(above.size() - 1);
        return last.number == header.number - 1
                && last.cell(columns.get(0)).isEmpty()
                && chosen.stream().filter(c -> !last.cell(c).isEmpty()).count() > 1;
    }

    /** The column with a heading that the user gave. */
    int column(String heading) {
        try {
            return columns.get(Names.indexOf("column", Row.clean(heading), headings(columns)));
        } catch (InputException unknown) {
            throw new InputException(grid.name() + ", row " + header.number + ": " + unknown.getMessage(), unknown);
        }
    }

    public boolean has(ColumnKind kind) {
        return columns.stream().anyMatch(c -> is(c, kind));
    }

    /** The column with exactly this heading, whatever its case, or -1. */
    public int find(String heading) {
        List<Integer> found = where(c -> heading(c).equalsIgnoreCase(heading));
        return found.isEmpty() ? -1 : found.get(0);
    }

    /** The one column for a kind. Among several, the one with the kind's own name wins. */
    public int require(ColumnKind kind) {
        if (kind == ColumnKind.PLAYER && reading.options.playerColumn != null) {
            return column(reading.options.playerColumn);
        }
        List<Integer> exact = where(c -> is(c, kind) && heading(c).equalsIgnoreCase(kind.toString()));
        List<Integer> found = exact.isEmpty() ? where(c -> is(c, kind)) : exact;
        if (found.isEmpty()) {
            throw headerError("no column is headed \"" + kind + "\". Add one, or name another --format.");
        }
        if (found.size() > 1) {
            String clash = "this and column " + (found.get(0) + 1) + " could both be the " + kind;
            throw error(header, found.get(1), clash + ". Rename one, or leave it out with --ignore-column.");
        }
        return found.get(0);
    }

    public void leaveOut(List<Integer> unused) {
        reading.note("Left out %s", "column", headings(unused));
        columns.removeAll(Set.copyOf(unused));
    }

    /** Shows each row below the header to the visitor. An error from it gets the row's place if it has none. */
    public void forEachRow(Consumer<Row> visitor) {
        boolean[] any = {false};
        List<String> footers = new ArrayList<>();
        grid.scan(row -> {
            if (row.number <= header.number) {
                return true;
            }
            if (row.extent() == 1 && FOOTER.matcher(row.cell(0)).matches()) {
                footers.add(row.cell(0));
            } else if (!repeatsHeader(row)) {
                checkHeaded(row);
                any[0] = true;
                at(row, () -> visitor.accept(row));
            }
            return true;
        });
        reading.note("Left out %s of remarks", "row", footersNoted ? List.of() : footers);
        footersNoted = true;
        if (!any[0]) {
            throw headerError("there is a header but no row below it. Add the rows.");
        }
    }

    /** Gives an error without a place, such as a limit, that of a row. */
    public void at(Row row, Runnable step) {
        try {
            step.run();
        } catch (InputException refusal) {
            String message = String.valueOf(refusal.getMessage());
            throw message.startsWith(grid.name()) ? refusal : error(row, message);
        }
    }

    private boolean repeatsHeader(Row row) {
        int c = 0;
        while (c < header.extent() && row.cell(c).equals(heading(c))) {
            c++;
        }
        return c == header.extent() && !heading(0).isEmpty();
    }

    private void checkHeaded(Row row) {
        int stray = row.extent() > header.extent() ? row.extent() - 1 : -1;
        for (int c : unheaded) {
            stray = row.cell(c).isEmpty() ? stray : c;
        }
        if (stray >= 0) {
            String mend = "Give the column a heading, clear the cell, or put quotation marks round a cell of this row"
                    + " that holds the separator.";
            throw cellError(row, stray, "is under no heading. " + mend);
        }
    }

    /** A cell that must not be blank. */
    public String name(Row row, int column, ColumnKind kind) {
        if (row.cell(column).isEmpty()) {
            throw error(row, column, "the " + kind + " is blank. Fill it in, or delete the row.");
        }
        return row.cell(column);
    }

    /** Refuses a row or a column that sums up the others. */
    public void refuseSummary(Row row, int column) {
        if (ColumnKind.isSummary(row.cell(column))) {
            String mend = (row == header ? "Leave it out with --ignore-column" : "Delete the row")
                    + ", or rename it if it is real.";
            throw cellError(row, column, "looks like a sum of the others, which would count twice. " + mend);
        }
    }

    /** An error that quotes the cell, and goes on to say what is wrong with it. */
    public InputException cellError(Row row, int column, String problem) {
        return error(row, column, Names.quoted(row.cell(column)) + " " + problem);
    }

    public InputException error(Row row, int column, String problem) {
        return new InputException(
                Row.place(grid.name(), row.number, column, row == header ? "" : heading(column)) + ": " + problem);
    }

    public InputException headerError(String problem) {
        return error(header, problem);
    }

    InputException error(Row row, String problem) {
        return new InputException(grid.name() + ", row " + row.number + ": " + problem);
    }
}
