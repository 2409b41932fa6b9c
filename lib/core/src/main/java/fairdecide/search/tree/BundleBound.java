package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/**
 * The bound for goods: at any prices, no allocation is worth more than the sum of prices plus each row's best profit
 * from a whole bundle. Unlike the {@link WeightBound} it knows that goods cannot be split, which matters when each
 * player gets only a few.
 */
public final class BundleBound {

    private final Problem problem;
    private final Goal<?> goal;
    private final Demand demand;
    private final Deadline deadline;
    private final Market market;
    private final OpenGoods offers;
    private final PriceSteps steps;
    /** Per ware of the node in hand. */
    private final double[] price;

    private final double[] lossWithout;
    private final double[] ownLoss;
    private final boolean[] possible;
    private int skips;
    private int failures;

    BundleBound(Problem problem, Goal<?> goal, Demand demand, Deadline deadline) {
        this.problem = problem;
        this.goal = goal;
        this.demand = demand;
        this.deadline = deadline;
        market = new Market(problem, demand);
        offers = market.offers;
        steps = demand.isScaleFree()
                        && !ignoresRows()
                        && problem.rows + demand.goods <= deadline.tuning().mostProgramRows()
                ? new MixSteps(problem, market, deadline)
                : new VolumeSteps(market, goal, deadline);
        price = new double[market.surplus.length];
        lossWithout = new double[problem.issues];
        ownLoss = new double[problem.options()];
        possible = new boolean[problem.options()];
    }

    long work() {
        return market.work + steps.work();
    }

    boolean suits(Node node) {
        return node.issues <= (long) deadline.tuning().mostGoodsEach() * demand.buyers && skips-- <= 0;
    }

    boolean ignoresRows() {
        return demand.buyers < problem.rows && demand.goods == problem.issues;
    }

    /** Lowers the node's bound and removes options. False if nothing of interest is left. */
    boolean tighten(Node node) {
        steps.begin(node);
        if (node.price.length == 0) {
            priceByWeights(node);
        }
        while (steps.goesOn() && node.issues > 0 && !deadline.isOver()) {
            offers.load(node, demand, goal.capacities());
            offers.readPrices(node, price);
            double bound = steps.descend(node, price);
            if (Double.isNaN(bound)) {
                // The bundles were too many to search: leave the next nodes to the weights.
                node.price = new double[0];
                skips = 16 << Math.min(failures++, 20);
                return true;
            }
            offers.writePrices(price, node);
            node.bound = Math.min(node.bound, bound);
            if (bound < goal.cutoff() || !filter(node)) {
                return false;
            }
        }
        return true;
    }

    private void priceByWeights(Node node) {
        node.price = new double[node.issues];
        node.warmStart = null;
        double[] weight = demand.isScaleFree() && !goal.capacities().isEmpty() ? buyersWeights(node) : node.weight;
        for (int k = 0; k < node.issues; k++) {
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                node.price[k] = Math.max(node.price[k], problem.score(node.option[slot], weight));
            }
        }
    }

    /** Under floors the constraints may hold all the weight, which would leave every good without a price. */
    private double[] buyersWeights(Node node) {
        double[] weight = new double[problem.rows];
        for (int i = 0; i < demand.buyers; i++) {
            weight[i] = node.weight[i] + 1 / (demand.buyers * problem.largest[i]);
        }
        return weight;
    }

    /** Removes each offer that costs its row, and the rows who then lose the good, more than the gap; and each such grant. */
    private boolean filter(Node node) {
        double bound = market.evaluate(price);
        double gap = bound - goal.cutoff();
        if (Double.isNaN(gap)) {
            return true;
        }
        double[] bestScore = market.bestScore;
        if (gap < 0
                || goal.holdsOnlyTies(
                        bound, (row, slack, into) -> demand.listNear(offers, row, bestScore[row], slack, into))) {
            return false;
        }
        demand.steps = 0;
        measureLosses(node, gap);
        Arrays.fill(possible, 0, offers.start[demand.buyers], false);
        for (int i = 0; i < demand.buyers && !demand.isExhausted(); i++) {
            for (int offer = offers.start[i]; offer < offers.start[i + 1]; offer++) {
                double others = Math.max(0, lossWithout[offers.good[offer]] - ownLoss[offers.slot[offer]]);
                if (others == 0 && possible[offer]) {
                    continue;
                }
                if (others > gap
                        || !demand.isPossibleWith(offers, i, offer, demand.lessProfit(bestScore[i], gap - others))) {
                    node.remove(offers.slot[offer]);
                } else {
                    for (int k = 0; k < demand.bundleSize; k++) {
                        possible[demand.bundle[k]] = true;
                    }
                }
            }
            for (int grant = offers.firstGrant[i]; grant < offers.firstGrant[i + 1]; grant++) {
                if (!demand.isPossibleWithGrant(offers, i, grant, demand.lessProfit(bestScore[i], gap))) {
                    node.remove(offers.grantSlot[grant]);
                }
            }
        }
        if (!goal.capacities().isEmpty()) {
            removeWaste(node, gap);
        }
        market.work += 12 * demand.steps + 20L * offers.start[demand.buyers];
        normalize(node);
        return node.compact();
    }

    /** Constraints keep the options that give a good to one who does not value it. With such an option its price is lost. */
    private void removeWaste(Node node, double gap) {
        for (int k = 0; k < offers.goods; k++) {
            for (int slot = node.start[k]; price[k] + lossWithout[k] > gap && slot < node.start[k + 1]; slot++) {
                if (node.option[slot] >= 0 && OpenGoods.buyerEntry(problem, node.option[slot], demand.buyers) < 0) {
                    node.remove(slot);
                }
            }
        }
    }

    /** What each row would lose without a good of its best bundle; the searches look no further than twice the gap. */
    private void measureLosses(Node node, double gap) {
        Arrays.fill(lossWithout, 0, offers.goods, 0);
        Arrays.fill(ownLoss, 0, node.slots(), 0);
        for (int i = 0; i < demand.buyers; i++) {
            double best = market.bestScore[i];
            for (int k = market.firstDemanded[i]; k < market.firstDemanded[i + 1]; k++) {
                int offer = offers.start[i];
                while (offers.slot[offer] != market.demanded[k]) {
                    offer++;
                }
                double without = demand.bestWithout(offers, i, offer, demand.lessProfit(best, 2 * gap));
                if (demand.isExhausted()) {
                    return;
                }
                double loss = Math.min(2 * gap, demand.profit(i, best) - demand.profit(i, without));
                ownLoss[market.demanded[k]] = loss;
                lossWithout[offers.good[offer]] += loss;
            }
        }
    }

    private static void normalize(Node node) {
        for (int k = 0; k < node.issues; k++) {
            double total = 0;
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                node.share[slot] += 1e-6;
                total += node.share[slot];
            }
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                node.share[slot] /= total;
            }
        }
    }
}
