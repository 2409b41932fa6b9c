package fairdecide.search.welfare;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A product of positive whole numbers to whole powers, which may be far too large to multiply out. */
final class Powers {
    private static final long MAX_MULTIPLIED_BITS = 1 << 15;

    private final Map<BigInteger, BigInteger> exponents = new HashMap<>();

    void multiply(BigInteger base, BigInteger exponent) {
        exponents.merge(base.abs(), exponent, BigInteger::add);
    }

    /** Exactly. Logarithms of rising precision tell a product that is not 1 from 1, and a coprime base tells whether it is. */
    int compareToOne() {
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

    /** 0 if so many binary places cannot tell. A base's logarithm is a sum of at most as many series as it has bits. */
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
     * Of a quotient from 1 to 2, as 2 (z + z^3 / 3 + ...) with z at most 1/3. There are fewer terms than half the places,
     * and each errs by less than 3 in the last place, as do those left off together.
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

    /** Splits bases by their common factors until none have any. Then only exponents of 0 make 1. */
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
