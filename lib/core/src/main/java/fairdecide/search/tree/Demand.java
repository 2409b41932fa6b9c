package fairdecide.search.tree;

/**
 * A knapsack search for the bundle of goods that a row likes best at given prices. A score is worth less price, unless a subclass takes another scale to keep logarithms out of the recursion.
 */
public abstract class Demand {
    /** The first rows are the buyers and the first issues are the goods; any others are side constraints. */
    final int buyers;

    final int goods;
    /** The offers in the bundle behind the last answer. */
    final int[] bundle;

    int bundleSize;
    /** The grant behind the last answer, or -1. */
    int grant;

    long steps;
    long stepLimit;
    private final int[] held;
    private OpenGoods offers = new OpenGoods(0, 0, 0);
    private int row;
    private int end;
    private int room;
    private int skipped;
    private double best;
    private boolean anyWillDo;

    public Demand(int buyers, int goods) {
        this.buyers = buyers;
        this.goods = goods;
        bundle = new int[goods];
        held = new int[goods];
    }

    /** A price as {@link #pay} needs it; the tag of 0 is what the empty bundle costs. */
    protected double tag(double price) {
        return price;
    }

    protected double pay(double paid, double priceTag) {
        return paid + priceTag;
    }

    /** Orders bundles as their profit does. */
    protected abstract double score(int of, double total, double paid);

    /** The total from which a row buys no more at this value for money. */
    protected abstract double satiation(int of, double valueForMoney);

    /** At least the score after buying up to {@link #satiation}, were goods divisible. */
    protected double satiatedScore(int of, double total, double paid, double valueForMoney) {
        double enough = satiation(of, valueForMoney);
        return score(of, enough, paid + (enough - total) / valueForMoney);
    }

    /** A bound on the score after buying more, from how many goods that takes. It helps when prices are alike. */
    protected double countingCeiling(int of, double total, double paid, double largestValue, double lowestTag) {
        return Double.POSITIVE_INFINITY;
    }

    /** Worth less price, for a score. */
    protected double profit(int of, double score) {
        return score;
    }

    /** The score once profit has fallen by an amount. */
    protected double lessProfit(double score, double loss) {
        return score - loss;
    }

    /** The part of the bound that belongs to no row and no good. Not negative. */
    protected double constant() {
        return 0;
    }

    /** The least total of a row, if the goal is one of floors. Only such a goal may have side issues. */
    protected double floor(int of) {
        return Double.NEGATIVE_INFINITY;
    }

    /** Whether scaling all prices scales the bound. */
    protected boolean isScaleFree() {
        return false;
    }

    /** The highest price that can be scored accurately. */
    protected abstract double highestPrice();

    /** The bound at which to aim the price steps, given the sum of prices and the goal's cutoff. */
    protected double target(double bound, double priceSum, double cutoff) {
        // Aiming at the cutoff itself would only ever approach it.
        return cutoff - 0.5 * (bound - cutoff) - 1e-7 * priceSum;
    }

    /** The best score of a row, or negative infinity if no bundle will do. */
    final double best(OpenGoods from, int of) {
        prepare(from, of, -1, Double.NEGATIVE_INFINITY, false);
        bundleSize = 0;
        extendEachGrant(from.base[of], tag(0), 0);
        return best;
    }

    /** The best score without an offer, or {@code floor} if none is higher. */
    final double bestWithout(OpenGoods from, int of, int offer, double floor) {
        prepare(from, of, offer, floor, false);
        extendEachGrant(from.base[of], tag(0), 0);
        return best;
    }

    /** Whether some bundle with an offer scores above {@code floor}. */
    final boolean isPossibleWith(OpenGoods from, int of, int offer, double floor) {
        prepare(from, of, offer, floor, true);
        held[0] = offer;
        return extendEachGrant(from.base[of] + from.value[offer], from.tag[offer], 1);
    }

