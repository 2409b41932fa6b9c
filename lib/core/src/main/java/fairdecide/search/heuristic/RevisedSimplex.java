package fairdecide.search.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Solves the master problem of column generation by the revised simplex method, with a dense basis inverse:
 *
 * <pre>{@code
 * minimise cost * y  subject to  A * y = sum,  y >= 0,    where every entry of A is 0 or 1
 * }</pre>
 *
 * <p>It continues from its last basis, unless rounding errors force a restart. After columns are barred it makes dual pivots, and after columns are
 * added it makes primal pivots. Both kinds use Harris's Devex pricing. It works in doubles, and no proof rests on it.
 *
 * @param <T> what a column stands for
 */
public final class RevisedSimplex<T> {
    private static final double ZERO = 1e-8;
    private static final double MIN_PIVOT = 1e-6;
    private static final double NEGLIGIBLE = 1e-11;
    private static final double MAX_DRIFT = 1e-6;
    private static final int MAX_PIVOTS_PER_ROW = 10;

    private final int size;
    private final double[] sum;
    /** The inverse of the basis, stored by columns. */
    private final double[][] inverse;

    private final List<Column<T>> pool = new ArrayList<>();
    private final List<Column<T>> usable = new ArrayList<>();
    private final double[] direction;
    private final double[] pivotRow;
    private final double[] rowNorm;
    public final List<Column<T>> basis;
    /** The value of each basic variable. */
    public final double[] amount;

    public final double[] dual;
    public long work;

    /** A column of A, given by the rows in which it has a 1. */
    public static final class Column<T> {
        public final T meaning;
        private final double cost;
        private final int[] rows;
        private boolean barred;
        private boolean basic;
        private double reducedCost;
        private double norm = 1;
        /** The column's entry in the current pivot row. */
        private double entry;

        public Column(T meaning, int[] rows, double cost) {
            this.meaning = meaning;
            this.rows = rows;
            this.cost = cost;
        }
    }

    /** Starts from the basis of the given unit columns, one for each row in order. These columns are never barred. */
    public RevisedSimplex(double[] sum, List<Column<T>> units) {
        this.sum = sum;
        size = sum.length;
        inverse = new double[size][size];
        direction = new double[size];
        pivotRow = new double[size];
        rowNorm = new double[size];
        amount = new double[size];
        dual = new double[size];
        basis = new ArrayList<>(units);
        pool.addAll(units);
        restart();
    }

    private void restart() {
        basis.forEach(column -> column.basic = false);
        for (int r = 0; r < size; r++) {
            Arrays.fill(inverse[r], 0);
            inverse[r][r] = 1;
            amount[r] = sum[r];
            dual[r] = pool.get(r).cost;
            basis.set(r, pool.get(r));
            pool.get(r).basic = true;
        }
    }

    /**
     * If there are more columns than this, drops about half of them, keeping those with the lowest reduced costs. Call
     * {@link #restrictTo} next.
     */
    public void keepAtMost(int most) {
        if (pool.size() > most) {
            List<Column<T>> added = pool.subList(size, pool.size());
            added.sort(Comparator.comparingDouble(column -> column.basic
                    ? Double.NEGATIVE_INFINITY
                    : column.barred ? Double.POSITIVE_INFINITY : column.reducedCost));
            added.subList(Math.max(size, most / 2), added.size()).clear();
        }
    }

    /** Bars exactly the columns that fail the test, and pivots them out of the solution. */
    public void restrictTo(Predicate<T> isUsable) {
        for (Column<T> column : pool.subList(size, pool.size())) {
            column.barred = !isUsable.test(column.meaning);
        }
        listUsable();
        Arrays.fill(rowNorm, 1);
        int at = furthestOut();
        for (int left = MAX_PIVOTS_PER_ROW * size; at >= 0 && left > 0 && leave(at); left--) {
            at = furthestOut();
        }
        if (at >= 0 || !(drift() < MAX_DRIFT)) {
            restart();
            listUsable();
        }
        work += 10L * pool.size();
    }

    private void listUsable() {
        usable.clear();
        for (Column<T> column : pool) {
            if (!column.barred) {
                column.reducedCost = column.cost - total(column, dual);
                column.norm = 1;
                usable.add(column);
            }
        }
    }

    private double drift() {
        double[] left = sum.clone();
        double drift = 0;
        for (int r = 0; r < size; r++) {
            for (int row : basis.get(r).rows) {
                left[row] -= amount[r];
            }
        }
        for (double error : left) {
            drift += Math.abs(error);
        }
        return drift;
    }

    /** Adds a column if its reduced cost is below {@code -leastGain}, and returns whether it did. */
    public boolean offer(Column<T> column, double leastGain) {
        column.reducedCost = column.cost - total(column, dual);
        boolean gains = column.reducedCost < -leastGain;
        if (gains) {
            pool.add(column);
            usable.add(column);
        }
        return gains;
    }

