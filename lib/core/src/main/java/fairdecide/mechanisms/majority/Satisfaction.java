package fairdecide.mechanisms.majority;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A player's utility as a part of the most that she could get. In doubles, for reading. */
public final class Satisfaction {
    /** The labels of {@link #counts}. */
    public static final List<String> BANDS =
            List.of("nothing", "under 25%", "25% to 49%", "50% to 74%", "75% to 99%", "everything");

    private Satisfaction() {}

    /** The means are over the members who have a preference, and not a number if there is none. */
    public record Group(String name, int players, double satisfaction, double underMajority) {}

    /** Not a number if she has no preference. */
    private static double of(Outcome outcome, int player) {
        BigInteger most = outcome.instance().tops().total(player);
        int dropped = Math.max(0, most.bitLength() - Long.SIZE);
        return outcome.units(player).shiftRight(dropped).doubleValue()
                / most.shiftRight(dropped).doubleValue();
    }

    /** How many players are in each band. Those without a preference are in none. */
    public static int[] counts(Outcome outcome) {
        int[] counts = new int[BANDS.size()];
        for (int i = 0; i < outcome.instance().playerCount(); i++) {
            BigInteger most = outcome.instance().tops().total(i);
            if (most.signum() > 0) {
                counts[
                        outcome.units(i).signum()
                                + outcome.units(i).shiftLeft(2).divide(most).intValue()]++;
            }
        }
        return counts;
    }

    /** The largest first. */
    public static List<Group> ofGroups(Majority majority) {
        return ofGroups(majority.outcome, majority.rule);
    }

    public static List<Group> ofGroups(Outcome outcome, Outcome rule) {
        Instance instance = outcome.instance();
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < instance.playerCount(); i++) {
            String group = instance.origin().groups().get(instance.players().get(i));
            if (group != null) {
                members.computeIfAbsent(group, fresh -> new ArrayList<>()).add(i);
            }
        }
        return members.entrySet().stream()
                .map(group -> new Group(
                        group.getKey(),
                        group.getValue().size(),
                        mean(outcome, group.getValue()),
                        mean(rule, group.getValue())))
                .sorted(Comparator.comparingInt(Group::players).reversed())
                .toList();
    }

    private static double mean(Outcome outcome, List<Integer> players) {
        return players.stream()
                .mapToDouble(i -> of(outcome, i))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
