package fairdecide.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The non-zero utilities of an instance, for algorithms that need speed. Not promised to users.
 *
 * <p>An <em>option</em> is an alternative that somebody values, and an <em>entry</em> is one player's utility for one
 * option. Options are numbered by issue and then alternative; entries by option and then player. Each utility is a
 * whole number of its player's {@link #unit}.
 */
public final class UtilityMatrix {
    private final int[] firstOption;
    private final int[] alternative;
    private final int[] firstEntry;
    private final int[] player;
    private final Units units;

    UtilityMatrix(int[] firstOption, int[] alternative, int[] firstEntry, int[] player, Units units) {
        this.firstOption = firstOption;
        this.alternative = alternative;
        this.firstEntry = firstEntry;
        this.player = player;
        this.units = units;
    }

    /** The options of an issue run from here up to the first option of the next issue, which may be one past the last. */
    public int firstOption(int issue) {
        return firstOption[issue];
    }

    /** The entries of an option run from here up to the first entry of the next option. */
    public int firstEntry(int option) {
        return firstEntry[option];
    }

    public int entryCount() {
        return player.length;
    }

    public int alternative(int option) {
        return alternative[option];
    }

    public int player(int entry) {
        return player[entry];
    }

    /** The option for an alternative, or a negative number if nobody values it. */
    public int option(int issue, int wanted) {
        return Arrays.binarySearch(alternative, firstOption[issue], firstOption[issue + 1], wanted);
    }

    /** The entries for an alternative, in the order of their players. */
    public IntStream entries(int issue, int wanted) {
        int option = option(issue, wanted);
        return option < 0 ? IntStream.empty() : IntStream.range(firstEntry[option], firstEntry[option + 1]);
    }

    /** A player's entry for an alternative, or a negative number if it is worth 0 to her. */
    public int entry(int who, int issue, int wanted) {
        int option = option(issue, wanted);
        return option < 0 ? -1 : Arrays.binarySearch(player, firstEntry[option], firstEntry[option + 1], who);
    }

    /** The largest number of which all of a player's utilities are whole multiples; 1 if she values nothing. */
    public BigFraction unit(int who) {
        return units.unit(who);
    }

    /** The entry in its player's units. */
    public BigInteger units(int entry) {
        return units.exact(entry);
    }

    /** Whether each player's entries add up to less than 2^52 units, so that longs and doubles hold any sum exactly. */
    public boolean isNarrow() {
        return units.isNarrow();
    }

    /** {@link #units} without allocation, for a narrow matrix only. */
    public long narrowUnits(int entry) {
        return units.narrow[entry];
    }

    /** Adds an option's {@link #narrowUnits} to its players' totals. */
    void addUnits(int option, long[] totals) {
        long[] narrow = units.narrow;
        for (int e = firstEntry[option], end = firstEntry[option + 1]; e < end; e++) {
            totals[player[e]] += narrow[e];
        }
    }

    /** The sum of an option's {@link #narrowUnits}, each times a number for its player. */
    public double weightedUnits(int option, double[] weight) {
        long[] narrow = units.narrow;
        double sum = 0;
        for (int e = firstEntry[option], end = firstEntry[option + 1]; e < end; e++) {
            sum += weight[player[e]] * (double) narrow[e];
        }
        return sum;
    }

    /** Compares two entries of one player. */
    public int compare(int entry, int other) {
        return isNarrow()
                ? Long.compare(narrowUnits(entry), narrowUnits(other))
                : units(entry).compareTo(units(other));
    }

    /** Whether one option is as good as another for every player. */
    public boolean covers(int option, int other) {
        int at = firstEntry[option];
        int end = firstEntry[option + 1];
        for (int e = firstEntry[other]; e < firstEntry[other + 1]; e++) {
            while (at < end && player[at] < player[e]) {
                at++;
            }
            if (at == end || player[at] != player[e] || compare(at, e) < 0) {
                return false;
            }
        }
        return true;
    }

    /** The utility in floating point, without the cost of reducing a long fraction. */
    public double approximate(int entry) {
        return isNarrow()
                ? utility(entry).doubleValue()
                : Math.exp(Fractions.log(unit(player[entry])) + Fractions.log(units(entry)));
    }

    public BigFraction utility(int entry) {
        return worth(player[entry], units(entry));
    }

    /** What a number of a player's units come to. */
    BigFraction worth(int who, BigInteger count) {
        // The usual unit needs no greatest common divisor.
        return unit(who).isOne() ? BigFraction.of(count) : unit(who).multiply(count);
    }

    /** Each player's entries add up to 1 once her unit is 1 over their sum. */
    UtilityMatrix normalized(int players) {
        BigInteger[] total = new BigInteger[players];
        Arrays.fill(total, BigInteger.ZERO);
        for (int e = 0; e < player.length; e++) {
            total[player[e]] = total[player[e]].add(units(e));
        }
        BigFraction[] unit = new BigFraction[players];
        Arrays.setAll(unit, i -> BigFraction.of(BigInteger.ONE, total[i].max(BigInteger.ONE)));
        return new UtilityMatrix(firstOption, alternative, firstEntry, player, units.rescaled(unit));
    }

    boolean hasSameUtilities(UtilityMatrix other) {
        return Arrays.equals(firstOption, other.firstOption)
                && Arrays.equals(alternative, other.alternative)
                && Arrays.equals(firstEntry, other.firstEntry)
                && Arrays.equals(player, other.player)
                && units.hasSameValues(other.units);
    }
}
