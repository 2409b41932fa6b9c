package fairdecide.search.prices;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Cutoff;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/**
 * Computes an upper bound on a division of goods by putting a price on each good, and removes options by reduced-cost
 * fixing.
 *
 * <p>This is the Lagrangian relaxation of the constraints "each good goes to at most one player", as used for the
 * generalised assignment problem. With a price p_g on each good, every player buys her best bundle independently:
 *
 * <pre>{@code
 * bound = sum over goods g of p_g + sum over players i of  max over bundles S of  f_i(value of S to i) - price of S
 * }</pre>
 *
 * <p>Here f_i is the player's term in the objective, and the inner maximum is her <em>profit</em>. In any real
 * allocation the players together pay at most the sum of all prices, so the bound holds for any prices of 0 or more.
 * {@link DualFunction} evaluates it, with one {@link Knapsack} problem for each player. A {@link PriceUpdate} looks for
 * prices that make it low, and affects only speed.
 *
 * <p>The search's other bound lets a good be split among players. This one keeps bundles whole, so it is much tighter
 * when each player gets only a few goods.
 */
public final class PriceBound {

    private final Problem problem;
    private final Cutoff goal;
    private final Knapsack knapsack;
    private final Deadline deadline;
    private final DualFunction dual;
    private final KnapsackItems items;
    private final PriceUpdate update;
    /** The price of each resource of the current node. {@link KnapsackItems} says what the resources are. */
    private final double[] price;

    /** For each good, the total profit that the players would lose if none of them could buy it. */
    private final double[] lossWithout;
    /** For each slot, the part of that loss that falls on the slot's own player. */
    private final double[] ownLoss;
    /** For each item, whether it has been seen in a bundle that is within the gap, which saves a search. */
    private final boolean[] possible;
    /** The number of nodes to skip, which doubles each time that the knapsack problems prove too hard. */
    private int skips;

    private int failures;

    public PriceBound(Problem problem, Cutoff goal, Knapsack knapsack, Deadline deadline) {
        this.problem = problem;
        this.goal = goal;
        this.knapsack = knapsack;
        this.deadline = deadline;
        dual = new DualFunction(problem, knapsack);
        items = dual.items;
        update = knapsack.isScaleFree()
                        && !ignoresRows()
                        && problem.rows + knapsack.goods <= deadline.tuning().maxMasterRows()
                ? new MasterDuals(problem, dual, deadline)
                : new VolumeAlgorithm(dual, goal, deadline);
        price = new double[dual.subgradient.length];
        lossWithout = new double[problem.issues];
        ownLoss = new double[problem.options()];
        possible = new boolean[problem.options()];
    }

    public long work() {
        return dual.work + update.work();
    }

    /** Whether this bound is worth computing at a node. */
    public boolean suits(Node node) {
        return node.issues <= (long) deadline.tuning().maxGoodsEach() * knapsack.players && skips-- <= 0;
    }

    /**
     * Whether the problem has rows, such as those for envy, that this bound leaves out. Leaving them out only weakens
     * it.
     */
    public boolean ignoresRows() {
        return knapsack.players < problem.rows && knapsack.goods == problem.issues;
    }

    /** Lowers the node's bound and removes options. Returns false if the node can be pruned. */
    public boolean tighten(Node node) {
        update.begin(node);
        if (node.price.length == 0) {
            priceByMultipliers(node);
        }
        while (update.goesOn() && node.issues > 0 && !deadline.isOver()) {
            items.load(node, knapsack);
            items.readPrices(node, price);
            double bound = update.descend(node, price);
            if (Double.isNaN(bound)) {
                // The knapsack problems were too hard, so leave the next nodes to the other bound.
                node.price = new double[0];
                skips = 16 << Math.min(failures++, 20);
                return true;
            }
            items.writePrices(price, node);
            node.bound = Math.min(node.bound, bound);
            if (bound < goal.cutoff() || !fixByReducedCost(node)) {
                return false;
            }
        }
        return true;
    }

