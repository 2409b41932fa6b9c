package fairdecide.mechanisms.majority;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.UtilityMatrix;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.OptionalLong;
import org.apache.commons.numbers.fraction.BigFraction;

/** Adds up the players' weighted utilities for one alternative. The totals are for reading, and decide nothing. */
public final class Totals {
    /** An exact total could have a denominator for each player. */
    private static final MathContext DIGITS = new MathContext(50);

    private Totals() {}

    public static BigFraction of(Instance instance, int issue, int alternative) {
        UtilityMatrix matrix = instance.matrix();
        if (matrix.isNarrow() && instance.weights().areOnes()) {
            OptionalLong whole = wholeTotal(matrix, matrix.option(issue, alternative));
            if (whole.isPresent()) {
                return BigFraction.of(whole.getAsLong());
            }
        }
        return Fractions.of(matrix.entries(issue, alternative)
                .mapToObj(e -> {
                    BigFraction weight = instance.weight(matrix.player(e));
                    BigFraction unit = weight.equals(BigFraction.ONE)
                            ? matrix.unit(matrix.player(e))
                            : matrix.unit(matrix.player(e)).multiply(weight);
                    BigDecimal above = new BigDecimal(unit.getNumerator().multiply(matrix.units(e)));
                    return unit.getDenominator().equals(BigInteger.ONE)
                            ? above
                            : above.divide(new BigDecimal(unit.getDenominator()), DIGITS);
                })
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** The total if it counts votes, or other small whole numbers. */
    private static OptionalLong wholeTotal(UtilityMatrix matrix, int option) {
        long sum = 0;
        int end = option < 0 ? 0 : matrix.firstEntry(option + 1);
        for (int e = option < 0 ? 0 : matrix.firstEntry(option); e < end; e++) {
            sum += matrix.narrowUnits(e);
            if (sum < 0 || !matrix.unit(matrix.player(e)).isOne()) {
                return OptionalLong.empty();
            }
        }
        return OptionalLong.of(sum);
    }
}
