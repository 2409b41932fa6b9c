package fairdecide.search.heuristic;

import fairdecide.model.Fractions;
import fairdecide.search.Deadline;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import fairdecide.search.problem.SideRows;

/** Local search in leximin order: switches single issues while that helps. It works in doubles, so check its result. */
public final class LeximinClimb {
    private final Problem problem;
    private final double[] ratioPerValue;
    private final double[] floor;
    private final int[] count;
    private final SideRows sides;
    private final double[] change;
    private final int[] changed;
    private final double[] before;
    private final double[] after;

    public LeximinClimb(Reduction reduction, Scoring scoring) {
        problem = reduction.problem;
        count = reduction.count;
        sides = reduction.sides;
        ratioPerValue = new double[problem.rows];
        floor = new double[problem.rows];
        for (int i = 0; i < problem.rows; i++) {
            var perUnit = scoring.scorePerUnit[reduction.player[i]];
            ratioPerValue[i] = Math.exp(Fractions.log(perUnit) + problem.logScale(i));
            floor[i] = problem.approximate(i, scoring.floor[reduction.player[i]]);
        }
        change = new double[problem.rows];
        changed = new int[problem.rows];
        before = new double[problem.rows];
        after = new double[problem.rows];
    }

    public int[] from(int[] start, Deadline deadline) {
        int[] choice = start.clone();
        boolean improved = true;
        for (int pass = 0; improved && pass < 100; pass++) {
            double[] totals = problem.totals(choice);
            double[] sums = sides.problem.totals(choice);
            improved = false;
            for (int option = 0; option < problem.options(); option++) {
                int t = problem.issueOf[option];
                if (option % 256 == 255 && deadline.isOver()) {
                    return choice;
                }
                if (option != choice[t] && isBetter(totals, choice[t], option) && fits(sums, choice[t], option)) {
                    problem.add(choice[t], -1, totals);
                    problem.add(option, 1, totals);
                    choice[t] = option;
                    improved = true;
                }
            }
        }
        return choice;
    }

    /** Whether a switch keeps the constraints; if so, it is made in their sums. */
    private boolean fits(double[] sums, int from, int to) {
        if (sides.isEmpty()) {
            return true;
        }
        sides.problem.add(from, -1, sums);
        sides.problem.add(to, 1, sums);
        boolean fits = sides.mayBeMetBy(sums);
        sides.problem.add(from, fits ? 0 : 1, sums);
        sides.problem.add(to, fits ? 0 : -1, sums);
        return fits;
    }

    private boolean isBetter(double[] totals, int from, int to) {
        problem.add(from, -1, change);
        problem.add(to, 1, change);
        int size = 0;
        boolean allowed = true;
        for (int option : new int[] {from, to}) {
            for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
                int i = problem.row[e];
                if (change[i] != 0) {
                    allowed &= totals[i] + change[i] >= floor[i];
                    changed[size] = count[i];
                    before[size] = totals[i] * ratioPerValue[i];
                    after[size++] = (totals[i] + change[i]) * ratioPerValue[i];
                    change[i] = 0;
                }
            }
        }
        return allowed && hasFewerAtLowestDifference(size);
    }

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
            // Equal fractions may have been rounded differently.
            double limit = lowest * (1 + 1e-13);
            int fewer = 0;
            for (int k = 0; k < size; k++) {
                fewer += before[k] > passed && before[k] <= limit ? changed[k] : 0;
                fewer -= after[k] > passed && after[k] <= limit ? changed[k] : 0;
            }
            if (fewer != 0) {
                return fewer > 0;
            }
            passed = limit;
        }
    }
}
