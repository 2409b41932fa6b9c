package fairdecide.search.tree;

import fairdecide.search.heuristic.Guide;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;

/**
 * The clock, heuristics and thresholds of the searches. No setting changes what is proved, which the tests check by
 * trying absurd ones.
 *
 * @param heuristics whether outcomes are proposed; if not, they are met only at the leaves of the tree
 * @param guide replaces each goal's guide
 * @param round the work, in entries visited, after which two workers meet; a smaller tree has one worker
 * @param probeWork the work for a question that is asked only in the hope of a short cut
 * @param maxEnumerated with more choices than this in the running, leximin goes on by levels instead of listing them
 * @param maxGoodsEach with more goods a player, bundles are slow to search and splitting goods gains little
 * @param maxMasterRows with more players and goods, a linear program prices them too slowly: a pivot takes the square of this
 * @param maxEnvyEntries beyond this size, envy is checked on each outcome instead of being stated as rows
 */
public record Tuning(
        LongSupplier nanoTime,
        boolean heuristics,
        UnaryOperator<Guide> guide,
        long round,
        long probeWork,
        int maxEnumerated,
        int maxGoodsEach,
        int maxMasterRows,
        long maxEnvyEntries) {
    public static final Tuning STANDARD =
            new Tuning(System::nanoTime, true, guide -> guide, 1_000_000, 3_000_000, 300, 24, 600, 4_000_000);
}
