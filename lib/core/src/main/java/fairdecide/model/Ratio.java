package fairdecide.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What a player gets over what she is owed: an exact fraction, or infinite when she is owed nothing. */
public final class Ratio implements Comparable<Ratio> {
    public static final Ratio INFINITE = new Ratio(BigInteger.ONE, BigInteger.ZERO);
    public static final Ratio ONE = new Ratio(BigInteger.ONE, BigInteger.ONE);

    /** A crowd's PF1 ratio may have a million bits, and reducing it would take minutes. */
    private static final int MOST_REDUCED_BITS = 50_000;

    private static final MathContext DIGITS = new MathContext(20, RoundingMode.FLOOR);

    private final BigInteger above;

    /** Not negative. */
    private final BigInteger below;

    private Ratio(BigInteger above, BigInteger below) {
        this.above = above;
        this.below = below;
    }

    public static Ratio of(BigFraction gets, BigFraction owed) {
        return of(
                gets.getNumerator().multiply(owed.getDenominator()),
                gets.getDenominator().multiply(owed.getNumerator()));
    }

    public static Ratio of(long gets, long owed) {
        return of(BigInteger.valueOf(gets), BigInteger.valueOf(owed));
    }

    public static Ratio of(BigInteger gets, BigInteger owed) {
        return owed.signum() == 0 ? INFINITE : new Ratio(owed.signum() < 0 ? gets.negate() : gets, owed.abs());
    }

    public boolean isInfinite() {
        return below.signum() == 0;
    }

    /** The exact value of a finite ratio. */
    public BigFraction fraction() {
        if (isInfinite()) {
            throw new ArithmeticException("An infinite ratio is not a fraction.");
        }
        return BigFraction.of(above, below);
    }

    /** A finite ratio, rounded down to so many decimals. */
    public BigDecimal roundedDown(int decimals) {
        return new BigDecimal(above).divide(new BigDecimal(below), decimals, RoundingMode.FLOOR);
    }

    /** A finite ratio, rounded down to 20 digits. */
    public BigDecimal decimal() {
        return new BigDecimal(above).divide(new BigDecimal(below), DIGITS);
    }

    public double doubleValue() {
        return isInfinite()
                ? Double.POSITIVE_INFINITY
                : isHuge() ? decimal().doubleValue() : fraction().doubleValue();
    }

    private boolean isHuge() {
        return below.bitLength() > MOST_REDUCED_BITS;
    }

    public boolean isAtLeast(Ratio other) {
        return compareTo(other) >= 0;
    }

    @Override
    public int compareTo(Ratio other) {
        if (isInfinite() || other.isInfinite()) {
            return Boolean.compare(isInfinite(), other.isInfinite());
        }
        return above.multiply(other.below).compareTo(other.above.multiply(below));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ratio ratio && compareTo(ratio) == 0;
    }

    @Override
    public int hashCode() {
        return isInfinite() ? 0 : decimal().stripTrailingZeros().hashCode();
    }

    /** {@code 7}, {@code 7/2} or {@code inf}. A fraction of over 15,000 digits is exact, but not in lowest terms. */
    @Override
    public String toString() {
        return isInfinite() ? "inf" : isHuge() ? above + "/" + below : Fractions.text(fraction());
    }
}
