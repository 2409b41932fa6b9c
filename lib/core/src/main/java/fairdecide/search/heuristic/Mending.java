package fairdecide.search.heuristic;

import fairdecide.search.problem.Problem;
import fairdecide.search.problem.SideRows;

/** One greedy pass towards the constraints, which is enough for most limits on counts. Check its result. */
public final class Mending {
    private Mending() {}

    /** Switches each issue to the option that brings the rows nearest to their floors. */
    public static int[] of(SideRows sides, int[] wish) {
        Problem problem = sides.problem;
        int[] choice = wish.clone();
        double[] totals = problem.totals(choice);
        for (int t = 0; t < choice.length; t++) {
            problem.add(choice[t], -1, totals);
            double most = relief(sides, choice[t], totals);
            for (int option = problem.firstOption[t]; option < problem.firstOption[t + 1]; option++) {
                double relief = relief(sides, option, totals);
                if (relief > most) {
                    most = relief;
                    choice[t] = option;
                }
            }
            problem.add(choice[t], 1, totals);
        }
        return choice;
    }

    private static double relief(SideRows sides, int option, double[] totals) {
        Problem problem = sides.problem;
        double relief = 0;
        for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
            relief += sides.relief(problem.row[e], totals[problem.row[e]], problem.value[e]);
        }
        return relief;
    }
}
