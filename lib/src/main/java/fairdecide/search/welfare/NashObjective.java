package fairdecide.search.welfare;

import fairdecide.model.Fractions;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** The Nash objective on the rows of a problem: first the players served, then the product of their utilities. */
public final class NashObjective {
    final Problem problem;
    /** Per row, how many players it stands for. */
    public final int[] count;
    /** Per row, the logarithm of the utility that a value of 1 stands for. */
    public final double[] logUnit;

    public final int players;
    /** At least the sum of the magnitudes of the terms of any {@link #logProduct}. */
    final double magnitude;

    private final BigFraction[] unit;

    public NashObjective(Reduction reduction) {
        problem = reduction.problem;
        count = reduction.count;
        players = Arrays.stream(count).sum();
        unit = new BigFraction[problem.rows];
        logUnit = new double[problem.rows];
        double sum = 0;
        for (int i = 0; i < problem.rows; i++) {
            unit[i] = reduction.instance.matrix().unit(reduction.player[i]);
            double above = Fractions.log(unit[i].getNumerator());
            double below = Fractions.log(unit[i].getDenominator());
            logUnit[i] = above - below + problem.logScale(i);
            double span = Math.log(problem.reach[i]) + Math.max(0, -Math.log(problem.smallest[i]));
            sum += count[i] * (1 + above + below + problem.logScale(i) + span);
        }
        magnitude = sum;
    }

    /** More than the error of a {@link #logProduct}, or of a difference of two. */
    public double tolerance() {
        return problem.roundoff * magnitude;
    }

    public int served(double[] totals) {
        int served = 0;
        for (int i = 0; i < totals.length; i++) {
            served += totals[i] > 0 ? count[i] : 0;
        }
        return served;
    }

    double logProduct(double[] totals) {
        double sum = 0;
        for (int i = 0; i < totals.length; i++) {
            sum += totals[i] > 0 ? count[i] * (Math.log(totals[i]) + logUnit[i]) : 0;
        }
        return sum;
    }

    /** Compares the products of the positive utilities, exactly. */
    int compareProducts(BigInteger[] totals, BigInteger[] others) {
        BigInteger product = BigInteger.ONE;
        BigInteger other = BigInteger.ONE;
        for (int i = 0; i < totals.length; i++) {
            if (!totals[i].equals(others[i])) {
                product = product.multiply(factor(i, totals[i]));
                other = other.multiply(factor(i, others[i]));
            }
        }
        return product.compareTo(other);
    }

    /** A row's factor in the product, times a constant of the row that makes it whole. Unserved, it counts as 1. */
    BigInteger factor(int row, BigInteger total) {
        BigInteger each = total.signum() > 0 ? total.multiply(unit[row].getNumerator()) : unit[row].getDenominator();
        return each.pow(count[row]);
    }
}
