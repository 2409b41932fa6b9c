package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/**
 * The bound for goods: at any prices, no allocation is worth more than the sum of prices plus each row's best profit
 * from a whole bundle. Unlike the {@link WeightBound} it knows that goods cannot be split, which matters when each
 * player gets only a few. Prices follow the volume algorithm, whose running average of demands becomes the shares.
 */
public final class BundleBound {

    private static final int ROOT_STEPS = 160;
    private static final int NODE_STEPS = 30;
    private static final int STEPS_PER_FILTER = 40;
    private static final double AVERAGING = 0.15;
    private static final double FIRST_STRIDE = 0.3;
    private static final double SHRINK = 0.9;
    /** How far a price moves in proportion to itself, and not to the mean price. */
    private static final double PACE = 0.9;

    private static final double LEAST_STRIDE = 0.02;
    private static final int SEARCH_STEPS_PER_OFFER = 200;
    private static final double LOWEST_PRICE = 1e-12;

    private final Problem problem;
    private final Goal<?> goal;
    private final Demand demand;
    private final Deadline deadline;
    private final OpenGoods offers;
    private final double[] trial;
    private final double[] perMoney;
    private final double[] tags;
    private final double[] surplus;
    private final double[] direction;
    private final double[] bestScore;
    private final double[] lossWithout;
    private final double[] ownLoss;
    private final boolean[] possible;
    /** The slots of the offers in the rows' best bundles. */
    private final int[] demanded;

    private int demandedCount;
    private double stride;
    private int skips;
    private int failures;
    long work;

    BundleBound(Problem problem, Goal<?> goal, Demand demand, Deadline deadline) {
        this.problem = problem;
        this.goal = goal;
        this.demand = demand;
        this.deadline = deadline;
        offers = new OpenGoods(problem.rows, problem.options());
        trial = new double[problem.issues];
        perMoney = new double[problem.issues];
        tags = new double[problem.issues];
        surplus = new double[problem.issues];
        direction = new double[problem.issues];
        lossWithout = new double[problem.issues];
        bestScore = new double[problem.rows];
        ownLoss = new double[problem.options()];
        possible = new boolean[problem.options()];
        demanded = new int[problem.options()];
    }

    boolean suits(Node node) {
        return node.issues <= (long) deadline.tuning().mostGoodsEach() * demand.buyers && skips-- <= 0;
    }

    boolean ignoresRows() {
        return demand.buyers < problem.rows && demand.goods == problem.issues;
    }

    boolean isSide(Node node, int issue) {
        return node.issue(issue) >= demand.goods;
    }

    /** Lowers the node's bound and removes options. False if nothing of interest is left. */
    boolean tighten(Node node) {
        int steps = node.depth == 0 || node.price.length == 0 ? ROOT_STEPS : NODE_STEPS;
        if (node.price.length == 0) {
            priceByWeights(node);
        }
        stride = FIRST_STRIDE;
        for (; steps > 0 && stride > LEAST_STRIDE && node.issues > 0 && !deadline.isOver(); steps -= STEPS_PER_FILTER) {
            offers.load(node, demand.goods, demand.buyers, goal.capacities());
            double bound = descend(node, Math.min(steps, STEPS_PER_FILTER));
            if (Double.isNaN(bound)) {
                // The bundles were too many to search: leave the next nodes to the weights.
                node.price = new double[0];
                skips = 16 << Math.min(failures++, 20);
                return true;
            }
            node.bound = Math.min(node.bound, bound);
            if (bound < goal.cutoff() || !filter(node)) {
                return false;
            }
        }
        return true;
    }

