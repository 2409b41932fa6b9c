package fairdecide.search.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the cardinality constraints in a division of goods, such as "Ann gets at most 3 goods". The price bound adds
 * them to its knapsack problems, which makes it tighter. Missing one only weakens that bound.
 */
public final class Capacities {
    public static final Capacities NONE = new Capacities(ConstraintRows.NONE, new int[0]);

    private final ConstraintRows constraints;
    /**
     * For each player, the constraint row that limits her number of goods, or -1. All the entries of such a row are -1,
     * and it has one for each good that she can get.
     */
    private final int[] capRow;

    private Capacities(ConstraintRows constraints, int[] capRow) {
        this.constraints = constraints;
        this.capRow = capRow;
    }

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
            // An issue with one option is fixed in every node, so it is never among the open goods.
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

    /**
     * Returns an upper bound on the number of open goods that a player can still take. The node's last rows must be the
     * constraints.
     */
    public int remaining(Node node, int player) {
        int row = isEmpty() ? -1 : capRow[player];
        return row < 0
                ? Integer.MAX_VALUE
                : (int) (node.fixedTotal[node.fixedTotal.length - constraints.floor.length + row]
                        - constraints.floor[row]);
    }
}
