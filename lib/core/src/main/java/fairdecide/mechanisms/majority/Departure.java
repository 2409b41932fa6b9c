package fairdecide.mechanisms.majority;

import fairdecide.model.Fractions;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.UtilityMatrix;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** An issue that is decided against its largest total, and what deciding that one issue by the total would change. */
public final class Departure {
    /** Totals are for reading. Exact ones could have a denominator for each player. */
    private static final MathContext DIGITS = new MathContext(50);

    public final int issue;

    /** The alternative with the largest total. */
    public final int overturned;

    public final BigFraction chosenTotal;
    public final BigFraction majorityTotal;

    private final Outcome outcome;
    private final UtilityMatrix matrix;

    /** Those who gain by the departure, the neediest first, and how many lose. */
    public record Stakes(List<Gainer> gainers, int losers) {
        /** The gainers who would otherwise get nothing at all. */
        public List<Integer> rescued() {
            return gainers.stream()
                    .filter(gainer -> gainer.otherwise().signum() == 0)
                    .map(Gainer::player)
                    .toList();
        }
    }

    /** A player with her gain and what she would have without it, in her units. */
    public record Gainer(int player, BigInteger gain, BigInteger otherwise) {}

    Departure(Outcome outcome, int issue, int overturned) {
        this.outcome = outcome;
        this.issue = issue;
        this.overturned = overturned;
        matrix = outcome.instance().matrix();
        chosenTotal = total(outcome.choice(issue));
        majorityTotal = total(overturned);
    }

    Ratio odds() {
        return Ratio.of(majorityTotal, chosenTotal);
    }

    private IntStream entries(int alternative) {
        int option = matrix.option(issue, alternative);
        return option < 0
                ? IntStream.empty()
                : IntStream.range(matrix.firstEntry(option), matrix.firstEntry(option + 1));
    }

    private BigFraction total(int alternative) {
        if (matrix.isNarrow() && outcome.instance().weights().areOnes()) {
            OptionalLong whole = wholeTotal(matrix.option(issue, alternative));
            if (whole.isPresent()) {
                return BigFraction.of(whole.getAsLong());
            }
        }
        return Fractions.of(entries(alternative)
                .mapToObj(e -> {
                    BigFraction weight = outcome.instance().weight(matrix.player(e));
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
    private OptionalLong wholeTotal(int option) {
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

    public Stakes stakes() {
        Map<Integer, BigInteger> gains = new TreeMap<>();
        entries(outcome.choice(issue)).forEach(e -> gains.put(matrix.player(e), matrix.units(e)));
        entries(overturned)
                .forEach(e -> gains.merge(matrix.player(e), matrix.units(e).negate(), BigInteger::add));
        List<Gainer> gainers = gains.entrySet().stream()
                .filter(gain -> gain.getValue().signum() > 0)
                .map(gain -> new Gainer(
                        gain.getKey(),
                        gain.getValue(),
                        outcome.units(gain.getKey()).subtract(gain.getValue())))
                .sorted(Comparator.comparing(gainer -> Ratio.of(gainer.otherwise(), gainer.gain())))
                .toList();
        return new Stakes(gainers, (int)
                gains.values().stream().filter(gain -> gain.signum() < 0).count());
    }
}
