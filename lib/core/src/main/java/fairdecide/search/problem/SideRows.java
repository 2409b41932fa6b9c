package fairdecide.search.problem;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The {@link Amounts} of a feasible set, on the issues and options of a {@link Reduction}. */
public final class SideRows {
    public static final SideRows NONE = new SideRows(new ProblemBuilder(false, 0).finish(0), Amounts.NONE);

    /** It has these rows alone. */
    public final Problem problem;

    public final BigInteger[] floors;
    /** Exact unless the problem is wide, and then lower than any rounded total that meets the floor. */
    public final double[] least;
    /** Per row, the position of its constraint in the instance. */
    public final List<Integer> constraints;

    private SideRows(Problem problem, Amounts amounts) {
        this.problem = problem;
        floors = amounts.floors.toArray(BigInteger[]::new);
        constraints = amounts.constraints;
        least = new double[floors.length];
        Arrays.setAll(least, row -> problem.approximate(row, floors[row]) - problem.margin(row));
    }

    static SideRows of(Reduction reduction, Amounts amounts) {
        if (amounts.isEmpty()) {
            return NONE;
        }
        Problem players = reduction.problem;
        ProblemBuilder builder = new ProblemBuilder(amounts.areWide(), players.options());
        IntConsumer writer = option -> amounts.of(
                        reduction.instanceIssue(players.issueOf[option]), reduction.instanceAlternative(option))
                .forEach(builder::entry);
        return new SideRows(builder.rewrite(players, amounts.floors.size(), writer), amounts);
    }

    public boolean isEmpty() {
        return floors.length == 0;
    }

    /** A problem that starts with the reduction's issues, with these rows after its own. */
    public Problem addedTo(Problem other) {
        if (isEmpty()) {
            return other;
        }
        ProblemBuilder builder =
                new ProblemBuilder(other.isWide() || problem.isWide(), other.entries() + problem.entries());
        return builder.rewrite(other, other.rows + problem.rows, option -> {
            for (int e = other.firstEntry[option]; e < other.firstEntry[option + 1]; e++) {
                builder.copy(other, e, other.row[e], 1);
            }
            if (option < problem.options()) {
                for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
                    builder.copy(problem, e, other.rows + problem.row[e], 1);
                }
            }
        });
    }

    public boolean areMetBy(int[] choice) {
        return isEmpty() || reach(choice, floors);
    }

    /** Whether one choice adds as much to every row as another. */
    public boolean areNoWorse(int[] choice, int[] other) {
        return isEmpty() || reach(choice, problem.exactTotals(other));
    }

    private boolean reach(int[] choice, BigInteger[] wanted) {
        BigInteger[] totals = problem.exactTotals(choice);
        return IntStream.range(0, totals.length).allMatch(row -> totals[row].compareTo(wanted[row]) >= 0);
    }

    /** Whether the last totals of a problem to which these rows were added may meet the floors. It errs only towards yes. */
    public boolean mayBeMetBy(double[] totals) {
        for (int row = 0; row < least.length; row++) {
            if (totals[totals.length - least.length + row] < least[row]) {
                return false;
            }
        }
        return true;
    }

    /** How much nearer to its floor a change brings a row's total, in its largest entries. For heuristics. */
    public double relief(int row, double total, double change) {
        double missing = least[row] - total;
        return (Math.max(0, missing) - Math.max(0, missing - change)) / problem.largest[row];
    }

    /** Whether an option has an entry here. */
    public boolean concern(int option) {
        return !isEmpty() && problem.firstEntry[option] < problem.firstEntry[option + 1];
    }
}
