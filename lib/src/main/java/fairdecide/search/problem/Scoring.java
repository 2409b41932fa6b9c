package fairdecide.search.problem;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** What the searches need to know of a rule, which is either Nash's or leximin. */
public final class Scoring {
    public final boolean isProduct;
    /** Per player, what one of her units adds to her score, and the fewest units that she may have. */
    public final BigFraction[] scorePerUnit;

    public final BigInteger[] floor;

    private Scoring(boolean isProduct, BigFraction[] scorePerUnit, BigInteger[] floor) {
        this.isProduct = isProduct;
        this.scorePerUnit = scorePerUnit;
        this.floor = floor;
    }

    public static Scoring nash(Instance instance) {
        BigFraction[] unit = new BigFraction[instance.playerCount()];
        BigInteger[] floor = new BigInteger[unit.length];
        for (int i = 0; i < unit.length; i++) {
            unit[i] = instance.matrix().unit(i);
            floor[i] = BigInteger.ZERO;
        }
        return new Scoring(true, unit, floor);
    }

    public static Scoring leximin(Instance instance, IntFunction<BigFraction> scale, IntFunction<BigFraction> floor) {
        BigFraction[] perUnit = new BigFraction[instance.playerCount()];
        BigInteger[] least = new BigInteger[perUnit.length];
        for (int i = 0; i < perUnit.length; i++) {
            BigFraction unit = instance.matrix().unit(i);
            perUnit[i] = scale.apply(i).signum() == 0 ? unit : unit.divide(scale.apply(i));
            least[i] = Fractions.ceiling(floor.apply(i).divide(unit));
        }
        return new Scoring(false, perUnit, least);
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
}
