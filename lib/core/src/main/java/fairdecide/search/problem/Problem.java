package fairdecide.search.problem;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The integer program that every search works on. A <em>choice</em> picks one <em>option</em> on each issue, and each
 * <em>row</em> adds up its <em>entries</em> in the picked options:
 *
 * <pre>{@code
 * x_o in {0, 1}                      for each option o
 * sum of x_o over an issue = 1       for each issue
 * u_i = sum over o of a_io * x_o     the total of row i
 * }</pre>
 *
 * <p>A row stands for a player, for a group of identical players, or for a constraint. The entries a_io are whole
 * numbers, and a player's are positive. This class has no objective and no bounds on the totals, since each search
 * brings its own. A choice is stored as an array with the number of the picked option for each issue.
 *
 * <p>The entries are kept as doubles for speed. Doubles hold whole numbers exactly up to 2^52, so the totals normally
 * have no rounding error at all. A problem with larger totals is called <em>wide</em>. Its doubles are only
 * approximate, and it keeps exact entries beside them.
 */
public final class Problem {
    /** Wide rows are scaled down to this many bits, which keeps squares and their reciprocals far from overflow. */
    private static final int MAX_BITS = 200;

    public final int rows;
    public final int issues;
    /** Issue t has the options from {@code firstOption[t]} to just before {@code firstOption[t + 1]}. */
    public final int[] firstOption;
    /** Option o has the non-zero entries from {@code firstEntry[o]} to just before {@code firstEntry[o + 1]}. */
    public final int[] firstEntry;
    /** Entry e adds {@code value[e]} to the total of {@code row[e]}. */
    public final int[] row;

    public final double[] value;
    public final int[] issueOf;
    /** For each row, a bound on the absolute value of its total: the sum over issues of its largest absolute entry. */
    public final double[] maxTotal;
    /** For each row, the smallest and the largest absolute value of its non-zero entries. */
    public final double[] minEntry;

    public final double[] maxEntry;
    /**
     * A bound on the relative rounding error of a sum with one term for each row and each issue. Each addition errs by
     * at most 2^-53. Eight times that also covers the products and logarithms inside the terms, and one subtraction.
     */
    public final double roundoff;

    private final BigInteger[] wide;
    /** For each row of a wide problem, {@link #value} is the exact entry divided by 2 to this power. */
    private final int[] shift;

    /** If {@code wide} is not empty, it holds the exact entries, and {@code value} is filled in from it. */
    Problem(int rows, int[] firstOption, int[] firstEntry, int[] row, double[] value, BigInteger[] wide) {
        this.rows = rows;
        this.issues = firstOption.length - 1;
        this.firstOption = firstOption;
        this.firstEntry = firstEntry;
        this.row = row;
        this.value = value;
        this.wide = wide;
        shift = new int[rows];
        for (int e = 0; e < wide.length; e++) {
            shift[row[e]] = Math.max(shift[row[e]], wide[e].bitLength() - MAX_BITS);
        }
        for (int e = 0; e < wide.length; e++) {
            value[e] = approximate(row[e], wide[e]);
        }
        roundoff = 0x1p-50 * (rows + issues + 16);
        issueOf = new int[firstOption[issues]];
        maxTotal = new double[rows];
        minEntry = new double[rows];
        maxEntry = new double[rows];
        measureRows();
    }

    private void measureRows() {
        Arrays.fill(minEntry, Double.POSITIVE_INFINITY);
        double[] top = new double[rows];
        for (int t = 0; t < issues; t++) {
            Arrays.fill(issueOf, firstOption[t], firstOption[t + 1], t);
            int from = firstEntry[firstOption[t]];
            int to = firstEntry[firstOption[t + 1]];
            for (int e = from; e < to; e++) {
                int i = row[e];
                double size = Math.abs(value[e]);
                top[i] = size > top[i] ? size : top[i];
                if (size < minEntry[i]) {
                    minEntry[i] = size;
                }
            }
            for (int e = from; e < to; e++) {
                int i = row[e];
                maxTotal[i] += top[i];
                if (top[i] > maxEntry[i]) {
                    maxEntry[i] = top[i];
                }
                top[i] = 0;
            }
        }
    }

    /** Returns the root mean square of each row's entries, or 1 for a row that has none. */
    public double[] typicalEntries() {
        double[] scale = new double[rows];
        int[] entries = new int[rows];
        for (int e = 0, end = entries(); e < end; e++) {
            scale[row[e]] += value[e] * value[e];
            entries[row[e]]++;
        }
        for (int i = 0; i < rows; i++) {
            scale[i] = entries[i] == 0 ? 1 : Math.sqrt(scale[i] / entries[i]);
        }
        return scale;
    }

    public boolean isWide() {
        return wide.length > 0;
    }

