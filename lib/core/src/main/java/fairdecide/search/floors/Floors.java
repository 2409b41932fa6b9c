package fairdecide.search.floors;

import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.SideRows;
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
    final BigInteger[] exact;
    /** Exact unless the problem is wide, and then lower than any rounded total that meets the floor. */
    final double[] least;
    /** Per row, the root mean square of its entries. */
    final double[] scale;
    /** If positive, this many first rows and issues are a division of goods, and the others are side constraints. */
    final int buyers;

    final int goods;
    final Capacities capacities;
    /** The rows before those of the constraints. */
    final int ownRows;

    public Floors(Problem problem, BigInteger[] exact) {
        this(SideRows.NONE, problem, exact);
    }

    /** Floors on a reduction's players, beside its constraints. */
    public Floors(Reduction reduction, IntFunction<BigInteger> ofPlayer) {
        this(
                reduction,
                reduction.problem,
                Arrays.stream(reduction.player).mapToObj(ofPlayer).toArray(BigInteger[]::new),
                reduction.suitsPrices());
    }

    /** Floors on a problem that starts with a reduction's issues, among the choices that meet its constraints. */
    public Floors(SideRows sides, Problem problem, BigInteger[] exact) {
        this(sides, problem, exact, 0, 0, Capacities.NONE);
    }

    /** The same where the problem starts with the reduction's rows too, which with {@code priced} are those of goods. */
    Floors(Reduction reduction, Problem problem, BigInteger[] exact, boolean priced) {
        this(
                reduction.sides,
                problem,
                exact,
                reduction.problem.rows,
                priced ? reduction.problem.issues : 0,
                priced ? reduction.capacities() : Capacities.NONE);
    }

    private Floors(SideRows sides, Problem own, BigInteger[] floors, int buyers, int goods, Capacities capacities) {
        problem = sides.addedTo(own);
        exact = sides.isEmpty()
                ? floors
                : Stream.concat(Stream.of(floors), Stream.of(sides.floors)).toArray(BigInteger[]::new);
        this.capacities = capacities;
        ownRows = own.rows;
        this.buyers = buyers;
        this.goods = goods;
        least = new double[problem.rows];
        scale = problem.typicalEntries();
        for (int i = 0; i < problem.rows; i++) {
            least[i] = problem.approximate(i, exact[i]) - problem.margin(i);
        }
    }

    boolean concernsEnvy() {
        return goods == problem.issues && buyers < problem.rows;
    }

    public boolean areMetBy(int[] choice) {
        BigInteger[] totals = problem.exactTotals(choice);
        for (int i = 0; i < totals.length; i++) {
            if (totals[i].compareTo(exact[i]) < 0) {
                return false;
            }
        }
        return true;
    }
}
