package fairdecide.mechanisms.majority;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Measures each player's utility as a part of the best that she could get. That puts people who score on different
 * scales on one scale.
 */
public final class Satisfaction {
    /** The labels of {@link #counts}. */
    public static final List<String> BANDS =
            List.of("nothing", "under 25%", "25% to 49%", "50% to 74%", "75% to 99%", "100%");

    /** A report must not wait long for its percentages. */
    private static final double SECONDS = 1;

    /** For so many players time ran out, and their best ignores the constraints. Their parts may be too low. */
    public final int unproved;

    private final Instance instance;
    private final IntFunction<BigInteger> best;

    /** The means are over the members who can get anything, and not a number if there is none. */
    public record Group(String name, int players, double satisfaction, double underMajority) {}

    private Satisfaction(Instance instance, IntFunction<BigInteger> best, int unproved) {
        this.instance = instance;
        this.best = best;
        this.unproved = unproved;
    }

    /** Against the sum of each player's tops, as in JSON and in tables. */
    public static Satisfaction ignoringConstraints(Instance instance) {
        return new Satisfaction(instance, instance.tops()::total, 0);
    }

    /** Against each player's best feasible outcome, as in reports and plots. */
    public static Satisfaction withinConstraints(Instance instance) {
        return withinConstraints(instance, Budget.ofSeconds(SECONDS));
    }

    public static Satisfaction withinConstraints(Instance instance, Budget budget) {
        if (!instance.isConstrained()) {
            return ignoringConstraints(instance);
        }
        PersonalBests bests = new PersonalBests(instance, budget);
        BigInteger[] best = bests.best;
        return new Satisfaction(instance, i -> best[i], bests.unproved);
    }

    /** In the player's units. */
    public BigInteger bestUnits(int player) {
        return best.apply(player);
    }

    public BigFraction best(int player) {
        return instance.matrix().unit(player).multiply(bestUnits(player));
    }

    public boolean canGetAnything(int player) {
        return bestUnits(player).signum() > 0;
    }

    /** The players who can get anything. The others have no part. */
    public IntStream players() {
        return IntStream.range(0, instance.playerCount()).filter(this::canGetAnything);
    }

    public Ratio exactPart(Outcome outcome, int player) {
        return Ratio.of(outcome.units(player), bestUnits(player));
    }

    /** In floating point, for means and plots. Not a number if she cannot get anything. */
    public double part(Outcome outcome, int player) {
        BigInteger most = bestUnits(player);
        int dropped = Math.max(0, most.bitLength() - Long.SIZE);
        return most.signum() == 0
                ? Double.NaN
                : outcome.units(player).shiftRight(dropped).doubleValue()
                        / most.shiftRight(dropped).doubleValue();
    }

    /** How many players get nothing, though they could get something. */
    public long withNothing(Outcome outcome) {
        return players().filter(i -> outcome.units(i).signum() == 0).count();
    }

    /** How many players are in each band. An outcome that breaks a constraint may give more than the best. */
    public int[] counts(Outcome outcome) {
        int[] counts = new int[BANDS.size()];
        players().forEach(i -> {
            BigInteger gets = outcome.units(i).min(bestUnits(i));
            boolean small = bestUnits(i).bitLength() < Long.SIZE - 3;
            long quarters = small
                    ? 4 * gets.longValue() / bestUnits(i).longValue()
                    : gets.shiftLeft(2).divide(bestUnits(i)).longValue();
            counts[gets.signum() + (int) quarters]++;
        });
        return counts;
    }

    /** The mean part, in which every player counts once whatever her weight. */
    public double mean(Outcome outcome) {
        return mean(outcome, players());
    }

    /** The same over some players. */
    public double mean(Outcome outcome, IntStream players) {
        return players.filter(this::canGetAnything)
                .mapToDouble(i -> part(outcome, i))
                .average()
                .orElse(Double.NaN);
    }

    /** Each group under an outcome and under majority rule, the largest group first. */
    public List<Group> ofGroups(Outcome outcome, Outcome rule) {
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; !instance.origin().groups().isEmpty() && i < instance.playerCount(); i++) {
            String group = instance.origin().groups().get(instance.players().get(i));
            if (group != null) {
                members.computeIfAbsent(group, fresh -> new ArrayList<>()).add(i);
            }
        }
        return members.entrySet().stream()
                .map(group -> new Group(
                        group.getKey(),
                        group.getValue().size(),
                        mean(outcome, group.getValue().stream().mapToInt(i -> i)),
                        mean(rule, group.getValue().stream().mapToInt(i -> i))))
                .sorted(Comparator.comparingInt(Group::players).reversed())
                .toList();
    }

    /** The same for a caller who asked for groups, so that an instance without any is refused. */
    public List<Group> requireGroups(Majority majority) {
        List<Group> groups = ofGroups(majority.outcome, majority.rule);
        if (groups.isEmpty()) {
            throw new InputException("The players are in no groups. Load the file with options().groupColumn(...).");
        }
        return groups;
    }
}
