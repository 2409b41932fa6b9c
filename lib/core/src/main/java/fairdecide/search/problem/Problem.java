package fairdecide.search.problem;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * What the searches work on: choose one option per issue, and each row gets the sum of its entries. A row is a player,
 * a group of identical players, or a side constraint. Entries are whole numbers, and negative only in side constraints.
 *
 * <p>{@link #value} is exact, as is any sum of it, unless the problem is wide; {@link #exact} always is.
 */
public final class Problem {
    /** Keeps squares and their reciprocals far from overflow. */
    private static final int MAX_BITS = 200;

    public final int rows;
    public final int issues;
    public final int[] firstOption;
    public final int[] firstEntry;
    public final int[] row;
    public final double[] value;
    public final int[] issueOf;
    /** Per row, the sum over issues of the largest magnitude: no total exceeds it. */
    public final double[] maxTotal;
    /** Per row, the smallest and the largest magnitude of an entry. */
    public final double[] minEntry;

    public final double[] maxEntry;
    /**
     * Bounds the relative rounding error of a sum with a term per row and per issue: each addition errs by at most
     * 2^-53, and the factor leaves room for the products and logarithms inside the terms and for one subtraction.
     */
    public final double roundoff;

    private final BigInteger[] wide;
    private final int[] shift;

    /** With a non-empty {@code wide}, {@code value} is filled from it. */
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

    /** Per row, the root mean square of its entries, or 1 if it has none. */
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

    /** A whole number on the scale of a row's {@link #value}s. */
    public double approximate(int of, BigInteger whole) {
        int dropped = Math.max(0, whole.bitLength() - Long.SIZE);
        return Math.scalb(whole.shiftRight(dropped).doubleValue(), dropped - shift[of]);
    }

    /** More than the error of any total of a row: 0 unless the problem is wide. */
    public double roundingError(int of) {
        return isWide() ? roundoff * maxTotal[of] : 0;
    }

    /** The logarithm of the factor by which a row's {@link #value}s were scaled down. */
    public double logScale(int of) {
        return shift[of] * Math.log(2);
    }

    /** Whether each option benefits one row alone, as with goods. */
    public boolean isPrivate() {
        for (int option = 0; option < options(); option++) {
            if (firstEntry[option + 1] - firstEntry[option] != 1) {
                return false;
            }
        }
        return true;
    }

    public double score(int option, double[] multiplier) {
        double sum = 0;
        for (int e = firstEntry[option], end = firstEntry[option + 1]; e < end; e++) {
            sum += multiplier[row[e]] * value[e];
        }
        return sum;
    }

    public void add(int option, double times, double[] totals) {
        for (int e = firstEntry[option], end = firstEntry[option + 1]; e < end; e++) {
            totals[row[e]] += times * value[e];
        }
    }

    public void move(int from, int to, double[] totals) {
        add(from, -1, totals);
        add(to, 1, totals);
    }

    /** The rows' totals under a choice, which names an option for each issue. */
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

    /** Choices come from heuristics too, and are not taken on trust. */
    private int chosen(int[] choice, int issue) {
        if (issueOf[choice[issue]] != issue) {
            throw new IllegalStateException("A choice has an option of another issue.");
        }
        return choice[issue];
    }

    /** For each issue, the first option with the largest weighted sum. */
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

    public int[] firstOptions() {
        return Arrays.copyOf(firstOption, issues);
    }

    /** A first choice: the best response when each player's whole reach weighs the same. */
    public int[] initialChoice(int[] playersPerRow) {
        double[] multiplier = new double[rows];
        Arrays.setAll(multiplier, i -> playersPerRow[i] / maxTotal[i]);
        return bestResponse(multiplier);
    }

    /** The same problem with every entry 1, in which a total says only whether a row is served. */
    public Problem support() {
        double[] ones = new double[entries()];
        Arrays.fill(ones, 1);
        return new Problem(rows, firstOption, firstEntry, row, ones, new BigInteger[0]);
    }
}
