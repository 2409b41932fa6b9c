package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;

/** Prices by the volume algorithm, whose running average of demands becomes the shares. */
final class VolumeSteps implements PriceSteps {
    private static final int ROOT_STEPS = 160;
    private static final int NODE_STEPS = 30;
    private static final int STEPS_PER_FILTER = 40;
    private static final double AVERAGING = 0.15;
    private static final double FIRST_STRIDE = 0.3;
    private static final double SHRINK = 0.9;
    /** How far a price moves in proportion to itself, and not to the mean price. */
    private static final double PACE = 0.9;

    private static final double LEAST_STRIDE = 0.02;

    private final Market market;
    private final Demand demand;
    private final Goal<?> goal;
    private final Deadline deadline;
    private final double[] trial;
    private final double[] direction;
    private double stride;
    private int stepsLeft;

    VolumeSteps(Market market, Goal<?> goal, Deadline deadline) {
        this.market = market;
        this.goal = goal;
        this.deadline = deadline;
        demand = market.demand;
        trial = new double[market.surplus.length];
        direction = new double[market.surplus.length];
    }

    @Override
    public void begin(Node node) {
        stepsLeft = node.depth == 0 || node.price.length == 0 ? ROOT_STEPS : NODE_STEPS;
        stride = FIRST_STRIDE;
    }

    @Override
    public boolean goesOn() {
        return stepsLeft > 0 && stride > LEAST_STRIDE;
    }

    @Override
    public double descend(Node node, double[] price) {
        int wares = market.offers.wares;
        int steps = Math.min(stepsLeft, STEPS_PER_FILTER);
        stepsLeft -= STEPS_PER_FILTER;
        double best = market.evaluate(price);
        System.arraycopy(market.surplus, 0, direction, 0, wares);
        for (; steps > 0 && stride > LEAST_STRIDE && best >= goal.cutoff() && !deadline.isOver(); steps--) {
            if (!stepFrom(price, best)) {
                average(node, 1);
                break;
            }
            double bound = market.evaluate(trial);
            if (Double.isNaN(bound)) {
                break;
            }
            for (int k = 0; k < wares; k++) {
                direction[k] += AVERAGING * (market.surplus[k] - direction[k]);
            }
            average(node, AVERAGING);
            if (bound < best) {
                best = bound;
                System.arraycopy(trial, 0, price, 0, wares);
                stride = Math.min(2, stride * 1.2);
            } else {
                stride *= SHRINK;
            }
        }
        return best;
    }

    /** Sets the trial prices. False if demand meets supply. */
    private boolean stepFrom(double[] price, double bound) {
        int wares = market.offers.wares;
        double priceSum = 0;
        double drift = 0;
        for (int k = 0; k < wares; k++) {
            priceSum += price[k];
            drift += direction[k] * price[k];
        }
        // Where only relative prices count, lowering them all would shrink the bound and prove nothing.
        drift = demand.isScaleFree() ? drift / priceSum : 0;
        double mean = priceSum / wares;
        double norm = 0;
        for (int k = 0; k < wares; k++) {
            double pace = PACE * price[k] + (1 - PACE) * mean;
            trial[k] = direction[k] > drift && price[k] <= Market.LOWEST_PRICE ? 0 : pace * (direction[k] - drift);
            norm += trial[k] * (direction[k] - drift);
        }
        double length = stride * (bound - demand.target(bound, priceSum, goal.cutoff())) / norm;
        for (int k = 0; k < wares; k++) {
            trial[k] = price[k] - length * trial[k];
        }
        return norm >= 1e-9 * mean;
    }

    private void average(Node node, double part) {
        for (int slot = 0; slot < node.slots(); slot++) {
            node.share[slot] *= 1 - part;
        }
        for (int k = 0; k < market.firstDemanded[demand.buyers]; k++) {
            node.share[market.demanded[k]] += part;
        }
        for (int slot : market.grantTaken) {
            if (slot >= 0) {
                node.share[slot] += part;
            }
        }
    }

    @Override
    public long work() {
        return 0;
    }
}
