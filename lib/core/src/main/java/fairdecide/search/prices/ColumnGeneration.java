package fairdecide.search.prices;

import fairdecide.search.Deadline;
import fairdecide.search.heuristic.RevisedSimplex;
import fairdecide.search.heuristic.RevisedSimplex.Column;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Finds prices for the {@link PriceBound} of a floor problem on goods, by column generation on the Dantzig-Wolfe
 * formulation.
 *
 * <p>A column is a bundle that takes one player to her floor. The restricted master problem is this linear program over
 * the bundles found so far:
 *
 * <pre>{@code
 * maximise    sum_r reward_r * unused_r - penalty * sum_i short_i
 * subject to  (sum of y_S over the bundles S of player i)  + short_i  = 1         for each player i
 *             (sum of y_S over the bundles S that use r)   + unused_r = supply_r  for each good or quota r
 * }</pre>
 *
 * <p>Its dual values are the next prices. At those prices each player's {@link Knapsack} gives her cheapest bundle,
 * which becomes a new column. The master's solution also becomes the node's fractional solution. One master problem
 * serves the whole tree.
 *
 * <p>No proof rests on the linear program. The bound that is returned always comes from the {@link DualFunction}, which
 * is valid at any prices.
 */
final class ColumnGeneration {

    /** Dual values swing widely, so the next prices are a blend in which the best prices so far have this share. */
    private static final double SMOOTHING = 0.5;
    /** Costs and supplies are perturbed by about this much. Otherwise most pivots would be degenerate. */
    private static final double COST_PERTURBATION = 1e-4;

    private static final double SUPPLY_PERTURBATION = 1e-6;
    private static final double MIN_GAIN = 1e-3;
    /** A variable of the master counts as 1 from this value on. */
    private static final double WHOLE = 0.99;

    private static final int MAX_ITERATIONS = 100;
    private static final int MAX_COLUMNS_PER_ROW = 10;

    private final Problem problem;
    private final DualFunction dualFunction;
    private final Knapsack knapsack;
    private final double[] slackValue;
    private final RevisedSimplex<Bundle> master;
    private final Random random = new Random(1);
    private final int[] rowOfResource;
    private final double[] trial;
    private boolean isNew = true;

    /**
     * A column of the master. For a bundle, {@code row} is its player. For the slack variable of a row r, it is
     * {@code ~r}.
     */
    @SuppressWarnings("ArrayRecordComponent") // Bundles are never compared.
    private record Bundle(int row, int[] options, double total) {}

    /**
     * Creates the master problem. Its rows are those of the problem, followed by one for each good.
     *
     * @param slackValue for a player's row, the penalty for leaving her short; for any other row, the reward for an
     *     unused unit
     */
    ColumnGeneration(Problem problem, DualFunction dualFunction, double[] slackValue) {
        this.problem = problem;
        this.dualFunction = dualFunction;
        this.slackValue = slackValue;
        knapsack = dualFunction.knapsack;
        rowOfResource = new int[dualFunction.subgradient.length];
        trial = new double[dualFunction.subgradient.length];
        double[] supply = new double[slackValue.length];
        List<Column<Bundle>> units = new ArrayList<>();
        for (int row = 0; row < slackValue.length; row++) {
            boolean player = row < knapsack.players;
            supply[row] = player || row >= problem.rows ? 1 : Math.max(0, -knapsack.floor(row));
            supply[row] += player ? 0 : SUPPLY_PERTURBATION * (1 + random.nextDouble());
            units.add(new Column<>(
                    new Bundle(~row, new int[0], 0), new int[] {row}, player ? slackValue[row] : -slackValue[row]));
        }
        master = new RevisedSimplex<>(supply, units);
    }

    long work() {
        return master.work;
    }

    /**
     * Sets the prices and the fractional solution of the node whose items are loaded. Returns the bound at those
     * prices, or NaN if none could be computed.
     *
     * @param tolerance generation stops once the master's value is this close to the bound
     */
    double solve(Node node, double[] price, double tolerance, Deadline deadline) {
        KnapsackItems items = dualFunction.items;
        for (int k = 0; k < items.resources; k++) {
            rowOfResource[k] = k < items.goods ? problem.rows + node.issue(k) : items.quotaRow[k - items.goods];
            price[k] = isNew ? slackValue[rowOfResource[k]] : price[k];
        }
        int[][] held = restrictTo(node);
        double best = Double.POSITIVE_INFINITY;
        double smoothing = isNew ? 1 : 0;
        isNew = false;
        for (int iteration = 0; iteration < MAX_ITERATIONS && best >= 0 && !deadline.isOver(); iteration++) {
            master.solve(MIN_GAIN);
            // The bound is the Lagrangian dual of the full master problem, so no prices can take it below the master's
            // value.
            if (masterValue() >= best - tolerance) {
                break;
            }
            for (int k = 0; k < items.resources; k++) {
                // The simplex code minimises, so the prices are its dual values negated.
                trial[k] = smoothing * price[k] - (1 - smoothing) * master.dual[rowOfResource[k]];
            }
            double bound = dualFunction.evaluate(trial);
            if (bound < best) {
                best = bound;
                System.arraycopy(trial, 0, price, 0, items.resources);
            }
            boolean added = bound >= 0 && addBestBundles(node, held);
            if (Double.isNaN(bound) || (!added && smoothing == 0)) {
                break;
            }
            smoothing = added ? SMOOTHING : 0;
        }
        setFractions(node);
        return best == Double.POSITIVE_INFINITY ? Double.NaN : best;
    }

