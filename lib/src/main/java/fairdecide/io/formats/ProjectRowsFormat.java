package fairdecide.io.formats;

import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.NumberCells;
import fairdecide.io.layout.Reading;
import fairdecide.io.layout.RuleColumns;
import fairdecide.io.layout.WeightCells;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An election as a sheet: a row per project, with its cost and then what funding it is worth to each player. */
public final class ProjectRowsFormat {
    private ProjectRowsFormat() {}

    /** With a budget any first heading will do, unless it says that the rows are players. */
    public static boolean recognises(HeadedGrid table, Reading reading) {
        int first = table.columns.get(0);
        return (table.heading(first).matches("(?i)(project|proposal)s?( name)?:?") || reading.options.budget != null)
                && reading.options.playerColumn == null
                && Stream.of(ColumnKind.ALTERNATIVE, ColumnKind.UTILITY).noneMatch(table::has)
                && !table.is(first, ColumnKind.PLAYER)
                && table.columns.stream().skip(1).map(table::heading).anyMatch(RuleColumns::isCost);
    }

    public static void read(HeadedGrid table, Reading reading) {
        int nameColumn = table.assign(table.columns.get(0), "project", "beside a column of costs");
        table.ignoreRows(nameColumn);
        RuleColumns rules = new RuleColumns(table, table.where(c -> c != nameColumn), true);
        List<Integer> columns = SheetFormat.playerColumns(table, reading, List.of(nameColumn));
        NumberCells numbers = new NumberCells(table, columns);
        table.forEachRow(row -> {
            if (!WeightCells.takeRow(table, row, row.cell(nameColumn), false, columns)) {
                int project = reading.issues.rowName(table, row, nameColumn, ColumnKind.ISSUE);
                int fund = reading.alternative(project, "fund");
                reading.alternative(project, "skip");
                rules.read(row, project, fund);
                IntStream.range(0, columns.size())
                        .forEach(player ->
                                reading.set(player, project, fund, numbers.utility(row, columns.get(player))));
            }
        });
        rules.finish();
        reading.remarks.add("Each row funds a project, which may also be skipped.");
    }
}
