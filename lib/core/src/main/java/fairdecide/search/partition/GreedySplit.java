package fairdecide.search.partition;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A heuristic that splits items into bundles so that the smallest bundle is large. It uses the greedy rule "longest
 * processing time first", followed by swaps. Its value is that of a real split, so it is a valid lower bound on a
 * maximin share.
 */
public final class GreedySplit {
    private final BigInteger[] items;
    private final int[] bundleOf;
    private final BigInteger[] sums;
    public long steps;

    /** Gives each item, from the largest down, to the smallest bundle. */
    public GreedySplit(BigInteger[] descending, int bundles) {
        items = descending;
        bundleOf = new int[items.length];
        sums = new BigInteger[bundles];
        Arrays.fill(sums, BigInteger.ZERO);
        PriorityQueue<Integer> bySum = new PriorityQueue<>(Comparator.comparing(bundle -> sums[bundle]));
        IntStream.range(0, bundles).forEach(bySum::add);
        for (int k = 0; k < items.length; k++) {
            bundleOf[k] = bySum.remove();
            sums[bundleOf[k]] = sums[bundleOf[k]].add(items[k]);
            bySum.add(bundleOf[k]);
        }
    }

    /**
     * Swaps larger items into the smallest bundle until that reaches the target, no swap helps, or the steps are used
     * up. Returns the value of the smallest bundle.
     */
    public BigInteger smallestSum(BigInteger target, long mostSteps) {
        while (true) {
            int poorest = IntStream.range(0, sums.length)
                    .boxed()
                    .min(Comparator.comparing(bundle -> sums[bundle]))
                    .orElseThrow();
            if (sums[poorest].compareTo(target) >= 0 || !swapInto(poorest, mostSteps)) {
                return sums[poorest];
            }
        }
    }

    private boolean swapInto(int poorest, long mostSteps) {
        for (int given = 0; given < items.length && steps <= mostSteps; given++) {
            for (int taken = given - 1; bundleOf[given] == poorest && taken >= 0; taken--) {
                steps++;
                BigInteger gain = items[taken].subtract(items[given]);
                int richer = bundleOf[taken];
                if (gain.signum() > 0 && sums[richer].subtract(gain).compareTo(sums[poorest]) > 0) {
                    sums[richer] = sums[richer].subtract(gain);
                    sums[poorest] = sums[poorest].add(gain);
                    bundleOf[taken] = poorest;
                    bundleOf[given] = richer;
                    return true;
                }
            }
        }
        return false;
    }
}
