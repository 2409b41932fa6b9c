package fairdecide.search;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Any choice that meets the {@link Floors}. The relaxation maximises the smallest surplus, each in its row's scale;
 * its weights prove a node empty when even the best weighted choice falls short of the weighted floors.
 */
final class FloorGoal implements Goal<FloorGoal> {
    /** The part of an average weight by which one entry of surplus moves it. More makes many rows oscillate. */
    private static final double STIFFNESS = 0.1;

    private static final double IDLE = 0.1;

    int @Nullable [] found;
    private final Floors floors;
    private final Problem problem;
    private final Predicate<int[]> isLast;
    private final Propagation propagation;
    private final double[] surplus;
    private final double[] stiffness;

    /** The search goes on past each choice that meets the floors until {@code isLast} says yes to one. */
    FloorGoal(Floors floors, Predicate<int[]> isLast) {
        this.floors = floors;
        this.isLast = isLast;
        problem = floors.problem;
        propagation = new Propagation(floors);
        surplus = new double[problem.rows];
        stiffness = new double[problem.rows];
    }

    @Override
    public double cutoff() {
        return 0;
    }

    @Override
    public boolean isMet() {
        return found != null;
    }

    @Override
    public boolean mayAccept(double[] totals) {
        for (int i = 0; i < totals.length; i++) {
            if (totals[i] < floors.least[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void offer(int[] choice) {
        if (found == null && floors.areMetBy(choice) && isLast.test(choice)) {
            found = choice;
        }
    }

    @Override
    public FloorGoal fork() {
        return new FloorGoal(floors, isLast);
    }

    @Override
    public void absorb(FloorGoal other) {
        found = found != null ? found : other.found;
    }

    @Override
    public boolean propagate(Node node) {
        return propagation.run(node);
    }

    @Override
    public void reweigh(Node node, double[] totals, double[] slope, double[] curvature) {
        int rows = totals.length;
        int weighted = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rows; i++) {
            boolean safe = node.base[i] >= floors.least[i] && !propagation.canFall[i];
            surplus[i] = safe ? Double.POSITIVE_INFINITY : (totals[i] - floors.least[i]) / floors.scale[i];
            lowest = surplus[i] < lowest ? surplus[i] : lowest;
            weighted += node.weight[i] > 0 ? 1 : 0;
        }
        double firm = STIFFNESS / (weighted == 0 ? rows : weighted);
        for (int i = 0; i < rows; i++) {
            // Rows with plenty to spare must not slow the steps of the others.
            stiffness[i] = node.weight[i] == 0 && surplus[i] > lowest + 1.5 ? IDLE * firm : firm;
        }
        double level = level(node);
        for (int i = 0; i < rows; i++) {
            double scale = floors.scale[i];
            double old = node.weight[i];
            double raw = old * scale - stiffness[i] * (surplus[i] - level);
            node.weight[i] = raw > 0 ? raw / scale : 0;
            boolean safe = surplus[i] == Double.POSITIVE_INFINITY;
            slope[i] = safe ? 0 : 2 * node.weight[i] - old;
            curvature[i] = safe ? 0 : stiffness[i] / (scale * scale);
        }
    }

    /** The common surplus at which the new weights add up to 1: Michelot's projection onto the simplex. */
    private double level(Node node) {
        double level = Double.MAX_VALUE;
        for (int previous = Integer.MAX_VALUE; ; ) {
            double sum = 0;
            double firmness = 0;
            int active = 0;
            for (int i = 0; i < surplus.length; i++) {
                double raw = node.weight[i] * floors.scale[i] - stiffness[i] * surplus[i];
                if (raw + stiffness[i] * level > 0) {
                    sum += raw;
                    firmness += stiffness[i];
                    active++;
                }
            }
            if (active == 0 || active >= previous) {
                return level;
            }
            previous = active;
            level = (1 - sum) / firmness;
        }
    }

    @Override
    public double conjugate(Node node) {
        double sum = 0;
        double magnitude = 0;
        for (int i = 0; i < problem.rows; i++) {
            sum += node.weight[i] * (node.base[i] - floors.least[i]);
            magnitude += node.weight[i] * (2 * problem.reach[i] + Math.abs(floors.least[i]));
        }
        return sum + problem.roundoff * magnitude;
    }

    @Override
    public double gain(int row, double from, double to) {
        return shortfall(row, from) - shortfall(row, to);
    }

    private double shortfall(int row, double total) {
        double missing = (floors.least[row] - total) / floors.scale[row];
        return missing > 0 ? missing * (missing + 0.5) : 0;
    }

    @Override
    public @Nullable Demand demand() {
        return floors.goods > 0 ? new FloorDemand(floors) : null;
    }
}
