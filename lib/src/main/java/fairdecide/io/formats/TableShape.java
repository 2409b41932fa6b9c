package fairdecide.io.formats;

import fairdecide.io.Format;
import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.Reading;
import java.util.Optional;

/** Recognises the formats that a table's headings give away. */
public final class TableShape {
    private TableShape() {}

    /** Empty for a table with a row per player, whose format its cells decide. */
    public static Optional<Format> of(HeadedGrid table, Reading reading) {
        if (PolisFormat.recognises(table)) {
            return Optional.of(Format.POLIS);
        }
        boolean players = table.has(ColumnKind.PLAYER) || reading.options.playerColumn != null;
        boolean utilities = table.has(ColumnKind.UTILITY);
        if (table.has(ColumnKind.ISSUE) && table.has(ColumnKind.ALTERNATIVE)) {
            // With one of the two missing, the long format says which, unless it is one player among others.
            boolean namesake = !utilities
                    && table.columns.size() > 3
                    && reading.options.playerColumn == null
                    && SheetFormat.startsWithKeys(table);
            return Optional.of((players || utilities) && !namesake ? Format.LONG : Format.SHEET);
        }
        if (players
                && utilities
                && (table.has(ColumnKind.GOOD) || table.has(ColumnKind.ISSUE) || table.has(ColumnKind.ALTERNATIVE))) {
            return Optional.of(Format.LONG);
        }
        int first = table.columns.get(0);
        if (table.where(c -> table.heading(c).endsWith("]")).size() >= Math.min(2, table.columns.size() - 1)
                || reading.options.anonymous) {
            return Optional.empty();
        }
        if (table.is(first, ColumnKind.ISSUE) || table.is(first, ColumnKind.ALTERNATIVE)) {
            if (table.has(ColumnKind.ISSUE)) {
                throw table.headerError(
                        "there is a row per issue but no column headed \"alternative\". Add one, or, if the cells"
                                + " are votes, turn the table round to have a row per player.");
            }
            return Optional.of(reading.options.oneIssue == null ? Format.SHEET : Format.GOODS);
        }
        return GoodRowsFormat.recognises(table, reading) ? Optional.of(Format.GOODS) : Optional.empty();
    }
}
