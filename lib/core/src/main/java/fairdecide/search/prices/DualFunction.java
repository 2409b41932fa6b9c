package fairdecide.search.prices;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/**
 * Evaluates the {@link PriceBound} at given prices, by solving each player's {@link Knapsack} problem:
 *
 * <pre>{@code
 * bound = constant + sum over resources of supply * price + sum over players of best profit
 * }</pre>
 *
 * <p>The constant comes from the objective and is never negative. A knapsack reports a bundle's <em>merit</em>, which
 * it converts to the profit. The result includes a margin for rounding. If a knapsack search is cut short, there is no
 * result, because a profit that is too low would make the bound invalid. The best bundles are kept for the methods that
 * update the prices.
 */
final class DualFunction {
    static final double LOWEST_PRICE = 1e-12;
    private static final int SEARCH_STEPS_PER_ITEM = 200;

    final Knapsack knapsack;
    final KnapsackItems items;
    /**
     * For each resource, its supply minus the number of best bundles that use it. This is a subgradient of the bound.
     */
    final double[] subgradient;
    /** For each player, the knapsack merit of her best bundle. */
    final double[] bestMerit;

    /**
     * Player i's best bundle has the slots in {@link #bundleSlots} from {@code bundleStart[i]} to just before the next
     * player's.
     */
    final int[] bundleStart;
    /** For each player, the slot of the exemption option in her best bundle, or -1. */
    final int[] exemptionTaken;

    final int[] bundleSlots;
    long work;
    private double lowestBound = Double.NaN;
    private final double roundoff;
    private final double[] perMoney;
    private final double[] costs;

    DualFunction(Problem problem, Knapsack knapsack) {
        this.knapsack = knapsack;
        roundoff = problem.roundoff;
        items = new KnapsackItems(
                problem.rows, problem.options(), problem.options() - problem.firstOption[knapsack.goods]);
        subgradient = new double[problem.issues + problem.rows];
        perMoney = new double[subgradient.length];
        costs = new double[subgradient.length];
        bestMerit = new double[knapsack.players];
        bundleStart = new int[knapsack.players + 1];
        exemptionTaken = new int[knapsack.players];
        bundleSlots = new int[problem.options()];
    }

    /** Makes this the function of another node. */
    void load(Node node) {
        items.load(node, knapsack);
        lowestBound = Double.NaN;
    }

    /** Returns the lowest bound that was evaluated since the node was loaded, or NaN if there is none. */
    double lowestBound() {
        return lowestBound;
    }

    /** Returns the slots of a player's best bundle, including her exemption option if she has one. */
    int[] bundleOf(int player) {
        int[] slots = Arrays.copyOfRange(
                bundleSlots, bundleStart[player], bundleStart[player + 1] + (exemptionTaken[player] < 0 ? 0 : 1));
        if (exemptionTaken[player] >= 0) {
            slots[slots.length - 1] = exemptionTaken[player];
        }
        return slots;
    }

    /**
     * Returns the bound, or NaN if the knapsack searches took too long. The prices come from heuristics, so this first
     * clamps them to a range in which the bound is valid and accurate.
     */
    double evaluate(double[] price) {
        double bound = boundAt(price);
        lowestBound = Double.isNaN(lowestBound) || bound < lowestBound ? bound : lowestBound;
        return bound;
    }

    private double boundAt(double[] price) {
        double bound = knapsack.constant();
        double highest = knapsack.highestPrice();
        for (int k = 0; k < items.resources; k++) {
            price[k] = price[k] > LOWEST_PRICE ? (price[k] < highest ? price[k] : highest) : LOWEST_PRICE;
            subgradient[k] = k < items.goods ? 1 : items.quota[k - items.goods];
            bound += subgradient[k] * price[k];
            perMoney[k] = 1 / price[k];
            costs[k] = knapsack.cost(price[k]);
        }
        double magnitude = bound;
        int count = 0;
        knapsack.steps = 0;
        knapsack.stepLimit =
                (long) SEARCH_STEPS_PER_ITEM * (items.start[knapsack.players] + items.firstExemption[knapsack.players]);
        for (int i = 0; i < knapsack.players; i++) {
            items.reprice(i, perMoney, costs);
            bestMerit[i] = knapsack.solve(items, i);
            if (knapsack.isExhausted()) {
                return Double.NaN;
            }
            double profit = knapsack.profit(i, bestMerit[i]);
            if (profit == Double.NEGATIVE_INFINITY) {
                return profit;
            }
            bound += profit;
            magnitude += Math.abs(profit) + 1;
            for (int k = 0; k < knapsack.bundleSize; k++) {
                subgradient[items.good[knapsack.bundle[k]]]--;
                bundleSlots[count++] = items.slot[knapsack.bundle[k]];
            }
            bundleStart[i + 1] = count;
            exemptionTaken[i] = knapsack.exemption < 0 ? -1 : items.exemptionSlot[knapsack.exemption];
            if (knapsack.exemption >= 0 && items.exemptionResource[knapsack.exemption] >= 0) {
                subgradient[items.exemptionResource[knapsack.exemption]]--;
            }
        }
        work += Knapsack.WORK_PER_STEP * knapsack.steps
                + 4L * items.start[knapsack.players]
                + 20L * (knapsack.players + items.goods);
        // The error of each profit is proportional to the sum of the profit, the prices and 1.
        return bound + roundoff * magnitude * knapsack.players;
    }
}
