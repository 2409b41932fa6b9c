package fairdecide.model;

import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What a player gets over what she is owed: an exact fraction, or infinite when she is owed nothing. */
public final class Ratio implements Comparable<Ratio> {
    public static final Ratio INFINITE = new Ratio(null);
    public static final Ratio ONE = new Ratio(BigFraction.ONE);

    private final @Nullable BigFraction value;

    private Ratio(@Nullable BigFraction value) {
        this.value = value;
    }

    public static Ratio of(BigFraction gets, BigFraction owed) {
        return owed.signum() == 0 ? INFINITE : new Ratio(gets.divide(owed));
    }

    public static Ratio of(long gets, long owed) {
        return owed == 0 ? INFINITE : new Ratio(BigFraction.of(gets, owed));
    }

    public boolean isInfinite() {
        return value == null;
    }

    /** The exact value of a finite ratio. */
    public BigFraction fraction() {
        if (value == null) {
            throw new ArithmeticException("An infinite ratio is not a fraction.");
        }
        return value;
    }

    public double doubleValue() {
        return value == null ? Double.POSITIVE_INFINITY : value.doubleValue();
    }

    public boolean isAtLeast(Ratio other) {
        return compareTo(other) >= 0;
    }

    @Override
    public int compareTo(Ratio other) {
        if (value == null || other.value == null) {
            return Boolean.compare(isInfinite(), other.isInfinite());
        }
        return value.compareTo(other.value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ratio ratio && Objects.equals(value, ratio.value);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(value);
    }

    /** {@code 7}, {@code 7/2} or {@code inf}. */
    @Override
    public String toString() {
        return value == null ? "inf" : Fractions.text(value);
    }
}
