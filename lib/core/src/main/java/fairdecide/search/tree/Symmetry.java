package fairdecide.search.tree;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Avoids searching symmetric choices twice, by orbital branching.
 *
 * <p>The search branches on "pick option o" or "remove option o". In the second branch it may also remove every option
 * that is symmetric to o, because any choice with such an option can be permuted into an equally good choice with o,
 * which the first branch holds. Two kinds of symmetry are recognised:
 *
 * <ul>
 *   <li>Two issues have identical open options.
 *   <li>Two players in a division of goods have the same fixed total, and the same value for each good that is open to
 *       them.
 * </ul>
 */
public class Symmetry {
    private final Problem problem;
    private final boolean interchangeableRows;
    private final IntToDoubleFunction kind;

    /** Creates the symmetry of identical issues alone. Swapping those keeps every row's total, so it suits any goal. */
    public Symmetry(Problem problem) {
        this(problem, false);
    }

    /**
     * Creates the symmetry of identical issues and identical players.
     *
     * @param interchangeableRows whether the problem is a division of goods and the goal treats all players in the same
     *     way
     */
    public Symmetry(Problem problem, boolean interchangeableRows) {
        this(problem, interchangeableRows, row -> 0);
    }

    /**
     * Creates the symmetry for a goal that treats two players in the same way only if {@code kind} is equal for their
     * rows.
     */
    public Symmetry(Problem problem, boolean interchangeableRows, IntToDoubleFunction kind) {
        this.problem = problem;
        // Players are compared by their totals in doubles, which are not exact in a wide problem.
        this.interchangeableRows = interchangeableRows && !problem.isWide();
        this.kind = kind;
    }

    /** Removes an option from a node, together with all the options that are symmetric to it. */
    void exclude(Node node, int issue, int slot) {

        int[] orbit = symmetricSlots(node, issue, slot);
        for (int k = 0; k < node.issues; k++) {
            if (k != issue && areIdenticalIssues(node, issue, k)) {
                for (int member : orbit) {
                    node.remove(node.start[k] + member - node.start[issue]);
                }
            }
        }
        for (int member : orbit) {
            node.remove(member);
        }
    }

    /** Returns the slots of an issue that are symmetric to the given slot, including that slot. */
    protected int[] symmetricSlots(Node node, int issue, int slot) {
        if (!interchangeableRows) {
            return new int[] {slot};
        }
        // Each option of a division of goods has one entry, so an option's number also indexes the entries.
        int row = problem.row[node.option[slot]];
        int[] orbit = new int[node.start[issue + 1] - node.start[issue]];
        int count = 0;
        for (int at = node.start[issue]; at < node.start[issue + 1]; at++) {
            int other = problem.row[node.option[at]];
            if (at == slot
                    || (node.fixedTotal[other] == node.fixedTotal[row]
                            && kind.applyAsDouble(other) == kind.applyAsDouble(row)
                            && haveSameOptions(node, row, other))) {
                orbit[count++] = at;
            }
        }
        return Arrays.copyOf(orbit, count);
    }

    private boolean haveSameOptions(Node node, int row, int other) {
        for (int k = 0; k < node.issues; k++) {
            double toRow = 0;
            double toOther = 0;
            for (int at = node.start[k]; at < node.start[k + 1]; at++) {
                int option = node.option[at];
                toRow = problem.row[option] == row ? problem.value[option] : toRow;
                toOther = problem.row[option] == other ? problem.value[option] : toOther;
            }
            if (toRow != toOther) {
                return false;
            }
        }
        return true;
    }

    protected boolean areIdenticalIssues(Node node, int issue, int other) {
        int size = node.start[issue + 1] - node.start[issue];
        if (size != node.start[other + 1] - node.start[other]) {
            return false;
        }
        boolean same = true;
        for (int k = 0; same && k < size; k++) {
            same = isSameOption(node.option[node.start[issue] + k], node.option[node.start[other] + k]);
        }
        return same;
    }

    protected final boolean isSameOption(int option, int other) {
        int[] firstEntry = problem.firstEntry;
        int apart = firstEntry[other] - firstEntry[option];
        boolean same = firstEntry[option + 1] + apart == firstEntry[other + 1];
        for (int e = firstEntry[option]; same && e < firstEntry[option + 1]; e++) {
            same = problem.row[e] == problem.row[e + apart] && problem.isSameValue(e, e + apart);
        }
        return same;
    }
}
