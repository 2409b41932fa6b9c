package fairdecide.model.rules;

import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The players' weights, as given and as the smallest whole numbers in the same proportion. */
public final class Weights {
    private static final int MOST_BITS = 280;
    private static final int MOST_DENOMINATOR_BITS = 3400;

    public final List<BigFraction> given;
    /** The sum of the {@link #whole} weights. */
    public final BigInteger total;

    /** Empty if all are equal. */
    private final List<BigInteger> whole;

    private Weights(List<BigFraction> given, List<BigInteger> whole) {
        this.given = given;
        this.whole = whole;
        total = whole.isEmpty()
                ? BigInteger.valueOf(given.size())
                : whole.stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    public static Weights ones(int players) {
        return new Weights(Collections.nCopies(players, BigFraction.ONE), List.of());
    }

    /** Each has passed {@link #checked}. */
    public static Weights of(List<BigFraction> given) {
        if (given.stream().allMatch(given.get(0)::equals)) {
            return new Weights(Collections.nCopies(given.size(), given.get(0)), List.of());
        }
        BigInteger below = BigInteger.ONE;
        BigInteger common = BigInteger.ZERO;
        for (BigFraction weight : given) {
            below = Fractions.lcm(below, weight.getDenominator());
            common = common.gcd(weight.getNumerator());
            if (below.bitLength() > MOST_DENOMINATOR_BITS) {
                throw new InputException(
                        "The weights have a common denominator of more than the limit of 1000 digits. Round them to decimals.");
            }
        }
        BigFraction scale = BigFraction.of(below, common);
        return new Weights(
                List.copyOf(given),
                given.stream()
                        .map(weight -> Fractions.floor(weight.multiply(scale)))
                        .toList());
    }

    /** Refuses a weight of 0 or less. */
    public static BigFraction checked(String player, Number weight) {
        BigFraction exact = Fractions.of(weight);
        if (exact.signum() <= 0) {
            throw new InputException("The weight of " + Names.quoted(player) + " is " + Fractions.decimalText(exact)
                    + ". A weight must be above 0; leave the player out instead.");
        }
        if (Math.max(exact.getNumerator().bitLength(), exact.getDenominator().bitLength()) > MOST_BITS) {
            throw new InputException("The weight of " + Names.quoted(player) + " has more than the limit of "
                    + Fractions.MOST_DIGITS + " digits. Round or rescale it.");
        }
        return exact.abs();
    }

    public boolean areEqual() {
        return whole.isEmpty();
    }

    /** Whether there is nothing to save or to show. */
    public boolean areOnes() {
        return areEqual() && given.get(0).equals(BigFraction.ONE);
    }

    public BigInteger whole(int player) {
        return areEqual() ? BigInteger.ONE : whole.get(player);
    }

    /** The sum of the weights as given. */
    public BigFraction sum() {
        return given.get(0).divide(part(0));
    }

    /** The part of everything to which a player is entitled. */
    public BigFraction part(int player) {
        return BigFraction.of(whole(player), total);
    }
}