    /** Starts each good at the best score that any of its options has under the node's multipliers. */
    private void priceByMultipliers(Node node) {
        node.price = new double[node.issues];
        node.warmStart = null;
        double[] multiplier =
                knapsack.isScaleFree() && !knapsack.capacities.isEmpty() ? playersMultipliers(node) : node.multiplier;
        for (int k = 0; k < node.issues; k++) {
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                node.price[k] = Math.max(node.price[k], problem.score(node.option[slot], multiplier));
            }
        }
    }

    /**
     * Returns positive multipliers for the players. In a floor problem only the constraints may have any, and every
     * price would then start at 0.
     */
    private double[] playersMultipliers(Node node) {
        double[] multiplier = new double[problem.rows];
        for (int i = 0; i < knapsack.players; i++) {
            multiplier[i] = node.multiplier[i] + 1 / (knapsack.players * problem.maxEntry[i]);
        }
        return multiplier;
    }

    /**
     * Removes the options that would take the bound below the cutoff. Giving good g to player i lowers the bound by
     * what she loses by having to buy g, plus what the other players lose by doing without g. Leximin's exemptions are
     * tested in the same way.
     */
    private boolean fixByReducedCost(Node node) {
        double bound = dual.evaluate(price);
        double gap = bound - goal.cutoff();
        if (Double.isNaN(gap)) {
            return true;
        }
        double[] bestScore = dual.bestScore;
        if (gap < 0
                || goal.holdsOnlyTies(
                        bound, (row, slack, into) -> knapsack.listNear(items, row, bestScore[row], slack, into))) {
            return false;
        }
        knapsack.steps = 0;
        measureLosses(node, gap);
        Arrays.fill(possible, 0, items.start[knapsack.players], false);
        for (int i = 0; i < knapsack.players && !knapsack.isExhausted(); i++) {
            for (int item = items.start[i]; item < items.start[i + 1]; item++) {
                double others = Math.max(0, lossWithout[items.good[item]] - ownLoss[items.slot[item]]);
                if (others == 0 && possible[item]) {
                    continue;
                }
                if (others > gap
                        || !knapsack.isPossibleWith(items, i, item, knapsack.lessProfit(bestScore[i], gap - others))) {
                    node.remove(items.slot[item]);
                } else {
                    for (int k = 0; k < knapsack.bundleSize; k++) {
                        possible[knapsack.bundle[k]] = true;
                    }
                }
            }
            for (int exemption = items.firstExemption[i]; exemption < items.firstExemption[i + 1]; exemption++) {
                if (!knapsack.isPossibleWithExemption(items, i, exemption, knapsack.lessProfit(bestScore[i], gap))) {
                    node.remove(items.exemptionSlot[exemption]);
                }
            }
        }
        if (!knapsack.capacities.isEmpty()) {
            removeUnvalued(node, gap);
        }
        dual.work += 12 * knapsack.steps + 20L * items.start[knapsack.players];
        normalize(node);
        return node.compact();
    }

    /**
     * Under constraints, a good may go to a player who does not value it. That lowers the bound by the good's price and
     * by what the others lose without it, so this removes such options where that exceeds the gap.
     */
    private void removeUnvalued(Node node, double gap) {
        for (int k = 0; k < items.goods; k++) {
            for (int slot = node.start[k]; price[k] + lossWithout[k] > gap && slot < node.start[k + 1]; slot++) {
                if (node.option[slot] >= 0
                        && KnapsackItems.playerEntry(problem, node.option[slot], knapsack.players) < 0) {
                    node.remove(slot);
                }
            }
        }
    }

    /**
     * Fills in {@link #lossWithout} and {@link #ownLoss}. A loss is capped at twice the gap, which shortens the
     * searches. An underestimate is safe, since it only removes fewer options.
     */
    private void measureLosses(Node node, double gap) {
        Arrays.fill(lossWithout, 0, items.goods, 0);
        Arrays.fill(ownLoss, 0, node.slots(), 0);
        for (int i = 0; i < knapsack.players; i++) {
            double best = dual.bestScore[i];
            for (int k = dual.bundleStart[i]; k < dual.bundleStart[i + 1]; k++) {
                int item = items.start[i];
                while (items.slot[item] != dual.bundleSlots[k]) {
                    item++;
                }
                double without = knapsack.bestWithout(items, i, item, knapsack.lessProfit(best, 2 * gap));
                if (knapsack.isExhausted()) {
                    return;
                }
                double loss = Math.min(2 * gap, knapsack.profit(i, best) - knapsack.profit(i, without));
                ownLoss[dual.bundleSlots[k]] = loss;
                lossWithout[items.good[item]] += loss;
            }
        }
    }

    /** Makes each issue's fractions positive and makes them add up to 1. */
    private static void normalize(Node node) {
        for (int k = 0; k < node.issues; k++) {
            double total = 0;
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                node.fraction[slot] += 1e-6;
                total += node.fraction[slot];
            }
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                node.fraction[slot] /= total;
            }
        }
    }
}
