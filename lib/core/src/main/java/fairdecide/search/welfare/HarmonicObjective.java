package fairdecide.search.welfare;

import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.HarmonicGuide;
import fairdecide.search.prices.HarmonicKnapsack;
import fairdecide.search.prices.Knapsack;
import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.ExactSum;
import fairdecide.search.problem.HarmonicCurve;
import fairdecide.search.problem.NearTotals;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.RowWeights;
import java.math.BigInteger;
import java.util.function.DoubleSupplier;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * Harmonic welfare as an {@link Objective}: {@code sum over players i of weight_i * h(utility_i / step_i)}. A player's
 * <em>step</em> is the most that one issue can give her. At a whole number k, {@code h(k) = 1 + 1/2 + ... + 1/k}, and h
 * is linear in between. The value is a fraction, so two choices can be compared exactly.
 *
 * <p>For the Lagrangian bound, each row maximises {@code weight * h(total / step) - multiplier * total}. That is
 * concave, so its <em>peak</em> is the last whole step at which the slope is still above the multiplier. A total's
 * <em>loss</em> is how far it falls below the value at the peak, and the <em>near</em> totals are those whose loss is
 * within the gap. Concavity puts them in one interval around the peak.
 */
public final class HarmonicObjective implements Objective {
    public final HarmonicCurve curve;

    private final Problem problem;
    final RowWeights rowWeights;
    private final double[] weight;

    /** An upper bound on any {@link #value} and on the total weight. Rounding errors are measured against it. */
    private final double magnitude;

    public HarmonicObjective(Reduction reduction) {
        problem = reduction.problem;
        rowWeights = reduction.rowWeights();
        weight = rowWeights.weight;
        curve = new HarmonicCurve(reduction);
        magnitude = rowWeights.total + 2 * value(problem.maxTotal);
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double value(double[] totals) {
        double sum = 0;
        for (int i = 0; i < weight.length; i++) {
            sum += weight[i] * curve.value(i, totals[i]);
        }
        return sum;
    }

    @Override
    public double tolerance() {
        return problem.roundoff * magnitude;
    }

    @Override
    public int compare(BigInteger[] totals, BigInteger[] others) {
        ExactSum gain = new ExactSum();
        for (int i = 0; i < totals.length; i++) {
            addGain(i, others[i], totals[i], gain);
        }
        return gain.signum();
    }

    /**
     * Adds to a sum the exact change in a row's term when its total changes. Within the k-th step, each unit adds
     * {@code weight / (k * step)}.
     */
    void addGain(int row, BigInteger from, BigInteger to, ExactSum sum) {
        addGain(curve.exactStep[row], rowWeights.exact[row], from, to, sum);
    }

    static void addGain(BigInteger step, BigInteger weight, BigInteger from, BigInteger to, ExactSum sum) {
        int direction = to.compareTo(from);
        if (direction == 0) {
            return;
        }
        BigInteger players = direction > 0 ? weight : weight.negate();
        BigInteger at = from.min(to);
        BigInteger last = from.max(to);
        for (BigInteger end = at.subtract(at.mod(step)).add(step); at.compareTo(last) < 0; end = end.add(step)) {
            sum.add(end.min(last).subtract(at).multiply(players), end);
            at = end;
        }
    }

    @Override
    public double conjugate(Node node, double unserved) {
        double sum = 0;
        double size = magnitude;
        for (int i = 0; i < problem.rows; i++) {
            sum += term(node, i, peak(node, i));
            size += 3 * node.multiplier[i] * problem.maxTotal[i];
        }
        return sum + problem.roundoff * size;
    }

    /**
     * Returns the total at which a row's {@link #term} is largest, between its fixed total and its largest possible
     * total.
     */
    private double peak(Node node, int row) {
        return Math.max(node.fixedTotal[row], curve.bestTotal(row, weight[row] / node.multiplier[row]));
    }

    /** Returns a row's term in the Lagrangian at a given total. */
    private double term(Node node, int row, double total) {
        return weight[row] * curve.value(row, total) - node.multiplier[row] * (total - node.fixedTotal[row]);
    }

    @Override
    public boolean listNearTotals(Node node, int row, double gap, NearTotals into) {
        double peak = peak(node, row);
        double best = term(node, row, peak);
        for (int direction = -1; direction <= 1; direction += 2) {
            for (double total = direction < 0 ? peak : peak + 1;
                    total >= node.fixedTotal[row] && total <= problem.maxTotal[row];
                    total += direction) {
                double loss = best - term(node, row, total);
                if (loss > gap) {
                    break;
                }
                if (!into.add((long) total, loss)) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Any gain over the incumbent is a multiple of {@code granularity / L}. Here L is the least common multiple of
     * {@code k * step} over all the steps k that lie between a row's near totals and its total in the incumbent. If
     * that spacing is well above the gap, no gain fits under the bound.
     */
    @Override
    public boolean valuesAreFurtherApartThan(double gap, Node node, BigInteger[] incumbent) {
        long multiple = 1;
        double granules = gap / rowWeights.granularity;
        for (int i = 0; i < problem.rows && 2 * granules * (double) multiple < 1; i++) {
            double step = curve.step[i];
            double low = Math.min(incumbent[i].doubleValue(), edgeOfNear(node, i, gap, -1));
            double high = Math.max(incumbent[i].doubleValue(), edgeOfNear(node, i, gap, 1));
            for (double end = low - low % step + step; low < high && end - step < high; end += step) {
                long factor = (long) end / ArithmeticUtils.gcd(multiple, (long) end);
                if (2 * granules * (double) multiple * (double) factor >= 1) {
                    return false;
                }
                multiple *= factor;
            }
        }
        return 2 * granules * (double) multiple < 1;
    }

    /** Returns a total beyond which, in one direction from the peak, every total has a loss above the gap. */
    private double edgeOfNear(Node node, int row, double gap, int direction) {
        double step = curve.step[row];
        double edge = peak(node, row);
        double least = term(node, row, edge) - gap;
        double limit = direction < 0 ? node.fixedTotal[row] : problem.maxTotal[row];
        while (edge != limit && term(node, row, edge + direction) >= least) {
            double inStep = direction < 0 ? edge - 1 : edge;
            double start = inStep - inStep % step;
            edge = direction < 0 ? Math.max(limit, start) : Math.min(limit, start + step);
        }
        return edge;
    }

    @Override
    public @Nullable TieProof<?> tieProof() {
        return rowWeights.error == 0 ? new HarmonicTieProof(this) : null;
    }

    @Override
    public Knapsack knapsack(Capacities capacities, DoubleSupplier unserved) {
        return new HarmonicKnapsack(problem, capacities, curve, weight);
    }

    @Override
    public Guide guide() {
        return new HarmonicGuide(curve, weight);
    }
}
