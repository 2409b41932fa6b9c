package fairdecide.search.welfare;

import fairdecide.model.Fractions;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.SumGuide;
import fairdecide.search.problem.ExactSum;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.ProblemBuilder;
import fairdecide.search.problem.Reduction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A linear {@link Objective}: the sum of the players' totals, each multiplied by a coefficient. It is stated as a
 * problem with a single row, whose entry for an option is what that option adds to the sum.
 *
 * <p>The entries are scaled to whole numbers. If the common denominator of the coefficients is too long for that, the
 * entries are rounded. Two choices whose rounded sums are close are then compared exactly on the players' own totals.
 */
final class SumObjective implements Objective {
    private static final int MAX_SCALE_BITS = 200;
    /** A rounded coefficient keeps this many bits, which is more than a double has. */
    private static final int KEPT_BITS = 70;

    private final Reduction reduction;
    private final BigFraction[] coefficient;
    private final Problem problem;
    private final boolean rounded;

    /** For each player, {@code ofPlayer} gives the positive amount that one of her units adds to the sum. */
    SumObjective(Reduction reduction, IntFunction<BigFraction> ofPlayer) {
        this.reduction = reduction;
        Problem players = reduction.problem;
        coefficient = reduction.sumsByRow(ofPlayer);
        BigInteger scale = BigInteger.ONE;
        for (int i = 0; i < coefficient.length && scale.bitLength() <= MAX_SCALE_BITS; i++) {
            scale = Fractions.lcm(scale, coefficient[i].getDenominator());
        }
        rounded = scale.bitLength() > MAX_SCALE_BITS;
        int below = Stream.of(coefficient)
                .mapToInt(each -> each.getDenominator().bitLength())
                .max()
                .orElse(0);
        BigInteger multiplier = rounded ? BigInteger.ONE.shiftLeft(below + KEPT_BITS) : scale;
        BigInteger[] whole = Stream.of(coefficient)
                .map(each -> each.getNumerator().multiply(multiplier).divide(each.getDenominator()))
                .toArray(BigInteger[]::new);
        BigInteger[] score = new BigInteger[players.options()];
        Arrays.fill(score, BigInteger.ZERO);
        for (int option = 0; option < score.length; option++) {
            for (int e = players.firstEntry[option]; e < players.firstEntry[option + 1]; e++) {
                score[option] = score[option].add(whole[players.row[e]].multiply(players.exact(e)));
            }
        }
        BigInteger common =
                Stream.of(score).reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
        ProblemBuilder builder = new ProblemBuilder(
                Stream.of(score)
                                .reduce(BigInteger.ZERO, BigInteger::add)
                                .divide(common)
                                .bitLength()
                        > 51,
                score.length);
        problem = builder.rewrite(players, 1, option -> {
            if (score[option].signum() > 0) {
                builder.entry(0, score[option].divide(common));
            }
        });
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double granularity() {
        return rounded || problem.isWide() ? 0 : 1;
    }

    @Override
    public double value(double[] totals) {
        return totals[0];
    }

    /** Rounding the coefficients changes a sum by less than 2^-70 of itself, which this margin also covers. */
    @Override
    public double tolerance() {
        return problem.roundoff * problem.maxTotal[0];
    }

    @Override
    public int compare(BigInteger[] totals, BigInteger[] others) {
        return totals[0].compareTo(others[0]);
    }

    @Override
    public int compare(int[] choice, BigInteger[] totals, int[] other, BigInteger[] others) {
        BigInteger lead = totals[0].subtract(others[0]);
        // Each rounded coefficient errs by less than 2^-KEPT_BITS of itself, so a lead above this is real.
        if (!rounded || lead.abs().shiftLeft(KEPT_BITS - 2).compareTo(totals[0].add(others[0])) > 0) {
            return lead.signum();
        }
        BigInteger[] own = reduction.problem.exactTotals(choice);
        BigInteger[] theirs = reduction.problem.exactTotals(other);
        ExactSum gain = new ExactSum();
        for (int i = 0; i < own.length; i++) {
            gain.add(
                    own[i].subtract(theirs[i]).multiply(coefficient[i].getNumerator()),
                    coefficient[i].getDenominator());
        }
        return gain.signum();
    }

    /**
     * With a multiplier m, the row's term {@code u - m * (u - fixedTotal)} is linear in its total u. So it is largest
     * at the fixed total if m is at least 1, and otherwise at the largest possible total.
     */
    @Override
    public double conjugate(Node node, double unserved) {
        double reach = problem.maxTotal[0];
        return node.fixedTotal[0]
                + Math.max(0, 1 - node.multiplier[0]) * (reach - node.fixedTotal[0])
                + problem.roundoff * (1 + node.multiplier[0]) * reach;
    }

    @Override
    public Guide guide() {
        return new SumGuide();
    }
}
