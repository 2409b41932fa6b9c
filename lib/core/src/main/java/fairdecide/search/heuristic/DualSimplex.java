package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;

/**
 * Solves the linear relaxation of a floor problem with few rows, by the dual simplex method on a dense tableau:
 *
 * <pre>{@code
 * maximise z  subject to  (u_i - floor_i) / scale_i >= z    for each row i without negative entries
 *                         u_i >= floor_i                    for each other row
 * }</pre>
 *
 * <p>The variable z is the <em>smallest surplus</em>. A child node copies its parent's tableau, and usually needs only
 * a few pivots. The dual values become the node's multipliers, and the primal values become its fractional solution.
 * The Lagrangian bound is then computed from those multipliers, so no proof rests on this class.
 *
 * <p>The equations "the options of an issue add up to 1" are kept out of the tableau, as Dantzig and Van Slyke's
 * generalised upper bounds. One option of each issue is its <em>key</em>, and takes whatever fraction the others leave.
 * A row of the tableau is called a <em>line</em>, to tell it from a row of the problem. A variable is numbered o for
 * option o, and {@code ~i} for the slack of row i.
 */
public final class DualSimplex implements Node.WarmStart {
    private static final double ZERO = 1e-9;
    private static final double MIN_PIVOT = 1e-7;
    private static final int MAX_PIVOTS_PER_COLUMN = 10;
    /** The line of the objective z. Its entries are the reduced costs. */
    private static final int SURPLUS = 0;

    private final Problem problem;
    private final double[] floor;
    private final double[] scale;
    private final boolean[] canFall;
    /**
     * Line r says {@code basic[r] = value[r] - sum over q of line[r][q] * column[q]}, where the column variables are
     * non-basic and at 0.
     */
    private final double[][] line;

    private final double[] value;
    private final int[] basic;
    private final int[] column;
    /** For each issue of the problem, its key option, or -1 if the issue was fixed before this tableau was built. */
    private final int[] key;

    private int lines;
    private int columns;
    private long work;
    /** A line that no pivot can make feasible, which shows that the constraints conflict. It is 0 if there is none. */
    private int stuck;

