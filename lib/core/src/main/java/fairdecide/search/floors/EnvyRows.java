package fairdecide.search.floors;

import fairdecide.model.rules.Weights;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.ProblemBuilder;
import fairdecide.search.problem.Reduction;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * States envy as rows. After the players' own rows, each has one for every other holder of goods: what her bundle is
 * worth to her, less what his is. With weights, each bundle is multiplied by the weight of the other holder.
 */
final class EnvyRows {
    private EnvyRows() {}

    static Problem addedTo(Reduction goods) {
        Problem problem = goods.problem;
        Weights weights = goods.instance.weights();
        int others = goods.instance.playerCount() - 1;
        ProblemBuilder builder = new ProblemBuilder(
                problem.isWide()
                        || (!weights.areEqual()
                                && weights.total.doubleValue()
                                                * Arrays.stream(problem.maxTotal)
                                                        .max()
                                                        .orElse(0)
                                        >= 0x1p50),
                2 * problem.entries() * (others + 1));
        return builder.rewrite(problem, problem.rows * (1 + others), option -> {
            int holder = goods.instanceAlternative(option);
            int good = problem.issueOf[option];
            for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
                builder.copy(problem, e, problem.row[e], 1);
                for (int other = 0; other < others; other++) {
                    copy(
                            builder,
                            problem,
                            e,
                            problem.rows + problem.row[e] * others + other,
                            weights.whole(other < holder ? other : other + 1));
                }
            }
            for (int e = problem.firstEntry[problem.firstOption[good]];
                    e < problem.firstEntry[problem.firstOption[good + 1]];
                    e++) {
                int envious = goods.player[problem.row[e]];
                if (envious != holder) {
                    int envied = holder < envious ? holder : holder - 1;
                    copy(
                            builder,
                            problem,
                            e,
                            problem.rows + problem.row[e] * others + envied,
                            weights.whole(envious).negate());
                }
            }
        });
    }

    private static void copy(ProblemBuilder builder, Problem from, int entry, int row, BigInteger factor) {
        if (factor.abs().equals(BigInteger.ONE)) {
            builder.copy(from, entry, row, factor.signum());
        } else {
            builder.entry(row, from.exact(entry).multiply(factor));
        }
    }

    /** The row of the player whose envy a row states, or who is that row. */
    static int owner(int row, int playerRows, int allRows) {
        return row < playerRows ? row : (row - playerRows) / (allRows / playerRows - 1);
    }
}
