package fairdecide.io.layout;

import fairdecide.io.grid.Row;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Positions for the names in a table. Spellings that differ in case or spacing are one name, and the first is kept. */
public final class NameIndex {
    private final Map<String, Integer> positions = new HashMap<>();
    private final ToIntFunction<String> add;
    private int size;

    /** The function registers a new name and gives its position; positions must count up from 0. */
    public NameIndex(ToIntFunction<String> add) {
        this.add = add;
    }

    public int of(String name) {
        Integer known = positions.get(name);
        if (known != null) {
            return known;
        }
        // The mark keeps folded forms apart from the spellings, which are cached in the same map.
        int position = positions.computeIfAbsent("\uffff" + Names.fold(name), fresh -> add.applyAsInt(name));
        positions.put(name, position);
        size = Math.max(size, position + 1);
        return position;
    }

    /** The position of a name that must not have come before. */
    public int fresh(String name, Supplier<InputException> repeated) {
        int before = size;
        int position = of(name);
        if (position < before) {
            throw repeated.get();
        }
        return position;
    }

    /** The position for a heading, which must not have come before nor be a sum. */
    public int heading(HeadedGrid table, int column, ColumnKind kind) {
        table.refuseSummary(table.header, column);
        if (kind == ColumnKind.PLAYER && ColumnKind.ATTRIBUTE.fits(table.heading(column))) {
            throw table.error(
                    table.header,
                    column,
                    Names.quoted(table.heading(column))
                            + " would count as a player. Leave it out with --ignore-column, or rename it if it is one.");
        }
        return fresh(
                table.name(table.header, column, kind),
                () -> table.error(
                        table.header,
                        column,
                        "the " + kind + " " + Names.quoted(table.heading(column))
                                + " has two columns. Rename one, or merge them."));
    }

    /** The position for the name of a row, which must not have come before nor be a sum. */
    public int rowName(HeadedGrid table, Row row, int column, ColumnKind kind) {
        table.refuseSummary(row, column);
        return fresh(
                table.name(row, column, kind),
                () -> table.error(
                        row,
                        column,
                        "the " + kind + " " + Names.quoted(row.cell(column))
                                + " has a second row here. Delete one of the two, or rename one if they are different."));
    }
}
