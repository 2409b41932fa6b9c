package fairdecide.search.prices;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Cutoff;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/**
 * The bound for goods: at any prices, no allocation is worth more than the sum of prices plus each row's best profit
 * from a whole bundle. Unlike the {@link LagrangianBound} it knows that goods cannot be split, which matters when each
 * player gets only a few.
 */
public final class PriceBound {

    private final Problem problem;
    private final Cutoff goal;
    private final Knapsack knapsack;
    private final Deadline deadline;
    private final DualFunction dual;
    private final KnapsackItems items;
    private final PriceUpdate update;
    /** Per ware of the node in hand. */
    private final double[] price;

    private final double[] lossWithout;
    private final double[] ownLoss;
    private final boolean[] possible;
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

    public boolean suits(Node node) {
        return node.issues <= (long) deadline.tuning().maxGoodsEach() * knapsack.players && skips-- <= 0;
    }

    public boolean ignoresRows() {
        return knapsack.players < problem.rows && knapsack.goods == problem.issues;
    }

    /** Lowers the node's bound and removes options. False if nothing of interest is left. */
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
                // The bundles were too many to search: leave the next nodes to the weights.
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

    /** Under floors the constraints may hold all the weight, which would leave every good without a price. */
    private double[] playersMultipliers(Node node) {
        double[] multiplier = new double[problem.rows];
        for (int i = 0; i < knapsack.players; i++) {
            multiplier[i] = node.multiplier[i] + 1 / (knapsack.players * problem.maxEntry[i]);
        }
        return multiplier;
    }

    /** Removes each offer that costs its row, and the rows who then lose the good, more than the gap; and each such grant. */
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

    /** Constraints keep the options that give a good to one who does not value it. With such an option its price is lost. */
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

    /** What each row would lose without a good of its best bundle; the searches look no further than twice the gap. */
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
