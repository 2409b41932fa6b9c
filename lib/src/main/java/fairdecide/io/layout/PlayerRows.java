package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.Names;
import java.util.List;
import java.util.stream.Stream;

/** Names the players of a table that has a row for each. */
public final class PlayerRows {
    private static final int BY_ROW = -1;

    public final int column;
    private final HeadedGrid table;
    private final NameIndex players;
    private final boolean blankAllowed;

    private PlayerRows(HeadedGrid table, Reading reading, int column, boolean blankAllowed) {
        this.table = table;
        this.column = column;
        this.blankAllowed = blankAllowed;
        players = new NameIndex(reading::player);
        if (column == BY_ROW) {
            reading.notes.add("Named the players by row; --player-column takes their names from a column.");
        } else if (column != table.columns.get(0)) {
            reading.notes.add("Took the players' names from the column " + Names.quoted(table.heading(column)) + ".");
        }
    }

    /** For a form: a name column, else an e-mail column, else the row. Anonymous responses go by their row too. */
    public static PlayerRows ofForm(HeadedGrid table, Reading reading) {
        return new PlayerRows(table, reading, formColumn(table, reading), true);
    }

    /** For a plain grid: a name column, else the first, unless that is one which forms add. */
    public static PlayerRows ofGrid(HeadedGrid table, Reading reading) {
        int column = gridColumn(table, reading);
        return new PlayerRows(table, reading, column, column != table.columns.get(0));
    }

    public static int gridColumn(HeadedGrid table, Reading reading) {
        int first = table.columns.get(0);
        int named = formColumn(table, reading);
        boolean isName = named != BY_ROW
                && (reading.options.playerColumn != null || ColumnKind.PLAYER.fits(table.heading(named)));
        return isName || table.isAside(first) || (named != BY_ROW && ColumnKind.ID.fits(table.heading(first)))
                ? named
                : first;
    }

    /** The columns of a plain grid that hold preferences. */
    public static List<Integer> preferenceColumns(HeadedGrid table, int playerColumn) {
        return table.columns.stream()
                .filter(c -> c != playerColumn && !table.isAside(c) && !identifies(table, c))
                .toList();
    }

    private static boolean identifies(HeadedGrid table, int column) {
        String heading = table.heading(column);
        return ColumnKind.ID.fits(heading)
                || ((ColumnKind.PLAYER.fits(heading) || ColumnKind.EMAIL.fits(heading))
                        && !table.startsWithNumbers(column));
    }

    private static int formColumn(HeadedGrid table, Reading reading) {
        if (reading.options.playerColumn != null) {
            return table.require(ColumnKind.PLAYER);
        }
        return Stream.of(ColumnKind.PLAYER, ColumnKind.EMAIL)
                .flatMap(kind -> table.columns.stream().filter(c -> kind.fits(table.heading(c))))
                .filter(c -> table.firstCells(c).stream().anyMatch(name -> !isAnonymous(name)))
                .findFirst()
                .orElse(BY_ROW);
    }

    private static boolean isAnonymous(String name) {
        return name.isEmpty() || name.equalsIgnoreCase("anonymous");
    }

    /** Leaves out, with a note, the columns that are neither the names nor among those given. */
    public void keepWith(List<Integer> columns) {
        table.keepOnly(Stream.concat(Stream.of(column), columns.stream()).toList());
    }

    public int player(Row row) {
        if (column != BY_ROW && !(blankAllowed && isAnonymous(row.cell(column)))) {
            return players.rowName(table, row, column, ColumnKind.PLAYER);
        }
        table.refuseSummary(row, 0);
        return players.fresh(
                "row " + row.number,
                () -> table.error(row, "the name \"row " + row.number + "\" is taken. Fill in a name."));
    }
}
