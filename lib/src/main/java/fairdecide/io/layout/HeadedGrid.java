package fairdecide.io.layout;

import fairdecide.io.grid.Grid;
import fairdecide.io.grid.Row;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A {@link Grid} with its header found, which every table format reads through. What they leave out goes into the {@link Plan}. */
public final class HeadedGrid {
    private static final int SAMPLE_ROWS = 40;
    private static final int LONGEST_TO_TYPE = 60;
    private static final Pattern FOOTER =
            Pattern.compile("(?is)(```|# |(source|notes?):|(exported|generated|printed|created) (on|at|by|from) ).*");

    final Grid grid;
    final Reading reading;
    final Header headings;
    public final Row header;
    /** The columns in use: those with a heading, and the first if it has none, less any that are left out. */
    public final List<Integer> columns = new ArrayList<>();

    /** The rows above the header. */
    final List<Row> titles;
    /** The first rows below it. */
    final List<Row> body;

    private final int firstRow;
    private int filledDown = -1;
    private final BitSet unheaded = new BitSet();
    private final BitSet ignored = new BitSet();
    private final BitSet rowsLeftOut = new BitSet();

    public HeadedGrid(Grid grid, Reading reading) {
        this.grid = grid;
        this.reading = reading;
        List<Row> sample = grid.firstRows(SAMPLE_ROWS);
        if (sample.isEmpty()) {
            throw new InputException(
                    grid.name() + ": there is nothing in it. It needs a header row and rows below it.");
        }
        HeaderRows found = new HeaderRows(sample, reading.options);
        titles = sample.subList(0, found.from);
        body = sample.subList(found.to, sample.size());
        headings = new Header(sample.subList(found.from, found.to), body);
        header = headings.joined;
        firstRow = found.to > found.from ? sample.get(found.to - 1).number + 1 : header.number;
        titles.forEach(row -> reading.plan.leaveOut(row, 0, "above the header"));
        if (headings.rows.size() > 1) {
            reading.notes.add("Took rows " + header.number + " to " + (firstRow - 1)
                    + " for the header; --header-rows sets their number.");
        }
        // The corner above the names is often left blank.
        int corner = HeaderRows.isKeyed(header)
                ? -1
                : IntStream.iterate(header.start() - 1, c -> c >= Math.max(0, header.start() - 2), c -> c - 1)
                        .filter(c -> !firstCells(c).isEmpty() && (header.start() < 2 || !holdsAddresses(c)))
                        .findFirst()
                        .orElse(-1);
        for (int c = 0; c < header.extent(); c++) {
            if (!heading(c).isEmpty() || c == corner) {
                columns.add(c);
                reading.plan.column(c, heading(c), "undecided", "");
            } else if (holdsAddresses(c)) {
                leaveOut(List.of(c), "addresses");
            } else {
                unheaded.set(c);
            }
        }
        reading.options.ignoredColumns.stream().map(this::columnsNamed).toList().forEach(named -> {
            named.forEach(ignored::set);
            leaveOut(named, "by --ignore-column");
        });
        unheaded.andNot(ignored);
    }