    public int options() {
        return issueOf.length;
    }

    public int entries() {
        return firstEntry[options()];
    }

    public int entriesOf(int option) {
        return firstEntry[option + 1] - firstEntry[option];
    }

    public BigInteger exact(int entry) {
        return isWide() ? wide[entry] : BigInteger.valueOf((long) value[entry]);
    }

    public boolean isSameValue(int entry, int other) {
        return isWide() ? wide[entry].equals(wide[other]) : value[entry] == value[other];
    }

    /** Converts an exact total of a row to the scale of that row's {@link #value}s. */
    public double approximate(int of, BigInteger whole) {
        int dropped = Math.max(0, whole.bitLength() - Long.SIZE);
        return Math.scalb(whole.shiftRight(dropped).doubleValue(), dropped - shift[of]);
    }

    /** Returns a bound on the rounding error of any total of a row. It is 0 unless the problem is wide. */
    public double roundingError(int of) {
        return isWide() ? roundoff * maxTotal[of] : 0;
    }

    /** Returns the logarithm of the factor by which a row's {@link #value}s were scaled down. */
    public double logScale(int of) {
        return shift[of] * Math.log(2);
    }

    /**
     * Whether each option has exactly one entry, as in a division of goods. An option and its entry then have the same
     * number.
     */
    public boolean isPrivate() {
        for (int option = 0; option < options(); option++) {
            if (firstEntry[option + 1] - firstEntry[option] != 1) {
                return false;
            }
        }
        return true;
    }

    /** Returns the <em>score</em> of an option: {@code sum over rows i of multiplier[i] * a_io}. */
    public double score(int option, double[] multiplier) {
        double sum = 0;
        for (int e = firstEntry[option], end = firstEntry[option + 1]; e < end; e++) {
            sum += multiplier[row[e]] * value[e];
        }
        return sum;
    }

    /** Adds an option's entries, multiplied by {@code times}, to the totals. */
    public void add(int option, double times, double[] totals) {
        for (int e = firstEntry[option], end = firstEntry[option + 1]; e < end; e++) {
            totals[row[e]] += times * value[e];
        }
    }

    /** Updates the totals for a switch from one option to another. */
    public void move(int from, int to, double[] totals) {
        add(from, -1, totals);
        add(to, 1, totals);
    }

    /** Returns each row's total under a choice. */
    public double[] totals(int[] choice) {
        double[] totals = new double[rows];
        for (int t = 0; t < issues; t++) {
            add(chosen(choice, t), 1, totals);
        }
        return totals;
    }

    public BigInteger[] exactTotals(int[] choice) {
        BigInteger[] exact = new BigInteger[rows];
        if (!isWide()) {
            double[] totals = totals(choice);
            Arrays.setAll(exact, i -> BigInteger.valueOf((long) totals[i]));
            return exact;
        }
        Arrays.fill(exact, BigInteger.ZERO);
        for (int t = 0; t < issues; t++) {
            for (int e = firstEntry[chosen(choice, t)]; e < firstEntry[choice[t] + 1]; e++) {
                exact[row[e]] = exact[row[e]].add(wide[e]);
            }
        }
        return exact;
    }

    /** Returns a choice's option on an issue. It checks the option, because choices also come from heuristics. */
    private int chosen(int[] choice, int issue) {
        if (issueOf[choice[issue]] != issue) {
            throw new IllegalStateException("A choice has an option of another issue.");
        }
        return choice[issue];
    }

    /**
     * Returns the choice that takes the option with the highest {@link #score} on each issue, and the first such on a
     * tie.
     */
    public int[] bestResponse(double[] multiplier) {
        int[] choice = new int[issues];
        for (int t = 0; t < issues; t++) {
            double best = Double.NEGATIVE_INFINITY;
            for (int option = firstOption[t]; option < firstOption[t + 1]; option++) {
                double score = score(option, multiplier);
                if (score > best) {
                    best = score;
                    choice[t] = option;
                }
            }
        }
        return choice;
    }

    /** Returns the choice that takes the first option of each issue. */
    public int[] firstOptions() {
        return Arrays.copyOf(firstOption, issues);
    }

    /**
     * Returns a reasonable choice to start from: the one that maximises the sum of the players' totals, each divided by
     * its maximum.
     */
    public int[] initialChoice(int[] playersPerRow) {
        double[] multiplier = new double[rows];
        Arrays.setAll(multiplier, i -> playersPerRow[i] / maxTotal[i]);
        return bestResponse(multiplier);
    }

    /**
     * Returns the same problem with every entry set to 1. A row's total then says only whether the row gets anything.
     */
    public Problem support() {
        double[] ones = new double[entries()];
        Arrays.fill(ones, 1);
        return new Problem(rows, firstOption, firstEntry, row, ones, new BigInteger[0]);
    }
}
