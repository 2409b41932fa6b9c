package fairdecide.search.floors;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import java.util.Arrays;

/**
 * The floors that Prop1 and envy set within a node. "Up to one issue" lets a row gain by one issue being put right: for
 * a player's row, to her top; for one of {@link EnvyRows}, to 0. The fewer options are open, the less that can be.
 */
final class UpToOne {
    /** The option whose fate would settle the most doubt about a player's gain, or -1. */
    int mostDoubtful = -1;

    private final Floors floors;
    private final Problem problem;
    private final double[] owed;
    private final boolean forgivesOneGood;
    private final boolean weighted;
    /** The rows from here on are constraints. */
    private final int envyEnd;

    /** Per row: the most that it may gain, its best option on the issue that offers that, and what it gains for sure. */
    private final double[] possible;

    private final int[] bestOption;
    private final double[] sure;

    /** Per row, on the issue in hand: its top, and the lowest, highest and number of its entries in allowed options. */
    private final double[] top;

    private final double[] lowest;
    private final double[] highest;
    private final int[] highestOption;
    private final int[] concerning;

    /** {@code owed} is what each player's row must reach with its gain. */
    UpToOne(Floors floors, double[] owed, boolean forgivesOneGood, Reduction reduction) {
        this.floors = floors;
        this.owed = owed;
        this.forgivesOneGood = forgivesOneGood;
        problem = floors.problem;
        envyEnd = problem.rows - reduction.constraints.exactFloor.length;
        weighted = reduction.instance.isWeighted();
        possible = new double[problem.rows];
        bestOption = new int[problem.rows];
        sure = new double[problem.rows];
        top = new double[problem.rows];
        lowest = new double[problem.rows];
        highest = new double[problem.rows];
        highestOption = new int[problem.rows];
        concerning = new int[problem.rows];
    }

    /** Sets floors that every choice in the node must reach if it is to meet the axioms. */
    void setFloors(Node node, double[] floor) {
        boolean[] allowed = node.allowed();
        Arrays.fill(possible, 0);
        Arrays.fill(sure, 0);
        for (int t = 0; t < problem.issues; t++) {
            measureGains(t, allowed);
        }
        for (int i = 0; i < owed.length; i++) {
            floor[i] = Math.max(floors.floor[i], owed[i] - possible[i] - 2 * problem.roundingError(i));
        }
        for (int row = owed.length; row < envyEnd; row++) {
            int i = EnvyRows.owner(row, owed.length, envyEnd);
            floor[row] = (forgivesOneGood ? -possible[row] : 0) - 2 * problem.roundingError(row);
            // What the other holds already can only grow, with or without its best good.
            double envied = node.fixedTotal[i] - node.fixedTotal[row] - (forgivesOneGood ? sure[row] : 0);
            floor[i] = weighted ? floor[i] : Math.max(floor[i], envied - 2 * problem.roundingError(i));
        }
        mostDoubtful = -1;
        double most = 0;
        for (int i = 0; i < owed.length; i++) {
            double doubt = (owed[i] - sure[i] - floor[i]) / floors.scale[i];
            if (possible[i] > sure[i] && doubt > most) {
                most = doubt;
                mostDoubtful = bestOption[i];
            }
        }
    }

    private void measureGains(int issue, boolean[] allowed) {
        int open = 0;
        for (int option = problem.firstOption[issue]; option < problem.firstOption[issue + 1]; option++) {
            open += allowed[option] ? 1 : 0;
            for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
                int row = problem.row[e];
                double value = problem.value[e];
                top[row] = row < owed.length && value > top[row] ? value : top[row];
                if (allowed[option]) {
                    boolean first = concerning[row]++ == 0;
                    lowest[row] = first || value < lowest[row] ? value : lowest[row];
                    if (first || value > highest[row]) {
                        highest[row] = value;
                        highestOption[row] = option;
                    }
                }
            }
        }
        for (int e = problem.firstEntry[problem.firstOption[issue]];
                e < problem.firstEntry[problem.firstOption[issue + 1]];
                e++) {
            int row = problem.row[e];
            // An open option without an entry gives the row 0.
            boolean canBeZero = concerning[row] < open;
            double gain = top[row] - (canBeZero && lowest[row] > 0 ? 0 : lowest[row]);
            if (gain > possible[row]) {
                possible[row] = gain;
                bestOption[row] = highestOption[row];
            }
            double certain = top[row] - (canBeZero && highest[row] < 0 ? 0 : highest[row]);
            sure[row] = certain > sure[row] ? certain : sure[row];
            top[row] = 0;
            lowest[row] = 0;
            highest[row] = 0;
            concerning[row] = 0;
        }
    }
}
