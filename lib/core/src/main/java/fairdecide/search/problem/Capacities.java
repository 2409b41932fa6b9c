package fairdecide.search.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The constraints on a division of goods that limit how many a player holds. A bundle search can keep to those. */
public final class Capacities {
    public static final Capacities NONE = new Capacities(SideRows.NONE, new int[0]);

    private final SideRows sides;
    /** Per player's row, a side row that takes 1 for each good that she values and gives nothing back, or -1. */
    private final int[] capRow;

    private Capacities(SideRows sides, int[] capRow) {
        this.sides = sides;
        this.capRow = capRow;
    }

    /** The reduction is one of goods, constraints aside. */
    static Capacities of(Problem players, SideRows sides) {
        Problem rows = sides.problem;
        boolean[] counts = new boolean[rows.rows];
        Arrays.fill(counts, !rows.isWide());
        for (int e = 0; e < rows.entries(); e++) {
            counts[rows.row[e]] &= rows.value[e] == -1;
        }
        int[] offers = new int[players.rows];
        Map<List<Integer>, Integer> counted = new HashMap<>();
        for (int option = 0; option < players.options(); option++) {
            int issue = players.issueOf[option];
            // An issue with one option is settled in every node.
            if (players.firstEntry[option] < players.firstEntry[option + 1]
                    && players.firstOption[issue + 1] - players.firstOption[issue] > 1) {
                int player = players.row[players.firstEntry[option]];
                offers[player]++;
                for (int e = rows.firstEntry[option]; e < rows.firstEntry[option + 1]; e++) {
                    counted.merge(List.of(player, rows.row[e]), 1, Integer::sum);
                }
            }
        }
        int[] capRow = new int[players.rows];
        Arrays.fill(capRow, -1);
        counted.forEach((pair, times) -> {
            int player = pair.get(0);
            int row = pair.get(1);
            if (counts[row]
                    && times == offers[player]
                    && (capRow[player] < 0 || sides.least[row] > sides.least[capRow[player]])) {
                capRow[player] = row;
            }
        });
        return new Capacities(sides, capRow);
    }

    public boolean isEmpty() {
        return capRow.length == 0;
    }

    /** At least as many open goods as a player can still take in a node, whose last rows are the side rows. */
    public int room(Node node, int player) {
        int row = isEmpty() ? -1 : capRow[player];
        return row < 0
                ? Integer.MAX_VALUE
                : (int) (node.base[node.base.length - sides.least.length + row] - sides.least[row]);
    }
}
