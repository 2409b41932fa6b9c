package fairdecide.search.problem;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The {@link IntegerConstraints} of a feasible set, on the issues and options of a {@link Reduction}. */
public final class ConstraintRows {
    public static final ConstraintRows NONE =
            new ConstraintRows(new ProblemBuilder(false, 0).finish(0), IntegerConstraints.NONE);

    /** It has these rows alone. */
    public final Problem problem;

    public final BigInteger[] exactFloor;
    /** Exact unless the problem is wide, and then lower than any rounded total that meets the floor. */
    public final double[] floor;
    /** Per row, the position of its constraint in the instance. */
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
        return isEmpty() || meets(choice, exactFloor);
    }

    /** Whether one choice adds as much to every row as another. */
    public boolean areNoWorse(int[] choice, int[] other) {
        return isEmpty() || meets(choice, problem.exactTotals(other));
    }

    private boolean meets(int[] choice, BigInteger[] wanted) {
        BigInteger[] totals = problem.exactTotals(choice);
        return IntStream.range(0, totals.length).allMatch(row -> totals[row].compareTo(wanted[row]) >= 0);
    }

    /** Whether the last totals of a problem to which these rows were added may meet the floors. It errs only towards yes. */
    public boolean mayBeMetBy(double[] totals) {
        for (int row = 0; row < floor.length; row++) {
            if (totals[totals.length - floor.length + row] < floor[row]) {
                return false;
            }
        }
        return true;
    }

    /** How much nearer to its floor a change brings a row's total, in its largest entries. For heuristics. */
    public double violationDrop(int row, double total, double change) {
        double missing = floor[row] - total;
        return (Math.max(0, missing) - Math.max(0, missing - change)) / problem.maxEntry[row];
    }

    /** Whether an option has an entry here. */
    public boolean involve(int option) {
        return !isEmpty() && problem.firstEntry[option] < problem.firstEntry[option + 1];
    }
}
