package fairdecide.search.floors;

import fairdecide.search.prices.FloorKnapsack;
import fairdecide.search.prices.Knapsack;
import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A <em>floor problem</em>: find a choice in which the total of every row is at least that row's floor.
 *
 * <pre>{@code
 * u_i >= floor_i    for each row i
 * }</pre>
 *
 * <p>Leximin, Pareto optimality, the share axioms and the instance's constraints are all put into this form. This class
 * only holds the problem, and {@link FloorSearch} solves it. The constraints' rows always come last.
 */
public final class Floors {
    public final Problem problem;
    final BigInteger[] exactFloor;
    /**
     * The floors as doubles. In a wide problem each is lowered by the rounding error, so that no solution falls below
     * it.
     */
    final double[] floor;
    /** For each row, the size of a typical entry. Heuristics divide by it to compare rows. */
    final double[] scale;
    /**
     * If {@link #goods} is above 0, the price bound applies. The first rows are then players, and the first issues are
     * goods.
     */
    private final int players;

    final int goods;
    private final Capacities capacities;
    /** The number of rows before the constraints' rows. */
    final int ownRows;

    /** Puts floors on a problem, with no further constraints. */
    public Floors(Problem problem, BigInteger[] exactFloor) {
        this(ConstraintRows.NONE, problem, exactFloor);
    }

    /** Puts floors on a reduction's players, and adds its constraints. */
    public Floors(Reduction reduction, IntFunction<BigInteger> ofPlayer) {
        this(
                reduction,
                reduction.problem,
                Arrays.stream(reduction.player).mapToObj(ofPlayer).toArray(BigInteger[]::new),
                reduction.suitsPriceBound());
    }

    /** Puts floors on a problem whose first issues are those of a reduction, and adds that reduction's constraints. */
    public Floors(ConstraintRows constraints, Problem problem, BigInteger[] exactFloor) {
        this(constraints, problem, exactFloor, 0, 0, Capacities.NONE);
    }

    /**
     * Does the same for a problem whose first rows are the reduction's too. If {@code priced} is true, the price bound
     * applies to those.
     */
    Floors(Reduction reduction, Problem problem, BigInteger[] exactFloor, boolean priced) {
        this(
                reduction.constraints,
                problem,
                exactFloor,
                reduction.problem.rows,
                priced ? reduction.problem.issues : 0,
                priced ? reduction.capacities() : Capacities.NONE);
    }

    private Floors(
            ConstraintRows constraints,
            Problem own,
            BigInteger[] floors,
            int players,
            int goods,
            Capacities capacities) {
        problem = constraints.addedTo(own);
        exactFloor = constraints.isEmpty()
                ? floors
                : Stream.concat(Stream.of(floors), Stream.of(constraints.exactFloor))
                        .toArray(BigInteger[]::new);
        this.capacities = capacities;
        ownRows = own.rows;
        this.players = players;
        this.goods = goods;
        floor = new double[problem.rows];
        scale = problem.typicalEntries();
        for (int i = 0; i < problem.rows; i++) {
            floor[i] = problem.approximate(i, exactFloor[i]) - problem.roundingError(i);
        }
    }

    /**
     * Returns the subproblem of the price bound. It reads the floors from the given array, which may change between
     * nodes.
     */
    Knapsack knapsack(double[] current) {
        return new FloorKnapsack(players, goods, capacities, current);
    }

    /**
     * Whether this is a division of goods with further rows, for envy or constraints, that the price bound leaves out.
     */
    boolean hasRowsWithoutPrices() {
        return goods == problem.issues && players < problem.rows;
    }

    /** Checks a choice in exact arithmetic. */
    public boolean areMetBy(int[] choice) {
        BigInteger[] totals = problem.exactTotals(choice);
        for (int i = 0; i < totals.length; i++) {
            if (totals[i].compareTo(exactFloor[i]) < 0) {
                return false;
            }
        }
        return true;
    }
}
