package fairdecide.search.floors;

import fairdecide.model.rules.Weights;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.ProblemBuilder;
import fairdecide.search.problem.Reduction;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * States envy-freeness as linear rows. For each player i and each other player j, it appends a row with the total
 *
 * <pre>{@code
 * w_j * v_i(bundle of i) - w_i * v_i(bundle of j)
 * }</pre>
 *
 * <p>Here v_i is what a bundle is worth to i, and w are the players' weights. Player i does not envy j exactly when
 * that total is 0 or more.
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

    /** Returns the row of the envious player for an envy row. A player's own row is returned unchanged. */
    static int owner(int row, int playerRows, int allRows) {
        return row < playerRows ? row : (row - playerRows) / (allRows / playerRows - 1);
    }
}
