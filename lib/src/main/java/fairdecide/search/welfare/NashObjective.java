package fairdecide.search.welfare;

import fairdecide.model.Fractions;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.NashGuide;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.WholeLog;
import fairdecide.search.tree.Demand;
import fairdecide.search.tree.NearTotals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntSupplier;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The Nash objective: first the players served, then the logarithm of the product of their utilities. The bounds charge
 * a penalty for each player unserved and refund it for as many as the incumbent leaves, which is valid whatever the penalty is.
 */
public final class NashObjective implements Objective {
    /** Infinite when everyone must be served. Set it before a second thread starts. */
    public double penalty = Double.POSITIVE_INFINITY;

    final Problem problem;
    /** Per row, how many players it stands for. */
    public final int[] count;
    /** Per row, the logarithm of the utility that a value of 1 stands for. */
    public final double[] logUnit;

    public final int players;
    /** At least the sum of the magnitudes of the terms of any {@link #value}. */
    private final double magnitude;

    private final BigFraction[] unit;

    public NashObjective(Reduction reduction) {
        problem = reduction.problem;
        count = reduction.count;
        players = Arrays.stream(count).sum();
        unit = new BigFraction[problem.rows];
        logUnit = new double[problem.rows];
        double sum = 0;
        for (int i = 0; i < problem.rows; i++) {
            unit[i] = reduction.instance.matrix().unit(reduction.player[i]);
            double above = Fractions.log(unit[i].getNumerator());
            double below = Fractions.log(unit[i].getDenominator());
            logUnit[i] = above - below + problem.logScale(i);
            double span = Math.log(problem.reach[i]) + Math.max(0, -Math.log(problem.smallest[i]));
            sum += count[i] * (1 + above + below + problem.logScale(i) + span);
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
    public int served(double[] totals) {
        int served = 0;
        for (int i = 0; i < totals.length; i++) {
            served += totals[i] > 0 ? count[i] : 0;
        }
        return served;
    }

    @Override
    public double value(double[] totals) {
        double sum = 0;
        for (int i = 0; i < totals.length; i++) {
            sum += totals[i] > 0 ? count[i] * (Math.log(totals[i]) + logUnit[i]) : 0;
        }
        return sum;
    }

    @Override
    public int compare(BigInteger[] totals, BigInteger[] others) {
        BigInteger product = BigInteger.ONE;
        BigInteger other = BigInteger.ONE;
        for (int i = 0; i < totals.length; i++) {
            if (!totals[i].equals(others[i])) {
                product = product.multiply(factor(i, totals[i]));
                other = other.multiply(factor(i, others[i]));
            }
        }
        return product.compareTo(other);
    }

    /** A row's factor in the product, times a constant of the row that makes it whole. Unserved, it counts as 1. */
    BigInteger factor(int row, BigInteger total) {
        BigInteger each = total.signum() > 0 ? total.multiply(unit[row].getNumerator()) : unit[row].getDenominator();
        return each.pow(count[row]);
    }

    @Override
    public double conjugate(Node node, int served) {
        double sum = refund(served);
        double size = magnitude + 2 * sum;
        for (int i = 0; i < problem.rows; i++) {
            double term = rowConjugate(node, i);
            sum += term;
            size += Math.abs(term) + 2 * node.weight[i] * problem.reach[i];
        }
        return sum + problem.roundoff * size;
    }

    /** The penalty for as many players as the incumbent leaves unserved. */
    double refund(int served) {
        return served == players ? 0 : penalty * (players - served);
    }

    private double rowConjugate(Node node, int row) {
        double peak = count[row] / node.weight[row];
        double lowest = node.lowestServed(row);
        double term =
                servedTerm(node, row, problem.isWide() ? Math.max(peak, lowest) : WholeLog.bestTotal(peak, lowest));
        return node.base[row] > 0 ? term : Math.max(term, -penalty * count[row]);
    }

    private double servedTerm(Node node, int row, double total) {
        return count[row] * (WholeLog.log(total) + logUnit[row]) - node.weight[row] * (total - node.base[row]);
    }

    @Override
    public boolean listNearTotals(Node node, int row, double slack, NearTotals into) {
        double lowest = node.lowestServed(row);
        double peak = WholeLog.bestTotal(count[row] / node.weight[row], lowest);
        double best = rowConjugate(node, row);
        boolean fits = peak < WholeLog.LIMIT;
        for (int step = -1; step <= 1; step += 2) {
            for (double total = step < 0 ? peak : peak + 1; fits && total >= lowest; total += step) {
                double loss = best - servedTerm(node, row, total);
                if (loss > slack) {
                    break;
                }
                fits = into.add((long) total, loss);
            }
        }
        double unservedLoss = best + penalty * count[row];
        return fits && (node.base[row] > 0 || unservedLoss > slack || into.add(0, unservedLoss));
    }

    @Override
    public TieProof<?> tieProof() {
        return new NashTies(this);
    }

    @Override
    public Demand demand(IntSupplier served) {
        return new NashDemand(this, served);
    }

    @Override
    public Guide guide() {
        return new NashGuide(problem, count, logUnit, () -> penalty, true);
    }
}
