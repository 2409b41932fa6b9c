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

/** What the searches need to know of a rule, which is either Nash's or leximin. */
public final class Scoring {
    public final boolean isProduct;
    /** Per player, what one of her units adds to her score, and the fewest units that she may have. */
    public final BigFraction[] scorePerUnit;

    public final BigInteger[] floor;

    private Scoring(
            boolean isProduct, Instance instance, IntFunction<BigFraction> scale, IntFunction<BigFraction> least) {
        this.isProduct = isProduct;
        scorePerUnit = new BigFraction[instance.playerCount()];
        floor = new BigInteger[scorePerUnit.length];
        for (int i = 0; i < floor.length; i++) {
            BigFraction unit = instance.matrix().unit(i);
            BigFraction own = scale.apply(i);
            if (own.signum() < 0) {
                throw new InputException(
                        "The scale of " + Names.quoted(instance.players().get(i)) + " is " + Fractions.text(own)
                                + ", but a scale must not be negative.");
            }
            scorePerUnit[i] = own.signum() == 0 ? unit : unit.divide(own);
            floor[i] = units(instance, i, least.apply(i));
        }
    }

    public static Scoring nash(Instance instance) {
        return new Scoring(true, instance, i -> BigFraction.ZERO, i -> BigFraction.ZERO);
    }

    /** A scale of 0 leaves a player's utility as it is. */
    public static Scoring leximin(Instance instance, IntFunction<BigFraction> scale, IntFunction<BigFraction> floor) {
        return new Scoring(false, instance, scale, floor);
    }

    public boolean floorsAreMetBy(Outcome outcome) {
        return IntStream.range(0, floor.length).allMatch(i -> outcome.units(i).compareTo(floor[i]) >= 0);
    }

    /** Players with the same utilities in units are alike to the rule if this is equal. */
    public Object kind(int player) {
        return List.of(scorePerUnit[player], floor[player]);
    }

    /** A player's utility under Nash's rule, and her ratio under leximin. */
    public BigFraction score(int player, BigInteger units) {
        return scorePerUnit[player].multiply(units);
    }

    /** Negative if one more unit for the first player does more than one for the second. */
    public int compareClaims(int player, int has, int other, int otherHas) {
        int order = Boolean.compare(isAtFloor(player, has), isAtFloor(other, otherHas));
        if (order == 0 && isProduct) {
            order = Integer.compare(has, otherHas);
        } else if (order == 0) {
            order = scorePerUnit[player].multiply(has).compareTo(scorePerUnit[other].multiply(otherHas));
        }
        return order != 0 ? order : scorePerUnit[other].compareTo(scorePerUnit[player]);
    }

    private boolean isAtFloor(int player, int has) {
        return floor[player].compareTo(BigInteger.valueOf(has)) <= 0;
    }

    /** The fewest of a player's units that come to a utility. */
    public static BigInteger units(Instance instance, int player, BigFraction utility) {
        return utility.signum() <= 0
                ? BigInteger.ZERO
                : Fractions.ceiling(utility.divide(instance.matrix().unit(player)));
    }
}
