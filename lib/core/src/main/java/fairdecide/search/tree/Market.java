package fairdecide.search.tree;

import fairdecide.search.problem.Problem;
import java.util.Arrays;

/** What the buyers of a node demand at given prices, and the bound that follows: all that is for sale, plus each buyer's best profit. */
final class Market {
    static final double LOWEST_PRICE = 1e-12;
    private static final int SEARCH_STEPS_PER_OFFER = 200;

    final Demand demand;
    final OpenGoods offers;
    /** Per ware, supply less demand. */
    final double[] surplus;
    /** Per buyer, the score of her best bundle, where its slots start in {@link #demanded}, and the slot of its grant or -1. */
    final double[] bestScore;

    final int[] firstDemanded;
    final int[] grantTaken;
    final int[] demanded;
    long work;
    private final double roundoff;
    private final double[] perMoney;
    private final double[] tags;

    Market(Problem problem, Demand demand) {
        this.demand = demand;
        roundoff = problem.roundoff;
        offers = new OpenGoods(problem.rows, problem.options(), problem.options() - problem.firstOption[demand.goods]);
        surplus = new double[problem.issues + problem.rows];
        perMoney = new double[surplus.length];
        tags = new double[surplus.length];
        bestScore = new double[demand.buyers];
        firstDemanded = new int[demand.buyers + 1];
        grantTaken = new int[demand.buyers];
        demanded = new int[problem.options()];
    }

    /** The slots of a buyer's best bundle, with its grant. */
    int[] bundleOf(int buyer) {
        int[] slots = Arrays.copyOfRange(
                demanded, firstDemanded[buyer], firstDemanded[buyer + 1] + (grantTaken[buyer] < 0 ? 0 : 1));
        if (grantTaken[buyer] >= 0) {
            slots[slots.length - 1] = grantTaken[buyer];
        }
        return slots;
    }

    /** The bound, or NaN if the searches took too long. Prices are guesses, so this first moves them into range. */
    double evaluate(double[] price) {
        double bound = demand.constant();
        double highest = demand.highestPrice();
        for (int k = 0; k < offers.wares; k++) {
            price[k] = price[k] > LOWEST_PRICE ? (price[k] < highest ? price[k] : highest) : LOWEST_PRICE;
            surplus[k] = k < offers.goods ? 1 : offers.seats[k - offers.goods];
            bound += surplus[k] * price[k];
            perMoney[k] = 1 / price[k];
            tags[k] = demand.tag(price[k]);
        }
        double magnitude = bound;
        int count = 0;
        demand.steps = 0;
        demand.stepLimit =
                (long) SEARCH_STEPS_PER_OFFER * (offers.start[demand.buyers] + offers.firstGrant[demand.buyers]);
        for (int i = 0; i < demand.buyers; i++) {
            offers.reprice(i, perMoney, tags);
            bestScore[i] = demand.best(offers, i);
            if (demand.isExhausted()) {
                return Double.NaN;
            }
            double profit = demand.profit(i, bestScore[i]);
            if (profit == Double.NEGATIVE_INFINITY) {
                return profit;
            }
            bound += profit;
            magnitude += Math.abs(profit) + 1;
            for (int k = 0; k < demand.bundleSize; k++) {
                surplus[offers.good[demand.bundle[k]]]--;
                demanded[count++] = offers.slot[demand.bundle[k]];
            }
            firstDemanded[i + 1] = count;
            grantTaken[i] = demand.grant < 0 ? -1 : offers.grantSlot[demand.grant];
            if (demand.grant >= 0 && offers.grantWare[demand.grant] >= 0) {
                surplus[offers.grantWare[demand.grant]]--;
            }
        }
        work += 12 * demand.steps + 4L * offers.start[demand.buyers] + 20L * (demand.buyers + offers.goods);
        // Each profit errs in proportion to itself and to the prices, and by a few units in the last place of 1.
        return bound + roundoff * magnitude * demand.buyers;
    }
}
