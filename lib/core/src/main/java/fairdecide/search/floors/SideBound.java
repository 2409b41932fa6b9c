package fairdecide.search.floors;

import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.SideGuide;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.SideRows;

/** The constraints' part of a goal that maximises something: each row is one more multiplier in the bound. For one thread. */
public final class SideBound {
    public final SideRows sides;
    /** The goal's rows, and then the constraints'. */
    public final Problem problem;

    private final int offset;
    private final Propagation propagation;

    public SideBound(SideRows sides, Problem own) {
        this(sides, sides.addedTo(own), own.rows);
    }

    private SideBound(SideRows sides, Problem problem, int offset) {
        this.sides = sides;
        this.problem = problem;
        this.offset = offset;
        propagation = new Propagation(sides.problem, sides.floors, sides.least, offset);
    }

    public SideBound fork() {
        return new SideBound(sides, problem, offset);
    }

    /** Removes the options that no feasible choice in the node has. False if nothing is left. */
    public boolean propagate(Node node) {
        return sides.isEmpty() || propagation.run(node);
    }

    /** A goal's conjugate over its own rows, with the part of these added. */
    public double conjugate(Node node, double own) {
        if (sides.isEmpty()) {
            return own;
        }
        double sum = own;
        double magnitude = Math.abs(own);
        for (int i = 0; i < problem.rows; i++) {
            magnitude += 2 * node.weight[i] * problem.reach[i];
        }
        for (int row = 0; row < sides.least.length; row++) {
            sum += node.weight[offset + row] * (node.base[offset + row] - sides.least[row]);
            magnitude += node.weight[offset + row] * Math.abs(sides.least[row]);
        }
        return sum + problem.roundoff * magnitude;
    }

    public Guide guide(Guide own) {
        return sides.isEmpty() ? own : new SideGuide(own, sides, problem);
    }
}
