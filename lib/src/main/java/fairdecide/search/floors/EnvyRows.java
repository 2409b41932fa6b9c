package fairdecide.search.floors;

import fairdecide.search.problem.Problem;
import fairdecide.search.problem.ProblemBuilder;
import fairdecide.search.problem.Reduction;

/**
 * States envy as rows. After the players' own rows, each has one for every other holder of goods: what her bundle is
 * worth to her, less what his is.
 */
final class EnvyRows {
    private EnvyRows() {}

    static Problem addedTo(Reduction goods) {
        Problem problem = goods.problem;
        int others = goods.instance.playerCount() - 1;
        ProblemBuilder builder = new ProblemBuilder(problem.isWide(), 2 * problem.entries() * (others + 1));
        return builder.rewrite(problem, problem.rows * (1 + others), option -> {
            int holder = goods.instanceAlternative(option);
            int good = problem.issueOf[option];
            for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
                builder.copy(problem, e, problem.row[e], 1);
                for (int other = 0; other < others; other++) {
                    builder.copy(problem, e, problem.rows + problem.row[e] * others + other, 1);
                }
            }
            for (int e = problem.firstEntry[problem.firstOption[good]];
                    e < problem.firstEntry[problem.firstOption[good + 1]];
                    e++) {
                int envious = goods.player[problem.row[e]];
                if (envious != holder) {
                    int envied = holder < envious ? holder : holder - 1;
                    builder.copy(problem, e, problem.rows + problem.row[e] * others + envied, -1);
                }
            }
        });
    }

    /** The row of the player whose envy a row states, or who is that row. */
    static int owner(int row, int playerRows, int allRows) {
        return row < playerRows ? row : (row - playerRows) / (allRows / playerRows - 1);
    }
}
