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
    private final boolean blankAllowed;

    private PlayerRows(HeadedGrid table, int column, boolean blankAllowed) {
        this.table = table;
        this.column = column;
        this.blankAllowed = blankAllowed;
        if (column == BY_ROW) {
            table.reading.notes.add("Named the players by row; --player-column takes their names from a column.");
        } else if (column != table.columns.get(0)) {
            table.reading.notes.add(
                    "Took the players' names from the column " + Names.quoted(table.heading(column)) + ".");
        }
    }

    /** For a form: a name column, else an e-mail column, else the row. Anonymous responses go by their row too. */
    public static PlayerRows ofForm(HeadedGrid table) {
        return new PlayerRows(table, formColumn(table), true);
    }

    /** For a plain grid: a name column, else the first, unless that is one which forms add. */
    public static PlayerRows ofGrid(HeadedGrid table) {
        int column = gridColumn(table);
        return new PlayerRows(table, column, column != table.columns.get(0));
    }

    public static int gridColumn(HeadedGrid table) {
        int first = table.columns.get(0);
        int named = formColumn(table);
        boolean isName =
                named != BY_ROW && (table.reading.options.playerColumn != null || table.is(named, ColumnKind.PLAYER));
        return isName || table.isAside(first) || (named != BY_ROW && table.is(first, ColumnKind.ID)) ? named : first;
    }

    /** The columns of a plain grid that hold preferences. */
    public static List<Integer> preferenceColumns(HeadedGrid table, int playerColumn) {
        return table.where(c -> c != playerColumn && holdsPreferences(table, c));
    }

    /** Leaves out, with a note, the columns of a plain grid that hold neither the names nor preferences. Gives the latter. */
    public static List<Integer> keepPreferences(HeadedGrid table, int nameColumn) {
        table.leaveOut(table.where(c -> c != nameColumn && !holdsPreferences(table, c)));
        return table.where(c -> c != nameColumn);
    }

    private static boolean holdsPreferences(HeadedGrid table, int column) {
        boolean naming = table.is(column, ColumnKind.PLAYER) || table.is(column, ColumnKind.EMAIL);
        boolean identifies = table.is(column, ColumnKind.ID) || (naming && !table.startsWithNumbers(column));
        return !identifies && !table.isAside(column);
    }

    private static int formColumn(HeadedGrid table) {
        if (table.reading.options.playerColumn != null) {
            return table.require(ColumnKind.PLAYER);
        }
        return Stream.of(ColumnKind.PLAYER, ColumnKind.EMAIL)
                .flatMap(kind -> table.columns.stream().filter(c -> table.is(c, kind)))
                .filter(c -> table.firstCells(c).stream().anyMatch(name -> !isAnonymous(name)))
                .findFirst()
                .orElse(BY_ROW);
    }

    private static boolean isAnonymous(String name) {
        return name.isEmpty() || name.equalsIgnoreCase("anonymous");
    }

    public int player(Row row) {
        NameIndex players = table.reading.players;
        if (column != BY_ROW && !(blankAllowed && isAnonymous(row.cell(column)))) {
            return players.rowName(table, row, column, ColumnKind.PLAYER);
        }
        table.refuseSummary(row, 0);
        String name = "row " + row.number;
        if (!players.add(name)) {
            throw table.error(row, "the name \"" + name + "\" is taken. Fill in a name.");
        }
        return players.of(name);
    }
}
