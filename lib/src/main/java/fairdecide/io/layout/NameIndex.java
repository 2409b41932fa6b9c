package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Positions for the names in a table. Spellings that differ in case or spacing are one name, and the first is kept. */
public final class NameIndex {
    private final Map<String, Integer> positions = new HashMap<>();
    private final ToIntFunction<String> register;
    private int size;

    /** The function registers a new name and gives its position; positions must count up from 0. */
    public NameIndex(ToIntFunction<String> register) {
        this.register = register;
    }

    public int of(String name) {
        Integer known = positions.get(name);
        if (known != null) {
            return known;
        }
        // The mark keeps folded forms apart from the spellings, which are cached in the same map.
        int position = positions.computeIfAbsent("\uffff" + Names.fold(name), fresh -> register.applyAsInt(name));
        positions.put(name, position);
        size = Math.max(size, position + 1);
        return position;
    }

    /** Adds a name, and says whether it is new. */
    public boolean add(String name) {
        int before = size;
        return of(name) >= before;
    }

    /** Adds the headings of some columns, in their order. */
    public void addHeadings(HeadedGrid table, List<Integer> columns, ColumnKind kind) {
        table.at(
                table.header,
                () -> columns.forEach(
                        column -> heading(table, table.assign(column, kind.toString(), "named by its heading"), kind)));
    }

    /** The position for a heading, which must not have come before nor be a sum. */
    public int heading(HeadedGrid table, int column, ColumnKind kind) {
        if (kind == ColumnKind.PLAYER
                && (table.is(column, ColumnKind.ATTRIBUTE) || RuleColumns.isReserved(table.heading(column)))) {
            String mend =
                    "Leave it out with " + table.option("--ignore-column", column) + ", or rename it if it is one.";
            throw table.cellError(table.header, column, "would count as a player. " + mend);
        }
        return fresh(
                table,
                table.header,
                column,
                kind,
                () -> "has two columns. Rename one, or leave this one out with "
                        + table.option("--ignore-column", column) + ".");
    }

    /** The position for the name of a row, which must not have come before nor be a sum. */
    public int rowName(HeadedGrid table, Row row, int column, ColumnKind kind) {
        return fresh(
                table,
                row,
                column,
                kind,
                () -> "has a second row here. Rename one if they are different, or leave this one out with "
                        + Mend.of("--ignore-row", "row " + row.number) + ".");
    }

    private int fresh(HeadedGrid table, Row row, int column, ColumnKind kind, Supplier<String> repeated) {
        table.refuseSummary(row, column);
        String name = table.name(row, column, kind);
        if (!add(name)) {
            throw table.error(row, column, "the " + kind + " " + Names.quoted(name) + " " + repeated.get());
        }
        return of(name);
    }
}
