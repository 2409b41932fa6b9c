package fairdecide.search.problem;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The instance's constraints as rows over the options of a {@link Reduction}. A choice is feasible exactly when each of
 * these rows has a total of at least its floor. {@link IntegerConstraints} brings the constraints into that form.
 */
public final class ConstraintRows {
    public static final ConstraintRows NONE =
            new ConstraintRows(new ProblemBuilder(false, 0).finish(0), IntegerConstraints.NONE);

    /** A problem that has these rows and no others. */
    public final Problem problem;

    public final BigInteger[] exactFloor;
    /**
     * The floors as doubles. In a wide problem each is lowered by the rounding error, so that no feasible choice falls
     * below it.
     */
    public final double[] floor;
    /** For each row, the position in the instance of the constraint that it came from. */
    public final List<Integer> source;

    private ConstraintRows(Problem problem, IntegerConstraints integers) {
        this.problem = problem;
        exactFloor = integers.floors.toArray(BigInteger[]::new);
        source = integers.source;
        floor = new double[exactFloor.length];
        Arrays.setAll(floor, row -> problem.approximate(row, exactFloor[row]) - problem.roundingError(row));
    }

    static ConstraintRows of(Reduction reduction, IntegerConstraints integers) {
        if (integers.isEmpty()) {
            return NONE;
        }
        Problem players = reduction.problem;
        ProblemBuilder builder = new ProblemBuilder(integers.areWide(), players.options());
        IntConsumer writer = option -> integers.of(
                        reduction.instanceIssue(players.issueOf[option]), reduction.instanceAlternative(option))
                .forEach(builder::entry);
        return new ConstraintRows(builder.rewrite(players, integers.floors.size(), writer), integers);
    }

    public boolean isEmpty() {
        return exactFloor.length == 0;
    }

    /** Appends these rows to another problem, whose first issues must be those of the reduction. */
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
        return isEmpty() || meets(choice, exactFloor);
    }

    /** Whether the first choice has at least the total of the second in every row. */
    public boolean areNoWorse(int[] choice, int[] other) {
        return isEmpty() || meets(choice, problem.exactTotals(other));
    }

    private boolean meets(int[] choice, BigInteger[] wanted) {
        BigInteger[] totals = problem.exactTotals(choice);
        return IntStream.range(0, totals.length).allMatch(row -> totals[row].compareTo(wanted[row]) >= 0);
    }

    /**
     * A quick test of the totals of a problem to which these rows were appended. It never rejects a feasible choice.
     */
    public boolean mayBeMetBy(double[] totals) {
        for (int row = 0; row < floor.length; row++) {
            if (totals[totals.length - floor.length + row] < floor[row]) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns how much a change of a row's total reduces its violation, in units of the row's largest entry. Only
     * heuristics use it.
     */
    public double violationDrop(int row, double total, double change) {
        double missing = floor[row] - total;
        return (Math.max(0, missing) - Math.max(0, missing - change)) / problem.maxEntry[row];
    }

    /** Whether an option has an entry in any of these rows. */
    public boolean involve(int option) {
        return !isEmpty() && problem.firstEntry[option] < problem.firstEntry[option + 1];
    }
}
