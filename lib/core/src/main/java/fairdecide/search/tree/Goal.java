package fairdecide.search.tree;

import fairdecide.search.heuristic.CandidateSink;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.prices.Knapsack;
import fairdecide.search.problem.Cutoff;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link BranchAndBound} is after, and the best that it has found. All of it is trusted but its {@link #guide}.
 *
 * @param <G> the implementing class
 */
public interface Goal<G extends Goal<G>> extends CandidateSink, Cutoff {
    Problem problem();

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

    /** How rows value bundles, if the problem is a division of goods. */
    default @Nullable Knapsack knapsack() {
        return null;
    }

    Guide guide();
}
