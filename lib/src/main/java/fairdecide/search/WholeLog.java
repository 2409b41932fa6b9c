package fairdecide.search;

/** The logarithm on whole numbers, joined by chords. It lies below the curve, which tightens bounds on small totals. */
final class WholeLog {
    /** Beyond this the chords are as good as the curve. */
    static final int LIMIT = 4096;

    private static final double[] LOG = new double[LIMIT + 3];

    static {
        for (int k = 0; k < LOG.length; k++) {
            LOG[k] = Math.log(k);
        }
    }

    private WholeLog() {}

    static double log(double total) {
        return total < LIMIT && total == (int) total ? LOG[(int) total] : Math.log(total);
    }

    /** The slope from k to k + 1. */
    static double chord(int k) {
        return LOG[k + 1] - LOG[k];
    }

    /** The y at which the line {@code intercept + stiffness * y} meets the smooth slope 1/y. */
    static double smoothProximal(double intercept, double stiffness) {
        double root = Math.sqrt(intercept * intercept + 4 * stiffness);
        return intercept > 0 ? 2 / (root + intercept) : (root - intercept) / (2 * stiffness);
    }

    /** The whole number, at least {@code lowest}, that maximises {@code log u - u / peak}; a real one if it is large. */
    static double bestTotal(double peak, double lowest) {
        if (peak <= lowest) {
            return lowest;
        }
        if (peak >= LIMIT) {
            return peak;
        }
        int below = (int) peak;
        return chord(below) * peak > 1 ? below + 1 : below;
    }
}