    /** Returns the sum over players of how far the master's solution leaves them short. */
    double shortfall() {
        double shortfall = 0;
        for (int r = 0; r < slackValue.length; r++) {
            int row = ~master.basis.get(r).meaning.row();
            shortfall += row >= 0 && row < knapsack.players ? master.amount[r] : 0;
        }
        return shortfall;
    }

    /**
     * Returns the options of the bundle with the largest fractional value in the master. It is empty if no bundle is
     * fractional.
     */
    int[] fullestBundle() {
        int[] fullest = new int[0];
        double most = 1 - WHOLE;
        for (int r = 0; r < slackValue.length; r++) {
            Bundle bundle = master.basis.get(r).meaning;
            if (bundle.row() >= 0 && master.amount[r] > most && master.amount[r] < WHOLE) {
                most = master.amount[r];
                fullest = bundle.options();
            }
        }
        return fullest;
    }

    /** Returns the master's objective value. Like the bound, it counts only the resources that are open in the node. */
    private double masterValue() {
        double[] earns = new double[slackValue.length];
        for (int row = 0; row < knapsack.players; row++) {
            earns[row] = -slackValue[row];
        }
        for (int k = 0; k < dualFunction.items.resources; k++) {
            earns[rowOfResource[k]] = slackValue[rowOfResource[k]];
        }
        double sum = 0;
        for (int r = 0; r < slackValue.length; r++) {
            int row = ~master.basis.get(r).meaning.row();
            sum += row >= 0 ? earns[row] * master.amount[r] : 0;
        }
        return sum;
    }

    /**
     * Bars the bundles that a node rules out: those with a removed option, and those that lack an option that is fixed
     * for their player. Returns each player's fixed options.
     */
    private int[][] restrictTo(Node node) {
        boolean[] allowed = node.allowed();
        boolean[] fixed = new boolean[allowed.length];
        int[][] held = new int[knapsack.players][0];
        node.forEachFixed(option -> {
            int entry = KnapsackItems.playerEntry(problem, option, knapsack.players);
            if (entry >= 0) {
                int player = problem.row[entry];
                held[player] = Arrays.copyOf(held[player], held[player].length + 1);
                held[player][held[player].length - 1] = option;
                fixed[option] = true;
            }
        });
        master.keepAtMost(MAX_COLUMNS_PER_ROW * slackValue.length);
        master.restrictTo(bundle -> {
            int missing = held[bundle.row()].length;
            for (int option : bundle.options()) {
                if (!allowed[option]) {
                    return false;
                }
                missing -= fixed[option] ? 1 : 0;
            }
            return missing == 0 && bundle.total() >= knapsack.floor(bundle.row());
        });
        return held;
    }

    /** Adds each player's best bundle as a column if its reduced cost is negative. Returns whether any was added. */
    private boolean addBestBundles(Node node, int[][] held) {
        boolean added = false;
        for (int i = 0; i < knapsack.players; i++) {
            int[] slots = dualFunction.bundleOf(i);
            int[] options = Arrays.copyOf(held[i], held[i].length + slots.length);
            for (int k = 0; k < slots.length; k++) {
                options[held[i].length + k] = node.option[slots[k]];
            }
            added |= master.offer(column(i, options), MIN_GAIN + COST_PERTURBATION);
        }
        return added;
    }

    private Column<Bundle> column(int player, int[] options) {
        int[] rows = new int[options.length + 1];
        int count = 0;
        double total = 0;
        rows[count++] = player;
        for (int option : options) {
            int entry = KnapsackItems.playerEntry(problem, option, knapsack.players);
            if (entry >= 0) {
                total += problem.value[entry];
                int issue = problem.issueOf[option];
                rows[count++] = issue < knapsack.goods ? problem.rows + issue : problem.row[entry + 1];
            }
        }
        return new Column<>(
                new Bundle(player, options, total),
                Arrays.copyOf(rows, count),
                COST_PERTURBATION * random.nextDouble());
    }

    private void setFractions(Node node) {
        double[] fraction = new double[problem.options()];
        for (int r = 0; r < slackValue.length; r++) {
            for (int option : master.basis.get(r).meaning.options()) {
                fraction[option] += master.amount[r];
            }
        }
        for (int slot = 0; slot < node.slots(); slot++) {
            node.fraction[slot] = Math.max(0, fraction[node.option[slot]]);
        }
    }
}
