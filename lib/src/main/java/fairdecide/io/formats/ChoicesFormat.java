package fairdecide.io.formats;

import fairdecide.io.layout.ColumnKind;
import fairdecide.io.layout.HeadedGrid;
import fairdecide.io.layout.PlayerRows;
import fairdecide.io.layout.Reading;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** A row per player and a column per issue; each cell names the alternative that she wants, which is worth 1 to her. */
public final class ChoicesFormat {
    private static final Set<String> NO_PREFERENCE = Set.of("", "?", "abstain", "pass", "n/a");

    private ChoicesFormat() {}

    static boolean isVote(String cell) {
        return cell.length() > "abstain".length() || !NO_PREFERENCE.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static void read(HeadedGrid table, Reading reading) {
        PlayerRows players = PlayerRows.ofGrid(table);
        List<Integer> asked = PlayerRows.keepPreferences(table, players.column);
        BitSet voted = new BitSet();
        table.forEachRow(row ->
                asked.stream().filter(c -> !voted.get(c) && isVote(row.cell(c))).forEach(voted::set));
        List<Integer> unanswered = asked.stream().filter(c -> !voted.get(c)).toList();
        reading.note("Left out %s without any vote", "issue", table.headings(unanswered));
        List<Integer> columns = asked.stream().filter(voted::get).toList();
        if (columns.isEmpty()) {
            throw table.headerError(
                    "no column holds a vote. Add a column per issue, with the alternative that each player wants.");
        }
        reading.issues.addHeadings(table, columns, ColumnKind.ISSUE);
        table.forEachRow(row -> {
            int player = players.player(row);
            for (int t = 0; t < columns.size(); t++) {
                String vote = row.cell(columns.get(t));
                if (isVote(vote)) {
                    reading.set(player, t, reading.alternatives(t).of(vote), BigFraction.ONE);
                }
            }
        });
    }
}
