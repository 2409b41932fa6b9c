package fairdecide.search.partition;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Solves Nash's rule and leximin for players who agree on the value of every good. This is multi-way number
 * partitioning, which is NP-hard. The method is a branch and bound that fills one whole bundle at a time, after Korf,
 * Schreiber and Moffitt, "Optimal sequential multi-way number partitioning" (2014).
 *
 * <p>Both rules improve when a unit of value moves to a player who has at least two units less. So the best conceivable
 * way to finish a partial split is to spread the remaining value evenly, and that is the bound. It leaves a
 * <em>window</em> of totals around the mean with which the next bundle could still beat the incumbent.
 *
 * <p>To find good splits early, each pass also keeps a bundle's total within a distance of the mean, called the
 * <em>spread</em>. The spread doubles from pass to pass. The incumbent is optimal after a pass in which the spread
 * excluded nothing. All the arithmetic is exact.
 */
public final class NumberPartition {
    /** The search recurses once for each good, so it is not used for more goods than this. */
    private static final int MAX_GOODS = 1000;
    /**
     * The search gives up after this many times the work of a probe. The general search with the price bound is then
     * the better hope.
     */
    private static final double EFFORT = 100;

    private static final double EFFORT_IF_PRICE_BOUND_IS_FASTER = 1;

    private static final int WORK_PER_STEP = 10;
    private static final int WORK_PER_FACTOR = 60;
    private static final int WORK_PER_LOOK_AT_CLOCK = 100_000;

    private final Problem problem;
    private final boolean isProduct;
    private final Deadline deadline;
    private final int bundles;
    /**
     * For each good, the bundle that holds it in the current branch. The last bundle holds the goods that no other has
     * taken.
     */
    private final int[] holder;

    private final long[] totals;
    private final int[] bestHolder;
    private final long[] best;
    private int improvements;
    private long spread;
    private boolean spreadExcludes;
    private long work;
    private long nextLook;
    private boolean stopped;

    /** The problem must be that of a reduction which {@link #suits} this search. */
    public NumberPartition(Problem problem, boolean isProduct, Deadline deadline) {
        this.problem = problem;
        this.isProduct = isProduct;
        this.deadline = deadline;
        bundles = problem.rows;
        holder = new int[problem.issues];
        Arrays.fill(holder, bundles - 1);
        totals = new long[bundles];
        bestHolder = new int[problem.issues];
        best = new long[bundles];
    }

    /**
     * Whether every player can have every good at the same value, the rule treats the players alike, and there are at
     * least as many goods as players.
     */
    public static boolean suits(Reduction reduction, Scoring scoring) {
        Problem problem = reduction.problem;
        return problem.options() == (long) problem.rows * problem.issues
                && problem.entries() == problem.options()
                && problem.rows <= problem.issues
                && problem.issues <= MAX_GOODS
                && !problem.isWide()
                && IntStream.range(0, problem.options())
                        .allMatch(e -> problem.value[e] == problem.value[problem.firstOption[problem.issueOf[e]]])
                && reduction.isGoods()
                && !reduction.instance.isWeighted()
                && (scoring.isProduct
                        || IntStream.of(reduction.player)
                                .allMatch(i -> scoring.kind(i).equals(scoring.kind(reduction.player[0]))));
    }

    /** Runs the search, and returns whether the {@link #choice} is proved optimal. */
    public boolean solve() {
        int[] goods = IntStream.range(0, problem.issues)
                .boxed()
                .sorted(Comparator.comparingLong(good -> -value(good)))
                .mapToInt(Integer::intValue)
                .toArray();
        dealToThePoorest(goods);
        do {
            spreadExcludes = false;
            split(0, goods, Arrays.stream(best).sum());
            spread = 2 * spread + 1;
        } while (spreadExcludes && !stopped);
        return !stopped;
    }

    /** Whether there are so few goods per bundle that the general search is usually faster. */
    public boolean priceBoundIsFaster() {
        return problem.issues < 3 * bundles;
    }

    /** Returns the best split that was found. It gives every player a good. */
    public int[] choice() {
        int[] choice = new int[problem.issues];
        for (int option = 0; option < problem.options(); option++) {
            if (problem.row[option] == bestHolder[problem.issueOf[option]]) {
                choice[problem.issueOf[option]] = option;
            }
        }
        return choice;
    }

    private long value(int good) {
        return (long) problem.value[problem.firstOption[good]];
    }

    private void dealToThePoorest(int[] goods) {
        for (int good : goods) {
            int poorest = 0;
            for (int k = 1; k < bundles; k++) {
                poorest = best[k] < best[poorest] ? k : poorest;
            }
            bestHolder[good] = poorest;
            best[poorest] += value(good);
        }
    }

