package fairdecide.search.floors;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.math.BigInteger;
import java.util.Arrays;

/** Removes each option that would put some row's floor out of reach even if all else went that row's way. */
final class Propagation {
    private final Problem problem;
    private final double[] floor;
    private final BigInteger[] exactFloor;
    private final double[] slack;
    private final double[] top;
    /** Per row, whether it can spare its part of the issue at hand; and whether it can fall at all. */
    private final boolean[] needsIssue;

    final boolean[] canFall;
    private final double[] maxReachable;
    private final int offset;

    /** The problem has the options of the nodes, and their rows from an offset on. */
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

    /** False if some floor is out of reach. */
    boolean run(Node node) {
        while (true) {
            System.arraycopy(node.fixedTotal, offset, maxReachable, 0, maxReachable.length);
            for (int k = 0; k < node.issues; k++) {
                findTops(node, k);
                addTops(node, k, maxReachable);
            }
            boolean tight = false;
            for (int i = 0; i < slack.length; i++) {
                slack[i] = maxReachable[i] - floor[i];
                if (slack[i] < 0 || isNarrowlyOutOfReach(node, i)) {
                    return false;
                }
                tight |= slack[i] < problem.maxEntry[i] && (canFall[i] || node.fixedTotal[offset + i] < floor[i]);
            }
            boolean removed = false;
            for (int k = 0; tight && k < node.issues; k++) {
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

    /** In a wide problem, doubles cannot tell a floor that is just in reach from one that is just out of it. */
    private boolean isNarrowlyOutOfReach(Node node, int row) {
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

    /** Adds the tops to the totals, and clears them. */
    private void addTops(Node node, int issue, double[] totals) {
        for (int slot = node.start[issue]; slot < node.start[issue + 1]; slot++) {
            int option = node.option[slot];
            for (int e = problem.firstEntry[option], end = problem.firstEntry[option + 1]; e < end; e++) {
                totals[problem.row[e]] += top[problem.row[e]];
                top[problem.row[e]] = 0;
            }
        }
    }

    private boolean filter(Node node, int issue) {
        findTops(node, issue);
        int from = node.start[issue];
        int to = node.start[issue + 1];
        int needy = 0;
        for (int slot = from; slot < to; slot++) {
            for (int e = problem.firstEntry[node.option[slot]]; e < problem.firstEntry[node.option[slot] + 1]; e++) {
                int i = problem.row[e];
                if (top[i] > slack[i] && !needsIssue[i]) {
                    needsIssue[i] = true;
                    needy++;
                }
            }
        }
        int firstEntry = problem.firstEntry[node.option[from]];
        int endEntry = problem.firstEntry[node.option[to - 1] + 1];
        boolean removed = false;
        for (int slot = from; slot < to; slot++) {
            if (!isAffordable(node.option[slot], needy)) {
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

    private boolean isAffordable(int option, int needy) {
        int helped = 0;
        for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
            int i = problem.row[e];
            if (top[i] - problem.value[e] > slack[i]) {
                return false;
            }
            helped += needsIssue[i] ? 1 : 0;
        }
        return helped == needy;
    }
}