    /** Whether some bundle with a grant scores above {@code floor}. */
    final boolean isPossibleWithGrant(OpenGoods from, int of, int taken, double floor) {
        prepare(from, of, -1, floor, true);
        return extend(from.start[of], from.base[of] + from.grantValue[taken], from.grantTag[taken], 0);
    }

    /** Lists the totals of all bundles that lose at most the slack against the best score. False if too many. */
    final boolean listNear(OpenGoods from, int of, double bestScore, double slack, NearTotals into) {
        prepare(from, of, -1, lessProfit(bestScore, slack), false);
        return listFrom(from.start[of], from.base[of], tag(0), 0, profit(of, bestScore), into);
    }

    private boolean listFrom(int from, double total, double paid, int size, double bestProfit, NearTotals into) {
        double score = score(row, total, paid);
        boolean fits = score < best || into.add((long) total, bestProfit - profit(row, score));
        for (int k = from; fits && size < room && k < end; k++) {
            if (passesOverTwin(k, size)) {
                continue;
            }
            if (ceiling(k, total, paid) < best) {
                break;
            }
            held[size] = k;
            fits = ++steps <= stepLimit
                    && listFrom(k + 1, total + offers.value[k], pay(paid, offers.tag[k]), size + 1, bestProfit, into);
        }
        return fits;
    }

    final boolean isExhausted() {
        return steps > stepLimit;
    }

    private void prepare(OpenGoods from, int of, int skip, double floor, boolean any) {
        offers = from;
        row = of;
        end = from.start[of + 1];
        room = from.room[of];
        skipped = skip;
        best = floor;
        anyWillDo = any;
    }

    private boolean extendEachGrant(double total, double paid, int size) {
        grant = -1;
        if (offers.firstGrant[row] == offers.firstGrant[row + 1]) {
            return extend(offers.start[row], total, paid, size);
        }
        boolean done = false;
        for (int k = offers.firstGrant[row]; !done && k < offers.firstGrant[row + 1]; k++) {
            double before = best;
            done = extend(offers.start[row], total + offers.grantValue[k], pay(paid, offers.grantTag[k]), size);
            grant = best > before ? k : grant;
        }
        return done;
    }

    private boolean extend(int from, double total, double paid, int size) {
        double score = score(row, total, paid);
        if (score > best) {
            best = score;
            System.arraycopy(held, 0, bundle, 0, size);
            bundleSize = size;
            if (anyWillDo) {
                return true;
            }
        }
        for (int k = from; size < room && k < end; k++) {
            if (k == skipped || passesOverTwin(k, size)) {
                continue;
            }
            if (total >= satiation(row, offers.valueForMoney[k])
                    || countingCeiling(row, total, paid, offers.largestValueFrom[k], offers.lowestTagFrom[k]) <= best
                    || ceiling(k, total, paid) <= best) {
                return false;
            }
            held[size] = k;
            if (++steps > stepLimit || extend(k + 1, total + offers.value[k], pay(paid, offers.tag[k]), size + 1)) {
                return true;
            }
        }
        return false;
    }

    /** Whether an offer has a cheaper twin that is free to take and not among those held. */
    private boolean passesOverTwin(int offer, int size) {
        int twin = offers.cheaperTwin[offer];
        twin = twin >= 0 && twin == skipped ? offers.cheaperTwin[twin] : twin;
        for (int k = size - 1; twin >= 0 && k >= 0; k--) {
            if (held[k] == twin) {
                return false;
            }
        }
        return twin >= 0;
    }

    /** Dantzig's bound: buy in order of value for money, and the last good in part. */
    private double ceiling(int from, double startTotal, double startPaid) {
        double total = startTotal;
        double paid = startPaid;
        for (int k = from; k < end; k++) {
            if (k == skipped) {
                continue;
            }
            double enough = satiation(row, offers.valueForMoney[k]);
            if (total >= enough) {
                break;
            }
            if (total + offers.value[k] > enough) {
                return satiatedScore(row, total, paid, offers.valueForMoney[k]);
            }
            total += offers.value[k];
            paid = pay(paid, offers.tag[k]);
        }
        return score(row, total, paid);
    }
}
