package fairdecide.search.prices;

import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.NearTotals;

/**
 * Finds the bundle of goods with the highest profit for one player at given prices. This is the subproblem of the
 * {@link PriceBound}:
 *
 * <pre>{@code
 * maximise  profit(S) = f(total from the goods that she has already + value of S) - price of S
 * }</pre>
 *
 * <p>The function f is the player's term in the objective, and each subclass supplies one. It must be concave. The
 * bundle S is made of <em>items</em>, each of which is one open good as offered to this player. A constraint may limit
 * their number. Under leximin she may also have exemption options, each with a value and a price like an item. She
 * picks exactly one of those, which may be "no exemption", so the search is run once for each.
 *
 * <p>This is a 0-1 knapsack problem with a concave reward instead of a limit on the price, and it is solved by
 * depth-first branch and bound. Items are tried in descending order of value for money. A branch is pruned by Dantzig's
 * bound, which buys in that order until the slope of f falls to the price per unit of value, and takes the last item in
 * part. Because f is concave, that solves the problem in which goods may be divided, so no whole bundle does better.
 *
 * <p>The search compares bundles by their <em>merit</em>, which may be any increasing function of the profit. By
 * default it is the profit itself. Nash's rule uses {@code exp(profit)}, up to a constant factor, to keep logarithms
 * out of the inner loop.
 *
 * <p>A subclass also tells the price bound the few other things that depend on the objective: {@link #constant},
 * {@link #floor}, {@link #isHomogeneous}, {@link #highestPrice} and {@link #target}.
 */
public abstract class Knapsack {
    /** A step of the search takes about as long as visiting this many entries. */
    static final int WORK_PER_STEP = 12;

    /** The problem's first {@code players} rows are the players, and its first {@code goods} issues are the goods. */
    final int players;

    final int goods;
    /** The limits on the number of goods that each player may hold. */
    final Capacities capacities;
    /** The items of the bundle that the last search found, in the first {@link #bundleSize} places. */
    final int[] bundle;

    int bundleSize;
    /** The exemption option that goes with that bundle, or -1. */
    int exemption;

    /** The searches count their steps, and give up beyond the limit. See {@link #isExhausted}. */
    long steps;

    long stepLimit;
    /** The items on the current branch. The fields below also belong to the search in progress. */
    private final int[] held;

    private KnapsackItems items = new KnapsackItems(0, 0, 0);
    private int row;
    private int end;
    private int maxItems;
    private int skipped;
    private double best;
    private boolean stopsAtFirst;

    Knapsack(int players, int goods, Capacities capacities) {
        this.capacities = capacities;
        this.players = players;
        this.goods = goods;
        bundle = new int[goods];
        held = new int[goods];
    }

    /**
     * Converts a price to the form in which {@link #pay} combines it. By default prices are added as they are. Nash's
     * rule multiplies factors of {@code exp(-price)} instead, so the empty bundle starts from {@code cost(0)}, which is
     * then 1.
     */
    double cost(double price) {
        return price;
    }

    /**
     * Returns what has been paid once one more item is bought. A subclass that overrides this must override
     * {@link #saturatedMerit} too.
     */
    double pay(double paid, double itemCost) {
        return paid + itemCost;
    }

    /** Returns the merit of a bundle with this total, for which this much has been paid. */
    abstract double merit(int player, double total, double paid);

    /** Returns the total beyond which buying more at this value for money no longer raises the profit. */
    abstract double saturation(int player, double valueForMoney);

    /** Returns an upper bound on the merit after buying up to the {@link #saturation}, if goods could be divided. */
    double saturatedMerit(int player, double total, double paid, double valueForMoney) {
        double enough = saturation(player, valueForMoney);
        return merit(player, enough, paid + (enough - total) / valueForMoney);
    }

    /**
     * Returns an upper bound on the merit after buying more, or infinity if there is none. A floor problem counts the
     * fewest items that reach the floor, each at the lowest cost. That is tighter than Dantzig's bound when prices are
     * nearly equal.
     */
    double cardinalityBound(int player, double total, double paid, double maxValue, double minCost) {
        return Double.POSITIVE_INFINITY;
    }

    /** Converts a merit to a profit. */
    double profit(int player, double merit) {
        return merit;
    }

    /** Returns the merit of a bundle whose profit is lower by {@code loss}. */
    double meritAfterLosing(double merit, double loss) {
        return merit - loss;
    }

    /**
     * Returns a constant of 0 or more that the objective adds to the bound. Only {@code NashObjective} has one, and
     * explains it.
     */
    double constant() {
        return 0;
    }

    /** Returns a row's floor in a floor problem. Only such a problem has exemptions and quotas. */
    double floor(int player) {
        return Double.NEGATIVE_INFINITY;
    }

    /**
     * Whether multiplying all prices by a factor multiplies the bound by that factor. This is true for floor problems
     * only.
     */
    boolean isHomogeneous() {
        return false;
    }

    /** Returns the highest price at which merits are still accurate. */
    abstract double highestPrice();

    /** Returns the value of the bound that the next subgradient step should aim for. */
    double target(double bound, double priceSum, double cutoff) {
        // Steps that aimed at the cutoff itself would approach it and never pass it.
        return cutoff - 0.5 * (bound - cutoff) - 1e-7 * priceSum;
    }

    /** Returns a player's best merit, or negative infinity if no bundle is acceptable to her. */
    final double solve(KnapsackItems source, int player) {
        prepare(source, player, -1, Double.NEGATIVE_INFINITY, false);
        bundleSize = 0;
        extendEachExemption(source.fixedTotal[player], cost(0), 0);
        return best;
    }

