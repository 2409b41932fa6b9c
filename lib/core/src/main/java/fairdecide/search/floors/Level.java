package fairdecide.search.floors;

import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One level of a leximin vector: a ratio of utility to scale, and the number of players who have exactly that ratio.
 */
public record Level(BigFraction ratio, int players) {
    /** Returns the levels of a choice, lowest ratio first. */
    public static List<Level> under(int[] choice, Reduction reduction, Scoring scoring) {
        BigInteger[] totals = reduction.problem.exactTotals(choice);
        Map<BigFraction, Integer> players = new TreeMap<>();
        for (int i = 0; i < totals.length; i++) {
            players.merge(scoring.ratio(reduction.player[i], totals[i]), reduction.count[i], Integer::sum);
        }
        return players.entrySet().stream()
                .map(level -> new Level(level.getKey(), level.getValue()))
                .toList();
    }

    /**
     * Returns a positive number if the first list is better in leximin order. At the first level that differs, a higher
     * ratio is better, and at equal ratios fewer players are better.
     */
    public static int compare(List<Level> levels, List<Level> others) {
        int order = 0;
        for (int k = 0; order == 0 && k < Math.min(levels.size(), others.size()); k++) {
            order = levels.get(k).ratio.compareTo(others.get(k).ratio);
            order = order != 0 ? order : others.get(k).players - levels.get(k).players;
        }
        return order;
    }
}
