package fairdecide.search.heuristic;

import fairdecide.model.Fractions;
import fairdecide.search.Deadline;
import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;

/**
 * Local search in leximin order. It switches single issues while that improves the choice and keeps the floors and
 * constraints. It works in doubles, so the caller must check the result.
 */
public final class LeximinLocalSearch {
    private final Problem problem;
    private final double[] ratioPerValue;
    private final double[] floor;
    private final int[] count;
    private final ConstraintRows constraints;
    private final Switch move;
    private final double[] before;
    private final double[] after;

    public LeximinLocalSearch(Reduction reduction, Scoring scoring) {
        problem = reduction.problem;
        count = reduction.count;
        constraints = reduction.constraints;
        ratioPerValue = new double[problem.rows];
        floor = new double[problem.rows];
        for (int i = 0; i < problem.rows; i++) {
            var perUnit = scoring.ratioPerUnit[reduction.player[i]];
            ratioPerValue[i] = Math.exp(Fractions.log(perUnit) + problem.logScale(i));
            floor[i] = problem.approximate(i, scoring.floor[reduction.player[i]]);
        }
        move = new Switch(problem);
        before = new double[problem.rows];
        after = new double[problem.rows];
    }

    public int[] from(int[] start, Deadline deadline) {
        int[] choice = start.clone();
        boolean improved = true;
        for (int pass = 0; improved && pass < 100; pass++) {
            double[] totals = problem.totals(choice);
            double[] sums = constraints.problem.totals(choice);
            improved = false;
            for (int option = 0; option < problem.options(); option++) {
                int t = problem.issueOf[option];
                if (option % 256 == 255 && deadline.isOver()) {
                    return choice;
                }
                if (option != choice[t] && isBetter(totals, choice[t], option) && fits(sums, choice[t], option)) {
                    problem.move(choice[t], option, totals);
                    choice[t] = option;
                    improved = true;
                }
            }
        }
        return choice;
    }

    /** Whether a switch keeps the constraints met. If it does, their sums are updated. */
    private boolean fits(double[] sums, int from, int to) {
        if (constraints.isEmpty()) {
            return true;
        }
        constraints.problem.move(from, to, sums);
        boolean fits = constraints.mayBeMetBy(sums);
        constraints.problem.add(from, fits ? 0 : 1, sums);
        constraints.problem.add(to, fits ? 0 : -1, sums);
        return fits;
    }

    private boolean isBetter(double[] totals, int from, int to) {
        move.measure(from, to);
        for (int k = 0; k < move.size; k++) {
            int i = move.row[k];
            if (totals[i] + move.change[k] < floor[i]) {
                return false;
            }
            before[k] = totals[i] * ratioPerValue[i];
            after[k] = (totals[i] + move.change[k]) * ratioPerValue[i];
        }
        return hasFewerAtLowestDifference(move.size);
    }

    /** Compares the changed rows' ratios before and after a switch, in leximin order. */
    private boolean hasFewerAtLowestDifference(int size) {
        for (double passed = -1; ; ) {
            double lowest = Double.POSITIVE_INFINITY;
            for (int k = 0; k < size; k++) {
                lowest = before[k] > passed && before[k] < lowest ? before[k] : lowest;
                lowest = after[k] > passed && after[k] < lowest ? after[k] : lowest;
            }
            if (lowest == Double.POSITIVE_INFINITY) {
                return false;
            }
            // Equal ratios may have been rounded differently.
            double limit = lowest * (1 + 1e-13);
            int fewer = 0;
            for (int k = 0; k < size; k++) {
                fewer += before[k] > passed && before[k] <= limit ? count[move.row[k]] : 0;
                fewer -= after[k] > passed && after[k] <= limit ? count[move.row[k]] : 0;
            }
            if (fewer != 0) {
                return fewer > 0;
            }
            passed = limit;
        }
    }
}
