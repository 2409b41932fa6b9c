package fairdecide.search.prices;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Cutoff;
import fairdecide.search.problem.NearTotals;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/**
 * Computes an upper bound on a division of goods by putting a price on each good, and removes options by reduced-cost
 * fixing. The {@code LagrangianBound} lets a good be split among players. This bound keeps bundles whole, so it is much
 * tighter when each player gets only a few goods.
 *
 * <p>It is the Lagrangian relaxation of the constraints "each good goes to at most one player", as used for the
 * generalised assignment problem. With a price p_g on each good, every player buys her best bundle independently:
 *
 * <pre>{@code
 * bound    = sum over goods g of p_g  +  sum over players i of profit_i
 * profit_i = max over bundles S of  f_i(value of S to i) - price of S
 * }</pre>
 *
 * <p>In any real allocation the players together pay at most the sum of all prices, so the bound holds for any prices
 * of 0 or more. It is used in three ways.
 *
 * <ul>
 *   <li>When an objective is maximised, f_i is the player's term in it.
 *   <li>In a floor problem, f_i is 0 if the player reaches her floor, and minus infinity if not. The cutoff is 0. A
 *       negative bound says that the players' cheapest adequate bundles cost more than all the goods together.
 *   <li>Leximin adds quotas, each of which says "at most n players may take this exemption". A quota is relaxed like a
 *       good of which there are n copies, so it adds n times its price to the bound.
 *       Goods and quotas are together called <em>resources</em>.
 * </ul>
 *
 * <p>A limit on the number of goods that one player may hold restricts her bundles S. Any other constraint is ignored,
 * which only weakens the bound.
 *
 * <p>Every bound that is used here is a value of the {@link DualFunction}, which solves one {@link Knapsack} problem
 * for each player. An <em>item</em> of those problems is one good as offered to one player. They rank bundles by
 * <em>merit</em>, which rises with the profit but may be quicker to compute. A {@link PriceUpdate} only chooses the
 * prices at which to evaluate, so it affects only speed.
 */
public final class PriceBound {
    /** Testing an item takes about as long as visiting this many entries. */
    private static final long WORK_PER_ITEM = 20;

    private final Problem problem;
    private final Cutoff pruning;
    private final Knapsack knapsack;
    private final Deadline deadline;
    private final DualFunction dual;
    private final KnapsackItems items;
    private final PriceUpdate update;
    /** The price of each resource of the current node. */
    private final double[] price;

    /** For each good, a lower bound on the total profit that the players would lose if none of them could buy it. */
    private final double[] lossWithout;
    /** For each slot, the part of that loss that falls on the slot's own player. */
    private final double[] ownLoss;
    /** For each item, whether it has been seen in a bundle that is within the gap, which saves a search. */
    private final boolean[] possible;
    /** The number of nodes to skip, which doubles each time that the knapsack problems prove too hard. */
    private int skips;

    private int failures;

    public PriceBound(Problem problem, Cutoff pruning, Knapsack knapsack, Deadline deadline) {
        this.problem = problem;
        this.pruning = pruning;
        this.knapsack = knapsack;
        this.deadline = deadline;
        dual = new DualFunction(problem, knapsack);
        items = dual.items;
        update = knapsack.isHomogeneous()
                        && !ignoresRows()
                        && problem.rows + knapsack.goods <= deadline.tuning().maxMasterRows()
                ? new MasterDuals(problem, dual, deadline)
                : new VolumeAlgorithm(dual, pruning, deadline);
        price = new double[dual.subgradient.length];
        lossWithout = new double[problem.issues];
        ownLoss = new double[problem.options()];
        possible = new boolean[problem.options()];
    }

    public long work() {
        return dual.work + update.work();
    }

    /** Whether to compute this bound at a node. Call it once for each node, since it counts down the nodes to skip. */
    public boolean isDue(Node node) {
        return node.issues <= (long) deadline.tuning().maxGoodsEach() * knapsack.players && skips-- <= 0;
    }

