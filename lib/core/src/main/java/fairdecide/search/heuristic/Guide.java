package fairdecide.search.heuristic;

import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.Node;
import org.jspecify.annotations.Nullable;

/**
 * The heuristics that belong to one goal: how to update the multipliers, what local search should maximise, and where
 * to branch. A guide affects only the speed of a search.
 */
public interface Guide extends Gain {
    /**
     * The dual step of the {@link Relaxation}. From the rows' fractional totals, it updates the node's multipliers. It
     * also sets the slope and the curvature of each row's term in the quadratic model for the next primal step.
     */
    void updateMultipliers(Node node, double[] totals, double[] slope, double[] curvature);

    /** Whether the last multipliers were simply the derivatives of a smooth objective at the totals. */
    default boolean isSmooth() {
        return false;
    }

    /**
     * Returns a solver that replaces {@link #updateMultipliers} in this node and its descendants, or null if none would
     * be faster.
     */
    default Node.@Nullable WarmStart warmStart(Node node) {
        return null;
    }

    /** Returns the slot on which to branch, or -1 to leave that to the usual rule. */
    default int branchingSlot(Node node) {
        return -1;
    }

    /** Returns the constraints that local search must respect by itself, since {@link #gain} does not include them. */
    default ConstraintRows constraints() {
        return ConstraintRows.NONE;
    }
}
