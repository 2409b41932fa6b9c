package fairdecide.search.tree;

import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.Judge;
import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.Node;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link BranchAndBound} is after, and the best that it has found. All of it is trusted but its {@link #guide}.
 *
 * @param <G> the implementing class
 */
public interface Goal<G extends Goal<G>> extends Judge {
    /** A node whose bound is below this holds nothing of interest. */
    double cutoff();

    /** A copy for another thread. */
    G fork();

    /** Takes over what a copy has found, if that is better. */
    void absorb(G other);

    /** Removes options that the goal's constraints rule out. False if nothing is left. */
    default boolean propagate(Node node) {
        return true;
    }

    /**
     * The rows' part of the Lagrangian bound: the sum over rows of the most that {@code worth(u) - weight * (u - base)}
     * can be, plus a margin for the rounding of the whole bound. It must hold for any weights of 0 or more.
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

    /** How many goods each row may hold, if there is a {@link #demand}. */
    default Capacities capacities() {
        return Capacities.NONE;
    }

    Guide guide();
}
