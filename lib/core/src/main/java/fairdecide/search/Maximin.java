package fairdecide.search;

import fairdecide.model.Instance;
import fairdecide.model.Tops;
import fairdecide.search.partition.GreedySplit;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Computes bounds on one player's maximin share. Her <em>items</em> are her top utilities, one for each issue. Her
 * share is the largest possible value of the smallest bundle when she splits the items into n bundles, where n is the
 * number of players. This is the NP-hard problem of max-min number partitioning.
 *
 * <p>Some real split always reaches the lower bound. It starts from the n-th largest item, since each bundle can take
 * one of the n largest, and a greedy split raises it. The upper bound starts from the average bundle. A bin-completion
 * search then asks whether every bundle can reach a target between the two. Success raises the lower bound, and a
 * complete search that fails lowers the upper bound. Both bounds are in the player's own units.
 */
public final class Maximin {
    /** The search recurses once for each item, so it is skipped for more items than this. */
    private static final int MAX_SEARCHED = 2000;
    /** This many steps are allowed even after the deadline, so that small instances are exact on a busy machine too. */
    private static final int FREE_STEPS = 50_000;

    private static final int FIRST_PASS_STEPS = 5_000;
    private static final int MAX_SWAP_STEPS = 40_000;

    private final Tops tops;
    private final int player;
    private BigInteger lower = BigInteger.ZERO;
    private BigInteger upper;
    private BigInteger total;
    private int bundles;
    /** The number of largest items that each get a bundle to themselves. */
    private int giants;

    private BigInteger[] items = new BigInteger[0];
    private boolean[] used = new boolean[0];
    private long steps;
    private long stepLimit;

    private Maximin(Instance instance, int player) {
        tops = instance.tops();
        this.player = player;
        bundles = instance.playerCount();
        total = tops.count(player) < bundles ? BigInteger.ZERO : tops.total(player);
        // An item above the average is best left alone in a bundle, and that bundle is then not the smallest.
        while (total.signum() > 0 && bundles > 1 && tops.units(player, giants).compareTo(average()) > 0) {
            total = total.subtract(tops.units(player, giants++));
            bundles--;
        }
        upper = average();
        if (total.signum() > 0) {
            lower = tops.units(player, instance.playerCount() - 1);
        }
    }

    /**
     * Returns the bounds for every player. The time is spent on the players in {@code order}; any others keep their
     * first bounds.
     */
    public static Maximin[] shares(Instance instance, int[] order, Budget budget) {
        Deadline deadline = budget.start();
        Maximin[] shares = new Maximin[instance.playerCount()];
        Arrays.setAll(shares, i -> new Maximin(instance, i));
        long spent = 0;
        boolean open = true;
        for (long limit = FIRST_PASS_STEPS; open; limit = Math.min(4 * limit, Integer.MAX_VALUE)) {
            open = false;
            for (int i : order) {
                if (spent > FREE_STEPS && deadline.isOver()) {
                    return shares;
                }
                if (!shares[i].isExact()) {
                    deadline.report(() -> "computing maximin shares");
                    spent += shares[i].narrow(limit, deadline);
                    open |= !shares[i].isExact() && shares[i].items.length <= MAX_SEARCHED;
                }
            }
        }
        return shares;
    }

    public BigInteger lower() {
        return lower;
    }

    public BigInteger upper() {
        return upper;
    }

    private boolean isExact() {
        return lower.equals(upper);
    }

    private BigInteger average() {
        return total.divide(BigInteger.valueOf(bundles));
    }

