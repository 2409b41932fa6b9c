package fairdecide.search.problem;

import fairdecide.model.Instance;
import fairdecide.model.Seeds;
import fairdecide.model.UtilityMatrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Finds players who have the same utility for every alternative, each counted in her own unit. It groups the players by
 * a hash and then compares their entries, so a hash collision cannot merge two different players.
 */
final class IdenticalPlayers {
    private IdenticalPlayers() {}

    /** Returns, for each player, the first player who is identical to her and has the same kind. */
    static int[] representatives(Instance instance, IntFunction<?> kind) {
        UtilityMatrix matrix = instance.matrix();
        int players = instance.playerCount();
        int options = matrix.firstOption(instance.issueCount());
        long[] hash = new long[players];
        int[] entries = new int[players];
        for (int option = 0; option < options; option++) {
            long salt = Seeds.mix(option + 1L) | 1;
            for (int e = matrix.firstEntry(option), end = matrix.firstEntry(option + 1); e < end; e++) {
                long units = matrix.isNarrow()
                        ? matrix.narrowUnits(e)
                        : matrix.units(e).hashCode();
                hash[matrix.player(e)] += salt * units;
                entries[matrix.player(e)]++;
            }
        }
        Map<List<Object>, Integer> first = new HashMap<>();
        int[] representative = new int[players];
        for (int i = 0; i < players; i++) {
            Integer earlier = first.putIfAbsent(List.of(hash[i], entries[i], kind.apply(i)), i);
            representative[i] = earlier == null ? i : earlier;
        }
        if (first.size() < players) {
            separateCollisions(matrix, options, representative);
        }
        return representative;
    }

    private static void separateCollisions(UtilityMatrix matrix, int options, int[] representative) {
        int[] latestEntry = new int[representative.length];
        Arrays.fill(latestEntry, -1);
        for (int option = 0; option < options; option++) {
            for (int e = matrix.firstEntry(option); e < matrix.firstEntry(option + 1); e++) {
                int i = matrix.player(e);
                latestEntry[i] = e;
                int otherEntry = latestEntry[representative[i]];
                if (otherEntry < matrix.firstEntry(option) || matrix.compare(e, otherEntry) != 0) {
                    representative[i] = i;
                }
            }
        }
    }
}
