package fairdecide.search.problem;

/** The few totals that a row can have within some slack of its part of a bound, each with its least loss. */
public final class NearTotals {
    private static final int MOST = 5;

    public final long[] total = new long[MOST];
    public final double[] loss = new double[MOST];
    public int size;

    public interface Source {
        /** Lists every total of a row that loses at most the slack. False if they are too many. */
        boolean list(int row, double slack, NearTotals into);
    }

    /** False if there is no room. */
    public boolean add(long near, double lost) {
        for (int k = 0; k < size; k++) {
            if (total[k] == near) {
                loss[k] = Math.min(loss[k], lost);
                return true;
            }
        }
        if (size == MOST) {
            return false;
        }
        total[size] = near;
        loss[size++] = lost;
        return true;
    }
}
