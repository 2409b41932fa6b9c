package fairdecide.search.problem;

import fairdecide.model.rules.Weights;
import java.math.BigInteger;
import java.util.Arrays;

/** Per row, the weight of its players together. Without weights that is their number. */
public final class RowWeights {
    /** In whole numbers. */
    public final BigInteger[] exact;
    /** On a scale on which a player weighs about 1. */
    public final double[] weight;

    public final double total;
    /** What a whole 1 is on that scale. */
    public final double granularity;
    /** More than the error of any sum of {@link #of}: 0 unless the whole numbers are too large for doubles. */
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

    /** The mass of the rows whose total is positive. */
    public double served(double[] totals) {
        double served = 0;
        for (int row = 0; row < weight.length; row++) {
            served += totals[row] > 0 ? weight[row] : 0;
        }
        return served;
    }

    /** The mass of the others, which is 0 only if there are none. */
    public double unserved(double[] totals) {
        double unserved = 0;
        for (int row = 0; row < weight.length; row++) {
            unserved += totals[row] > 0 ? 0 : weight[row];
        }
        return unserved;
    }

    /** Compares the mass that two lists of totals serve, exactly. */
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
