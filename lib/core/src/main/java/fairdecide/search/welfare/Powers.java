package fairdecide.search.welfare;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Decides exactly whether a product of powers, {@code b_1^e_1 * b_2^e_2 * ...}, is below, at or above 1. The bases are
 * positive whole numbers, and the exponents are whole numbers of either sign. Large weights can make the product far
 * too long to multiply out.
 *
 * <p>A short product is multiplied out. For a long one, the sum of {@code e * log(b)} is computed in fixed point with a
 * known error, and the precision doubles until the sum exceeds that error. This would never end for a product of
 * exactly 1, so that case is tested separately by rewriting the product over pairwise coprime bases.
 */
public final class Powers {
    private static final long MAX_MULTIPLIED_BITS = 1 << 15;

    private final Map<BigInteger, BigInteger> exponents = new HashMap<>();

    public void multiply(BigInteger base, BigInteger exponent) {
        exponents.merge(base.abs(), exponent, BigInteger::add);
    }

    /** Returns the sign of the product minus 1. */
    public int compareToOne() {
        exponents
                .entrySet()
                .removeIf(power ->
                        power.getValue().signum() == 0 || power.getKey().equals(BigInteger.ONE));
        BigInteger bits = BigInteger.ZERO;
        for (Map.Entry<BigInteger, BigInteger> power : exponents.entrySet()) {
            bits = bits.add(power.getValue()
                    .abs()
                    .multiply(BigInteger.valueOf(power.getKey().bitLength())));
        }
        if (bits.compareTo(BigInteger.valueOf(MAX_MULTIPLIED_BITS)) <= 0) {
            return multipliedOut(1).compareTo(multipliedOut(-1));
        }
        int precision = bits.bitLength() + 48;
        int sign = signOfLogarithm(precision, bits);
        if (sign == 0 && !isOne()) {
            while (sign == 0) {
                precision *= 2;
                sign = signOfLogarithm(precision, bits);
            }
        }
        return sign;
    }

    private BigInteger multipliedOut(int sign) {
        BigInteger product = BigInteger.ONE;
        for (Map.Entry<BigInteger, BigInteger> power : exponents.entrySet()) {
            if (power.getValue().signum() == sign) {
                product = product.multiply(
                        power.getKey().pow(power.getValue().abs().intValueExact()));
            }
        }
        return product;
    }

    /**
     * Returns the sign of the product's logarithm, or 0 if this many binary places cannot tell.
     *
     * @param series the sum of {@code |e| * bitLength(b)}. The total adds up at most that many series, each of which
     *     errs by less than {@code 4 * places} in the last place.
     */
    private int signOfLogarithm(int places, BigInteger series) {
        BigInteger ofTwo = logarithm(BigInteger.TWO, BigInteger.ONE, places);
        BigInteger sum = BigInteger.ZERO;
        for (Map.Entry<BigInteger, BigInteger> power : exponents.entrySet()) {
            int doublings = power.getKey().bitLength() - 1;
            BigInteger rest = logarithm(power.getKey(), BigInteger.ONE.shiftLeft(doublings), places);
            sum = sum.add(
                    ofTwo.multiply(BigInteger.valueOf(doublings)).add(rest).multiply(power.getValue()));
        }
        return sum.abs().compareTo(series.multiply(BigInteger.valueOf(4L * places))) > 0 ? sum.signum() : 0;
    }

    /**
     * Returns the logarithm of a quotient q from 1 to 2, in fixed point. It sums {@code 2 * (z + z^3 / 3 + ...)} with
     * {@code z = (q - 1) / (q + 1)}, which is at most 1/3. There are fewer terms than half the places. Each term errs
     * by less than 3 in the last place, and so do all the omitted terms together.
     */
    private static BigInteger logarithm(BigInteger above, BigInteger below, int places) {
        BigInteger power = above.subtract(below).shiftLeft(places).divide(above.add(below));
        BigInteger square = power.multiply(power).shiftRight(places);
        BigInteger sum = BigInteger.ZERO;
        for (long odd = 1; power.signum() > 0; odd += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(odd)));
            power = power.multiply(square).shiftRight(places);
        }
        return sum.shiftLeft(1);
    }

    /**
     * Splits the bases by their common factors until they are pairwise coprime. The product is then 1 only if every
     * exponent is 0.
     */
    private boolean isOne() {
        Map<BigInteger, BigInteger> coprime = new HashMap<>();
        Deque<Map.Entry<BigInteger, BigInteger>> pending = new ArrayDeque<>(exponents.entrySet());
        while (!pending.isEmpty()) {
            Map.Entry<BigInteger, BigInteger> next = pending.pop();
            BigInteger base = next.getKey();
            if (base.equals(BigInteger.ONE) || next.getValue().signum() == 0) {
                continue;
            }
            Optional<BigInteger> sharing = coprime.keySet().stream()
                    .filter(known -> !known.gcd(base).equals(BigInteger.ONE))
                    .findFirst();
            if (sharing.isEmpty()) {
                coprime.put(base, next.getValue());
                continue;
            }
            BigInteger common = sharing.get().gcd(base);
            BigInteger exponent = Objects.requireNonNull(coprime.remove(sharing.get()));
            pending.push(Map.entry(sharing.get().divide(common), exponent));
            pending.push(Map.entry(base.divide(common), next.getValue()));
            pending.push(Map.entry(common, exponent.add(next.getValue())));
        }
        return coprime.isEmpty();
    }
}
