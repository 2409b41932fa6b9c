package fairdecide.io.formats;

import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.NameIndex;
import fairdecide.io.layout.NumberCells;
import fairdecide.io.layout.PlayerRows;
import fairdecide.io.layout.Reading;
import java.util.List;

/** A row per player and a column per {@code Issue [Alternative]}, as a form's grid question exports. */
public final class SurveyFormat {
    private SurveyFormat() {}

    /** The issue and the alternative of a heading, or an empty list. Brackets inside either must balance. */
    static List<String> parts(String heading) {
        int depth = 0;
        for (int at = heading.length() - 1; heading.endsWith("]") && at > 0; at--) {
            depth += heading.charAt(at) == ']' ? 1 : heading.charAt(at) == '[' ? -1 : 0;
            if (depth == 0) {
                String alternative =
                        heading.substring(at + 1, heading.length() - 1).strip();
                return alternative.isEmpty()
                        ? List.of()
                        : List.of(heading.substring(0, at).strip(), alternative);
            }
        }
        return List.of();
    }

    static List<Integer> questionColumns(HeadedGrid table) {
        return table.where(c -> !parts(table.heading(c)).isEmpty());
    }

    public static void read(HeadedGrid table, Reading reading) {
        List<Integer> columns = questionColumns(table);
        if (columns.isEmpty()) {
            throw table.headerError(
                    "no column is headed as \"Issue [Alternative]\". Rename them, or name another --format.");
        }
        PlayerRows players = PlayerRows.ofForm(table);
        table.leaveOut(
                table.where(c -> c != players.column && parts(table.heading(c)).isEmpty()));
        int[] issue = new int[columns.size()];
        int[] alternative = new int[columns.size()];
        table.at(table.header, () -> {
            for (int k = 0; k < columns.size(); k++) {
                List<String> parts = parts(table.heading(columns.get(k)));
                issue[k] = reading.issues.of(parts.get(0));
                NameIndex alternatives = reading.alternatives(issue[k]);
                if (!alternatives.add(parts.get(1))) {
                    throw table.cellError(table.header, columns.get(k), "has two columns. Rename one, or merge them.");
                }
                alternative[k] = alternatives.of(parts.get(1));
            }
        });
        NumberCells numbers =
                new NumberCells(table, columns, ", or read each column as a vote of its own with --format choices");
        table.forEachRow(row -> {
            int player = players.player(row);
            for (int k = 0; k < columns.size(); k++) {
                reading.set(player, issue[k], alternative[k], numbers.utility(row, columns.get(k)));
            }
        });
    }
}
