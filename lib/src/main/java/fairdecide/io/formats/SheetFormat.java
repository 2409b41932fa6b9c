package fairdecide.io.formats;

import fairdecide.io.grid.Row;
import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.NumberCells;
import fairdecide.io.layout.Reading;
import fairdecide.model.Names;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A row per alternative and a column per player. A blank issue cell repeats the one above. */
public final class SheetFormat {
    private final HeadedGrid table;
    private final Reading reading;
    private final int issueColumn;
    private final int alternativeColumn;
    private final Set<String> bare = new LinkedHashSet<>();
    private String issue = "";

    public SheetFormat(HeadedGrid table, Reading reading) {
        this.table = table;
        this.reading = reading;
        issueColumn = table.require(ColumnKind.ISSUE);
        alternativeColumn = table.require(ColumnKind.ALTERNATIVE);
    }

    public void read() {
        table.leaveOut(table.where(c -> c != issueColumn && c != alternativeColumn && table.isAside(c)));
        List<Integer> columns = table.where(c -> c != issueColumn && c != alternativeColumn);
        if (columns.isEmpty()) {
            throw table.headerError("there is no column for a player. Add one for each, headed by her name.");
        }
        reading.players.addHeadings(table, columns, ColumnKind.PLAYER);
        NumberCells numbers = new NumberCells(table, columns, ", or leave the column out with --ignore-column");
        table.forEachRow(row -> readRow(row, columns, numbers));
        reading.note("Left out %s without alternatives", "issue", bare);
    }

    private void readRow(Row row, List<Integer> columns, NumberCells numbers) {
        issue = row.cell(issueColumn).isEmpty() && !issue.isEmpty()
                ? issue
                : table.name(row, issueColumn, ColumnKind.ISSUE);
        if (row.filled() == 1 && !row.cell(issueColumn).isEmpty()) {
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
            String problem = "has a second row under " + Names.quoted(issue) + ". Delete or rename one of the two.";
            throw table.cellError(row, alternativeColumn, problem);
        }
        int alternative = reading.alternatives(t).of(name);
        for (int i = 0; i < columns.size(); i++) {
            reading.set(i, t, alternative, numbers.utility(row, columns.get(i)));
        }
    }
}
