package fairdecide.search.tree;

import fairdecide.search.heuristic.CandidateSink;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.prices.Knapsack;
import fairdecide.search.problem.Cutoff;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link BranchAndBound} search is looking for. A goal holds the incumbent, and supplies the parts of the bounds
 * that depend on the objective. The objective is a sum of terms, {@code sum over rows i of f_i(u_i)}, where u_i is the
 * total of row i.
 *
 * <p>A proof rests on every method here except {@link #guide}.
 *
 * @param <G> the implementing class
 */
public interface Goal<G extends Goal<G>> extends CandidateSink, Cutoff {
    Problem problem();

    /** Returns a copy for a second thread. */
    G fork();

    /** Takes the incumbent of a copy, if it is better than this one's. */
    void absorb(G other);

    /**
     * Removes the options that the goal's constraints rule out. It may also remove an option for which the node keeps
     * one that is always at least as good. Returns false if the node has no feasible choice.
     */
    default boolean propagate(Node node) {
        return true;
    }

    /**
     * Returns the rows' part of the {@link LagrangianBound} at the node's multipliers m:
     *
     * <pre>{@code
     * sum over rows i of  max over totals u of  f_i(u) - m_i * (u - fixedTotal_i)
     * }</pre>
     *
     * <p>The result must be valid for any multipliers of 0 or more. It must include a margin for the rounding error of
     * the whole bound.
     */
    double conjugate(Node node);

    /**
     * Whether a node provably holds nothing better than the incumbent, given its Lagrangian bound at its current
     * multipliers.
     */
    default boolean holdsOnlyTies(Node node, double bound) {
        return false;
    }

    /** Returns the subproblem for the price bound, or null if that bound does not apply. */
    default @Nullable Knapsack knapsack() {
        return null;
    }

    /** Returns the heuristics for this goal. They affect only speed. */
    Guide guide();
}
