package fairdecide.search.problem;

import fairdecide.model.rules.Weights;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The weight of each row, which is the sum of its players' weights. If all players count equally, that is their number.
 * A row is <em>served</em> if its total is above 0.
 */
public final class RowWeights {
    /** The weights as whole numbers. */
    public final BigInteger[] exact;
    /** The weights as doubles, divided by a power of 2 so that an average player weighs about 1. */
    public final double[] weight;

    public final double total;
    /** The smallest possible difference between two sums of {@link #weight}s. */
    public final double granularity;
    /**
     * A bound on the rounding error of any sum of {@link #weight}s. It is 0 unless the whole numbers are too large for
     * doubles.
     */
    public final double error;

    RowWeights(Weights weights, int[] rowOf, Problem problem) {
        exact = new BigInteger[problem.rows];
        Arrays.fill(exact, BigInteger.ZERO);
        for (int i = 0; i < rowOf.length; i++) {
            if (rowOf[i] >= 0) {
                exact[rowOf[i]] = exact[rowOf[i]].add(weights.whole(i));
            }
        }
        int shift = weights.total.divide(BigInteger.valueOf(rowOf.length)).bitLength() - 1;
        granularity = Math.scalb(1.0, -shift);
        weight = new double[exact.length];
        double sum = 0;
        for (int row = 0; row < weight.length; row++) {
            int dropped = Math.max(0, exact[row].bitLength() - Long.SIZE);
            weight[row] = Math.scalb(exact[row].shiftRight(dropped).doubleValue(), dropped - shift);
            sum += weight[row];
        }
        total = sum;
        error = weights.total.bitLength() <= 52 ? 0 : problem.roundoff * total;
    }

    /** Returns the total weight of the rows that are served. */
    public double served(double[] totals) {
        double served = 0;
        for (int row = 0; row < weight.length; row++) {
            served += totals[row] > 0 ? weight[row] : 0;
        }
        return served;
    }

    /** Returns the total weight of the rows that are not served. It is 0 only if every row is served. */
    public double unserved(double[] totals) {
        double unserved = 0;
        for (int row = 0; row < weight.length; row++) {
            unserved += totals[row] > 0 ? 0 : weight[row];
        }
        return unserved;
    }

    /** Compares the weight that is served under two lists of totals, exactly. */
    public int compareServed(double[] totals, double[] others) {
        if (error == 0) {
            return Double.compare(served(totals), served(others));
        }
        BigInteger lead = BigInteger.ZERO;
        for (int row = 0; row < weight.length; row++) {
            if ((totals[row] > 0) != (others[row] > 0)) {
                lead = totals[row] > 0 ? lead.add(exact[row]) : lead.subtract(exact[row]);
            }
        }
        return lead.signum();
    }
}
