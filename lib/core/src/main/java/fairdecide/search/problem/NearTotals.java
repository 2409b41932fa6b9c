package fairdecide.search.problem;

/**
 * The few totals that one row can have in a choice whose value is close to a node's bound.
 *
 * <p>A Lagrangian bound lets each row take the total that is best for it. Any other total lowers the bound by some
 * amount, which is called its <em>loss</em>. This class lists the totals whose loss is within a given gap. The tie
 * proof uses the lists.
 */
public final class NearTotals {
    private static final int MOST = 5;

    public final long[] total = new long[MOST];
    public final double[] loss = new double[MOST];
    public int size;

    public interface Source {
        /** Lists every total of a row whose loss is at most the gap. Returns false if there are too many. */
        boolean list(int row, double gap, NearTotals into);
    }

    /** Adds a total, or keeps the smaller loss if it is there already. Returns false if the list is full. */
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
