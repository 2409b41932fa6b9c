package fairdecide.search.floors;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Bounds propagation for the rows {@code total >= floor}.
 *
 * <p>A row's <em>top</em> on an open issue is its largest entry there, or 0 if no entry is positive. Its <em>slack</em> is its
 * fixed total plus all its tops, minus its floor. If a slack is negative, the node has no solution. An option is
 * removed if it falls short of some row's top by more than that row's slack, since the row could then not reach its
 * floor even if every other issue went its way. This repeats until nothing changes.
 *
 * <p>The sums are in doubles. They are exact unless the problem is wide, and then the caller has lowered each floor by
 * more than their rounding error. So rounding can only keep an option, and never remove one wrongly.
 */
final class Propagation {
    private final Problem problem;
    /** The floors as doubles, already lowered by any rounding error. */
    private final double[] floor;

    private final BigInteger[] exactFloor;
    private final double[] slack;
    private final double[] top;
    /**
     * For each row, whether its top on the current issue exceeds its slack, so that an option without an entry for it
     * is ruled out.
     */
    private final boolean[] needsIssue;

    /** For each row, whether it has a negative entry. */
    final boolean[] canFall;

    private final double[] maxReachable;
    private final int offset;

    /**
     * Prepares the propagation. {@code problem} holds a block of the searched problem's rows, which starts at row
     * {@code offset}, and has the same options.
     */
    Propagation(Problem problem, BigInteger[] exactFloor, double[] floor, int offset) {
        this.problem = problem;
        this.floor = floor;
        this.exactFloor = exactFloor;
        this.offset = offset;
        slack = new double[problem.rows];
        maxReachable = new double[problem.rows];
        top = new double[problem.rows];
        needsIssue = new boolean[problem.rows];
        canFall = new boolean[problem.rows];
        for (int e = 0, end = problem.entries(); e < end; e++) {
            canFall[problem.row[e]] |= problem.value[e] < 0;
        }
    }

    /** Removes options from the node. Returns false if some floor cannot be reached. */
    boolean run(Node node) {
        while (true) {
            System.arraycopy(node.fixedTotal, offset, maxReachable, 0, maxReachable.length);
            for (int k = 0; k < node.issues; k++) {
                findTops(node, k);
                addTops(node, k, maxReachable);
            }
            boolean mayRemove = false;
            for (int i = 0; i < slack.length; i++) {
                slack[i] = maxReachable[i] - floor[i];
                if (slack[i] < 0 || missesFloorExactly(node, i)) {
                    return false;
                }
                // Skip the filter unless some row that could still end below its floor has less slack than its largest
                // entry. Skipping it is always safe.
                mayRemove |= slack[i] < problem.maxEntry[i] && (canFall[i] || node.fixedTotal[offset + i] < floor[i]);
            }
            boolean removed = false;
            for (int k = 0; mayRemove && k < node.issues; k++) {
                removed |= filter(node, k);
            }
            if (!removed) {
                return true;
            }
            if (!node.compact()) {
                return false;
            }
        }
    }

    /**
     * Repeats the test of a small slack in exact arithmetic. The lowered floors of a wide problem would otherwise keep
     * many nodes that miss a floor by a few units. This only saves time, and is not worth it for rows with negative
     * entries.
     */
    private boolean missesFloorExactly(Node node, int row) {
        if (!problem.isWide() || canFall[row] || slack[row] > 2 * problem.roundingError(row)) {
            return false;
        }
        boolean[] allowed = node.allowed();
        BigInteger[] tops = new BigInteger[problem.issues];
        Arrays.fill(tops, BigInteger.ZERO);
        for (int option = 0; option < allowed.length; option++) {
            for (int e = problem.firstEntry[option]; allowed[option] && e < problem.firstEntry[option + 1]; e++) {
                if (problem.row[e] == row) {
                    tops[problem.issueOf[option]] = tops[problem.issueOf[option]].max(problem.exact(e));
                }
            }
        }
        return Arrays.stream(tops).reduce(BigInteger.ZERO, BigInteger::add).compareTo(exactFloor[row]) < 0;
    }

    private void findTops(Node node, int issue) {
        for (int slot = node.start[issue]; slot < node.start[issue + 1]; slot++) {
            int option = node.option[slot];
            for (int e = problem.firstEntry[option], end = problem.firstEntry[option + 1]; e < end; e++) {
                int i = problem.row[e];
                top[i] = problem.value[e] > top[i] ? problem.value[e] : top[i];
            }
        }
    }

    /** Adds the tops of an issue to the totals, and resets them to 0. */
    private void addTops(Node node, int issue, double[] totals) {
        for (int slot = node.start[issue]; slot < node.start[issue + 1]; slot++) {
            int option = node.option[slot];
            for (int e = problem.firstEntry[option], end = problem.firstEntry[option + 1]; e < end; e++) {
                totals[problem.row[e]] += top[problem.row[e]];
                top[problem.row[e]] = 0;
            }
        }
    }

    /** Removes the options of one issue that some row cannot afford. Returns whether any was removed. */
    private boolean filter(Node node, int issue) {
        findTops(node, issue);
        int from = node.start[issue];
        int to = node.start[issue + 1];
        int rowsNeedingIssue = 0;
        for (int slot = from; slot < to; slot++) {
            for (int e = problem.firstEntry[node.option[slot]]; e < problem.firstEntry[node.option[slot] + 1]; e++) {
                int i = problem.row[e];
                if (top[i] > slack[i] && !needsIssue[i]) {
                    needsIssue[i] = true;
                    rowsNeedingIssue++;
                }
            }
        }
        int firstEntry = problem.firstEntry[node.option[from]];
        int endEntry = problem.firstEntry[node.option[to - 1] + 1];
        boolean removed = false;
        for (int slot = from; slot < to; slot++) {
            if (!isAffordable(node.option[slot], rowsNeedingIssue)) {
                node.remove(slot);
                removed = true;
            }
        }
        for (int e = firstEntry; e < endEntry; e++) {
            top[problem.row[e]] = 0;
            needsIssue[problem.row[e]] = false;
        }
        return removed;
    }

    /**
     * Whether an option keeps each of its rows within its slack, and has an entry for all the rows that need this
     * issue.
     */
    private boolean isAffordable(int option, int rowsNeedingIssue) {
        int covered = 0;
        for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
            int i = problem.row[e];
            if (top[i] - problem.value[e] > slack[i]) {
                return false;
            }
            covered += needsIssue[i] ? 1 : 0;
        }
        return covered == rowsNeedingIssue;
    }
}
