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
 * Nash's rule and leximin for players who agree on every value, one whole bundle at a time (after Korf, Schreiber and Moffitt,
 * "Optimal sequential multi-way number partitioning", 2014).
 *
 * <p>Both rules gain when a unit moves to a player who has at least two less. So no split beats the bundles so far with the rest spread
 * evenly, which leaves the next bundle a window of totals. Each pass also keeps that total within a spread of the mean, and the
 * spread doubles until it excludes nothing.
 */
public final class NumberPartition {
    /** The search recurses once per good. */
    private static final int MAX_GOODS = 1000;
    /** As a multiple of the effort for a short cut. Past it, the tree's prices are the better hope. */
    private static final double EFFORT = 100;

    private static final double EFFORT_IF_PRICE_BOUND_IS_FASTER = 1;

    private static final int WORK_PER_STEP = 10;
    private static final int WORK_PER_FACTOR = 60;
    private static final int WORK_PER_LOOK_AT_CLOCK = 100_000;

    private final Problem problem;
    private final boolean isProduct;
    private final Deadline deadline;
    private final int bundles;
    /** Per good, the latest bundle that took it. The last bundle holds what no other has taken. */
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

    /** For a reduction that it {@link #suits}. */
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

    /** Whether each row can have each good at the same value, the rule treats the rows alike, and there is a good for each. */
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

    /** Whether the {@link #choice} is proved best. */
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

    /** Whether there are so few goods a bundle that the tree, left to itself, is mostly faster. */
    public boolean priceBoundIsFaster() {
        return problem.issues < 3 * bundles;
    }

    /** The best split that was found. It serves every row. */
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

    /** Tries the splits of some goods, largest first, among the bundles from one on. */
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

    /** Whether the best split is beaten if a bundle has this much of a sum, and the later ones share the rest evenly. */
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
            double maxWork = priceBoundIsFaster() ? EFFORT_IF_PRICE_BOUND_IS_FASTER : EFFORT;
            stopped |= work > maxWork * deadline.tuning().probeWork() || deadline.isOver();
            deadline.report(() -> "evening out the bundles");
        }
        return !stopped;
    }

    /** The bundles that hold the largest good left, which one of them must. */
    private final class NextBundle {
        private final int bundle;
        private final int[] goods;
        private final long[] values;
        private final long sum;
        /** Rounded down. Some bundle from this one on has at most this much. */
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
            boolean open = mayImprove(bundle, mean, sum);
            low = open ? mean - reach(-1, mean) : 1;
            high = open ? mean + reach(1, sum - mean) : 0;
        }

        /** How far from the mean a total may go in one direction, by bisection. Upwards, one step is the mean rounded up. */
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
            // Past the mean, a further good would do more in the poorest bundle.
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
