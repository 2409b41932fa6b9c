package fairdecide.search.heuristic;

import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.Problem;

/**
 * Tries to meet the constraints in one greedy pass, which is enough for most limits on counts. The caller must check
 * the result.
 */
public final class GreedyRepair {
    private GreedyRepair() {}

    /** Switches each issue in turn to the option that reduces the constraints' violation the most. */
    public static int[] of(ConstraintRows constraints, int[] start) {
        Problem problem = constraints.problem;
        int[] choice = start.clone();
        double[] totals = problem.totals(choice);
        for (int t = 0; t < choice.length; t++) {
            problem.add(choice[t], -1, totals);
            double most = violationDrop(constraints, choice[t], totals);
            for (int option = problem.firstOption[t]; option < problem.firstOption[t + 1]; option++) {
                double violationDrop = violationDrop(constraints, option, totals);
                if (violationDrop > most) {
                    most = violationDrop;
                    choice[t] = option;
                }
            }
            problem.add(choice[t], 1, totals);
        }
        return choice;
    }

    private static double violationDrop(ConstraintRows constraints, int option, double[] totals) {
        Problem problem = constraints.problem;
        double violationDrop = 0;
        for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
            violationDrop += constraints.violationDrop(problem.row[e], totals[problem.row[e]], problem.value[e]);
        }
        return violationDrop;
    }
}
