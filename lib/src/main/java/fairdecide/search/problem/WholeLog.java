package fairdecide.search.problem;

/** The logarithm on whole numbers, joined by chords. It lies below the curve, which tightens bounds on small totals. */
public final class WholeLog {
    /** Beyond this the chords are as good as the curve. */
    public static final int LIMIT = 4096;

    private static final double[] LOG = new double[LIMIT + 3];

    static {
        for (int k = 0; k < LOG.length; k++) {
            LOG[k] = Math.log(k);
        }
    }

    private WholeLog() {}

    public static double log(double total) {
        return total < LIMIT && total == (int) total ? LOG[(int) total] : Math.log(total);
    }

    /** The slope from k to k + 1. */
    public static double chord(int k) {
        return LOG[k + 1] - LOG[k];
    }

    /** The whole number, at least {@code lowest}, that maximises {@code log u - u / peak}; a real one if it is large. */
    public static double bestTotal(double peak, double lowest) {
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
