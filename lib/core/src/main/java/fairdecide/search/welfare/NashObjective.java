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
 * The Nash objective: first the weight served, then the weighted sum of the logarithms of their utilities. The bounds charge
 * a penalty for each player unserved and refund it for as many as the incumbent leaves, which is valid whatever the penalty is.
 */
public final class NashObjective implements Objective {
    /** Infinite when everyone must be served. Set it before a second thread starts. */
    public double penalty = Double.POSITIVE_INFINITY;

    final Problem problem;
    public final RowWeights rowWeights;
    /** Per row, the logarithm of the utility that a value of 1 stands for. */
    public final double[] logUnit;

    /** At least the sum of the magnitudes of the terms of any {@link #value}. */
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

    /** A player's factor in the product, times a constant of the row that makes it whole. Unserved, it counts as 1. */
    BigInteger factor(int row, BigInteger total) {
        return total.signum() > 0 ? total.multiply(unit[row].getNumerator()) : unit[row].getDenominator();
    }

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

    /** The penalty for as much as the incumbent leaves unserved. */
    private double refund(double unserved) {
        return unserved == 0 ? 0 : penalty * unserved;
    }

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
    public boolean listNearTotals(Node node, int row, double slack, NearTotals into) {
        double lowest = node.minPositiveTotal(row);
        double peak = IntegerLog.bestTotal(weight[row] / node.multiplier[row], lowest);
        double best = rowConjugate(node, row);
        boolean fits = peak < IntegerLog.LIMIT;
        for (int step = -1; step <= 1; step += 2) {
            for (double total = step < 0 ? peak : peak + 1; fits && total >= lowest; total += step) {
                double loss = best - servedTerm(node, row, total);
                if (loss > slack) {
                    break;
                }
                fits = into.add((long) total, loss);
            }
        }
        double unservedLoss = best + penalty * weight[row];
        return fits && (node.fixedTotal[row] > 0 || unservedLoss > slack || into.add(0, unservedLoss));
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