    /**
     * Starts from the dual feasible basis in which only row {@code first} has a multiplier. That row must have no
     * negative entries.
     */
    DualSimplex(Node node, double[] floor, double[] scale, boolean[] canFall, int first) {
        problem = node.problem;
        this.floor = floor;
        this.scale = scale;
        this.canFall = canFall;
        lines = problem.rows;
        line = new double[lines][node.slots() - node.issues + 1];
        column = new int[line[0].length];
        value = new double[lines];
        basic = new int[lines];
        key = new int[problem.issues];
        Arrays.fill(key, -1);
        double[] unit = new double[lines];
        unit[first] = 1;
        double[] totals = node.fixedTotal.clone();
        for (int k = 0; k < node.issues; k++) {
            int best = node.option[node.start[k]];
            for (int slot = node.start[k] + 1; slot < node.start[k + 1]; slot++) {
                best = problem.score(node.option[slot], unit) > problem.score(best, unit) ? node.option[slot] : best;
            }
            key[node.issue(k)] = best;
            problem.add(best, 1, totals);
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                if (node.option[slot] != best) {
                    addToColumn(best, 1);
                    addToColumn(node.option[slot], -1);
                    column[columns++] = node.option[slot];
                }
            }
        }
        // The last column is z, until the pivot below puts the slack of the first row in its place.
        for (int i = 0; i < lines; i++) {
            basic[i] = ~i;
            value[i] = (totals[i] - floor[i]) / scale[i];
            line[i][columns] = canFall[i] ? 0 : 1;
        }
        pivot(first, columns++);
        swapLines(first, SURPLUS);
    }

    private DualSimplex(DualSimplex from) {
        problem = from.problem;
        floor = from.floor;
        scale = from.scale;
        canFall = from.canFall;
        lines = from.lines;
        columns = from.columns;
        line = new double[lines][];
        for (int r = 0; r < lines; r++) {
            line[r] = Arrays.copyOf(from.line[r], columns);
        }
        value = Arrays.copyOf(from.value, lines);
        basic = Arrays.copyOf(from.basic, lines);
        column = Arrays.copyOf(from.column, columns);
        key = from.key.clone();
    }

    private void addToColumn(int option, int times) {
        for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
            line[problem.row[e]][columns] += times * problem.value[e] / scale[problem.row[e]];
        }
    }

    @Override
    public DualSimplex copy() {
        return new DualSimplex(this);
    }

    @Override
    public long bytes() {
        return 8L * line.length * (column.length + 4) + 4L * key.length;
    }

    /**
     * Pivots until the solution is feasible or z is negative. In the second case the multipliers should already prune
     * the node.
     */
    @Override
    public long solve(Node node) {
        work = 0;
        stuck = 0;
        boolean[] allowed = node.allowed();
        dropIdle(node, allowed);
        double[] keyFraction = new double[problem.issues];
        for (int left = MAX_PIVOTS_PER_COLUMN * columns; left > 0 && value[SURPLUS] > -ZERO; left--) {
            if (!pivotOutWorst(allowed, keyFraction)) {
                break;
            }
        }
        setMultipliers(node);
        if (value[SURPLUS] > -ZERO) {
            setFractions(node);
        }
        return work + key.length + (long) lines * columns / 2;
    }

    /** Drops the columns of removed options, and the lines of rows whose fixed totals already meet their floors. */
    private void dropIdle(Node node, boolean[] allowed) {
        for (int q = columns - 1; q >= 0; q--) {
            if (column[q] >= 0 && !allowed[column[q]]) {
                dropColumn(q);
            }
        }
        for (int r = lines - 1; r > SURPLUS; r--) {
            int row = ~basic[r];
            if (row >= 0 && !canFall[row] && node.fixedTotal[row] >= floor[row]) {
                swapLines(r, --lines);
            }
        }
    }

    /**
     * Makes one dual pivot, on the variable that is furthest outside its bounds. Returns false if there is none, or if
     * no pivot is possible.
     */
    private boolean pivotOutWorst(boolean[] allowed, double[] keyFraction) {
        int worst = -1;
        boolean isKey = false;
        double furthest = ZERO;
        for (int r = 1; r < lines; r++) {
            if (basic[r] >= 0) {
                keyFraction[problem.issueOf[basic[r]]] = 1;
            }
        }
        for (int r = 1; r < lines; r++) {
            if (basic[r] >= 0) {
                keyFraction[problem.issueOf[basic[r]]] -= value[r];
            }
        }
        for (int r = 1; r < lines; r++) {
            double out = basic[r] < 0 ? -value[r] : excess(value[r], allowed[basic[r]]);
            int issue = basic[r] < 0 ? -1 : problem.issueOf[basic[r]];
            double keyOut = issue < 0 ? 0 : excess(keyFraction[issue], allowed[key[issue]]);
            if (out > furthest || keyOut > furthest) {
                worst = r;
                isKey = keyOut > out;
                furthest = isKey ? keyOut : out;
            }
        }
        work += 8L * lines;
        if (worst < 0) {
            return replaceLoneKey(allowed);
        }
        if (isKey) {
            exchangeWithKey(worst);
        }
        int entering = entering(line[worst], value[worst] > 0 ? 1 : -1);
        if (entering >= 0) {
            pivot(worst, entering);
            if (column[entering] >= 0 && !allowed[column[entering]]) {
                dropColumn(entering);
            }
        }
        stuck = entering < 0 ? worst : 0;
        return entering >= 0;
    }

    private static double excess(double fraction, boolean allowed) {
        return allowed ? -fraction : Math.abs(fraction);
    }

    /**
     * Finds an issue whose key was removed and which has no other basic option, and makes its cheapest option the key.
     * Returns false if there is no such issue.
     */
    private boolean replaceLoneKey(boolean[] allowed) {
        int issue = -1;
        int cheapest = -1;
        for (int q = 0; q < columns; q++) {
            int of = column[q] < 0 ? -1 : problem.issueOf[column[q]];
            if (issue < 0 ? of >= 0 && !allowed[key[of]] && !hasLine(of) : of == issue) {
                cheapest = issue < 0 || line[SURPLUS][q] < line[SURPLUS][cheapest] ? q : cheapest;
                issue = of;
            }
        }
        work += 2L * columns;
        if (issue < 0) {
            return false;
        }
        for (int q = 0; q < columns; q++) {
            if (q != cheapest && column[q] >= 0 && problem.issueOf[column[q]] == issue) {
                for (int r = 0; r < lines; r++) {
                    line[r][q] -= line[r][cheapest];
                }
            }
        }
        for (int r = 0; r < lines; r++) {
            value[r] -= line[r][cheapest];
        }
        key[issue] = column[cheapest];
        dropColumn(cheapest);
        return true;
    }

    private boolean hasLine(int issue) {
        for (int r = 1; r < lines; r++) {
            if (basic[r] >= 0 && problem.issueOf[basic[r]] == issue) {
                return true;
            }
        }
        return false;
    }

    /** Makes a line's basic option the key of its issue, and gives the line to the former key. */
    private void exchangeWithKey(int at) {
        int issue = problem.issueOf[basic[at]];
        double[] own = line[at];
        for (int q = 0; q < columns; q++) {
            own[q] = (column[q] >= 0 && problem.issueOf[column[q]] == issue ? 1 : 0) - own[q];
        }
        value[at] = 1 - value[at];
        for (int r = 1; r < lines; r++) {
            if (r != at && basic[r] >= 0 && problem.issueOf[basic[r]] == issue) {
                subtract(line[r], 1, own);
                value[at] -= value[r];
            }
        }
        int former = key[issue];
        key[issue] = basic[at];
        basic[at] = former;
    }

    /**
     * The dual ratio test. Returns the column that moves a line's variable towards 0 at the least cost, or -1. Near
     * ties go to the larger pivot.
     */
    private int entering(double[] from, int sign) {
        double[] cost = line[SURPLUS];
        int best = -1;
        double ratio = Double.POSITIVE_INFINITY;
        for (int q = 0; q < columns; q++) {
            double rate = sign * from[q];
            double price = Math.abs(cost[q]) + ZERO;
            if (price < ratio * rate && rate > MIN_PIVOT) {
                best = q;
                ratio = price / rate;
            }
        }
        work += 2L * columns;
        return best;
    }

    private void pivot(int at, int entering) {
        double[] own = line[at];
        double inverse = 1 / own[entering];
        own[entering] = 1;
        for (int q = 0; q < columns; q++) {
            own[q] *= inverse;
        }
        value[at] *= inverse;
        for (int r = 0; r < lines; r++) {
            double factor = line[r][entering];
            if (r != at && factor != 0) {
                line[r][entering] = 0;
                subtract(own, factor, line[r]);
                value[r] -= factor * value[at];
            }
        }
        int left = basic[at];
        basic[at] = column[entering];
        column[entering] = left;
    }

    private void subtract(double[] other, double times, double[] from) {
        for (int q = 0; q < columns; q++) {
            from[q] -= times * other[q];
        }
        work += 4 + columns / 2;
    }

    private void dropColumn(int q) {
        column[q] = column[--columns];
        for (int r = 0; r < lines; r++) {
            line[r][q] = line[r][columns];
        }
        work += lines;
    }

    private void swapLines(int one, int other) {
        double[] entries = line[one];
        line[one] = line[other];
        line[other] = entries;
        double amount = value[one];
        value[one] = value[other];
        value[other] = amount;
        int variable = basic[one];
        basic[one] = basic[other];
        basic[other] = variable;
    }

    /**
     * Returns the leading slot of the issue to branch on, or -1. It prefers a variable that is very fractional and
     * whose line has a small norm, since moving that variable changes the solution most.
     */
    int branchingSlot(Node node) {
        int best = -1;
        double highest = 0;
        for (int r = 1; r < lines; r++) {
            double split = value[r] * (1 - value[r]);
            if (basic[r] >= 0 && split > ZERO) {
                double length = ZERO;
                for (int q = 0; q < columns; q++) {
                    length += line[r][q] * line[r][q];
                }
                if (split > highest * length) {
                    highest = split / length;
                    best = basic[r];
                }
            }
        }
        int slot = Arrays.binarySearch(node.option, 0, node.slots(), best);
        return slot < 0 ? -1 : node.leadingSlot(node.issueAt(slot));
    }

    /**
     * Reads the multipliers from the reduced costs of the slacks. If a line is stuck, it follows that unbounded dual
     * ray until z is -1.
     */
    private void setMultipliers(Node node) {
        double ray = stuck == 0 ? 0 : (value[SURPLUS] + 1) / value[stuck];
        Arrays.fill(node.multiplier, 0);
        for (int q = 0; q < columns; q++) {
            if (column[q] < 0) {
                node.multiplier[~column[q]] = (line[SURPLUS][q] - ray * line[stuck][q]) / scale[~column[q]];
            }
        }
        if (stuck > 0 && basic[stuck] < 0) {
            node.multiplier[~basic[stuck]] = -ray / scale[~basic[stuck]];
        }
    }

    private void setFractions(Node node) {
        double[] fraction = new double[problem.options()];
        for (int k = 0; k < node.issues; k++) {
            fraction[key[node.issue(k)]] = 1;
        }
        for (int r = 1; r < lines; r++) {
            if (basic[r] >= 0) {
                fraction[basic[r]] = value[r];
                fraction[key[problem.issueOf[basic[r]]]] -= value[r];
            }
        }
        for (int slot = 0; slot < node.slots(); slot++) {
            node.fraction[slot] = fraction[node.option[slot]] > ZERO ? fraction[node.option[slot]] : 0;
        }
    }
}
