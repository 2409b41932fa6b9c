package fairdecide.io.formats;

import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.NumberCells;
import fairdecide.io.layout.PlayerRows;
import fairdecide.io.layout.Reading;
import java.util.List;

/** A grid of values: a row per player and a column per good, or, under the first heading {@code good}, the reverse. */
public final class GoodsFormat {
    private static final String WORD_HINT =
            ", leave the column out with --ignore-column, or read the cells as votes with --format choices";

    private GoodsFormat() {}

    static boolean hasRowPerGood(HeadedGrid table, Reading reading) {
        return reading.options.playerColumn == null && table.is(table.columns.get(0), ColumnKind.GOOD);
    }

    public static void read(HeadedGrid table, Reading reading) {
        reading.expectGoods();
        if (hasRowPerGood(table, reading)) {
            readRowPerGood(table, reading);
            return;
        }
        PlayerRows players = PlayerRows.ofGrid(table);
        List<Integer> columns = PlayerRows.keepPreferences(table, players.column);
        if (reading.options.playerColumn == null
                && players.column >= 0
                && !table.is(players.column, ColumnKind.PLAYER)) {
            reading.notes.add(
                    "Took the rows for players and the columns for goods. If it is the other way round, head the first column \"good\".");
        }
        reading.issues.addHeadings(table, columns, ColumnKind.GOOD);
        NumberCells numbers = new NumberCells(table, columns, WORD_HINT);
        table.forEachRow(row -> {
            int player = players.player(row);
            for (int good = 0; good < columns.size(); good++) {
                reading.set(player, good, player, numbers.utility(row, columns.get(good)));
            }
        });
    }

    private static void readRowPerGood(HeadedGrid table, Reading reading) {
        int nameColumn = table.columns.get(0);
        List<Integer> columns = PlayerRows.keepPreferences(table, nameColumn);
        reading.players.addHeadings(table, columns, ColumnKind.PLAYER);
        NumberCells numbers = new NumberCells(table, columns, ", or leave the column out with --ignore-column");
        table.forEachRow(row -> {
            int good = reading.issues.rowName(table, row, nameColumn, ColumnKind.GOOD);
            for (int player = 0; player < columns.size(); player++) {
                reading.set(player, good, player, numbers.utility(row, columns.get(player)));
            }
        });
    }
}