    /**
     * Makes primal pivots until no reduced cost is below {@code -leastGain}, or until the limit on pivots is reached.
     */
    public void solve(double leastGain) {
        Column<T> entering = steepest(leastGain);
        for (int left = MAX_PIVOTS_PER_ROW * size; entering != null && left > 0 && enter(entering); left--) {
            entering = steepest(leastGain);
        }
    }

    private @Nullable Column<T> steepest(double leastGain) {
        Column<T> steepest = null;
        double slope = 0;
        for (Column<T> column : usable) {
            double cost = column.reducedCost;
            if (cost < -leastGain && cost * cost > slope * column.norm && !column.basic) {
                slope = cost * cost / column.norm;
                steepest = column;
            }
        }
        return steepest;
    }

    /** Makes a primal pivot. The ratio test prefers a large pivot among near ties, and lets no barred column grow. */
    private boolean enter(Column<T> entering) {
        loadDirection(entering);
        int at = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int r = 0; r < size; r++) {
            double rate = direction[r] < 0 && basis.get(r).barred ? -direction[r] : direction[r];
            double slack = Math.abs(amount[r]) + NEGLIGIBLE;
            if (rate > MIN_PIVOT && slack < least * rate) {
                least = slack / rate;
                at = r;
            }
        }
        if (at >= 0) {
            loadPivotRow(at);
            pivot(at, entering);
        }
        return at >= 0;
    }

    private int furthestOut() {
        int at = -1;
        double furthest = 0;
        for (int r = 0; r < size; r++) {
            double out = basis.get(r).barred ? Math.abs(amount[r]) : -amount[r];
            if (out > ZERO && out * out > furthest * rowNorm[r]) {
                furthest = out * out / rowNorm[r];
                at = r;
            }
        }
        return at;
    }

    /**
     * Makes a dual pivot. The basis may not be dual feasible, so the ratio test takes absolute reduced costs, and the
     * primal pivots finish the job.
     */
    private boolean leave(int at) {
        loadPivotRow(at);
        Column<T> entering = null;
        double least = Double.POSITIVE_INFINITY;
        double sign = Math.signum(amount[at]);
        for (Column<T> column : usable) {
            double rate = sign * column.entry;
            double cost = Math.abs(column.reducedCost) + ZERO;
            if (rate > MIN_PIVOT && cost < least * rate && !column.basic) {
                least = cost / rate;
                entering = column;
            }
        }
        if (entering != null) {
            loadDirection(entering);
            double norm = rowNorm[at] / (direction[at] * direction[at]);
            for (int r = 0; r < size; r++) {
                rowNorm[r] = Math.max(rowNorm[r], direction[r] * direction[r] * norm);
            }
            rowNorm[at] = Math.max(1, norm);
            pivot(at, entering);
        }
        return entering != null;
    }

    private void loadDirection(Column<T> entering) {
        Arrays.fill(direction, 0);
        for (int row : entering.rows) {
            subtract(inverse[row], -1, direction);
        }
    }

    private void loadPivotRow(int at) {
        for (int j = 0; j < size; j++) {
            pivotRow[j] = Math.abs(inverse[j][at]) > NEGLIGIBLE ? inverse[j][at] : 0;
        }
        for (Column<T> column : usable) {
            column.entry = total(column, pivotRow);
        }
    }

    private void pivot(int at, Column<T> entering) {
        double pivot = direction[at];
        double gain = entering.reducedCost / pivot;
        double norm = entering.norm / (pivot * pivot);
        // With this entry, the same subtraction also divides the pivot's own row by the pivot.
        direction[at] = pivot - 1;
        subtract(direction, amount[at] / pivot, amount);
        for (int j = 0; j < size; j++) {
            if (pivotRow[j] != 0) {
                subtract(direction, pivotRow[j] / pivot, inverse[j]);
                dual[j] += gain * pivotRow[j];
            }
        }
        for (Column<T> column : usable) {
            double grown = column.entry * column.entry * norm;
            column.reducedCost -= gain * column.entry;
            column.norm = grown > column.norm ? grown : column.norm;
        }
        Column<T> left = basis.set(at, entering);
        left.basic = false;
        left.norm = Math.max(1, norm);
        entering.basic = true;
        work += 8L * usable.size() + 4L * size;
    }

    private static double total(Column<?> column, double[] perRow) {
        double total = 0;
        for (int row : column.rows) {
            total += perRow[row];
        }
        return total;
    }

    private void subtract(double[] other, double times, double[] from) {
        for (int r = 0; r < size; r++) {
            from[r] -= times * other[r];
        }
        work += 4 + size / 6;
    }
}