    /** Returns a player's best merit without an item, or {@code threshold} if no merit is above that. */
    final double bestWithout(KnapsackItems source, int player, int item, double threshold) {
        prepare(source, player, item, threshold, false);
        extendEachExemption(source.fixedTotal[player], cost(0), 0);
        return best;
    }

    /**
     * Whether some bundle with this item has a merit above {@code threshold}. It also returns true if the search gives
     * up.
     */
    final boolean isPossibleWith(KnapsackItems source, int player, int item, double threshold) {
        prepare(source, player, item, threshold, true);
        held[0] = item;
        return extendEachExemption(source.fixedTotal[player] + source.value[item], source.cost[item], 1);
    }

    /**
     * Whether some bundle with this exemption option has a merit above {@code threshold}. It also returns true if the
     * search gives up.
     */
    final boolean isPossibleWithExemption(KnapsackItems source, int player, int taken, double threshold) {
        prepare(source, player, -1, threshold, true);
        return extend(
                source.start[player],
                source.fixedTotal[player] + source.exemptionValue[taken],
                source.exemptionCost[taken],
                0);
    }

    /**
     * Lists the totals of all bundles whose profit is within the gap of the best. Returns false if there are too many,
     * or if the search gives up. It ignores exemptions, because only the tie proof calls it, and that never runs on a
     * floor problem.
     */
    final boolean listNear(KnapsackItems source, int player, double bestMerit, double gap, NearTotals into) {
        prepare(source, player, -1, meritAfterLosing(bestMerit, gap), false);
        return listFrom(source.start[player], source.fixedTotal[player], cost(0), 0, profit(player, bestMerit), into);
    }

    private boolean listFrom(int from, double total, double paid, int size, double bestProfit, NearTotals into) {
        double merit = merit(row, total, paid);
        boolean isComplete = merit < best || into.add((long) total, bestProfit - profit(row, merit));
        for (int k = from; isComplete && size < maxItems && k < end; k++) {
            if (hasSkippedCheaperEqual(k, size)) {
                continue;
            }
            if (dantzigBound(k, total, paid) < best) {
                break;
            }
            held[size] = k;
            isComplete = ++steps <= stepLimit
                    && listFrom(k + 1, total + items.value[k], pay(paid, items.cost[k]), size + 1, bestProfit, into);
        }
        return isComplete;
    }

    /** Whether a search gave up. Its best merit is then not a valid bound. */
    final boolean isExhausted() {
        return steps > stepLimit;
    }

    private void prepare(KnapsackItems source, int player, int skip, double threshold, boolean any) {
        items = source;
        row = player;
        end = source.start[player + 1];
        maxItems = source.maxItems[player];
        skipped = skip;
        best = threshold;
        stopsAtFirst = any;
    }

    /** Runs the search once for each exemption option of the player, or just once if she has none. */
    private boolean extendEachExemption(double total, double paid, int size) {
        exemption = -1;
        if (items.firstExemption[row] == items.firstExemption[row + 1]) {
            return extend(items.start[row], total, paid, size);
        }
        boolean done = false;
        for (int k = items.firstExemption[row]; !done && k < items.firstExemption[row + 1]; k++) {
            double before = best;
            done = extend(items.start[row], total + items.exemptionValue[k], pay(paid, items.exemptionCost[k]), size);
            exemption = best > before ? k : exemption;
        }
        return done;
    }

    /**
     * Tries the bundles that add items from {@code from} on to the {@code size} items held. Returns true to end the
     * whole search.
     */
    private boolean extend(int from, double total, double paid, int size) {
        double merit = merit(row, total, paid);
        if (merit > best) {
            best = merit;
            System.arraycopy(held, 0, bundle, 0, size);
            bundleSize = size;
            if (stopsAtFirst) {
                return true;
            }
        }
        for (int k = from; size < maxItems && k < end; k++) {
            if (k == skipped || hasSkippedCheaperEqual(k, size)) {
                continue;
            }
            if (total >= saturation(row, items.valueForMoney[k])
                    || cardinalityBound(row, total, paid, items.maxValueFrom[k], items.minCostFrom[k]) <= best
                    || dantzigBound(k, total, paid) <= best) {
                return false;
            }
            held[size] = k;
            if (++steps > stepLimit || extend(k + 1, total + items.value[k], pay(paid, items.cost[k]), size + 1)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the branch has passed over a cheaper item of the same value. Taking this item instead could not be
     * better.
     */
    private boolean hasSkippedCheaperEqual(int item, int size) {
        int equal = items.cheaperEqual[item];
        equal = equal >= 0 && equal == skipped ? items.cheaperEqual[equal] : equal;
        for (int k = size - 1; equal >= 0 && k >= 0; k--) {
            if (held[k] == equal) {
                return false;
            }
        }
        return equal >= 0;
    }

    /**
     * Returns Dantzig's bound: the merit from buying items in order of value for money, with the last one bought in
     * part.
     */
    private double dantzigBound(int from, double startTotal, double startPaid) {
        double total = startTotal;
        double paid = startPaid;
        for (int k = from; k < end; k++) {
            if (k == skipped) {
                continue;
            }
            double enough = saturation(row, items.valueForMoney[k]);
            if (total >= enough) {
                break;
            }
            if (total + items.value[k] > enough) {
                return saturatedMerit(row, total, paid, items.valueForMoney[k]);
            }
            total += items.value[k];
            paid = pay(paid, items.cost[k]);
        }
        return merit(row, total, paid);
    }
}
