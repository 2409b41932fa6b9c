package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Steps that raise the smallest surplus over the floors, each in its row's scale. */
public class FloorGuide implements Guide {
    /** The part of an average weight by which one entry of surplus moves it. More makes many rows oscillate. */
    private static final double STIFFNESS = 0.1;

    private static final double IDLE = 0.1;
    /** A tableau is dense, and each open node keeps one. */
    private static final int MAX_CELLS = 20_000;

    private static final int MAX_CELLS_PER_ENTRY = 4;
    /** With more rows, the shares of {@link #updateMultipliers} round better than a vertex does. */
    private static final int MAX_ROWS = 64;

    private final double[] floor;
    private final double[] scale;
    private final boolean[] canFall;
    private final double[] surplus;
    private final double[] stiffness;

    /** Per row: its floor at the node in hand, the size of its entries, and whether any is negative. */
    public FloorGuide(double[] floor, double[] scale, boolean[] canFall) {
        this.floor = floor;
        this.scale = scale;
        this.canFall = canFall;
        surplus = new double[floor.length];
        stiffness = new double[floor.length];
    }

    @Override
    public void updateMultipliers(Node node, double[] totals, double[] slope, double[] curvature) {
        int rows = totals.length;
        int weighted = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rows; i++) {
            boolean safe = node.fixedTotal[i] >= floor[i] && !canFall[i];
            surplus[i] = safe ? Double.POSITIVE_INFINITY : (totals[i] - floor[i]) / scale[i];
            lowest = surplus[i] < lowest ? surplus[i] : lowest;
            weighted += node.multiplier[i] > 0 ? 1 : 0;
        }
        double firm = STIFFNESS / (weighted == 0 ? rows : weighted);
        for (int i = 0; i < rows; i++) {
            // Rows with plenty to spare must not slow the steps of the others.
            stiffness[i] = node.multiplier[i] == 0 && surplus[i] > lowest + 1.5 ? IDLE * firm : firm;
        }
        double level = level(node);
        for (int i = 0; i < rows; i++) {

            double old = node.multiplier[i];
            double raw = old * scale[i] - stiffness[i] * (surplus[i] - level);
            node.multiplier[i] = raw > 0 ? raw / scale[i] : 0;
            boolean safe = surplus[i] == Double.POSITIVE_INFINITY;
            slope[i] = safe ? 0 : 2 * node.multiplier[i] - old;
            curvature[i] = safe ? 0 : stiffness[i] / (scale[i] * scale[i]);
        }
    }

    @Override
    public Node.@Nullable WarmStart warmStart(Node node) {
        Problem problem = node.problem;
        long cells = (long) problem.rows * (node.slots() - node.issues);
        if (problem.rows > MAX_ROWS || cells > Math.min(MAX_CELLS, (long) MAX_CELLS_PER_ENTRY * problem.entries())) {
            return null;
        }
        int heaviest = -1;
        for (int i = 0; i < floor.length; i++) {
            if (!canFall[i]
                    && (heaviest < 0 || node.multiplier[i] * scale[i] > node.multiplier[heaviest] * scale[heaviest])) {
                heaviest = i;
            }
        }
        return heaviest >= 0 ? new DualSimplex(node, floor, scale, canFall, heaviest) : null;
    }

    @Override
    public int branchingSlot(Node node) {
        return node.warmStart instanceof DualSimplex tableau ? tableau.branchingSlot(node) : -1;
    }

    /** The common surplus at which the new weights add up to 1: Michelot's projection onto the simplex. */
    private double level(Node node) {
        double level = Double.MAX_VALUE;
        for (int previous = Integer.MAX_VALUE; ; ) {
            double sum = 0;
            double firmness = 0;
            int active = 0;
            for (int i = 0; i < surplus.length; i++) {
                double raw = node.multiplier[i] * scale[i] - stiffness[i] * surplus[i];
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
    public double gain(int row, double from, double to) {
        return shortfall(row, from) - shortfall(row, to);
    }

    private double shortfall(int row, double total) {
        double missing = (floor[row] - total) / scale[row];
        return missing > 0 ? missing * (missing + 0.5) : 0;
    }
}
