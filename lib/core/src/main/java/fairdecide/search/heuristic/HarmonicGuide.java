package fairdecide.search.heuristic;

import fairdecide.search.problem.HarmonicCurve;
import fairdecide.search.problem.Node;

/**
 * The guide for harmonic welfare. It updates each multiplier by a proximal step on the row's piecewise linear term.
 * Within this class, totals are divided by the row's step.
 */
public final class HarmonicGuide implements Guide {
    /** Above this total the kinks of the term are slight, so it is treated as smooth. */
    private static final double SMOOTH = 12;

    private final HarmonicCurve curve;
    private final double[] weight;

    public HarmonicGuide(HarmonicCurve curve, double[] weight) {
        this.curve = curve;
        this.weight = weight;
    }

    @Override
    public void updateMultipliers(Node node, double[] fractional, double[] slope, double[] curvature) {
        for (int i = 0; i < weight.length; i++) {
            double step = curve.step[i];
            double steps = fractional[i] / step;
            double scale = weight[i] / step;
            double smooth = 1 / (steps + 0.5);
            if (step == 1 && steps > SMOOTH) {
                node.multiplier[i] = scale * smooth;
                slope[i] = scale * smooth;
                curvature[i] = scale * smooth * smooth;
                continue;
            }
            double old = Math.min(1, node.multiplier[i] > 0 ? node.multiplier[i] / scale : smooth);
            double stiffness = old * old;
            double fresh = proximalMultiplier(old - stiffness * steps, stiffness);
            node.multiplier[i] = scale * fresh;
            slope[i] = scale * (2 * fresh - old);
            curvature[i] = scale * stiffness / step;
        }
    }

    /**
     * Returns the height at which the line {@code intercept + stiffness * y} meets the term's slope, which is 1/(k + 1)
     * between k and k + 1.
     */
    private static double proximalMultiplier(double intercept, double stiffness) {
        double below = Math.floor(Math.max(0, NashGuide.smoothProximal(intercept - stiffness / 2, stiffness) - 0.5));
        double chord = 1 / (below + 1);
        double atBelow = intercept + stiffness * below;
        if (chord < atBelow) {
            return Math.min(atBelow, 1 / Math.max(1, below));
        }
        double atAbove = atBelow + stiffness;
        return chord <= atAbove ? chord : Math.max(atAbove, 1 / (below + 2));
    }

    @Override
    public double gain(int row, double from, double to) {
        return weight[row] * (curve.value(row, to) - curve.value(row, from));
    }
}
