package fairdecide.io.formats;

import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.NumberCells;
import fairdecide.io.layout.Reading;
import fairdecide.io.layout.WeightCells;
import java.util.List;

/** Under the first heading {@code good}: a row per good and a column per player. */
public final class GoodRowsFormat {
    private GoodRowsFormat() {}

    public static boolean recognises(HeadedGrid table, Reading reading) {
        return reading.options.playerColumn == null
                && !reading.options.anonymous
                && (reading.options.format != null || !PlayerTableFormat.isEvident(table, reading))
                && (table.is(table.columns.get(0), ColumnKind.GOOD)
                        || (reading.options.oneIssue != null
                                && table.is(table.columns.get(0), ColumnKind.ALTERNATIVE)));
    }

    public static void read(HeadedGrid table, Reading reading) {
        reading.expectGoods();
        int nameColumn = table.assign(table.columns.get(0), "good", "by its heading");
        table.ignoreRows(nameColumn);
        table.leaveOut(
                table.where(c -> c != nameColumn
                        && (table.is(c, ColumnKind.ID)
                                || ((table.is(c, ColumnKind.PLAYER) || table.is(c, ColumnKind.EMAIL))
                                        && !table.startsWithNumbers(c)))),
                "identifiers");
        List<Integer> columns = SheetFormat.playerColumns(table, reading, List.of(nameColumn));
        NumberCells numbers = new NumberCells(table, columns);
        table.forEachRow(row -> {
            if (WeightCells.takeRow(table, row, row.cell(nameColumn), false, columns)) {
                return;
            }
            int good = reading.issues.rowName(table, row, nameColumn, ColumnKind.GOOD);
            for (int player = 0; player < columns.size(); player++) {
                reading.set(player, good, player, numbers.utility(row, columns.get(player)));
            }
        });
    }
}