    private boolean holdsAddresses(int column) {
        return !firstCells(column).isEmpty() && firstCells(column).stream().allMatch(CellKind.EMAIL::fits);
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

    public boolean startsWithNumbers(int column) {
        return !firstCells(column).isEmpty() && firstCells(column).stream().allMatch(NumberCells::looksNumeric);
    }

    /** The column that the user named. */
    public int column(String name) {
        return columnsNamed(name).get(0);
    }

    /** The columns with a heading or a code, or else the one with a number, or else those whose headings go on from an issue's name. */
    List<Integer> columnsNamed(String name) {
        String wanted = Row.clean(name);
        String folded = Names.fold(wanted);
        List<IntPredicate> tests = List.of(
                c -> heading(c).equals(wanted),
                c -> Names.fold(heading(c)).equals(folded) || headings.code(c).equalsIgnoreCase(wanted));
        for (IntPredicate test : tests) {
            if (!wanted.isEmpty() && !where(test).isEmpty()) {
                return where(test);
            }
        }
        int number = wanted.matches("#?\\d{1,7}") ? Integer.parseInt(wanted.replace("#", "")) : 0;
        if (number > 0
                && number
                        <= Math.max(
                                header.extent(),
                                body.stream().mapToInt(Row::extent).max().orElse(0))) {
            return List.of(number - 1);
        }
        List<Integer> grid =
                where(c -> Names.fold(heading(c)).matches("(?s)" + Pattern.quote(folded) + " ?[^\\p{L}\\p{N} ].+"));
        try {
            return grid.size() > 1 ? grid : List.of(columns.get(Names.indexOf("column", wanted, headings(columns))));
        } catch (InputException unknown) {
            throw new InputException(
                    this.grid.name() + ", row " + header.number + ": " + unknown.getMessage(), unknown);
        }
    }

    /** An option that names a column: by its heading, or by its number if that is hard to type. */
    public String option(String option, int column) {
        String heading = heading(column);
        boolean unique = where(c -> heading(c).equals(heading)).size() == 1;
        if (unique && heading.length() <= LONGEST_TO_TYPE && heading.matches("[^-\\p{C}]\\P{C}*")) {
            return Mend.of(option, heading);
        }
        return find(String.valueOf(column + 1)) < 0 ? option + " " + (column + 1) : Mend.of(option, "#" + (column + 1));
    }

    /** The option for each of some columns. */
    public String options(String option, List<Integer> chosen) {
        return chosen.stream().map(c -> option(option, c)).collect(Collectors.joining(" "));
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
            return assign(column(reading.options.playerColumn), kind.toString(), "by --player-column");
        }
        List<Integer> exact = where(c -> is(c, kind) && heading(c).equalsIgnoreCase(kind.toString()));
        List<Integer> found = exact.isEmpty() ? where(c -> is(c, kind)) : exact;
        if (found.isEmpty()) {
            throw headerError("no column is headed \"" + kind + "\". Add one, or name another --format.");
        }
        if (found.size() > 1) {
            String clash = "this and column " + (found.get(0) + 1) + " could both be the " + kind;
            throw error(
                    header,
                    found.get(1),
                    clash + ". Rename one, or give " + options("--ignore-column", found.subList(1, found.size()))
                            + ".");
        }
        return assign(found.get(0), kind.toString(), "by its heading");
    }

    /** Records a column's role in the plan, and returns the column. */
    public int assign(int column, String role, String why) {
        reading.plan.column(column, heading(column), role, why);
        return column;
    }

    public void leaveOut(List<Integer> unused, String why) {
        unused.forEach(c -> assign(c, Plan.LEFT_OUT, why));
        columns.removeAll(Set.copyOf(unused));
    }

    /** Leaves out those of some columns that {@code --only-column} does not name, and gives the others. */
    public List<Integer> chosenOf(List<Integer> candidates) {
        Set<Integer> chosen = chosen();
        leaveOut(
                candidates.stream()
                        .filter(c -> !chosen.isEmpty() && !chosen.contains(c))
                        .toList(),
                "not named by --only-column");
        return candidates.stream()
                .filter(c -> chosen.isEmpty() || chosen.contains(c))
                .toList();
    }

