package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.WholeLog;
import java.util.function.DoubleSupplier;

/** Proximal steps on the sum of logarithms, over whole totals or, for the lottery, over any. */
public final class NashGuide implements Guide {
    /** A total this many times its largest entry is far from any kink, and plain Newton steps serve it. */
    private static final double SMOOTH = 12;
    /** More than local search can gain on one player in any other way. */
    private static final double SERVICE = 1e4;

    private final Problem problem;
    private final double[] players;
    private final double[] logUnit;
    private final DoubleSupplier penalty;
    private final boolean whole;
    private boolean smooth;

    /** Per row, the weight of its players and the logarithm of its unit. The penalty is for each player unserved. */
    public NashGuide(Problem problem, double[] players, double[] logUnit, DoubleSupplier penalty, boolean whole) {
        this.problem = problem;
        this.players = players;
        this.logUnit = logUnit;
        this.penalty = penalty;
        this.whole = whole;
    }

    @Override
    public void reweigh(Node node, double[] fractional, double[] slope, double[] curvature) {
        smooth = true;
        for (int i = 0; i < players.length; i++) {
            double total = fractional[i];
            double lowest = whole ? node.lowestServed(i) : 0;
            double count = players[i];
            if (whole && total > SMOOTH * problem.largest[i]) {
                double inverse = 1 / total;
                node.weight[i] = count * inverse;
                slope[i] = count * inverse;
                curvature[i] = count * inverse * inverse;
                continue;
            }
            smooth = false;
            double old = node.weight[i] > 0 ? node.weight[i] / count : 1 / Math.max(total, node.lowestServed(i));
            double stiffness = old * Math.min(old, 1 / lowest);
            double fresh = proximalWeight(old - stiffness * total, stiffness, lowest, steepest(node, i));
            node.weight[i] = count * fresh;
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
        if (node.base[row] > 0) {
            return 1 / node.base[row];
        }
        double lowest = problem.smallest[row];
        return Math.max(1, penalty.getAsDouble() + WholeLog.log(lowest) + logUnit[row]) / lowest;
    }

    /** Where the line {@code intercept + stiffness * y} meets the slope of the row's worth at y. */
    private double proximalWeight(double intercept, double stiffness, double lowest, double steepest) {
        double y = smoothProximal(intercept, stiffness);
        double atLowest = Math.min(steepest, intercept + stiffness * lowest);
        if (!whole || y >= WholeLog.LIMIT || lowest >= WholeLog.LIMIT || problem.isWide()) {
            return y > lowest ? 1 / y : Math.max(atLowest, 1 / lowest);
        }
        double below = Math.floor(Math.max(y, lowest));
        double chord = WholeLog.chord(below);
        if (chord < intercept + stiffness * below) {
            return below == lowest ? atLowest : Math.min(intercept + stiffness * below, WholeLog.chord(below - 1));
        }
        double atAbove = intercept + stiffness * (below + 1);
        return chord <= atAbove ? chord : Math.max(atAbove, WholeLog.chord(below + 1));
    }

    @Override
    public double gain(int row, double from, double to) {
        if (from > 0 && to > 0) {
            return players[row] * WholeLog.rise(from, to);
        }
        return players[row] * (worth(row, to) - worth(row, from));
    }

    private double worth(int row, double total) {
        return total > 0 ? Math.log(total) + logUnit[row] : -SERVICE;
    }

    /** The y at which the line {@code intercept + stiffness * y} meets the smooth slope 1/y. */
    static double smoothProximal(double intercept, double stiffness) {
        double root = Math.sqrt(intercept * intercept + 4 * stiffness);
        return intercept > 0 ? 2 / (root + intercept) : (root - intercept) / (2 * stiffness);
    }
}
