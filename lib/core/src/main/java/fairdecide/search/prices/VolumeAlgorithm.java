package fairdecide.search.prices;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Cutoff;
import fairdecide.search.problem.Node;

/**
 * Updates the prices by the volume algorithm, a subgradient method that steps along a running average of the
 * subgradients. A price rises while too many players want the good, and falls while nobody does. The same running
 * average of the best bundles serves as the node's fractional solution. The step size follows Polyak's rule. This class
 * only chooses prices, and every bound comes from the {@link DualFunction}.
 */
final class VolumeAlgorithm implements PriceUpdate {
    private static final int ROOT_STEPS = 160;
    private static final int NODE_STEPS = 30;
    /** After this many steps the caller gets a turn to remove options. */
    private static final int STEPS_PER_FILTER = 40;

    private static final double AVERAGING = 0.15;
    private static final double FIRST_STEP_SIZE = 0.3;
    private static final double SHRINK = 0.9;
    /** A price moves in proportion to a blend of itself and the average price. This is its own share in the blend. */
    private static final double PACE = 0.9;

    private static final double MIN_STEP_SIZE = 0.02;

    private final DualFunction dual;
    private final Knapsack knapsack;
    private final Cutoff pruning;
    private final Deadline deadline;
    private final double[] trial;
    private final double[] direction;
    private double stepSize;
    private int stepsLeft;

    VolumeAlgorithm(DualFunction dual, Cutoff pruning, Deadline deadline) {
        this.dual = dual;
        this.pruning = pruning;
        this.deadline = deadline;
        knapsack = dual.knapsack;
        trial = new double[dual.subgradient.length];
        direction = new double[dual.subgradient.length];
    }

    @Override
    public void begin(Node node) {
        stepsLeft = node.depth == 0 || node.price.length == 0 ? ROOT_STEPS : NODE_STEPS;
        stepSize = FIRST_STEP_SIZE;
    }

    @Override
    public boolean goesOn() {
        return stepsLeft > 0 && stepSize > MIN_STEP_SIZE;
    }

    @Override
    public void descend(Node node, double[] price) {
        int resources = dual.items.resources;
        int steps = Math.min(stepsLeft, STEPS_PER_FILTER);
        stepsLeft -= STEPS_PER_FILTER;
        double best = dual.evaluate(price);
        System.arraycopy(dual.subgradient, 0, direction, 0, resources);
        for (; steps > 0 && stepSize > MIN_STEP_SIZE && best >= pruning.cutoff() && !deadline.isOver(); steps--) {
            if (!stepFrom(price, best)) {
                average(node, 1);
                break;
            }
            double bound = dual.evaluate(trial);
            if (Double.isNaN(bound)) {
                break;
            }
            for (int k = 0; k < resources; k++) {
                direction[k] += AVERAGING * (dual.subgradient[k] - direction[k]);
            }
            average(node, AVERAGING);
            if (bound < best) {
                best = bound;
                System.arraycopy(trial, 0, price, 0, resources);
                stepSize = Math.min(2, stepSize * 1.2);
            } else {
                stepSize *= SHRINK;
            }
        }
    }

    /** Sets the trial prices one step away from the given ones. Returns false if demand already matches supply. */
    private boolean stepFrom(double[] price, double bound) {
        int resources = dual.items.resources;
        double priceSum = 0;
        double drift = 0;
        for (int k = 0; k < resources; k++) {
            priceSum += price[k];
            drift += direction[k] * price[k];
        }
        // If only relative prices matter, lowering them all would shrink the bound and prove nothing, so project that
        // direction out.
        drift = knapsack.isHomogeneous() ? drift / priceSum : 0;
        double mean = priceSum / resources;
        double norm = 0;
        for (int k = 0; k < resources; k++) {
            double pace = PACE * price[k] + (1 - PACE) * mean;
            trial[k] =
                    direction[k] > drift && price[k] <= DualFunction.LOWEST_PRICE ? 0 : pace * (direction[k] - drift);
            norm += trial[k] * (direction[k] - drift);
        }
        double length = stepSize * (bound - knapsack.target(bound, priceSum, pruning.cutoff())) / norm;
        for (int k = 0; k < resources; k++) {
            trial[k] = price[k] - length * trial[k];
        }
        return norm >= 1e-9 * mean;
    }

    private void average(Node node, double part) {
        for (int slot = 0; slot < node.slots(); slot++) {
            node.fraction[slot] *= 1 - part;
        }
        for (int k = 0; k < dual.bundleStart[knapsack.players]; k++) {
            node.fraction[dual.bundleSlots[k]] += part;
        }
        for (int slot : dual.exemptionTaken) {
            if (slot >= 0) {
                node.fraction[slot] += part;
            }
        }
    }

    @Override
    public long work() {
        return 0;
    }
}
