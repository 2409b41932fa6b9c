package fairdecide.search.heuristic;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.SideRows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Local search under constraints: makes the switches that mend them at the least loss, then those that gain and still fit. */
final class Fitting {
    private static final int MOST_PASSES = 30;

    private final Problem problem;
    private final SideRows sides;
    private final Gain worth;
    private final double[] totals;
    private final int[] picked;
    private final double[] change;
    private final int offset;
    private long work;

    /** What a switch gains, how much nearer it brings the constraints, and the room that it takes at the node's prices. */
    private record Switch(int issue, int option, double gain, double relief, double price) {}

    /** It changes the totals and the picked options in place. */
    Fitting(Problem problem, SideRows sides, Gain worth, double[] totals, int[] picked) {
        this.problem = problem;
        this.sides = sides;
        this.worth = worth;
        this.totals = totals;
        this.picked = picked;
        change = new double[problem.rows];
        offset = problem.rows - sides.least.length;
    }

    /** Returns the work that it took. */
    long climb(Node node, Deadline deadline) {
        work = 0;
        boolean moved = true;
        for (int pass = 0; moved && pass < MOST_PASSES && (pass < 2 || !deadline.isOver()); pass++) {
            moved = sides.mayBeMetBy(totals)
                    ? applyBest(
                            node,
                            move -> move.relief >= 0 && move.gain > LocalSearch.LEAST_GAIN,
                            move -> move.gain / Math.max(move.price, 1e-9 * move.gain))
                    : applyBest(node, move -> move.relief > 0, move -> move.gain / move.relief);
        }
        return work;
    }

    /** Goes through the switches that are wanted, best first, and makes each that still is. */
    private boolean applyBest(Node node, Predicate<Switch> wanted, ToDoubleFunction<Switch> merit) {
        List<Switch> moves = new ArrayList<>();
        for (int k = 0; k < node.issues; k++) {
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                if (node.option[slot] != picked[k]) {
                    Switch move = measure(node, k, node.option[slot]);
                    if (wanted.test(move)) {
                        moves.add(move);
                    }
                }
            }
        }
        moves.sort(Comparator.comparingDouble(merit).reversed());
        for (Switch move : moves) {
            if (wanted.test(measure(node, move.issue, move.option))) {
                problem.add(picked[move.issue], -1, totals);
                problem.add(move.option, 1, totals);
                picked[move.issue] = move.option;
            }
        }
        return !moves.isEmpty();
    }

    private Switch measure(Node node, int issue, int option) {
        problem.add(picked[issue], -1, change);
        problem.add(option, 1, change);
        double gain = 0;
        double relief = 0;
        double price = 0;
        for (int each : new int[] {picked[issue], option}) {
            for (int e = problem.firstEntry[each]; e < problem.firstEntry[each + 1]; e++) {
                int i = problem.row[e];
                if (change[i] != 0 && i < offset) {
                    gain += worth.gain(i, totals[i], totals[i] + change[i]);
                } else if (change[i] != 0) {
                    relief += sides.relief(i - offset, totals[i], change[i]);
                    price -= node.weight[i] * change[i];
                }
                change[i] = 0;
            }
            work += 20L * (1 + problem.firstEntry[each + 1] - problem.firstEntry[each]);
        }
        return new Switch(issue, option, gain, relief, price);
    }
}
