package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.heuristic.Simplex;
import fairdecide.search.heuristic.Simplex.Column;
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
final class BundleMix {

    /** The part that the best prices so far have in the next ones, since duals alone swing widely. */
    private static final double SMOOTHING = 0.5;
    /** Costs and supplies are blurred by about this much, or most pivots would be ties. */
    private static final double COST_BLUR = 1e-4;

    private static final double SUPPLY_BLUR = 1e-6;
    private static final double LEAST_GAIN = 1e-3;
    private static final double WHOLE = 0.99;
    private static final int MOST_ROUNDS = 100;
    private static final int MOST_COLUMNS_PER_ROW = 10;

    private final Problem problem;
    private final Market market;
    private final Demand demand;
    private final double[] worth;
    private final Simplex<Bundle> program;
    private final Random random = new Random(1);
    private final int[] rowOfWare;
    private final double[] trial;
    private boolean isNew = true;

    /** The row is the buyer's. Its complement stands for a row's unit column: a buyer who goes short, or a ware left over. */
    @SuppressWarnings("ArrayRecordComponent") // Bundles are never compared.
    private record Bundle(int row, int[] options, double total) {}

    /** Per row of the program: what a buyer who goes short costs, and what a seat or a good that is left over earns. */
    BundleMix(Problem problem, Market market, double[] worth) {
        this.problem = problem;
        this.market = market;
        this.worth = worth;
        demand = market.demand;
        rowOfWare = new int[market.surplus.length];
        trial = new double[market.surplus.length];
        double[] supply = new double[worth.length];
        List<Column<Bundle>> units = new ArrayList<>();
        for (int row = 0; row < worth.length; row++) {
            boolean buyer = row < demand.buyers;
            supply[row] = buyer || row >= problem.rows ? 1 : Math.max(0, -demand.floor(row));
            supply[row] += buyer ? 0 : SUPPLY_BLUR * (1 + random.nextDouble());
            units.add(new Column<>(new Bundle(~row, new int[0], 0), new int[] {row}, buyer ? worth[row] : -worth[row]));
        }
        program = new Simplex<>(supply, units);
    }

    long work() {
        return program.work;
    }

    /**
     * Sets the prices of the loaded node's wares, and its shares. Returns the bound at those prices, or NaN.
     *
     * @param enough how near the mix must come to that bound
     */
    double solve(Node node, double[] price, double enough, Deadline deadline) {
        OpenGoods offers = market.offers;
        for (int k = 0; k < offers.wares; k++) {
            rowOfWare[k] = k < offers.goods ? problem.rows + node.issue(k) : offers.seatRow[k - offers.goods];
            price[k] = isNew ? worth[rowOfWare[k]] : price[k];
        }
        int[][] held = restrictTo(node);
        double best = Double.POSITIVE_INFINITY;
        double smoothing = isNew ? 1 : 0;
        isNew = false;
        for (int round = 0; round < MOST_ROUNDS && best >= 0 && !deadline.isOver(); round++) {
            program.solve(LEAST_GAIN);
            if (leftOver() >= best - enough) {
                break;
            }
            for (int k = 0; k < offers.wares; k++) {
                trial[k] = smoothing * price[k] - (1 - smoothing) * program.dual[rowOfWare[k]];
            }
            double bound = market.evaluate(trial);
            if (bound < best) {
                best = bound;
                System.arraycopy(trial, 0, price, 0, offers.wares);
            }
            boolean added = bound >= 0 && addDemanded(node, held);
            if (Double.isNaN(bound) || (!added && smoothing == 0)) {
                break;
            }
            smoothing = added ? SMOOTHING : 0;
        }
        setShares(node);
        return best == Double.POSITIVE_INFINITY ? Double.NaN : best;
    }

    /** How many buyers the mix leaves short. */
    double shortfall() {
        double shortfall = 0;
        for (int r = 0; r < worth.length; r++) {
            int row = ~program.basis.get(r).meaning.row();
            shortfall += row >= 0 && row < demand.buyers ? program.amount[r] : 0;
        }
        return shortfall;
    }

