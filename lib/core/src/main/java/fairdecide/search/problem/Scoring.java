package fairdecide.search.problem;

import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Describes maximum Nash welfare or one of the leximin rules to the code that they have in common. Both rules look at
 * each player's <em>ratio</em>, which is her utility divided by a scale. Nash's rule has a scale of 1 and maximises the
 * product of the ratios. Leximin maximises them from the lowest up.
 */
public final class Scoring {
    public final boolean isProduct;
    /** For each player, how much one unit of her utility adds to her ratio. */
    public final BigFraction[] ratioPerUnit;

    /** For each player, the fewest units that she must get. */
    public final BigInteger[] floor;

    private Scoring(
            boolean isProduct, Instance instance, IntFunction<BigFraction> scale, IntFunction<BigFraction> least) {
        this.isProduct = isProduct;
        ratioPerUnit = new BigFraction[instance.playerCount()];
        floor = new BigInteger[ratioPerUnit.length];
        for (int i = 0; i < floor.length; i++) {
            BigFraction unit = instance.matrix().unit(i);
            BigFraction own = scale.apply(i);
            if (own.signum() < 0) {
                throw new InputException(
                        "The scale of " + Names.quoted(instance.players().get(i)) + " is " + Fractions.text(own)
                                + ", but a scale must not be negative.");
            }
            ratioPerUnit[i] = own.signum() == 0 ? unit : unit.divide(own);
            floor[i] = units(instance, i, least.apply(i));
        }
    }

    public static Scoring nash(Instance instance) {
        return new Scoring(true, instance, i -> BigFraction.ZERO, i -> BigFraction.ZERO);
    }

    /** Describes a leximin rule. A scale of 0 counts as 1. */
    public static Scoring leximin(Instance instance, IntFunction<BigFraction> scale, IntFunction<BigFraction> floor) {
        return new Scoring(false, instance, scale, floor);
    }

    public boolean floorsAreMetBy(Outcome outcome) {
        return IntStream.range(0, floor.length).allMatch(i -> outcome.units(i).compareTo(floor[i]) >= 0);
    }

    /** Returns a key that is equal for two players if the rule treats their units in the same way. */
    public Object kind(int player) {
        return List.of(ratioPerUnit[player], floor[player]);
    }

    /** Returns a player's ratio when she has so many units. */
    public BigFraction ratio(int player, BigInteger units) {
        return ratioPerUnit[player].multiply(units);
    }

    /**
     * Returns a negative number if giving one more unit to {@code player} is better than giving it to {@code other}. A
     * player who is below her floor comes first.
     */
    public int compareClaims(int player, int has, int other, int otherHas) {
        int order = Boolean.compare(isAtFloor(player, has), isAtFloor(other, otherHas));
        if (order == 0 && isProduct) {
            order = Integer.compare(has, otherHas);
        } else if (order == 0) {
            order = ratioPerUnit[player].multiply(has).compareTo(ratioPerUnit[other].multiply(otherHas));
        }
        return order != 0 ? order : ratioPerUnit[other].compareTo(ratioPerUnit[player]);
    }

    private boolean isAtFloor(int player, int has) {
        return floor[player].compareTo(BigInteger.valueOf(has)) <= 0;
    }

    /** Returns the fewest of a player's units that make up at least the given utility. */
    public static BigInteger units(Instance instance, int player, BigFraction utility) {
        return utility.signum() <= 0
                ? BigInteger.ZERO
                : Fractions.ceiling(utility.divide(instance.matrix().unit(player)));
    }
}
