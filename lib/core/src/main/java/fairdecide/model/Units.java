package fairdecide.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.numbers.fraction.BigFraction;

/** Positive fractions stored as whole multiples of a unit per player: in longs when they fit, else in BigIntegers. */
final class Units {
    private static final long NARROW_LIMIT = 1L << 52;

    /** Exact arithmetic slows with the square of the length, and no time limit could interrupt it. */
    private static final int MOST_DENOMINATOR_DIGITS = 1000;

    private final BigFraction[] unit;
    final long[] narrow;
    private final BigInteger[] wide;

    private Units(BigFraction[] unit, long[] narrow, BigInteger[] wide) {
        this.unit = unit;
        this.narrow = narrow;
        this.wide = wide;
    }

    /**
     * The quick way, in long arithmetic.
     *
     * @throws ArithmeticException if the values are too large for it
     */
    static Units ofSmall(int players, int[] player, IntToLongFunction numerator, IntToLongFunction denominator) {
        long[] gcd = new long[players];
        long[] lcm = new long[players];
        Arrays.fill(lcm, 1);
        for (int e = 0; e < player.length; e++) {
            int i = player[e];
            if (gcd[i] != 1) {
                gcd[i] = ArithmeticUtils.gcd(gcd[i], numerator.applyAsLong(e));
            }
            long below = denominator.applyAsLong(e);
            if (below != 1 && lcm[i] % below != 0) {
                lcm[i] = ArithmeticUtils.lcm(lcm[i], below);
            }
        }
        long[] values = new long[player.length];
        long[] total = new long[players];
        for (int e = 0; e < player.length; e++) {
            int i = player[e];
            long above = gcd[i] == 1 ? numerator.applyAsLong(e) : numerator.applyAsLong(e) / gcd[i];
            values[e] = lcm[i] == 1 ? above : Math.multiplyExact(above, lcm[i] / denominator.applyAsLong(e));
            total[i] = Math.addExact(total[i], values[e]);
            if (total[i] >= NARROW_LIMIT) {
                throw new ArithmeticException("too large for a narrow matrix");
            }
        }
        BigFraction[] unit = new BigFraction[players];
        Arrays.setAll(unit, i -> gcd[i] <= 1 && lcm[i] == 1 ? BigFraction.ONE : BigFraction.of(gcd[i], lcm[i]));
        return new Units(unit, values, new BigInteger[0]);
    }

    static Units ofAny(List<String> names, int[] player, IntFunction<BigFraction> value) {
        int players = names.size();
        BigInteger tooLong = BigInteger.TEN.pow(MOST_DENOMINATOR_DIGITS);
        BigInteger[] gcd = new BigInteger[players];
        BigInteger[] lcm = new BigInteger[players];
        BigInteger[] total = new BigInteger[players];
        Arrays.fill(gcd, BigInteger.ZERO);
        Arrays.fill(lcm, BigInteger.ONE);
        Arrays.fill(total, BigInteger.ZERO);
        for (int e = 0; e < player.length; e++) {
            int i = player[e];
            BigFraction fraction = value.apply(e);
            BigInteger below = fraction.getDenominator().abs();
            gcd[i] = gcd[i].gcd(fraction.getNumerator());
            lcm[i] = Fractions.lcm(lcm[i], below);
            if (lcm[i].compareTo(tooLong) >= 0) {
                throw new InputException("The fractions of " + Names.quoted(names.get(i))
                        + " have a common denominator of more than the limit of " + MOST_DENOMINATOR_DIGITS
                        + " digits. Round them to decimals.");
            }
        }
        BigInteger[] values = new BigInteger[player.length];
        for (int e = 0; e < player.length; e++) {
            int i = player[e];
            BigFraction fraction = value.apply(e);
            values[e] = fraction.getNumerator().divide(gcd[i]).multiply(lcm[i].divide(fraction.getDenominator()));
            total[i] = total[i].add(values[e]);
        }
        BigFraction[] unit = new BigFraction[players];
        Arrays.setAll(unit, i -> gcd[i].signum() == 0 ? BigFraction.ONE : BigFraction.of(gcd[i], lcm[i]));
        if (Arrays.stream(total).allMatch(sum -> sum.compareTo(BigInteger.valueOf(NARROW_LIMIT)) < 0)) {
            long[] small =
                    Arrays.stream(values).mapToLong(BigInteger::longValue).toArray();
            return new Units(unit, small, new BigInteger[0]);
        }
        return new Units(unit, new long[0], values);
    }

    /** The same multiples of other units. */
    Units rescaled(BigFraction[] other) {
        return new Units(other, narrow, wide);
    }

    BigFraction unit(int player) {
        return unit[player];
    }

    boolean isNarrow() {
        return wide.length == 0;
    }

    BigInteger exact(int entry) {
        return isNarrow() ? BigInteger.valueOf(narrow[entry]) : wide[entry];
    }

    boolean hasSameValues(Units other) {
        return Arrays.equals(unit, other.unit)
                && Arrays.equals(narrow, other.narrow)
                && Arrays.equals(wide, other.wide);
    }
}
