package fairdecide.search.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An exact sum of fractions that is never put in lowest terms. With thousands of denominators, doing so would take
 * minutes.
 */
public final class ExactSum {
    private final Map<BigInteger, BigInteger> byDenominator = new HashMap<>();

    /** The fraction {@code above / below}, whose denominator is positive. */
    public record Total(BigInteger above, BigInteger below) implements Comparable<Total> {
        public BigFraction fraction() {
            return BigFraction.of(above, below);
        }

        @Override
        public int compareTo(Total other) {
            return above.multiply(other.below).compareTo(other.above.multiply(below));
        }
    }

    public void add(BigInteger above, BigInteger below) {
        byDenominator.merge(below.abs(), below.signum() < 0 ? above.negate() : above, BigInteger::add);
    }

    public int signum() {
        return total().above().signum();
    }

    public Total total() {
        List<Total> terms = new ArrayList<>();
        byDenominator.forEach((below, above) -> {
            if (above.signum() != 0) {
                terms.add(new Total(above, below));
            }
        });
        return terms.isEmpty() ? new Total(BigInteger.ZERO, BigInteger.ONE) : sum(terms);
    }

    /** Adds by divide and conquer, so that few of the multiplications are of large numbers. */
    private static Total sum(List<Total> terms) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        Total left = sum(terms.subList(0, terms.size() / 2));
        Total right = sum(terms.subList(terms.size() / 2, terms.size()));
        return new Total(
                left.above.multiply(right.below).add(right.above.multiply(left.below)),
                left.below.multiply(right.below));
    }
}
