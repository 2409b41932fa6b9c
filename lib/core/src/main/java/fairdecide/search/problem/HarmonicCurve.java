package fairdecide.search.problem;

import fairdecide.model.Tops;
import java.math.BigInteger;

/** Per row, h(total / step) in doubles, where h(k) = 1 + 1/2 + ... + 1/k at whole k and is linear in between. */
public final class HarmonicCurve {
    /** A row whose step is larger than this gains next to nothing from any choice, and still does with this step. */
    private static final double LARGEST_STEP = 1e150;

    /** Per row, the most that one issue can give its players, pins and bans aside. */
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

    /** For a total within the row's reach. */
    public double value(int row, double total) {
        double steps = total / step[row];
        int whole = Math.max(0, Math.min((int) steps, harmonic.length - 1));
        return harmonic[whole] + (steps - whole) / (whole + 1);
    }

    /** The total within the row's reach that maximises {@code value - total / peak}. */
    public double bestTotal(int row, double peak) {
        return Math.min(maxTotal[row], Math.floor(peak / step[row]) * step[row]);
    }
}
