package fairdecide.testing;

import fairdecide.model.Fractions;
import fairdecide.model.Outcome;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Weighted products as logarithms in decimals, with so many places that only true ties are equal. */
public final class Logarithms {
    private static final MathContext DIGITS = new MathContext(200);
    private static final int KEPT_PLACES = 150;
    private static final Map<BigInteger, BigDecimal> KNOWN = new ConcurrentHashMap<>();
    private static final BigDecimal OF_TWO = ofShortfall(new BigDecimal("0.5"));

    private Logarithms() {}

    /** The weighted sum of the logarithms of some players' utilities. */
    public static BigFraction ofProduct(Outcome outcome, List<Integer> players) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int i : players) {
            BigFraction weight = outcome.instance().weight(i);
            BigDecimal log = of(outcome.utility(i).getNumerator())
                    .subtract(of(outcome.utility(i).getDenominator()));
            sum = sum.add(log.multiply(new BigDecimal(weight.getNumerator()))
                    .divide(new BigDecimal(weight.getDenominator()), DIGITS));
        }
        return Fractions.of(sum.setScale(KEPT_PLACES, RoundingMode.HALF_UP));
    }

    private static BigDecimal of(BigInteger whole) {
        return KNOWN.computeIfAbsent(
                whole.abs(),
                fresh -> OF_TWO.multiply(BigDecimal.valueOf(fresh.bitLength()))
                        .subtract(ofShortfall(BigDecimal.ONE.subtract(new BigDecimal(fresh)
                                .divide(BigDecimal.valueOf(2).pow(fresh.bitLength()))))));
    }

    /** Minus the logarithm of 1 - x, as x + x^2 / 2 + ..., for x up to 1/2. */
    private static BigDecimal ofShortfall(BigDecimal x) {
        int bits = 680;
        BigInteger fixed = x.multiply(BigDecimal.valueOf(2).pow(bits)).toBigInteger();
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = fixed;
        for (int k = 1; power.signum() > 0; k++) {
            sum = sum.add(power.divide(BigInteger.valueOf(k)));
            power = power.multiply(fixed).shiftRight(bits);
        }
        return new BigDecimal(sum).divide(BigDecimal.valueOf(2).pow(bits), DIGITS);
    }
}
