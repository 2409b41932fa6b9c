package fairdecide.search;

import org.jspecify.annotations.Nullable;

/**
 * What a {@link BranchAndBound} is after, and the best that it has found. Only {@link #offer} accepts a choice, and it
 * does so exactly; the methods on doubles guide the search and bound it.
 *
 * @param <G> the implementing class
 */
interface Goal<G extends Goal<G>> extends DualStep, Gain {
    /** A node whose bound is below this holds nothing of interest. */
    double cutoff();

    /** Whether the search may end though nodes are open. */
    boolean isMet();

    /** Whether a choice with these totals is worth an {@link #offer}. May err towards yes. */
    boolean mayAccept(double[] totals);

    void offer(int[] choice);

    /** A copy for another thread. */
    G fork();

    /** Takes over what a copy has found, if that is better. */
    void absorb(G other);

    /** Removes options that the goal's constraints rule out. False if nothing is left. */
    boolean propagate(Node node);

    /**
     * The rows' part of the Lagrangian bound: the sum over rows of the most that {@code worth(u) - weight * (u - base)}
     * can be, plus a margin for the rounding of the whole bound.
     */
    double conjugate(Node node);

    /** Whether the node, with this bound at its weights, provably holds nothing but ties with the incumbent. */
    default boolean holdsOnlyTies(Node node, double bound) {
        return false;
    }

    /** The same for a bound of another kind, whose source says which totals are near it. */
    default boolean holdsOnlyTies(double bound, NearTotals.Source source) {
        return false;
    }

    /** How rows value bundles, if the problem is a division of goods. */
    default @Nullable Demand demand() {
        return null;
    }
}
