package fairdecide.search.heuristic;

import fairdecide.search.problem.IntegerLog;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.function.DoubleSupplier;

/** Proximal steps on the sum of logarithms, over whole totals or, for the lottery, over any. */
public final class NashGuide implements Guide {
    /** A total this many times its largest entry is far from any kink, and plain Newton steps serve it. */
    private static final double SMOOTH = 12;
    /** More than local search can gain on one player in any other way. */
    private static final double UNSERVED_PENALTY = 1e4;

    private final Problem problem;
    private final double[] weight;
    private final double[] logUnit;
    private final DoubleSupplier penalty;
    private final boolean whole;
    private boolean smooth;

    /** Per row, the weight of its players and the logarithm of its unit. The penalty is for each player unserved. */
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
            double fresh = proximalWeight(old - stiffness * total, stiffness, lowest, steepest(node, i));
            node.multiplier[i] = count * fresh;
            slope[i] = count * (2 * fresh - old);
            curvature[i] = count * stiffness;
        }
    }

    @Override
    public boolean givesSlopes() {
        return smooth;
    }

    /** The slope from being unserved to the least that serves; for a row that is served, no weight is gained by more. */
    private double steepest(Node node, int row) {
        if (node.fixedTotal[row] > 0) {
            return 1 / node.fixedTotal[row];
        }
        double lowest = problem.minEntry[row];
        return Math.max(1, penalty.getAsDouble() + IntegerLog.log(lowest) + logUnit[row]) / lowest;
    }

    /** Where the line {@code intercept + stiffness * y} meets the slope of the row's worth at y. */
    private double proximalWeight(double intercept, double stiffness, double lowest, double steepest) {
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

    /** The y at which the line {@code intercept + stiffness * y} meets the smooth slope 1/y. */
    static double smoothProximal(double intercept, double stiffness) {
        double root = Math.sqrt(intercept * intercept + 4 * stiffness);
        return intercept > 0 ? 2 / (root + intercept) : (root - intercept) / (2 * stiffness);
    }
}
