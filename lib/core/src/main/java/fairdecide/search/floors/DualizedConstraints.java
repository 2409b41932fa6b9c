package fairdecide.search.floors;

import fairdecide.search.heuristic.ConstraintGuide;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;

/** The constraints' part of a goal that maximises something: each row is one more multiplier in the bound. For one thread. */
public final class DualizedConstraints {
    public final ConstraintRows constraints;
    /** The goal's rows, and then the constraints'. */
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

    /** Removes the options that no feasible choice in the node has. False if nothing is left. */
    public boolean propagate(Node node) {
        return constraints.isEmpty() || propagation.run(node);
    }

    /** A goal's conjugate over its own rows, with the part of these added. */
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