    private void priceByWeights(Node node) {
        node.price = new double[node.issues];
        double[] weight = demand.isScaleFree() && !goal.capacities().isEmpty() ? buyersWeights(node) : node.weight;
        for (int k = 0; k < node.issues; k++) {
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                node.price[k] = Math.max(node.price[k], problem.score(node.option[slot], weight));
            }
            node.price[k] = admissible(node.price[k]);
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

    private double admissible(double price) {
        return Math.min(Math.max(price, LOWEST_PRICE), demand.highestPrice());
    }

    private double descend(Node node, int steps) {
        int goods = offers.goods;
        double best = evaluate(node.price);
        System.arraycopy(surplus, 0, direction, 0, goods);
        for (int step = 0;
                step < steps && stride > LEAST_STRIDE && best >= goal.cutoff() && !deadline.isOver();
                step++) {
            double priceSum = 0;
            double drift = 0;
            for (int k = 0; k < goods; k++) {
                priceSum += node.price[k];
                drift += direction[k] * node.price[k];
            }
            // Where only relative prices count, lowering them all would shrink the bound and prove nothing.
            drift = demand.isScaleFree() ? drift / priceSum : 0;
            double mean = priceSum / goods;
            double norm = 0;
            for (int k = 0; k < goods; k++) {
                double pace = PACE * node.price[k] + (1 - PACE) * mean;
                trial[k] = direction[k] > drift && node.price[k] <= LOWEST_PRICE ? 0 : pace * (direction[k] - drift);
                norm += trial[k] * (direction[k] - drift);
            }
            if (norm < 1e-9 * mean) {
                average(node, 1);
                break;
            }
            double length = stride * (best - demand.target(best, priceSum, goal.cutoff())) / norm;
            for (int k = 0; k < goods; k++) {
                trial[k] = admissible(node.price[k] - length * trial[k]);
            }
            double bound = evaluate(trial);
            if (Double.isNaN(bound)) {
                break;
            }
            for (int k = 0; k < goods; k++) {
                direction[k] += AVERAGING * (surplus[k] - direction[k]);
            }
            average(node, AVERAGING);
            if (bound < best) {
                best = bound;
                System.arraycopy(trial, 0, node.price, 0, goods);
                stride = Math.min(2, stride * 1.2);
            } else {
                stride *= SHRINK;
            }
        }
        return best;
    }

    private void average(Node node, double part) {
        for (int slot = 0; slot < node.start[offers.goods]; slot++) {
            node.share[slot] *= 1 - part;
        }
        for (int k = 0; k < demandedCount; k++) {
            node.share[demanded[k]] += part;
        }
    }

    /** The bound at given prices, or NaN if the searches took too long. */
    private double evaluate(double[] price) {
        double bound = demand.constant();
        for (int k = 0; k < offers.goods; k++) {
            bound += price[k];
            perMoney[k] = 1 / price[k];
            tags[k] = demand.tag(price[k]);
            surplus[k] = 1;
        }
        double magnitude = bound;
        demandedCount = 0;
        demand.steps = 0;
        demand.stepLimit = (long) SEARCH_STEPS_PER_OFFER * offers.start[demand.buyers];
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
                demanded[demandedCount++] = offers.slot[demand.bundle[k]];
            }
        }
        work += 12 * demand.steps + 4L * offers.start[demand.buyers] + 20L * (demand.buyers + offers.goods);
        // Each profit errs in proportion to itself and to the prices, and by a few units in the last place of 1.
        return bound + problem.roundoff * magnitude * demand.buyers;
    }

    /** Removes each offer that costs its row, and the rows who then lose the good, more than the gap. */
    private boolean filter(Node node) {
        double bound = evaluate(node.price);
        double gap = bound - goal.cutoff();
        if (Double.isNaN(gap)) {
            return true;
        }
        if (goal.holdsOnlyTies(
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
        }
        if (!goal.capacities().isEmpty()) {
            removeWaste(node, gap);
        }
        work += 12 * demand.steps + 20L * offers.start[demand.buyers];
        normalize(node);
        return node.compact();
    }

    /** Constraints keep the options that give a good to one who does not value it. With such an option its price is lost. */
    private void removeWaste(Node node, double gap) {
        for (int k = 0; k < offers.goods; k++) {
            for (int slot = node.start[k]; node.price[k] + lossWithout[k] > gap && slot < node.start[k + 1]; slot++) {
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
        for (int k = 0; k < demandedCount; k++) {
            int i = problem.row[problem.firstEntry[node.option[demanded[k]]]];
            int offer = offers.start[i];
            while (offers.slot[offer] != demanded[k]) {
                offer++;
            }
            double without = demand.bestWithout(offers, i, offer, demand.lessProfit(bestScore[i], 2 * gap));
            if (demand.isExhausted()) {
                return;
            }
            double loss = Math.min(2 * gap, demand.profit(i, bestScore[i]) - demand.profit(i, without));
            ownLoss[demanded[k]] = loss;
            lossWithout[offers.good[offer]] += loss;
        }
    }

    private void normalize(Node node) {
        for (int k = 0; k < offers.goods; k++) {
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
