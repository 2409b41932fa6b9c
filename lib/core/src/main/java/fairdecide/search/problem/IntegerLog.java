package fairdecide.search.problem;

/**
 * The logarithm restricted to whole numbers. Totals are whole, so a bound may use the piecewise linear function that
 * joins log 1, log 2, log 3 and so on. That function lies below the true curve, which makes bounds on small totals
 * tighter.
 */
public final class IntegerLog {
    /** Up to this limit, doubles hold each whole number and its neighbours exactly. */
    public static final double LIMIT = 0x1p52;

    private static final double[] LOG = new double[4096];

    static {
        for (int k = 0; k < LOG.length; k++) {
            LOG[k] = Math.log(k);
        }
    }

    private IntegerLog() {}

    public static double log(double total) {
        return total < LOG.length && total == (int) total ? LOG[(int) total] : Math.log(total);
    }

    /** Returns {@code log(to / from)} for whole numbers. */
    public static double rise(double from, double to) {
        return from < LOG.length && to < LOG.length ? log(to) - log(from) : Math.log(to / from);
    }

    /** Returns {@code log(k + 1) - log(k)}, the slope from k to k + 1. */
    public static double chord(double k) {
        return k + 1 < LOG.length ? LOG[(int) k + 1] - LOG[(int) k] : Math.log1p(1 / k);
    }

    /**
     * Returns the whole number u, at least {@code lowest}, that maximises {@code log u - u / peak}. Beyond
     * {@link #LIMIT} it returns the real maximiser, which is {@code peak}.
     */
    public static double bestTotal(double peak, double lowest) {
        if (peak <= lowest) {
            return lowest;
        }
        if (peak >= LIMIT) {
            return peak;
        }
        double below = Math.floor(peak);
        return chord(below) * peak > 1 ? below + 1 : below;
    }
}
