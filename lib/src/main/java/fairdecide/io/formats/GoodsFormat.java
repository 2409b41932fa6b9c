package fairdecide.io.formats;

import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.NameIndex;
import fairdecide.io.layout.NumberCells;
import fairdecide.io.layout.PlayerRows;
import fairdecide.io.layout.Reading;
import java.util.List;
import java.util.stream.Stream;

/** A grid of values: a row per player and a column per good, or, under the first heading {@code good}, the reverse. */
public final class GoodsFormat {
    private static final String WORD_HINT =
            ", leave the column out with --ignore-column, or read the cells as votes with --format choices";

    private GoodsFormat() {}

    static boolean hasRowPerGood(HeadedGrid table, Reading reading) {
        return reading.options.playerColumn == null && ColumnKind.GOOD.fits(table.heading(table.columns.get(0)));
    }

    public static void read(HeadedGrid table, Reading reading) {
        reading.expectGoods();
        if (hasRowPerGood(table, reading)) {
            readRowPerGood(table, reading);
            return;
        }
        PlayerRows players = PlayerRows.ofGrid(table, reading);
        List<Integer> columns = PlayerRows.preferenceColumns(table, players.column);
        players.keepWith(columns);
        if (reading.options.playerColumn == null
                && players.column >= 0
                && !ColumnKind.PLAYER.fits(table.heading(players.column))) {
            reading.notes.add(
                    "Took the rows for players and the columns for goods. If it is the other way round, head the first column \"good\".");
        }
        NameIndex goods = new NameIndex(reading::issue);
        table.at(table.header, () -> columns.forEach(column -> goods.heading(table, column, ColumnKind.GOOD)));
        NumberCells numbers = new NumberCells(table, reading, columns, WORD_HINT);
        table.forEachRow(row -> {
            int player = players.player(row);
            for (int good = 0; good < columns.size(); good++) {
                reading.set(player, good, player, numbers.utility(row, columns.get(good)));
            }
        });
    }

    private static void readRowPerGood(HeadedGrid table, Reading reading) {
        int nameColumn = table.columns.get(0);
        List<Integer> columns = PlayerRows.preferenceColumns(table, nameColumn);
        table.keepOnly(Stream.concat(Stream.of(nameColumn), columns.stream()).toList());
        NameIndex players = new NameIndex(reading::player);
        table.at(table.header, () -> columns.forEach(column -> players.heading(table, column, ColumnKind.PLAYER)));
        NameIndex goods = new NameIndex(reading::issue);
        NumberCells numbers =
                new NumberCells(table, reading, columns, ", or leave the column out with --ignore-column");
        table.forEachRow(row -> {
            int good = goods.rowName(table, row, nameColumn, ColumnKind.GOOD);
            for (int player = 0; player < columns.size(); player++) {
                reading.set(player, good, player, numbers.utility(row, columns.get(player)));
            }
        });
    }
}
