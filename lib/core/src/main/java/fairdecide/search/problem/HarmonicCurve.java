package fairdecide.search.problem;

import fairdecide.model.Tops;
import java.math.BigInteger;

/**
 * Each player's term of harmonic welfare, {@code h(total / step)}, in doubles. At a whole number k,
 * {@code h(k) = 1 + 1/2 + ... + 1/k}, and between whole numbers h is linear. So h is concave, with slope 1/k between k
 * - 1 and k.
 */
public final class HarmonicCurve {
    /** Steps are capped here to avoid overflow. With a step this large, a row's term is next to 0 either way. */
    private static final double LARGEST_STEP = 1e150;

    /**
     * For each row, the most that one issue can give its player. It comes from the whole instance, whatever is pinned
     * or banned.
     */
    public final double[] step;

    public final BigInteger[] exactStep;

    private final double[] maxTotal;
    private final double[] harmonic;

    public HarmonicCurve(Reduction reduction) {
        Problem problem = reduction.problem;
        maxTotal = problem.maxTotal;
        exactStep = new BigInteger[problem.rows];
        step = new double[problem.rows];
        Tops tops = reduction.instance.tops();
        for (int i = 0; i < problem.rows; i++) {
            exactStep[i] = tops.units(reduction.player[i], 0);
            step[i] = Math.min(LARGEST_STEP, problem.approximate(i, exactStep[i]));
        }
        harmonic = new double[problem.issues + 2];
        for (int k = 1; k < harmonic.length; k++) {
            harmonic[k] = harmonic[k - 1] + 1.0 / k;
        }
    }

    /** Returns {@code h(total / step)} for a total that the row can have. */
    public double value(int row, double total) {
        double steps = total / step[row];
        int whole = Math.max(0, Math.min((int) steps, harmonic.length - 1));
        return harmonic[whole] + (steps - whole) / (whole + 1);
    }

    /** Returns the total that maximises {@code value(total) - total / peak}, up to the row's largest possible total. */
    public double bestTotal(int row, double peak) {
        return Math.min(maxTotal[row], Math.floor(peak / step[row]) * step[row]);
    }
}