    /**
     * Tries all the ways to split these goods, which are sorted largest first, among the bundles from {@code bundle}
     * on.
     */
    private void split(int bundle, int[] goods, long sum) {
        if (bundle == bundles - 1) {
            if (mayImprove(bundle, sum, sum)) {
                System.arraycopy(totals, 0, best, 0, bundles);
                System.arraycopy(holder, 0, bestHolder, 0, holder.length);
                improvements++;
            }
        } else if (goods.length >= bundles - bundle) {
            new NextBundle(bundle, goods, sum).tryAll();
        }
    }

    /**
     * Whether the incumbent would be beaten if this bundle got {@code total} out of {@code sum}, and the later bundles
     * split the rest into whole numbers that differ by at most 1. It leaves that split in {@link #totals}.
     */
    private boolean mayImprove(int bundle, long total, long sum) {
        totals[bundle] = total;
        for (int k = bundle + 1, later = bundles - k; k < bundles; k++) {
            totals[k] = (sum - total + bundles - 1 - k) / later;
        }
        work += (long) WORK_PER_FACTOR * bundles;
        return (isProduct ? product(totals).compareTo(product(best)) : Arrays.compare(sorted(totals), sorted(best)))
                > 0;
    }

    private static BigInteger product(long[] factors) {
        BigInteger product = BigInteger.ONE;
        for (long factor : factors) {
            product = product.multiply(BigInteger.valueOf(factor));
        }
        return product;
    }

    private static long[] sorted(long[] totals) {
        long[] sorted = totals.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    private boolean goesOn() {
        work += WORK_PER_STEP;
        if (work >= nextLook) {
            nextLook = work + WORK_PER_LOOK_AT_CLOCK;
            double effort = priceBoundIsFaster() ? EFFORT_IF_PRICE_BOUND_IS_FASTER : EFFORT;
            stopped |= work > effort * deadline.tuning().probeWork() || deadline.isOver();
            deadline.report(() -> "evening out the bundles");
        }
        return !stopped;
    }

    /**
     * Enumerates the contents of one bundle. The bundles are interchangeable, so this one can be taken to hold the
     * largest good that is left.
     */
    private final class NextBundle {
        private final int bundle;
        private final int[] goods;
        private final long[] values;
        private final long sum;
        /** The mean total of the remaining bundles, rounded down. One of them has at most this much. */
        private final long mean;

        private long low;
        private long high;

        NextBundle(int bundle, int[] goods, long sum) {
            this.bundle = bundle;
            this.goods = goods;
            this.sum = sum;
            values = new long[goods.length];
            Arrays.setAll(values, k -> value(goods[k]));
            mean = sum / (bundles - bundle);
        }

        void tryAll() {
            holder[goods[0]] = bundle;
            // A good that reaches the mean goes alone, since any companion would do as well in the poorest bundle.
            if (values[0] >= mean) {
                close(values[0]);
            } else {
                setWindow();
                SubsetSums sums = new SubsetSums(values, Math.max(0, high - values[0]));
                work += sums.work;
                fill(1, values[0], sums);
            }
            holder[goods[0]] = bundles - 1;
        }

        private void setWindow() {
            boolean canImprove = mayImprove(bundle, mean, sum);
            low = canImprove ? mean - reach(-1, mean) : 1;
            high = canImprove ? mean + reach(1, sum - mean) : 0;
        }

        /**
         * Finds how far from the mean a total may go in one direction. The bound only worsens away from the mean, so
         * bisection applies. Upwards it may go one further than the spread, because the mean is rounded down.
         */
        private long reach(int direction, long most) {
            long allowed = Math.min(most, direction > 0 ? spread + 1 : spread);
            long reached = 0;
            for (long failed = allowed + 1; reached + 1 < failed; ) {
                long middle = (reached + failed) / 2;
                if (mayImprove(bundle, mean + direction * middle, sum)) {
                    reached = middle;
                } else {
                    failed = middle;
                }
            }
            spreadExcludes = spreadExcludes
                    || (reached == allowed
                            && allowed < most
                            && mayImprove(bundle, mean + direction * (allowed + 1), sum));
            return reached;
        }

        private void fill(int from, long total, SubsetSums sums) {
            if (total >= low && total <= high) {
                int before = improvements;
                close(total);
                if (improvements > before) {
                    setWindow();
                }
            }
            // Once the bundle is above the mean, a further good would do more in the poorest bundle.
            for (int k = from; total <= mean && k < goods.length && goesOn(); k++) {
                long with = total + values[k];
                if ((k > from && values[k] == values[k - 1]) || with > high) {
                    continue;
                }
                if (!sums.mayMake(k, low - total, high - total)) {
                    return;
                }
                if (sums.mayMake(k + 1, low - with, high - with)) {
                    holder[goods[k]] = bundle;
                    fill(k + 1, with, sums);
                    holder[goods[k]] = bundles - 1;
                }
            }
        }

        private void close(long total) {
            totals[bundle] = total;
            work += (long) WORK_PER_STEP * goods.length;
            int[] rest =
                    Arrays.stream(goods).filter(good -> holder[good] != bundle).toArray();
            split(bundle + 1, rest, sum - total);
        }
    }
}
