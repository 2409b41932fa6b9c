package fairdecide.search.prices;

import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.NearTotals;

/**
 * A knapsack search for the bundle of goods that a row likes best at given prices. A score is worth less price, unless a subclass takes another scale to keep logarithms out of the recursion.
 */
public abstract class Knapsack {
    /** The first rows are the buyers and the first issues are the goods; any others are side constraints. */
    final int players;

    final int goods;
    final Capacities capacities;
    /** The offers in the bundle behind the last answer. */
    final int[] bundle;

    int bundleSize;
    /** The grant behind the last answer, or -1. */
    int exemption;

    long steps;
    long stepLimit;
    private final int[] held;
    private KnapsackItems items = new KnapsackItems(0, 0, 0);
    private int row;
    private int end;
    private int capacity;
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

    /** A price as {@link #pay} needs it; the tag of 0 is what the empty bundle costs. */
    double cost(double price) {
        return price;
    }

    double pay(double paid, double itemCost) {
        return paid + itemCost;
    }

    /** Orders bundles as their profit does. */
    abstract double score(int player, double total, double paid);

    /** The total from which a row buys no more at this value for money. */
    abstract double saturation(int player, double valueForMoney);

    /** At least the score after buying up to {@link #saturation}, were goods divisible. */
    double saturatedScore(int player, double total, double paid, double valueForMoney) {
        double enough = saturation(player, valueForMoney);
        return score(player, enough, paid + (enough - total) / valueForMoney);
    }

    /** A bound on the score after buying more, from how many goods that takes. It helps when prices are alike. */
    double cardinalityBound(int player, double total, double paid, double maxValue, double minCost) {
        return Double.POSITIVE_INFINITY;
    }

    /** Worth less price, for a score. */
    double profit(int player, double score) {
        return score;
    }

    /** The score once profit has fallen by an amount. */
    double lessProfit(double score, double loss) {
        return score - loss;
    }

    /** The part of the bound that belongs to no row and no good. Not negative. */
    double constant() {
        return 0;
    }

    /** The least total of a row, if the goal is one of floors. Only such a goal may have side issues. */
    double floor(int player) {
        return Double.NEGATIVE_INFINITY;
    }

    /** Whether scaling all prices scales the bound. */
    boolean isScaleFree() {
        return false;
    }

    /** The highest price that can be scored accurately. */
    abstract double highestPrice();

    /** The bound at which to aim the price steps, given the sum of prices and the goal's cutoff. */
    double target(double bound, double priceSum, double cutoff) {
        // Aiming at the cutoff itself would only ever approach it.
        return cutoff - 0.5 * (bound - cutoff) - 1e-7 * priceSum;
    }

    /** The best score of a row, or negative infinity if no bundle will do. */
    final double best(KnapsackItems from, int player) {
        prepare(from, player, -1, Double.NEGATIVE_INFINITY, false);
        bundleSize = 0;
        extendEachExemption(from.fixedTotal[player], cost(0), 0);
        return best;
    }

    /** The best score without an offer, or {@code floor} if none is higher. */
    final double bestWithout(KnapsackItems from, int player, int item, double floor) {
        prepare(from, player, item, floor, false);
        extendEachExemption(from.fixedTotal[player], cost(0), 0);
        return best;
    }

    /** Whether some bundle with an offer scores above {@code floor}. */
    final boolean isPossibleWith(KnapsackItems from, int player, int item, double floor) {
        prepare(from, player, item, floor, true);
        held[0] = item;
        return extendEachExemption(from.fixedTotal[player] + from.value[item], from.cost[item], 1);
    }

    /** Whether some bundle with a grant scores above {@code floor}. */
    final boolean isPossibleWithExemption(KnapsackItems from, int player, int taken, double floor) {
        prepare(from, player, -1, floor, true);
        return extend(
                from.start[player], from.fixedTotal[player] + from.exemptionValue[taken], from.exemptionCost[taken], 0);
    }

    /** Lists the totals of all bundles that lose at most the slack against the best score. False if too many. */
    final boolean listNear(KnapsackItems from, int player, double bestScore, double slack, NearTotals into) {
        prepare(from, player, -1, lessProfit(bestScore, slack), false);
        return listFrom(from.start[player], from.fixedTotal[player], cost(0), 0, profit(player, bestScore), into);
    }

    private boolean listFrom(int from, double total, double paid, int size, double bestProfit, NearTotals into) {
        double score = score(row, total, paid);
        boolean fits = score < best || into.add((long) total, bestProfit - profit(row, score));
        for (int k = from; fits && size < capacity && k < end; k++) {
            if (skipsCheaperEqual(k, size)) {
                continue;
            }
            if (dantzigBound(k, total, paid) < best) {
                break;
            }
            held[size] = k;
            fits = ++steps <= stepLimit
                    && listFrom(k + 1, total + items.value[k], pay(paid, items.cost[k]), size + 1, bestProfit, into);
        }
        return fits;
    }

    final boolean isExhausted() {
        return steps > stepLimit;
    }

    private void prepare(KnapsackItems from, int player, int skip, double floor, boolean any) {
        items = from;
        row = player;
        end = from.start[player + 1];
        capacity = from.capacity[player];
        skipped = skip;
        best = floor;
        stopsAtFirst = any;
    }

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

    private boolean extend(int from, double total, double paid, int size) {
        double score = score(row, total, paid);
        if (score > best) {
            best = score;
            System.arraycopy(held, 0, bundle, 0, size);
            bundleSize = size;
            if (stopsAtFirst) {
                return true;
            }
        }
        for (int k = from; size < capacity && k < end; k++) {
            if (k == skipped || skipsCheaperEqual(k, size)) {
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

    /** Whether an offer has a cheaper twin that is free to take and not among those held. */
    private boolean skipsCheaperEqual(int item, int size) {
        int equal = items.cheaperEqual[item];
        equal = equal >= 0 && equal == skipped ? items.cheaperEqual[equal] : equal;
        for (int k = size - 1; equal >= 0 && k >= 0; k--) {
            if (held[k] == equal) {
                return false;
            }
        }
        return equal >= 0;
    }

    /** Dantzig's bound: buy in order of value for money, and the last good in part. */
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
                return saturatedScore(row, total, paid, items.valueForMoney[k]);
            }
            total += items.value[k];
            paid = pay(paid, items.cost[k]);
        }
        return score(row, total, paid);
    }
}
