package fairdecide.search.problem;

/** The logarithm on whole numbers, joined by chords. It lies below the curve, which tightens bounds on small totals. */
public final class IntegerLog {
    /** Up to here, doubles hold each whole number and its neighbours. */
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

    /** The logarithm of a quotient of whole numbers. */
    public static double rise(double from, double to) {
        return from < LOG.length && to < LOG.length ? log(to) - log(from) : Math.log(to / from);
    }

    /** The slope from k to k + 1. */
    public static double chord(double k) {
        return k + 1 < LOG.length ? LOG[(int) k + 1] - LOG[(int) k] : Math.log1p(1 / k);
    }

    /** The whole number, at least {@code lowest}, that maximises {@code log u - u / peak}; a real one if it is large. */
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
