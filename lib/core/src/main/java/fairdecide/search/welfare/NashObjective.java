package fairdecide.search.welfare;

import fairdecide.model.Fractions;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.NashGuide;
import fairdecide.search.prices.Knapsack;
import fairdecide.search.prices.NashKnapsack;
import fairdecide.search.prices.WeightedNashKnapsack;
import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.IntegerLog;
import fairdecide.search.problem.NearTotals;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.RowWeights;
import java.math.BigInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Nash welfare as an {@link Objective}: {@code sum over served players i of weight_i * log(utility_i)}. It is compared
 * only between choices that serve the same weight.
 *
 * <p>The logarithm of 0 is not finite, so the bounds need a term for a player who is not served. They charge
 * {@code penalty * weight} for each such player, and <em>refund</em> the penalty for as much weight as the incumbent
 * leaves unserved. For a choice that serves as much as the incumbent the two cancel, so the bounds are valid for any
 * penalty.
 *
 * <p>Logarithms in doubles serve only the bounds. Two choices are compared by their exact products, through
 * {@link Powers}.
 */
public final class NashObjective implements Objective {
    /**
     * The penalty for each unit of weight that is not served. It is infinite if everyone must be served. Set it before
     * a second thread starts.
     */
    public double penalty = Double.POSITIVE_INFINITY;

    final Problem problem;
    public final RowWeights rowWeights;
    /** For each row, {@code log(utility) = log(total) + logUnit}. */
    public final double[] logUnit;

    /**
     * An upper bound on the sum of the absolute terms of any {@link #value}. Rounding errors are measured against it.
     */
    private final double magnitude;

    private final BigFraction[] unit;
    private final double[] weight;
    private final boolean weighted;
    private final boolean plain;

    public NashObjective(Reduction reduction) {
        problem = reduction.problem;
        rowWeights = reduction.rowWeights();
        weight = rowWeights.weight;
        weighted = reduction.instance.isWeighted();
        plain = !weighted && reduction.constraints.isEmpty();
        unit = new BigFraction[problem.rows];
        logUnit = new double[problem.rows];
        double sum = 0;
        for (int i = 0; i < problem.rows; i++) {
            unit[i] = reduction.instance.matrix().unit(reduction.player[i]);
            double above = Fractions.log(unit[i].getNumerator());
            double below = Fractions.log(unit[i].getDenominator());
            logUnit[i] = above - below + problem.logScale(i);
            double span = Math.log(problem.maxTotal[i]) + Math.max(0, -Math.log(problem.minEntry[i]));
            sum += weight[i] * (1 + above + below + problem.logScale(i) + span);
        }
        magnitude = sum;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double tolerance() {
        return problem.roundoff * magnitude;
    }

    @Override
    public RowWeights coverage() {
        return rowWeights;
    }

    @Override
    public double value(double[] totals) {
        double sum = 0;
        for (int i = 0; i < weight.length; i++) {
            sum += totals[i] > 0 ? weight[i] * (Math.log(totals[i]) + logUnit[i]) : 0;
        }
        return sum;
    }

    @Override
    public int compare(BigInteger[] totals, BigInteger[] others) {
        Powers quotient = new Powers();
        for (int i = 0; i < totals.length; i++) {
            if (!totals[i].equals(others[i])) {
                quotient.multiply(factor(i, totals[i]), rowWeights.exact[i]);
                quotient.multiply(factor(i, others[i]), rowWeights.exact[i].negate());
            }
        }
        return quotient.compareToOne();
    }

    /**
     * Returns a player's factor in the product, multiplied by the denominator of her unit to make it whole. The factor
     * of an unserved player is 1.
     */
    BigInteger factor(int row, BigInteger total) {
        return total.signum() > 0 ? total.multiply(unit[row].getNumerator()) : unit[row].getDenominator();
    }

    /**
     * Each row maximises {@code weight * log(u) - multiplier * (u - fixedTotal)}. Over the reals the maximum is at
     * {@code u = weight / multiplier}, and over whole numbers it is next to that. With a multiplier of 0 the result is
     * not finite, and the Lagrangian bound discards it. The margin for rounding is proportional to the sum of the
     * absolute values of all the terms.
     */
    @Override
    public double conjugate(Node node, double unserved) {
        double sum = refund(unserved);
        double size = magnitude + 2 * sum;
        for (int i = 0; i < problem.rows; i++) {
            double term = rowConjugate(node, i);
            sum += term;
            size += Math.abs(term) + 2 * node.multiplier[i] * problem.maxTotal[i];
        }
        return sum + problem.roundoff * size;
    }

    private double refund(double unserved) {
        return unserved == 0 ? 0 : penalty * unserved;
    }

    /** Returns the largest value of a row's term in the Lagrangian, whether the row is served or not. */
    private double rowConjugate(Node node, int row) {
        double peak = weight[row] / node.multiplier[row];
        double lowest = node.minPositiveTotal(row);
        double term =
                servedTerm(node, row, problem.isWide() ? Math.max(peak, lowest) : IntegerLog.bestTotal(peak, lowest));
        return node.fixedTotal[row] > 0 ? term : Math.max(term, -penalty * weight[row]);
    }

    private double servedTerm(Node node, int row, double total) {
        return weight[row] * (IntegerLog.log(total) + logUnit[row])
                - node.multiplier[row] * (total - node.fixedTotal[row]);
    }

    @Override
    public boolean listNearTotals(Node node, int row, double gap, NearTotals into) {
        double lowest = node.minPositiveTotal(row);
        double peak = IntegerLog.bestTotal(weight[row] / node.multiplier[row], lowest);
        double best = rowConjugate(node, row);
        boolean fits = peak < IntegerLog.LIMIT;
        for (int step = -1; step <= 1; step += 2) {
            for (double total = step < 0 ? peak : peak + 1; fits && total >= lowest; total += step) {
                double loss = best - servedTerm(node, row, total);
                if (loss > gap) {
                    break;
                }
                fits = into.add((long) total, loss);
            }
        }
        double unservedLoss = best + penalty * weight[row];
        return fits && (node.fixedTotal[row] > 0 || unservedLoss > gap || into.add(0, unservedLoss));
    }

    @Override
    public @Nullable TieProof<?> tieProof() {
        return plain || Stream.of(rowWeights.exact).allMatch(whole -> whole.bitLength() <= NashTieProof.MAX_WEIGHT_BITS)
                ? new NashTieProof(this)
                : null;
    }

    @Override
    public Knapsack knapsack(Capacities capacities, DoubleSupplier unserved) {
        DoubleSupplier refund = () -> refund(unserved.getAsDouble());
        return weighted
                ? new WeightedNashKnapsack(problem, capacities, weight, logUnit, () -> penalty, refund)
                : new NashKnapsack(problem, capacities, logUnit, () -> penalty, refund);
    }

    @Override
    public Guide guide() {
        return new NashGuide(problem, weight, logUnit, () -> penalty, true);
    }
}
