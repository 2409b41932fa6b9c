package fairdecide.search;

import java.math.BigInteger;
import java.util.Arrays;

/** Writes a {@link Problem} entry by entry, option by option and issue by issue. */
final class Draft {
    private final boolean isWide;
    private int[] firstOption = new int[16];
    private int[] firstEntry = new int[16];
    private int[] row;
    private double[] value;
    private BigInteger[] wide;
    private int issues;
    private int options;
    private int entries;

    Draft(boolean isWide, int expectedEntries) {
        this.isWide = isWide;
        row = new int[expectedEntries];
        value = new double[expectedEntries];
        wide = new BigInteger[isWide ? expectedEntries : 0];
    }

    /** A draft that starts with all of a problem's issues. */
    static Draft continuing(Problem problem, int moreEntries) {
        Draft draft = new Draft(problem.isWide(), problem.entries() + moreEntries);
        draft.issues = problem.issues;
        draft.options = problem.options();
        draft.entries = problem.entries();
        draft.firstOption = problem.firstOption.clone();
        draft.firstEntry = problem.firstEntry.clone();
        System.arraycopy(problem.row, 0, draft.row, 0, draft.entries);
        System.arraycopy(problem.value, 0, draft.value, 0, draft.entries);
        for (int e = 0; problem.isWide() && e < draft.entries; e++) {
            draft.wide[e] = problem.exact(e);
        }
        return draft;
    }

    void entry(int of, BigInteger whole) {
        makeRoom();
        if (isWide) {
            wide[entries] = whole;
        }
        row[entries] = of;
        value[entries++] = whole.doubleValue();
    }

    void entry(int of, long whole) {
        makeRoom();
        if (isWide) {
            wide[entries] = BigInteger.valueOf(whole);
        }
        row[entries] = of;
        value[entries++] = (double) whole;
    }

    void endOption() {
        if (++options == firstEntry.length) {
            firstEntry = Arrays.copyOf(firstEntry, 2 * options);
        }
        firstEntry[options] = entries;
    }

    void endIssue() {
        if (++issues == firstOption.length) {
            firstOption = Arrays.copyOf(firstOption, 2 * issues);
        }
        firstOption[issues] = options;
    }

    Problem finish(int rows) {
        return new Problem(
                rows,
                Arrays.copyOf(firstOption, issues + 1),
                Arrays.copyOf(firstEntry, options + 1),
                row,
                value,
                isWide ? Arrays.copyOf(wide, entries) : wide);
    }

    private void makeRoom() {
        if (entries == row.length) {
            int capacity = entries + entries / 2 + 16;
            row = Arrays.copyOf(row, capacity);
            value = Arrays.copyOf(value, capacity);
            wide = Arrays.copyOf(wide, isWide ? capacity : 0);
        }
    }
}