    /** The columns that {@code --only-column} names. */
    Set<Integer> chosen() {
        reading.use("--only-column");
        return reading.options.onlyColumns.stream()
                .map(this::columnsNamed)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    /** Leaves a row out of all later passes. The plan lists it by its cell in a column. */
    public void leaveOut(Row row, int nameColumn, String why) {
        rowsLeftOut.set(row.number);
        reading.plan.leaveOut(row, nameColumn, why);
    }

    /** Makes a blank cell of a column repeat the one above, also where that row is left out. */
    public void fillDown(int column) {
        filledDown = column;
    }

    /** Leaves out the rows that {@code --ignore-row} names, by a cell in one of some columns or as in "row 5". */
    public void ignoreRows(int... nameColumns) {
        reading.use("--ignore-row");
        Set<String> wanted = reading.options.ignoredRows.stream()
                .map(name -> Names.fold(Row.clean(name)))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        Set<String> missing = new TreeSet<>(wanted);
        scan(row -> {
            for (int c : nameColumns) {
                for (String name :
                        wanted.isEmpty() ? List.<String>of() : List.of(Names.fold(row.cell(c)), "row " + row.number)) {
                    if (wanted.contains(name)) {
                        missing.remove(name);
                        leaveOut(row, c, "by --ignore-row");
                    }
                }
            }
            return !wanted.isEmpty();
        });
        if (!missing.isEmpty()) {
            throw new InputException(grid.name() + ": there is no row " + Reading.listed(missing, missing.size())
                    + " to ignore. Give a name as it stands in the file, or a number as in \"row 5\".");
        }
    }

    /** Shows each row in use to the visitor, for as long as it says yes, and checks nothing. */
    void scan(Predicate<Row> goesOn) {
        String[] above = {""};
        grid.scan(row -> {
            if (row.number < firstRow || headings.isRepeatedBy(row)) {
                return true;
            }
            if (row.extent() == 1 && FOOTER.matcher(row.cell(0)).matches()) {
                leaveOut(row, 0, "remarks");
                return true;
            }
            boolean blank = filledDown >= 0 && row.cell(filledDown).isEmpty();
            above[0] = filledDown < 0 || blank ? above[0] : row.cell(filledDown);
            return rowsLeftOut.get(row.number)
                    || goesOn.test(blank && filledDown < row.extent() ? row.with(filledDown, above[0]) : row);
        });
    }

    /** Shows each row in use to the visitor. An error from it gets the row's place if it has none. */
    public void forEachRow(Consumer<Row> visitor) {
        boolean[] any = {false};
        headings.rows.forEach(this::checkFaults);
        scan(row -> {
            check(row);
            any[0] = true;
            at(row, () -> visitor.accept(row));
            return true;
        });
        if (!any[0]) {
            throw noRows();
        }
    }

    InputException noRows() {
        return headerError("there is a header but no row below it. Add the rows.");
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

    private void checkFaults(Row row) {
        row.faults().forEach((c, problem) -> {
            if (Collections.binarySearch(columns, c) >= 0) {
                throw error(
                        row,
                        c,
                        problem
                                + (c > columns.get(0) && columns.size() > 2
                                        ? ", or leave the column out with " + option("--ignore-column", c)
                                        : "")
                                + ".");
            }
        });
    }

    /** Refuses a row with an error in a column in use, or with a cell under no heading. */
    void check(Row row) {
        if (!row.faults().isEmpty()) {
            checkFaults(row);
        }
        for (int c = row.extent() - 1; c >= 0; c = c >= header.extent() ? c - 1 : unheaded.previousSetBit(c - 1)) {
            if ((c >= header.extent() ? !ignored.get(c) : unheaded.get(c))
                    && !row.cell(c).isEmpty()) {
                String mend =
                        "Give the column a heading, clear the cell, or put quotation marks round a cell of this row that holds the separator";
                throw cellError(
                        row,
                        c,
                        "is under no heading. " + mend
                                + (c < header.extent() || firstCells(c).size() > 1
                                        ? ". To leave the column out, give " + option("--ignore-column", c)
                                        : "")
                                + ".");
            }
        }
    }

    /** A cell that must not be blank. */
    public String name(Row row, int column, ColumnKind kind) {
        if (row.cell(column).isEmpty()) {
            throw error(
                    row,
                    column,
                    "the " + kind + " is blank. Fill it in, or leave the row out"
                            + (reading.uses("--ignore-row")
                                    ? " with " + Mend.of("--ignore-row", "row " + row.number)
                                    : "")
                            + ".");
        }
        return row.cell(column);
    }

    /** Refuses a row or a column that sums up the others. */
    public void refuseSummary(Row row, int column) {
        if (ColumnKind.isSummary(row.cell(column))) {
            String mend = row == header ? option("--ignore-column", column) : Mend.of("--ignore-row", row.cell(column));
            throw cellError(
                    row,
                    column,
                    "looks like a sum of the others, which would count twice. Leave it out with " + mend
                            + ", or rename it if it is real.");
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
