package fairdecide.search.tree;

import fairdecide.search.heuristic.Guide;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;

/**
 * The clock and the thresholds of the searches. They affect speed but never what is proved, which the tests check by
 * trying extreme values. <em>Work</em> is counted roughly in matrix entries visited, so it is the same on every
 * machine.
 *
 * @param nanoTime the clock
 * @param heuristics whether heuristics propose incumbents; if not, incumbents come only from the leaves of the tree
 * @param guide wraps each goal's guide, so that a test can distort it
 * @param round the work between two synchronisations of the workers; a smaller tree has only one worker
 * @param probeWork the work allowed for a probe, which is an optional search that may save time if it succeeds
 * @param maxEnumerated an enumeration gives up after finding this many choices
 * @param maxGoodsEach with more open goods per player than this, the price bound is slow and gains little, so it is
 *     skipped
 * @param maxMasterRows with more players and goods than this, column generation is too slow, since a pivot takes
 *     quadratic time
 * @param maxEnvyEntries if stating envy as rows would take more entries than this, envy is only checked on each outcome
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
