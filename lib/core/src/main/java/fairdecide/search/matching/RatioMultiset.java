package fairdecide.search.matching;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A multiset of ratios in which a count may be negative. It is an exact cost for the {@link HungarianMethod}. Two of
 * them can be added and subtracted, and compared either by their products or in leximin order. A ratio is stored as its
 * rank among all the ratios in use.
 */
final class RatioMultiset {
    static final RatioMultiset ZERO = new RatioMultiset(new int[0], new int[0]);

    private final int[] rank;
    private final int[] count;

    private RatioMultiset(int[] rank, int[] count) {
        this.rank = rank;
        this.count = count;
    }

    static RatioMultiset of(int rank) {
        return new RatioMultiset(new int[] {rank}, new int[] {1});
    }

    RatioMultiset plus(RatioMultiset other) {
        return combine(other, 1);
    }

    RatioMultiset minus(RatioMultiset other) {
        return combine(other, -1);
    }

    private RatioMultiset combine(RatioMultiset other, int sign) {
        int[] ranks = new int[rank.length + other.rank.length];
        int[] counts = new int[ranks.length];
        int size = 0;
        for (int a = 0, b = 0; a < rank.length || b < other.rank.length; ) {
            int mine = a < rank.length ? rank[a] : Integer.MAX_VALUE;
            int theirs = b < other.rank.length ? other.rank[b] : Integer.MAX_VALUE;
            ranks[size] = Math.min(mine, theirs);
            counts[size] = (mine <= theirs ? count[a++] : 0) + (theirs <= mine ? sign * other.count[b++] : 0);
            size += counts[size] == 0 ? 0 : 1;
        }
        return new RatioMultiset(Arrays.copyOf(ranks, size), Arrays.copyOf(counts, size));
    }

    /** Whether this has fewer copies than the other of the lowest ratio on which they differ. */
    boolean isLeximinBetter(RatioMultiset other) {
        int k = 0;
        while (k < rank.length && k < other.rank.length && rank[k] == other.rank[k] && count[k] == other.count[k]) {
            k++;
        }
        int mine = k < rank.length ? rank[k] : Integer.MAX_VALUE;
        int theirs = k < other.rank.length ? other.rank[k] : Integer.MAX_VALUE;
        if (mine == theirs) {
            return k < rank.length && count[k] < other.count[k];
        }
        return mine < theirs ? count[k] < 0 : other.count[k] > 0;
    }

    boolean hasLargerProduct(RatioMultiset other, BigFraction[] ratios, double[] logs) {
        RatioMultiset quotient = minus(other);
        double sum = 0;
        double magnitude = 0;
        for (int k = 0; k < quotient.rank.length; k++) {
            sum += quotient.count[k] * logs[quotient.rank[k]];
            magnitude += Math.abs(quotient.count[k]) * (1 + Math.abs(logs[quotient.rank[k]]));
        }
        // The rounding error is far below this margin, so only near ties need the exact product.
        if (Math.abs(sum) > 1e-9 * magnitude) {
            return sum > 0;
        }
        BigInteger above = BigInteger.ONE;
        BigInteger below = BigInteger.ONE;
        for (int k = 0; k < quotient.rank.length; k++) {
            BigFraction factor = ratios[quotient.rank[k]].pow(quotient.count[k]);
            above = above.multiply(factor.getNumerator().abs());
            below = below.multiply(factor.getDenominator().abs());
        }
        return above.compareTo(below) > 0;
    }
}
