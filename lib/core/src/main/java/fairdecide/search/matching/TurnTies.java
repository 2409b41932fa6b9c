package fairdecide.search.matching;

import fairdecide.model.Instance;
import fairdecide.search.Deadline;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Asks whether a round robin can end in an acceptable outcome, if each player may break her ties as she likes. On her
 * turn she may take any open issue with her highest top, and any alternative that gives her that top. It is a
 * depth-first search that visits each partial outcome once.
 */
public final class TurnTies {
    /** The search remembers no more choices than this, so that its memory stays bounded. */
    private static final long MOST_REMEMBERED = 20_000_000;

    private TurnTies() {}

    /**
     * Returns nothing if time or memory runs out.
     *
     * @param players whose turn it is, for each turn
     * @param promising tests choices in which some issues are {@link Turns#OPEN}. If it accepts some choices, it must accept
     *     every part of them
     */
    public static Optional<Boolean> canReach(
            Instance instance, List<Integer> players, Predicate<int[]> promising, Deadline deadline) {
        int[] start = new int[instance.issueCount()];
        Arrays.fill(start, Turns.OPEN);
        Deque<int[]> open = new ArrayDeque<>(List.<int[]>of(start));
        Set<IntBuffer> seen = new HashSet<>();
        while (!open.isEmpty()) {
            int[] choices = open.pop();
            int[] left = IntStream.range(0, choices.length)
                    .filter(t -> choices[t] == Turns.OPEN)
                    .toArray();
            if (left.length == 0) {
                return Optional.of(true);
            }
            int player = players.get(choices.length - left.length);
            BigFraction top = IntStream.of(left)
                    .mapToObj(t -> instance.top(player, t))
                    .max(BigFraction::compareTo)
                    .orElseThrow();
            for (int t : left) {
                if (deadline.isOver() || (long) seen.size() * choices.length > MOST_REMEMBERED) {
                    return Optional.empty();
                }
                for (int a = 0; a < instance.alternatives(t).size(); a++) {
                    if (instance.utility(player, t, a).compareTo(top) == 0) {
                        int[] next = choices.clone();
                        next[t] = a;
                        if (promising.test(next) && seen.add(IntBuffer.wrap(next))) {
                            open.push(next);
                        }
                    }
                }
            }
        }
        return Optional.of(false);
    }
}