    /**
     * Whether the problem has rows for envy or constraints, which this bound leaves out. It only steers the choice of
     * methods, and is always false if the problem has exemptions.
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
            dual.load(node);
            items.readPrices(node, price);
            update.descend(node, price);
            double bound = dual.lowestBound();
            if (Double.isNaN(bound)) {
                // The knapsack problems were too hard, so leave the next nodes to the Lagrangian bound.
                node.price = new double[0];
                skips = 16 << Math.min(failures++, 20);
                return true;
            }
            items.writePrices(price, node);
            node.bound = Math.min(node.bound, bound);
            if (bound < pruning.cutoff() || !pruneOrFix(node)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Sets the first prices, and drops the solver of the Lagrangian bound, which priced nodes skip. A good starts at
     * the highest {@code multiplier * value} of any player who may get it.
     */
    private void priceByMultipliers(Node node) {
        node.price = new double[node.issues];
        node.warmStart = null;
        double[] multiplier =
                knapsack.isHomogeneous() && !knapsack.capacities.isEmpty() ? playersMultipliers(node) : node.multiplier;
        for (int k = 0; k < node.issues; k++) {
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                node.price[k] = Math.max(node.price[k], problem.score(node.option[slot], multiplier));
            }
        }
    }

    /**
     * Returns multipliers for the players that are all above 0. In a floor problem with constraints the node's own may
     * all be 0, and so would every price.
     */
    private double[] playersMultipliers(Node node) {
        double[] multiplier = new double[problem.rows];
        for (int i = 0; i < knapsack.players; i++) {
            multiplier[i] = node.multiplier[i] + 1 / (knapsack.players * problem.maxEntry[i]);
        }
        return multiplier;
    }

    /**
     * Evaluates the bound at the current prices, tries the tie proof, and removes options. Returns false if the node
     * can be pruned.
     */
    private boolean pruneOrFix(Node node) {
        double bound = dual.evaluate(price);
        double gap = bound - pruning.cutoff();
        if (Double.isNaN(gap)) {
            return true;
        }
        NearTotals.Source nearTotals =
                (row, maxLoss, into) -> knapsack.listNear(items, row, dual.bestMerit[row], maxLoss, into);
        return gap >= 0 && !pruning.holdsOnlyTies(bound, nearTotals) && fixByReducedCost(node, gap);
    }

    /**
     * Removes the options whose reduced cost exceeds the gap. Returns false if that leaves an issue without options.
     *
     * <p>Giving good g to player i lowers the bound by the profit that she loses by having to buy g, plus the profit
     * that the other players lose by doing without g. An exemption is tested in the same way, by the profit that she
     * loses by having to take it.
     */
    private boolean fixByReducedCost(Node node, double gap) {
        double[] bestMerit = dual.bestMerit;
        knapsack.steps = 0;
        measureLosses(node, gap);
        Arrays.fill(possible, 0, items.start[knapsack.players], false);
        for (int i = 0; i < knapsack.players && !knapsack.isExhausted(); i++) {
            for (int item = items.start[i]; item < items.start[i + 1]; item++) {
                double others = Math.max(0, lossWithout[items.good[item]] - ownLoss[items.slot[item]]);
                if (others == 0 && possible[item]) {
                    continue;
                }
                // A knapsack search that gives up answers "possible", so the option then stays.
                if (others > gap
                        || !knapsack.isPossibleWith(
                                items, i, item, knapsack.meritAfterLosing(bestMerit[i], gap - others))) {
                    node.remove(items.slot[item]);
                } else {
                    for (int k = 0; k < knapsack.bundleSize; k++) {
                        possible[knapsack.bundle[k]] = true;
                    }
                }
            }
            for (int exemption = items.firstExemption[i]; exemption < items.firstExemption[i + 1]; exemption++) {
                if (!knapsack.isPossibleWithExemption(
                        items, i, exemption, knapsack.meritAfterLosing(bestMerit[i], gap))) {
                    node.remove(items.exemptionSlot[exemption]);
                }
            }
        }
        if (!knapsack.capacities.isEmpty()) {
            removeUnvalued(node, gap);
        }
        dual.work += Knapsack.WORK_PER_STEP * knapsack.steps + WORK_PER_ITEM * items.start[knapsack.players];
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
     * Fills in {@link #lossWithout} and {@link #ownLoss}. Each loss is capped, which shortens the searches; any cap
     * above the gap would do. An underestimate is safe, since it only removes fewer options.
     */
    private void measureLosses(Node node, double gap) {
        Arrays.fill(lossWithout, 0, items.goods, 0);
        Arrays.fill(ownLoss, 0, node.slots(), 0);
        for (int i = 0; i < knapsack.players; i++) {
            double best = dual.bestMerit[i];
            for (int k = dual.bundleStart[i]; k < dual.bundleStart[i + 1]; k++) {
                int item = items.start[i];
                while (items.slot[item] != dual.bundleSlots[k]) {
                    item++;
                }
                double without = knapsack.bestWithout(items, i, item, knapsack.meritAfterLosing(best, 2 * gap));
                if (knapsack.isExhausted()) {
                    return;
                }
                double loss = Math.min(2 * gap, knapsack.profit(i, best) - knapsack.profit(i, without));
                ownLoss[dual.bundleSlots[k]] = loss;
                lossWithout[items.good[item]] += loss;
            }
        }
    }

    /** Makes each issue's fractions positive and makes them add up to 1, ready for rounding and branching. */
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