    /** Brings the bounds closer together within about so many steps, and returns the steps taken. */
    private long narrow(long limit, Deadline deadline) {
        steps = 0;
        stepLimit = limit;
        if (items.length == 0) {
            items = IntStream.range(giants, tops.count(player))
                    .mapToObj(rank -> tops.units(player, rank))
                    .toArray(BigInteger[]::new);
            boundByCounts();
            GreedySplit split = new GreedySplit(items, bundles);
            lower = lower.max(split.smallestSum(upper, MAX_SWAP_STEPS));
            steps += split.steps / 8;
        }
        // Alternate between two targets. Bisection alone needs many hard proofs of failure, and steps of 1 alone climb
        // slowly.
        for (int round = 0; !isExact() && items.length <= MAX_SEARCHED; round++) {
            BigInteger target = round == 0 && limit == FIRST_PASS_STEPS
                    ? upper
                    : round % 2 == 0 ? lower.add(upper).shiftRight(1).add(BigInteger.ONE) : lower.add(BigInteger.ONE);
            used = new boolean[items.length];
            Split split = new Split(target, deadline);
            if (!split.open(bundles, total.subtract(target.multiply(BigInteger.valueOf(bundles))), upper)) {
                // A search that was cut off proves nothing. The deadline cuts it off by setting the limit to 0.
                if (steps > stepLimit) {
                    break;
                }
                upper = target.subtract(BigInteger.ONE);
            }
        }
        return steps + items.length;
    }

    /**
     * Tightens the upper bound. The j bundles with the fewest items hold the most items when all the counts are as even
     * as possible. At best those are the largest items, and the smallest bundle is at most the average of these j
     * bundles.
     */
    private void boundByCounts() {
        BigInteger held = BigInteger.ZERO;
        int count = 0;
        for (int j = 1; j < bundles; j++) {
            int most = j * (items.length / bundles) + Math.max(0, j - bundles + items.length % bundles);
            while (count < most) {
                held = held.add(items[count++]);
            }
            upper = upper.min(held.divide(BigInteger.valueOf(j)));
        }
    }

    /**
     * The bin-completion search, which fills one bundle after another up to a target, trying the items in descending
     * order.
     *
     * <p>A complete search that fails is a proof, because three restrictions lose no split. Bundles are
     * interchangeable, so each may start with the largest unused item. A bundle is closed as soon as it reaches the
     * target, since any further item could go to the last bundle, which takes the rest. And the bundles' excesses
     * cannot add up to more than the total has to spare.
     */
    private final class Split {
        private final BigInteger target;
        private final Deadline deadline;

        Split(BigInteger target, Deadline deadline) {
            this.target = target;
            this.deadline = deadline;
        }

        /**
         * Starts the next bundle with the largest unused item.
         *
         * @param left the number of bundles still to fill
         * @param spare the total by which those bundles can exceed the target
         * @param smallest the value of the smallest bundle so far
         */
        boolean open(int left, BigInteger spare, BigInteger smallest) {
            if (left == 1) {
                lower = smallest.min(target.add(spare));
                return true;
            }
            int first = 0;
            while (used[first]) {
                first++;
            }
            return take(first, BigInteger.ZERO, left, spare, smallest);
        }

        private boolean take(int item, BigInteger before, int left, BigInteger spare, BigInteger smallest) {
            if (++steps % 1024 == 0 && steps > FREE_STEPS && deadline.isOver()) {
                stepLimit = 0;
            }
            BigInteger sum = before.add(items[item]);
            BigInteger excess = sum.subtract(target);
            used[item] = true;
            boolean done = excess.signum() >= 0
                    ? excess.compareTo(spare) <= 0 && open(left - 1, spare.subtract(excess), smallest.min(sum))
                    : fill(item + 1, sum, left, spare, smallest);
            used[item] = false;
            return done;
        }

        private boolean fill(int from, BigInteger sum, int left, BigInteger spare, BigInteger smallest) {
            BigInteger missing = target.subtract(sum);
            int next = from;
            // Among the items that would complete the bundle, the smallest is at least as good as any other.
            int completing = -1;
            for (; next < items.length && items[next].compareTo(missing) >= 0; next++) {
                completing = used[next] ? completing : next;
            }
            steps += (items.length - from) / 16;
            if (completing >= 0 && take(completing, sum, left, spare, smallest)) {
                return true;
            }
            for (int tried = -1; next < items.length && steps <= stepLimit; next++) {
                if (!used[next] && (tried < 0 || !items[next].equals(items[tried]))) {
                    tried = next;
                    if (take(next, sum, left, spare, smallest)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
