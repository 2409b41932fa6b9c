package fairdecide.search;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Computes the Pareto frontier of two players exactly, by dynamic programming. It adds one issue at a time and keeps
 * only the undominated pairs of utilities. That is safe because utilities add up, so a pair that is dominated now stays
 * dominated.
 */
public final class Frontier {
    private static final int MAX_STEPS = 500_000;

    private Frontier() {}

    /** The two players' utilities. */
    public record Point(BigFraction first, BigFraction second) {}

    /**
     * Returns the frontier in descending order of the first player's utility. The list is empty if the instance has
     * constraints, or if the frontier is too large to list.
     */
    public static List<Point> of(Instance instance) {
        if (instance.playerCount() != 2) {
            throw new InputException(
                    "A frontier is for two players, and this instance has " + instance.playerCount() + ".");
        }
        List<Point> frontier = List.of(new Point(BigFraction.ZERO, BigFraction.ZERO));
        long steps = 0;
        if (instance.isConstrained()) {
            return List.of();
        }
        for (int t = 0; t < instance.issueCount(); t++) {
            steps += (long) frontier.size() * instance.alternatives(t).size();
            if (steps > MAX_STEPS) {
                return List.of();
            }
            List<Point> sums = new ArrayList<>();
            for (int a = 0; a < instance.alternatives(t).size(); a++) {
                Point step = new Point(instance.utility(0, t, a), instance.utility(1, t, a));
                frontier.forEach(point -> sums.add(new Point(
                        point.first().add(step.first()), point.second().add(step.second()))));
            }
            sums.sort(Comparator.comparing(Point::first)
                    .thenComparing(Point::second)
                    .reversed());
            frontier = new ArrayList<>();
            BigFraction highest = BigFraction.ONE.negate();
            for (Point point : sums) {
                if (point.second().compareTo(highest) > 0) {
                    frontier.add(point);
                    highest = point.second();
                }
            }
        }
        return frontier;
    }
}
