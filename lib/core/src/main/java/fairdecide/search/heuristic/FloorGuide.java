package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The guide for a floor problem. It maximises the smallest <em>surplus</em>, which is {@code (total - floor) / scale}
 * for a row. The multipliers of the rows with the smallest surplus rise, and the scaled multipliers always add up to 1.
 * Local search minimises the rows' shortfalls.
 */
public class FloorGuide implements Guide {
    /**
     * A surplus of one typical entry moves a multiplier by this fraction of the average multiplier. With more, many
     * rows oscillate.
     */
    private static final double STIFFNESS = 0.1;

    private static final double IDLE = 0.1;
    /** The limit on the size of a {@link DualSimplex} tableau, which is dense and is kept by every open node. */
    private static final int MAX_CELLS = 20_000;

    private static final int MAX_CELLS_PER_ENTRY = 4;
    /**
     * With more rows than this, the fractional solution of the iteration rounds better than a vertex from the simplex
     * method.
     */
    private static final int MAX_ROWS = 64;

    private final double[] floor;
    private final double[] scale;
    private final boolean[] canFall;
    private final double[] surplus;
    private final double[] stiffness;

    /**
     * The arrays give each row's floor in the current node, the size of its typical entry, and whether it has a
     * negative entry.
     */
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
        int positive = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rows; i++) {
            boolean safe = node.fixedTotal[i] >= floor[i] && !canFall[i];
            surplus[i] = safe ? Double.POSITIVE_INFINITY : (totals[i] - floor[i]) / scale[i];
            lowest = surplus[i] < lowest ? surplus[i] : lowest;
            positive += node.multiplier[i] > 0 ? 1 : 0;
        }
        double firm = STIFFNESS / (positive == 0 ? rows : positive);
        for (int i = 0; i < rows; i++) {
            // A row with a large surplus must not shorten the steps of the others.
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

    /**
     * Returns the shift that makes the new scaled multipliers add up to 1. This is Michelot's projection onto the
     * simplex.
     */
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
