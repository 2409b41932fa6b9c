package fairdecide.search.problem;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Builds a {@link Problem}. Add an option's entries and call {@link #endOption}; after an issue's options, call
 * {@link #endIssue}.
 */
public final class ProblemBuilder {
    private final boolean isWide;
    private int[] firstOption = new int[16];
    private int[] firstEntry = new int[16];
    private int[] row;
    private double[] value;
    private BigInteger[] wide;
    private int issues;
    private int options;
    private int entries;

    public ProblemBuilder(boolean isWide, int expectedEntries) {
        this.isWide = isWide;
        row = new int[expectedEntries];
        value = new double[expectedEntries];
        wide = new BigInteger[isWide ? expectedEntries : 0];
    }

    /**
     * Builds a problem with the same issues and options as another. The writer is called with each option, and adds its
     * entries.
     */
    public Problem rewrite(Problem problem, int rows, IntConsumer writer) {
        for (int t = 0; t < problem.issues; t++) {
            for (int option = problem.firstOption[t]; option < problem.firstOption[t + 1]; option++) {
                writer.accept(option);
                endOption();
            }
            endIssue();
        }
        return finish(rows);
    }

    /** Returns a builder that already holds a problem's issues, so that more can be appended. */
    public static ProblemBuilder continuing(Problem problem, int moreEntries) {
        ProblemBuilder builder = new ProblemBuilder(problem.isWide(), problem.entries() + moreEntries);
        builder.issues = problem.issues;
        builder.options = problem.options();
        builder.entries = problem.entries();
        builder.firstOption = problem.firstOption.clone();
        builder.firstEntry = problem.firstEntry.clone();
        System.arraycopy(problem.row, 0, builder.row, 0, builder.entries);
        System.arraycopy(problem.value, 0, builder.value, 0, builder.entries);
        for (int e = 0; problem.isWide() && e < builder.entries; e++) {
            builder.wide[e] = problem.exact(e);
        }
        return builder;
    }

    /** Adds an entry in row {@code of} to the current option. */
    public void entry(int of, BigInteger whole) {
        ensureCapacity();
        if (isWide) {
            wide[entries] = whole;
        }
        row[entries] = of;
        value[entries++] = whole.doubleValue();
    }

    /** Adds an entry to the current option of a problem that is not wide. */
    public void entry(int of, long whole) {
        ensureCapacity();
        row[entries] = of;
        value[entries++] = (double) whole;
    }

    /** Adds an entry of another problem to the current option, in row {@code of} and multiplied by {@code sign}. */
    public void copy(Problem from, int entry, int of, int sign) {
        if (isWide) {
            entry(of, sign < 0 ? from.exact(entry).negate() : from.exact(entry));
        } else {
            entry(of, sign * (long) from.value[entry]);
        }
    }

    public void endOption() {
        if (++options == firstEntry.length) {
            firstEntry = Arrays.copyOf(firstEntry, 2 * options);
        }
        firstEntry[options] = entries;
    }

    public void endIssue() {
        if (++issues == firstOption.length) {
            firstOption = Arrays.copyOf(firstOption, 2 * issues);
        }
        firstOption[issues] = options;
    }

    public Problem finish(int rows) {
        return new Problem(
                rows,
                Arrays.copyOf(firstOption, issues + 1),
                Arrays.copyOf(firstEntry, options + 1),
                row,
                value,
                isWide ? Arrays.copyOf(wide, entries) : wide);
    }

    private void ensureCapacity() {
        if (entries == row.length) {
            int capacity = entries + entries / 2 + 16;
            row = Arrays.copyOf(row, capacity);
            value = Arrays.copyOf(value, capacity);
            wide = Arrays.copyOf(wide, isWide ? capacity : 0);
        }
    }
}
