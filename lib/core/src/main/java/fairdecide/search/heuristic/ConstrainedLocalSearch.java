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

/** Local search under constraints: makes the switches that mend them at the least loss, then those that gain and still fit. */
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

    /** What a switch gains, how much nearer it brings the constraints, and the room that it takes at the node's prices. */
    private record Move(int issue, int option, double gain, double violationDrop, double price) {}

    /** It changes the totals and the picked options in place. */
    ConstrainedLocalSearch(Problem problem, ConstraintRows constraints, Gain objective, double[] totals, int[] picked) {
        this.problem = problem;
        this.constraints = constraints;
        this.objective = objective;
        this.totals = totals;
        this.picked = picked;
        measured = new Switch(problem);
        offset = problem.rows - constraints.floor.length;
    }

    /** Returns the work that it took. */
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

    /** Goes through the switches that are wanted, best first, and makes each that still is. */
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
