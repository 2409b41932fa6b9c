package fairdecide.search.heuristic;

import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.Node;
import org.jspecify.annotations.Nullable;

/** A goal's guesses: weights for its bound, gains for local search, and where to branch. */
public interface Guide extends Gain {
    /** Given the fractional totals, updates the node's weights, and sets each row's slope and curvature. */
    void updateMultipliers(Node node, double[] totals, double[] slope, double[] curvature);

    /** Whether the last weights are the slopes of a smooth objective at the totals. */
    default boolean givesSlopes() {
        return false;
    }

    /** A solver that takes over from {@link #updateMultipliers} in a node and all below it, if one would be faster. */
    default Node.@Nullable WarmStart warmStart(Node node) {
        return null;
    }

    /** A slot of the node on which to branch before any other, or -1. */
    default int branchingSlot(Node node) {
        return -1;
    }

    /** The constraints that local search must keep by itself, since the gains know nothing of them. */
    default ConstraintRows constraints() {
        return ConstraintRows.NONE;
    }
}
