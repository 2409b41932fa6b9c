package fairdecide.search.floors;

import fairdecide.search.heuristic.ConstraintGuide;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;

/**
 * Adds the instance's constraints to a goal that maximises an objective. They are both propagated and dualised.
 *
 * <p>Each constraint row, {@code total >= floor}, adds {@code multiplier * (total - floor)} to the Lagrangian bound.
 * That term is never negative for a feasible choice, so the bound stays valid. An instance of this class belongs to one
 * thread.
 */
public final class DualizedConstraints {
    public final ConstraintRows constraints;
    /** The goal's problem, with the constraints' rows appended. */
    public final Problem problem;

    private final int offset;
    private final Propagation propagation;

    public DualizedConstraints(ConstraintRows constraints, Problem own) {
        this(constraints, constraints.addedTo(own), own.rows);
    }

    private DualizedConstraints(ConstraintRows constraints, Problem problem, int offset) {
        this.constraints = constraints;
        this.problem = problem;
        this.offset = offset;
        propagation = new Propagation(constraints.problem, constraints.exactFloor, constraints.floor, offset);
    }

    public DualizedConstraints fork() {
        return new DualizedConstraints(constraints, problem, offset);
    }

    /** Removes the options that would break a constraint. Returns false if the node has no feasible choice. */
    public boolean propagate(Node node) {
        return constraints.isEmpty() || propagation.run(node);
    }

    /**
     * Adds the constraints' terms, and a margin for their rounding, to the conjugate {@code own} of the goal's own
     * rows.
     */
    public double conjugate(Node node, double own) {
        if (constraints.isEmpty()) {
            return own;
        }
        double sum = own;
        double magnitude = Math.abs(own);
        for (int i = 0; i < problem.rows; i++) {
            magnitude += 2 * node.multiplier[i] * problem.maxTotal[i];
        }
        for (int row = 0; row < constraints.floor.length; row++) {
            sum += node.multiplier[offset + row] * (node.fixedTotal[offset + row] - constraints.floor[row]);
            magnitude += node.multiplier[offset + row] * Math.abs(constraints.floor[row]);
        }
        return sum + problem.roundoff * magnitude;
    }

    public Guide guide(Guide own) {
        return constraints.isEmpty() ? own : new ConstraintGuide(own, constraints, problem);
    }
}
