package fairdecide.io;

import java.util.List;
import java.util.stream.Stream;

/** A grid of values: a row per player and a column per good, or, under the first heading {@code good}, the reverse. */
final class GoodsFormat {
    private static final String WORD_HINT =
            ", leave the column out with --ignore-column, or read the cells as votes with --format choices";

    private GoodsFormat() {}

    static boolean hasRowPerGood(HeadedGrid table, Reading reading) {
        return reading.options.playerColumn == null && Role.GOOD.fits(table.heading(table.columns.get(0)));
    }

    static void read(HeadedGrid table, Reading reading) {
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
                && !Role.PLAYER.fits(table.heading(players.column))) {
            reading.notes.add(
                    "Took the rows for players and the columns for goods. If it is the other way round, head the first column \"good\".");
        }
        NameIndex goods = new NameIndex(reading::issue);
        table.at(table.header, () -> columns.forEach(column -> goods.heading(table, column, Role.GOOD)));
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
        table.at(table.header, () -> columns.forEach(column -> players.heading(table, column, Role.PLAYER)));
        NameIndex goods = new NameIndex(reading::issue);
        NumberCells numbers =
                new NumberCells(table, reading, columns, ", or leave the column out with --ignore-column");
        table.forEachRow(row -> {
            int good = goods.rowName(table, row, nameColumn, Role.GOOD);
            for (int player = 0; player < columns.size(); player++) {
                reading.set(player, good, player, numbers.utility(row, columns.get(player)));
            }
        });
    }
}
