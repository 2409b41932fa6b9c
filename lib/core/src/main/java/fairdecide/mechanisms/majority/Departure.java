package fairdecide.mechanisms.majority;

import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.UtilityMatrix;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** An issue that is decided against its largest total, and what deciding that one issue by the total would change. */
public final class Departure {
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
        chosenTotal = Totals.of(outcome.instance(), issue, outcome.choice(issue));
        majorityTotal = Totals.of(outcome.instance(), issue, overturned);
    }

    Ratio odds() {
        return Ratio.of(majorityTotal, chosenTotal);
    }

    public Stakes stakes() {
        Map<Integer, BigInteger> gains = new TreeMap<>();
        matrix.entries(issue, outcome.choice(issue)).forEach(e -> gains.put(matrix.player(e), matrix.units(e)));
        matrix.entries(issue, overturned)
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
