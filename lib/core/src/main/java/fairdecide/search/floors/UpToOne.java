package fairdecide.search.floors;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import java.util.Arrays;

/**
 * Propagates the axioms Prop1, EF and EF1 by raising the floors within a node. The problem has a row for each player,
 * whose <em>target</em> is her proportional share. It may also have {@link EnvyRows}, whose target is 0. With equal
 * weights, the total of an envy row is what a player's own bundle is worth to her, minus what another's bundle is worth
 * to her.
 *
 * <p>"Up to one" lets a row add a <em>gain</em> to its total before it is compared with its target. For Prop1, the gain
 * comes from switching one issue to the player's best alternative, which the presolve always keeps or matches. For EF1,
 * it comes from taking one good out of the envied bundle. The exact gain depends on the final choice, but the options
 * still allowed give an upper bound on it. So every fair choice in the node has
 *
 * <pre>{@code
 * total >= target - largest possible gain
 * }</pre>
 *
 * <p>As options are removed, the possible gain shrinks and this floor rises.
 *
 * <p>With equal weights, envy also gives a second floor, on the envious player's own row. EF1 demands
 * {@code own bundle >= envied bundle - its best good}. The right side never falls as goods are added, so its value on
 * the goods that are fixed already is a floor.
 */
final class UpToOne {
    /** The option on which to branch so as to learn the most about some player's gain, or -1. */
    int mostDoubtful = -1;

    private final Floors floors;
    private final Problem problem;
    private final double[] owed;
    private final boolean forgivesOneGood;
    private final boolean weighted;
    /** The envy rows end here, and the constraints' rows follow. */
    private final int envyEnd;

    /** For each row, the largest gain that it has under any choice in the node. */
    private final double[] possible;

    /** For each row, its best allowed option on the issue that offers that gain. */
    private final int[] bestOption;
    /** For each row, a gain that it has under every choice in the node. */
    private final double[] sure;

    /**
     * For each row, the value that the current issue has once it is put right. For a player's row that is her best
     * entry, including removed options. For an envy row it is 0, because taking the good away cancels its negative
     * entry.
     */
    private final double[] top;

    /** For each row, its lowest and highest entry in the allowed options of the current issue. */
    private final double[] lowest;

    private final double[] highest;
    private final int[] highestOption;
    /** For each row, how many of those options have an entry for it. */
    private final int[] concerning;

    /**
     * Prepares the propagation.
     *
     * @param owed for each player's row, the target for its total plus its gain
     * @param forgivesOneGood true for EF1, and false for EF
     */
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

    /** Sets the floors that every fair choice in the node must reach. */
    void setFloors(Node node, double[] floor) {
        boolean[] allowed = node.allowed();
        Arrays.fill(possible, 0);
        Arrays.fill(sure, 0);
        for (int t = 0; t < problem.issues; t++) {
            measureGains(t, allowed);
        }
        for (int i = 0; i < owed.length; i++) {
            // The rounding error is 0 unless the problem is wide. Subtracting it keeps each floor on the safe side.
            floor[i] = Math.max(floors.floor[i], owed[i] - possible[i] - 2 * problem.roundingError(i));
        }
        for (int row = owed.length; row < envyEnd; row++) {
            int i = EnvyRows.owner(row, owed.length, envyEnd);
            floor[row] = (forgivesOneGood ? -possible[row] : 0) - 2 * problem.roundingError(row);
            // The second floor. The difference of the two fixed totals is the value of the envied bundle's fixed goods,
            // and "sure" is the value of the best of them.
            double envied = node.fixedTotal[i] - node.fixedTotal[row] - (forgivesOneGood ? sure[row] : 0);
            floor[i] = weighted ? floor[i] : Math.max(floor[i], envied - 2 * problem.roundingError(i));
        }
        mostDoubtful = -1;
        double most = 0;
        for (int i = 0; i < owed.length; i++) {
            // How far the floor would rise if the player turned out to have only her sure gain.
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
            // An allowed option without an entry gives the row 0.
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
