package fairdecide.mechanisms;

import fairdecide.model.Ratio;
import fairdecide.search.problem.ExactSum;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * How much worse another outcome is than a rule's own, by the rule's objective.
 *
 * @param order positive if the other outcome is worse, 0 if the two are exactly as good, and negative if it is better.
 *     This is exact
 * @param ground what settles the order
 * @param fraction the part of the objective that the other outcome loses, in floating point, for reading. It is empty
 *     where the order is settled before the objective is looked at
 */
public record Margin(int order, Ground ground, OptionalDouble fraction) {
    /** What a rule compares two outcomes by. */
    public enum Ground {
        /** The total weight of the players whose utility is above 0. It has no fraction. */
        PLAYERS_SERVED,
        /** Whether everyone gets her round robin share. It has no fraction. */
        FLOORS,
        /** The weighted geometric mean of the utilities that are above 0. */
        GEOMETRIC_MEAN,
        /** The lowest ratio at which the two sorted lists of ratios differ. */
        FIRST_DIFFERENT_RATIO,
        HARMONIC_WELFARE,
        TOTAL_UTILITY
    }

    /** Exact ties first, then by the fraction, and last those that have none. */
    static final Comparator<Margin> CLOSEST_FIRST = Comparator.comparingInt(Margin::order)
            .thenComparingDouble(margin -> margin.fraction.orElse(Double.POSITIVE_INFINITY));

    static Margin outright(int order, Ground ground) {
        return new Margin(Integer.signum(order), ground, OptionalDouble.empty());
    }

    /** From the objective's two values, which are not negative. */
    static Margin between(ExactSum.Total own, ExactSum.Total other, Ground ground) {
        BigInteger whole = own.above().multiply(other.below());
        BigInteger lost = whole.subtract(other.above().multiply(own.below()));
        if (whole.signum() == 0 && lost.signum() != 0) {
            return outright(lost.signum(), ground);
        }
        double fraction =
                lost.signum() == 0 ? 0 : Ratio.of(lost, whole).decimal().doubleValue();
        return new Margin(lost.signum(), ground, OptionalDouble.of(fraction));
    }

    public boolean isTie() {
        return order == 0;
    }

    @Override
    public String toString() {
        String size = fraction.isPresent()
                ? String.format(Locale.ROOT, " by %.3g%%", 100 * Math.abs(fraction.getAsDouble()))
                : "";
        return isTie()
                ? "exactly as good"
                : (order > 0 ? "worse" : "better") + size + " ("
                        + ground.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")";
    }
}
