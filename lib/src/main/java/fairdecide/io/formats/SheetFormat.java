package fairdecide.io.formats;

import fairdecide.io.grid.Row;
import fairdecide.io.layout.Asides;
import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.Mend;
import fairdecide.io.layout.NumberCells;
import fairdecide.io.layout.Reading;
import fairdecide.io.layout.RuleColumns;
import fairdecide.io.layout.Tallies;
import fairdecide.io.layout.WeightCells;
import fairdecide.model.Names;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A row per alternative and a column per player. A blank issue cell repeats the one above. */
public final class SheetFormat {
    private final HeadedGrid table;
    private final Reading reading;
    private final int issueColumn;
    private final int alternativeColumn;
    private final Set<String> bare = new LinkedHashSet<>();

    public SheetFormat(HeadedGrid table, Reading reading) {
        this.table = table;
        this.reading = reading;
        boolean leading = startsWithKeys(table);
        issueColumn = leading
                ? table.assign(table.columns.get(0), "issue", "by its heading")
                : table.require(ColumnKind.ISSUE);
        alternativeColumn = leading
                ? table.assign(table.columns.get(1), "alternative", "by its heading")
                : table.require(ColumnKind.ALTERNATIVE);
    }

    /** Refuses a table that has a row per issue and no alternatives, because no format could read it. */
    public static boolean recognises(HeadedGrid table, Reading reading) {
        if (table.has(ColumnKind.ISSUE) && table.has(ColumnKind.ALTERNATIVE)) {
            return true;
        }
        int first = table.columns.get(0);
        if (PlayerTableFormat.isEvident(table, reading)
                || !(table.is(first, ColumnKind.ISSUE) || table.is(first, ColumnKind.ALTERNATIVE))) {
            return false;
        }
        if (table.has(ColumnKind.ISSUE)) {
            throw table.headerError(
                    "there is a row per issue but no column headed \"alternative\". Add one, or, if the cells"
                            + " are votes, turn the table round to have a row per player.");
        }
        return reading.options.oneIssue == null;
    }

    /** Whether numbers follow an issue and an alternative, so that a further "Issue" or "Name" is a player. */
    static boolean startsWithKeys(HeadedGrid table) {
        List<Integer> columns = table.columns;
        return columns.size() > 2
                && table.is(columns.get(0), ColumnKind.ISSUE)
                && table.is(columns.get(1), ColumnKind.ALTERNATIVE)
                && columns.stream()
                        .skip(2)
                        .filter(c -> Stream.of(ColumnKind.ISSUE, ColumnKind.ALTERNATIVE, ColumnKind.PLAYER)
                                .anyMatch(kind -> table.is(c, kind)))
                        .allMatch(c -> table.firstCells(c).isEmpty() || table.startsWithNumbers(c));
    }

    /** Adds a player for each column beside the keys that holds no remarks, and leaves out the tallies under them. */
    static List<Integer> playerColumns(HeadedGrid table, Reading reading, List<Integer> keys) {
        if (reading.options.onlyColumns.isEmpty()) {
            Asides.leaveOutRemarks(table, table.where(c -> !keys.contains(c)));
        }
        List<Integer> columns = table.chosenOf(table.where(c -> !keys.contains(c)));
        if (columns.isEmpty()) {
            throw table.headerError("there is no column for a player. Add one for each, headed by her name.");
        }
        reading.players.addHeadings(table, columns, ColumnKind.PLAYER);
        Tallies.leaveOutLabelled(table, keys.get(keys.size() - 1), columns);
        return columns;
    }

    public void read() {
        table.fillDown(issueColumn);
        table.ignoreRows(alternativeColumn, issueColumn);
        RuleColumns rules = new RuleColumns(table, table.where(c -> c != issueColumn && c != alternativeColumn), true);
        List<Integer> columns = playerColumns(table, reading, List.of(issueColumn, alternativeColumn));
        NumberCells numbers = new NumberCells(table, columns);
        table.forEachRow(row -> readRow(row, columns, numbers, rules));
        rules.finish();
        reading.note("Left out %s without alternatives", "issue", bare);
    }

    private void readRow(Row row, List<Integer> columns, NumberCells numbers, RuleColumns rules) {
        boolean unnamed = row.cell(alternativeColumn).isEmpty();
        if (row.filled() > 1
                && WeightCells.takeRow(
                        table, row, row.cell(unnamed ? issueColumn : alternativeColumn), unnamed, columns)) {
            return;
        }
        String issue = table.name(row, issueColumn, ColumnKind.ISSUE);
        if (row.cell(alternativeColumn).isEmpty() && row.filled() == 1) {
            // An issue may head its alternatives in a row of its own.
            bare.add(issue);
            return;
        }
        bare.remove(issue);
        for (int column : List.of(issueColumn, alternativeColumn)) {
            if (ColumnKind.TOTAL.fits(row.cell(column))
                    || row.cell(alternativeColumn).isEmpty()) {
                table.refuseSummary(row, column);
            }
        }
        String name = table.name(row, alternativeColumn, ColumnKind.ALTERNATIVE);
        int t = reading.issues.of(issue);
        if (!reading.alternatives(t).add(name)) {
            String problem = "has a second row under " + Names.quoted(issue)
                    + ". Rename one, or leave this one out with " + Mend.of("--ignore-row", "row " + row.number) + ".";
            throw table.cellError(row, alternativeColumn, problem);
        }
        int alternative = reading.alternatives(t).of(name);
        rules.read(row, t, alternative);
        for (int i = 0; i < columns.size(); i++) {
            reading.set(i, t, alternative, numbers.utility(row, columns.get(i)));
        }
    }
}
