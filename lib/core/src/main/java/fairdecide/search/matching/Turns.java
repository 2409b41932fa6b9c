package fairdecide.search.matching;

import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.Tops;
import fairdecide.model.rules.Weights;
import fairdecide.search.problem.FeasibleSet;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Round robin. In her turn, a player takes the undecided issue on which she can get the most, and picks her best
 * alternative there. Ties go to the first issue and the first alternative.
 */
public final class Turns {
    public static final int OPEN = -1;

    private Turns() {}

    /** Is told of each turn, in order. */
    @FunctionalInterface
    public interface Observer {
        void took(int player, int issue);
    }

    /**
     * Decides each issue that is marked {@link #OPEN} in the choices. The players consider only the alternatives that
     * are allowed.
     */
    public static Outcome take(FeasibleSet feasible, int[] order, int[] choices) {
        return take(feasible, order, choices, (player, issue) -> {});
    }

    public static Outcome take(FeasibleSet feasible, int[] order, int[] choices, Observer observer) {
        Tops tops = feasible.narrowed.tops();
        int[] rank = new int[feasible.instance.playerCount()];
        IntUnaryOperator whoseTurn = feasible.instance.isWeighted()
                ? byWeight(feasible.instance.weights(), order)
                : turn -> order[turn % order.length];
        for (int turn = 0, firstOpen = 0; ; turn++) {
            while (firstOpen < choices.length && choices[firstOpen] != OPEN) {
                firstOpen++;
            }
            if (firstOpen == choices.length) {
                return Outcome.of(feasible.instance, choices);
            }
            int player = whoseTurn.applyAsInt(turn);
            while (rank[player] < tops.count(player) && choices[tops.issue(player, rank[player])] != OPEN) {
                rank[player]++;
            }
            int issue = rank[player] < tops.count(player) ? tops.issue(player, rank[player]) : firstOpen;
            observer.took(player, issue);
            int favourite = feasible.instance.favourite(player, issue);
            choices[issue] = feasible.allows(issue, favourite)
                    ? favourite
                    : feasible.alternatives(issue).toArray()[feasible.narrowed.favourite(player, issue)];
        }
    }

    /**
     * Gives each turn to the player with the least {@code (turns so far + 1) / weight}, and to the first in order on a
     * tie. The function counts the turns, so call it once for each.
     */
    private static IntUnaryOperator byWeight(Weights weights, int[] order) {
        long[] had = new long[order.length];
        Comparator<Integer> due =
                Comparator.comparing(k -> Ratio.of(BigInteger.valueOf(had[k] + 1), weights.whole(order[k])));
        PriorityQueue<Integer> waiting = new PriorityQueue<>(due.thenComparing(Comparator.naturalOrder()));
        IntStream.range(0, order.length).forEach(waiting::add);
        return turn -> {
            int next = waiting.remove();
            had[next]++;
            waiting.add(next);
            return order[next];
        };
    }
}
