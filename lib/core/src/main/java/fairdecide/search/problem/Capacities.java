package fairdecide.search.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The constraints on a division of goods that limit how many a player holds. A bundle search can keep to those. */
public final class Capacities {
    public static final Capacities NONE = new Capacities(ConstraintRows.NONE, new int[0]);

    private final ConstraintRows constraints;
    /** Per player's row, a side row that takes 1 for each good that she values and gives nothing back, or -1. */
    private final int[] capRow;

    private Capacities(ConstraintRows constraints, int[] capRow) {
        this.constraints = constraints;
        this.capRow = capRow;
    }

    /** The reduction is one of goods, constraints aside. */
    static Capacities of(Problem players, ConstraintRows constraints) {
        Problem rows = constraints.problem;
        boolean[] counts = new boolean[rows.rows];
        Arrays.fill(counts, !rows.isWide());
        for (int e = 0; e < rows.entries(); e++) {
            counts[rows.row[e]] &= rows.value[e] == -1;
        }
        int[] options = new int[players.rows];
        Map<List<Integer>, Integer> counted = new HashMap<>();
        for (int option = 0; option < players.options(); option++) {
            int issue = players.issueOf[option];
            // An issue with one option is settled in every node.
            if (players.firstEntry[option] < players.firstEntry[option + 1]
                    && players.firstOption[issue + 1] - players.firstOption[issue] > 1) {
                int player = players.row[players.firstEntry[option]];
                options[player]++;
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
                    && times == options[player]
                    && (capRow[player] < 0 || constraints.floor[row] > constraints.floor[capRow[player]])) {
                capRow[player] = row;
            }
        });
        return new Capacities(constraints, capRow);
    }

    public boolean isEmpty() {
        return capRow.length == 0;
    }

    /** At least as many open goods as a player can still take in a node, whose last rows are the side rows. */
    public int remaining(Node node, int player) {
        int row = isEmpty() ? -1 : capRow[player];
        return row < 0
                ? Integer.MAX_VALUE
                : (int) (node.fixedTotal[node.fixedTotal.length - constraints.floor.length + row]
                        - constraints.floor[row]);
    }
}