    /** The options of the bundle that the mix has most of without having it whole. None if it has all its bundles whole. */
    int[] fullestBundle() {
        int[] fullest = new int[0];
        double most = 1 - WHOLE;
        for (int r = 0; r < worth.length; r++) {
            Bundle bundle = program.basis.get(r).meaning;
            if (bundle.row() >= 0 && program.amount[r] > most && program.amount[r] < WHOLE) {
                most = program.amount[r];
                fullest = bundle.options();
            }
        }
        return fullest;
    }

    /** The mix's value, on the scale of the bound: it counts only the node's own wares. */
    private double leftOver() {
        double[] earns = new double[worth.length];
        for (int row = 0; row < demand.buyers; row++) {
            earns[row] = -worth[row];
        }
        for (int k = 0; k < market.offers.wares; k++) {
            earns[rowOfWare[k]] = worth[rowOfWare[k]];
        }
        double sum = 0;
        for (int r = 0; r < worth.length; r++) {
            int row = ~program.basis.get(r).meaning.row();
            sum += row >= 0 ? earns[row] * program.amount[r] : 0;
        }
        return sum;
    }

    /** Keeps to the bundles that a node allows and that have all it has settled. Returns the latter's options, per buyer. */
    private int[][] restrictTo(Node node) {
        boolean[] allowed = node.allowed();
        boolean[] settled = new boolean[allowed.length];
        int[][] held = new int[demand.buyers][0];
        node.forEachSettled(option -> {
            int entry = OpenGoods.buyerEntry(problem, option, demand.buyers);
            if (entry >= 0) {
                int buyer = problem.row[entry];
                held[buyer] = Arrays.copyOf(held[buyer], held[buyer].length + 1);
                held[buyer][held[buyer].length - 1] = option;
                settled[option] = true;
            }
        });
        program.keepAtMost(MOST_COLUMNS_PER_ROW * worth.length);
        program.restrictTo(bundle -> {
            int missing = held[bundle.row()].length;
            for (int option : bundle.options()) {
                if (!allowed[option]) {
                    return false;
                }
                missing -= settled[option] ? 1 : 0;
            }
            return missing == 0 && bundle.total() >= demand.floor(bundle.row());
        });
        return held;
    }

    private boolean addDemanded(Node node, int[][] held) {
        boolean added = false;
        for (int i = 0; i < demand.buyers; i++) {
            int[] slots = market.bundleOf(i);
            int[] options = Arrays.copyOf(held[i], held[i].length + slots.length);
            for (int k = 0; k < slots.length; k++) {
                options[held[i].length + k] = node.option[slots[k]];
            }
            added |= program.offer(column(i, options), LEAST_GAIN + COST_BLUR);
        }
        return added;
    }

    private Column<Bundle> column(int buyer, int[] options) {
        int[] rows = new int[options.length + 1];
        int count = 0;
        double total = 0;
        rows[count++] = buyer;
        for (int option : options) {
            int entry = OpenGoods.buyerEntry(problem, option, demand.buyers);
            if (entry >= 0) {
                total += problem.value[entry];
                int issue = problem.issueOf[option];
                rows[count++] = issue < demand.goods ? problem.rows + issue : problem.row[entry + 1];
            }
        }
        return new Column<>(
                new Bundle(buyer, options, total), Arrays.copyOf(rows, count), COST_BLUR * random.nextDouble());
    }

    private void setShares(Node node) {
        double[] share = new double[problem.options()];
        for (int r = 0; r < worth.length; r++) {
            for (int option : program.basis.get(r).meaning.options()) {
                share[option] += program.amount[r];
            }
        }
        for (int slot = 0; slot < node.slots(); slot++) {
            node.share[slot] = Math.max(0, share[node.option[slot]]);
        }
    }
}
