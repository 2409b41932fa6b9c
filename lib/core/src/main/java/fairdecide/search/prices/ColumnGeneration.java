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
 * Prices for floors by column generation. A linear program mixes the bundles demanded so far, so as to leave the most over; its duals
 * are the next prices, and its mix becomes the shares. Its rows are the problem's, then one for each good. One program serves a whole tree.
 */
final class ColumnGeneration {

    /** The part that the best prices so far have in the next ones, since duals alone swing widely. */
    private static final double SMOOTHING = 0.5;
    /** Costs and supplies are blurred by about this much, or most pivots would be ties. */
    private static final double COST_PERTURBATION = 1e-4;

    private static final double SUPPLY_PERTURBATION = 1e-6;
    private static final double MIN_GAIN = 1e-3;
    private static final double WHOLE = 0.99;
    private static final int MAX_ROUNDS = 100;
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

    /** The row is the buyer's. Its complement stands for a row's unit column: a buyer who goes short, or a ware left over. */
    @SuppressWarnings("ArrayRecordComponent") // Bundles are never compared.
    private record Bundle(int row, int[] options, double total) {}

    /** Per row of the program: what a buyer who goes short costs, and what a seat or a good that is left over earns. */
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
     * Sets the prices of the loaded node's wares, and its shares. Returns the bound at those prices, or NaN.
     *
     * @param tolerance how near the mix must come to that bound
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
        for (int round = 0; round < MAX_ROUNDS && best >= 0 && !deadline.isOver(); round++) {
            master.solve(MIN_GAIN);
            if (masterValue() >= best - tolerance) {
                break;
            }
            for (int k = 0; k < items.resources; k++) {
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

    /** How many buyers the mix leaves short. */
    double shortfall() {
        double shortfall = 0;
        for (int r = 0; r < slackValue.length; r++) {
            int row = ~master.basis.get(r).meaning.row();
            shortfall += row >= 0 && row < knapsack.players ? master.amount[r] : 0;
        }
        return shortfall;
    }

    /** The options of the bundle that the mix has most of without having it whole. None if it has all its bundles whole. */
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

    /** The mix's value, on the scale of the bound: it counts only the node's own wares. */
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

    /** Keeps to the bundles that a node allows and that have all it has settled. Returns the latter's options, per buyer. */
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
