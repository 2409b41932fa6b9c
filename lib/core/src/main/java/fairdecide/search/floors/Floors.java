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
 * The question that leximin, Pareto optimality and shares all come down to: is there a choice that gives each row at
 * least its floor?
 */
public final class Floors {
    public final Problem problem;
    final BigInteger[] exactFloor;
    /** Exact unless the problem is wide, and then lower than any rounded total that meets the floor. */
    final double[] floor;
    /** Per row, the root mean square of its entries. */
    final double[] scale;
    /** If positive, this many first rows and issues are a division of goods, and the others are side constraints. */
    private final int players;

    final int goods;
    private final Capacities capacities;
    /** The rows before those of the constraints. */
    final int ownRows;

    public Floors(Problem problem, BigInteger[] exactFloor) {
        this(ConstraintRows.NONE, problem, exactFloor);
    }

    /** Floors on a reduction's players, beside its constraints. */
    public Floors(Reduction reduction, IntFunction<BigInteger> ofPlayer) {
        this(
                reduction,
                reduction.problem,
                Arrays.stream(reduction.player).mapToObj(ofPlayer).toArray(BigInteger[]::new),
                reduction.suitsPriceBound());
    }

    /** Floors on a problem that starts with a reduction's issues, among the choices that meet its constraints. */
    public Floors(ConstraintRows constraints, Problem problem, BigInteger[] exactFloor) {
        this(constraints, problem, exactFloor, 0, 0, Capacities.NONE);
    }

    /** The same where the problem starts with the reduction's rows too, which with {@code priced} are those of goods. */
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

    Knapsack knapsack(double[] current) {
        return new FloorKnapsack(players, goods, capacities, current);
    }

    boolean concernsEnvy() {
        return goods == problem.issues && players < problem.rows;
    }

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
