package fairdecide.search.heuristic;

import fairdecide.search.problem.IntegerLog;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.function.DoubleSupplier;

/**
 * The guide for Nash welfare. It updates each multiplier by a proximal step on the row's logarithm. A search uses
 * the piecewise linear {@link IntegerLog}, and the lottery uses the true logarithm.
 */
public final class NashGuide implements Guide {
    /**
     * Once a total is this many times the row's largest entry, the kinks are slight, so the term is treated as smooth.
     */
    private static final double SMOOTH = 12;
    /** What local search loses by leaving a player unserved. It is more than any change in a logarithm. */
    private static final double UNSERVED_PENALTY = 1e4;

    private final Problem problem;
    private final double[] weight;
    private final double[] logUnit;
    private final DoubleSupplier penalty;
    private final boolean whole;
    private boolean smooth;

    /**
     * Creates the guide.
     *
     * @param logUnit for each row, the logarithm of the utility that a total of 1 stands for
     * @param penalty the objective's penalty for an unserved player
     * @param whole whether totals are whole numbers
     */
    public NashGuide(Problem problem, double[] weight, double[] logUnit, DoubleSupplier penalty, boolean whole) {
        this.problem = problem;
        this.weight = weight;
        this.logUnit = logUnit;
        this.penalty = penalty;
        this.whole = whole;
    }

    @Override
    public void updateMultipliers(Node node, double[] fractional, double[] slope, double[] curvature) {
        smooth = true;
        for (int i = 0; i < weight.length; i++) {
            double total = fractional[i];
            double lowest = whole ? node.minPositiveTotal(i) : 0;
            double count = weight[i];
            if (whole && total > SMOOTH * problem.maxEntry[i]) {
                double inverse = 1 / total;
                node.multiplier[i] = count * inverse;
                slope[i] = count * inverse;
                curvature[i] = count * inverse * inverse;
                continue;
            }
            smooth = false;
            double old =
                    node.multiplier[i] > 0 ? node.multiplier[i] / count : 1 / Math.max(total, node.minPositiveTotal(i));
            double stiffness = old * Math.min(old, 1 / lowest);
            double fresh = proximalMultiplier(old - stiffness * total, stiffness, lowest, steepest(node, i));
            node.multiplier[i] = count * fresh;
            slope[i] = count * (2 * fresh - old);
            curvature[i] = count * stiffness;
        }
    }

    @Override
    public boolean isSmooth() {
        return smooth;
    }

    /**
     * Returns the largest multiplier that is of use to a row. If the row is not yet served, that is the slope from
     * being unserved to its smallest positive total.
     */
    private double steepest(Node node, int row) {
        if (node.fixedTotal[row] > 0) {
            return 1 / node.fixedTotal[row];
        }
        double lowest = problem.minEntry[row];
        return Math.max(1, penalty.getAsDouble() + IntegerLog.log(lowest) + logUnit[row]) / lowest;
    }

    /**
     * Returns the height at which the line {@code intercept + stiffness * y} meets the slope of the row's term at y.
     */
    private double proximalMultiplier(double intercept, double stiffness, double lowest, double steepest) {
        double y = smoothProximal(intercept, stiffness);
        double atLowest = Math.min(steepest, intercept + stiffness * lowest);
        if (!whole || y >= IntegerLog.LIMIT || lowest >= IntegerLog.LIMIT || problem.isWide()) {
            return y > lowest ? 1 / y : Math.max(atLowest, 1 / lowest);
        }
        double below = Math.floor(Math.max(y, lowest));
        double chord = IntegerLog.chord(below);
        if (chord < intercept + stiffness * below) {
            return below == lowest ? atLowest : Math.min(intercept + stiffness * below, IntegerLog.chord(below - 1));
        }
        double atAbove = intercept + stiffness * (below + 1);
        return chord <= atAbove ? chord : Math.max(atAbove, IntegerLog.chord(below + 1));
    }

    @Override
    public double gain(int row, double from, double to) {
        if (from > 0 && to > 0) {
            return weight[row] * IntegerLog.rise(from, to);
        }
        return weight[row] * (value(row, to) - value(row, from));
    }

    private double value(int row, double total) {
        return total > 0 ? Math.log(total) + logUnit[row] : -UNSERVED_PENALTY;
    }

    /** Returns the y at which the line {@code intercept + stiffness * y} meets 1/y, the slope of the true logarithm. */
    static double smoothProximal(double intercept, double stiffness) {
        double root = Math.sqrt(intercept * intercept + 4 * stiffness);
        return intercept > 0 ? 2 / (root + intercept) : (root - intercept) / (2 * stiffness);
    }
}
