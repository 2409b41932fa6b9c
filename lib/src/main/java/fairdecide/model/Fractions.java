package fairdecide.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@link BigFraction} lacks: compact text, decimals read as written, and rounding to whole numbers. */
public final class Fractions {
    private Fractions() {}

    /** {@code 7} or {@code 7/2}. */
    public static String text(BigFraction value) {
        String numerator =
                (value.signum() < 0 ? "-" : "") + value.getNumerator().abs();
        BigInteger denominator = value.getDenominator().abs();
        return denominator.equals(BigInteger.ONE) ? numerator : numerator + "/" + denominator;
    }

    /** The number as it is written, so that the double {@code 0.1} gives 1/10. */
    public static BigFraction of(Number value) {
        if (value instanceof BigFraction fraction) {
            return fraction;
        }
        if (value instanceof Integer || value instanceof Long) {
            return BigFraction.of(value.longValue());
        }
        BigDecimal decimal;
        try {
            decimal = new BigDecimal(value.toString());
        } catch (NumberFormatException notFinite) {
            throw new InputException(value + " is not a finite number.", notFinite);
        }
        return decimal.scale() <= 0
                ? BigFraction.of(decimal.toBigIntegerExact())
                : BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    /** The largest whole number not above the value. */
    public static BigInteger floor(BigFraction value) {
        BigInteger[] division = value.getNumerator().divideAndRemainder(value.getDenominator());
        return value.signum() < 0 && division[1].signum() != 0 ? division[0].subtract(BigInteger.ONE) : division[0];
    }

    /** The smallest whole number not below the value. */
    public static BigInteger ceiling(BigFraction value) {
        return floor(value.negate()).negate();
    }
}
