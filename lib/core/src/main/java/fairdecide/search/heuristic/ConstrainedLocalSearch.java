package fairdecide.search.heuristic;

import fairdecide.search.Deadline;
import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Greedy local search under constraints. While a constraint is broken, it makes the switches that reduce the violation
 * at the least loss. Once all are met, it makes the switches that gain the most for their price and keep them met.
 */
final class ConstrainedLocalSearch {
    private static final int MAX_PASSES = 30;

    private final Problem problem;
    private final ConstraintRows constraints;
    private final Gain objective;
    private final double[] totals;
    private final int[] picked;
    private final Switch measured;
    private final int offset;
    private long work;

    /**
     * A switch of one issue to another option.
     *
     * @param price what the switch uses of the constraints, valued at the node's multipliers
     */
    private record Move(int issue, int option, double gain, double violationDrop, double price) {}

    /** The search changes the given totals and picked options in place. */
    ConstrainedLocalSearch(Problem problem, ConstraintRows constraints, Gain objective, double[] totals, int[] picked) {
        this.problem = problem;
        this.constraints = constraints;
        this.objective = objective;
        this.totals = totals;
        this.picked = picked;
        measured = new Switch(problem);
        offset = problem.rows - constraints.floor.length;
    }

    /** Runs the search, and returns the work that it took. */
    long improve(Node node, Deadline deadline) {
        work = 0;
        boolean moved = true;
        for (int pass = 0; moved && pass < MAX_PASSES && (pass < 2 || !deadline.isOver()); pass++) {
            moved = constraints.mayBeMetBy(totals)
                    ? applyBest(
                            node,
                            move -> move.violationDrop >= 0 && move.gain > LocalSearch.MIN_GAIN,
                            move -> move.gain / Math.max(move.price, 1e-9 * move.gain))
                    : applyBest(node, move -> move.violationDrop > 0, move -> move.gain / move.violationDrop);
        }
        return work;
    }

    /**
     * Goes through the wanted switches in order of merit, and makes each one that is still wanted when its turn comes.
     */
    private boolean applyBest(Node node, Predicate<Move> wanted, ToDoubleFunction<Move> merit) {
        List<Move> moves = new ArrayList<>();
        for (int k = 0; k < node.issues; k++) {
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                if (node.option[slot] != picked[k]) {
                    Move move = measure(node, k, node.option[slot]);
                    if (wanted.test(move)) {
                        moves.add(move);
                    }
                }
            }
        }
        moves.sort(Comparator.comparingDouble(merit).reversed());
        for (Move move : moves) {
            if (wanted.test(measure(node, move.issue, move.option))) {
                problem.move(picked[move.issue], move.option, totals);
                picked[move.issue] = move.option;
            }
        }
        return !moves.isEmpty();
    }

    private Move measure(Node node, int issue, int option) {
        measured.measure(picked[issue], option);
        work += 20L * (2 + problem.entriesOf(picked[issue]) + problem.entriesOf(option));
        double gain = 0;
        double violationDrop = 0;
        double price = 0;
        for (int k = 0; k < measured.size; k++) {
            int i = measured.row[k];
            double change = measured.change[k];
            if (i < offset) {
                gain += objective.gain(i, totals[i], totals[i] + change);
            } else {
                violationDrop += constraints.violationDrop(i - offset, totals[i], change);
                price -= node.multiplier[i] * change;
            }
        }
        return new Move(issue, option, gain, violationDrop, price);
    }
}
