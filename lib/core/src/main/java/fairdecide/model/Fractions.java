package fairdecide.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@link BigFraction} lacks: compact text, decimals read as written, and rounding to whole numbers. */
public final class Fractions {
    /** The most digits that a number may have once its exponent is applied. */
    public static final int MOST_DIGITS = 40;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");

    private Fractions() {}

    /** Whether the text has the form of a whole number, a decimal or a fraction. */
    public static boolean isNumber(String text) {
        int slash = text.indexOf('/');
        return slash < 0
                ? isDecimal(text)
                : isDecimal(text.substring(0, slash)) && isDecimal(text.substring(slash + 1));
    }

    private static boolean isDecimal(String text) {
        return text.length() < 1000
                ? DECIMAL.matcher(text.strip()).matches()
                : text.chars().allMatch(Character::isDigit);
    }

    /** Reads a whole number, a decimal or a fraction such as {@code 2/3}, exactly. */
    public static BigFraction parse(String text) {
        if (!isNumber(text)) {
            throw new InputException(Names.quoted(text)
                    + " is not a number. Write a whole number, a decimal or a fraction such as 2/3.");
        }
        int slash = text.indexOf('/');
        if (slash < 0) {
            return decimal(text);
        }
        BigFraction below = decimal(text.substring(slash + 1));
        if (below.signum() == 0) {
            throw new InputException(Names.quoted(text) + " divides by zero. Correct the denominator.");
        }
        return decimal(text.substring(0, slash)).divide(below);
    }

    private static BigFraction decimal(String text) {
        String tooLong = " has more than the limit of " + MOST_DIGITS + " digits. Round or rescale it.";
        try {
            BigDecimal value = text.length() < 1000 ? new BigDecimal(text.strip()).stripTrailingZeros() : null;
            if (value == null
                    || Math.max((long) value.precision() - value.scale(), 0) + Math.max(value.scale(), 0)
                            > MOST_DIGITS) {
                throw new InputException(Names.quoted(text) + tooLong);
            }
            return of(value);
        } catch (NumberFormatException | ArithmeticException hugeExponent) {
            throw new InputException(Names.quoted(text) + tooLong, hugeExponent);
        }
    }

    /** {@code 7} or {@code 7/2}. */
    public static String text(BigFraction value) {
        String numerator =
                (value.signum() < 0 ? "-" : "") + value.getNumerator().abs();
        BigInteger denominator = value.getDenominator().abs();
        return denominator.equals(BigInteger.ONE) ? numerator : numerator + "/" + denominator;
    }

    /** {@code 3.5} where a decimal is exact, and else {@code 1/3}. Not promised to users. */
    public static String decimalText(BigFraction value) {
        try {
            return new BigDecimal(value.getNumerator())
                    .divide(new BigDecimal(value.getDenominator()))
                    .toPlainString();
        } catch (ArithmeticException endless) {
            return text(value);
        }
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
            decimal = value instanceof BigDecimal exact ? exact : new BigDecimal(value.toString());
        } catch (NumberFormatException notFinite) {
            throw new InputException(value + " is not a finite number.", notFinite);
        }
        return decimal.scale() <= 0
                ? BigFraction.of(decimal.toBigIntegerExact())
                : BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    /** The natural logarithm of the magnitude, also beyond the range of a double. */
    public static double log(BigInteger whole) {
        int dropped = Math.max(0, whole.bitLength() - Long.SIZE);
        return Math.log(whole.abs().shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
    }

    public static double log(BigFraction value) {
        return log(value.getNumerator()) - log(value.getDenominator());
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

    /** The least common multiple of the magnitudes. Not promised to users. */
    public static BigInteger lcm(BigInteger one, BigInteger other) {
        return one.multiply(other.divide(one.gcd(other))).abs();
    }
}
