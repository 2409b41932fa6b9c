package fairdecide.search.welfare;

import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.HarmonicGuide;
import fairdecide.search.problem.ExactSum;
import fairdecide.search.problem.HarmonicCurve;
import fairdecide.search.problem.Masses;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.tree.Demand;
import fairdecide.search.tree.NearTotals;
import java.math.BigInteger;
import java.util.function.DoubleSupplier;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/** The harmonic objective: the weighted sum over players of their {@link HarmonicCurve}. */
public final class HarmonicObjective implements Objective {
    public final HarmonicCurve curve;

    private final Problem problem;
    final Masses masses;
    private final double[] mass;

    /** At least any {@link #value}, and at least the mass of all players. */
    private final double magnitude;

    public HarmonicObjective(Reduction reduction) {
        problem = reduction.problem;
        masses = reduction.masses();
        mass = masses.of;
        curve = new HarmonicCurve(reduction);
        magnitude = masses.total + 2 * value(problem.reach);
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double value(double[] totals) {
        double sum = 0;
        for (int i = 0; i < mass.length; i++) {
            sum += mass[i] * curve.worth(i, totals[i]);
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

    /** Adds what a row gains from one total to another. Within its k-th step, a unit is worth 1 / (k step). */
    void addGain(int row, BigInteger from, BigInteger to, ExactSum sum) {
        addGain(curve.exactStep[row], masses.exact[row], from, to, sum);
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
            size += 3 * node.weight[i] * problem.reach[i];
        }
        return sum + problem.roundoff * size;
    }

    private double peak(Node node, int row) {
        return Math.max(node.base[row], curve.bestTotal(row, mass[row] / node.weight[row]));
    }

    private double term(Node node, int row, double total) {
        return mass[row] * curve.worth(row, total) - node.weight[row] * (total - node.base[row]);
    }

    @Override
    public boolean listNearTotals(Node node, int row, double slack, NearTotals into) {
        double peak = peak(node, row);
        double best = term(node, row, peak);
        for (int direction = -1; direction <= 1; direction += 2) {
            for (double total = direction < 0 ? peak : peak + 1;
                    total >= node.base[row] && total <= problem.reach[row];
                    total += direction) {
                double loss = best - term(node, row, total);
                if (loss > slack) {
                    break;
                }
                if (!into.add((long) total, loss)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A gain is a multiple of a grain / lcm(k step), over each step that lies between a row's near totals and the incumbent's. */
    @Override
    public boolean isCoarserThan(double slack, Node node, BigInteger[] incumbent) {
        long multiple = 1;
        double grains = slack / masses.grain;
        for (int i = 0; i < problem.rows && 2 * grains * (double) multiple < 1; i++) {
            double step = curve.step[i];
            double low = Math.min(incumbent[i].doubleValue(), edgeOfNear(node, i, slack, -1));
            double high = Math.max(incumbent[i].doubleValue(), edgeOfNear(node, i, slack, 1));
            for (double end = low - low % step + step; low < high && end - step < high; end += step) {
                long factor = (long) end / ArithmeticUtils.gcd(multiple, (long) end);
                if (2 * grains * (double) multiple * (double) factor >= 1) {
                    return false;
                }
                multiple *= factor;
            }
        }
        return 2 * grains * (double) multiple < 1;
    }

    /** No total beyond this, in a direction from the peak, loses at most the slack. */
    private double edgeOfNear(Node node, int row, double slack, int direction) {
        double step = curve.step[row];
        double edge = peak(node, row);
        double least = term(node, row, edge) - slack;
        double limit = direction < 0 ? node.base[row] : problem.reach[row];
        while (edge != limit && term(node, row, edge + direction) >= least) {
            double inStep = direction < 0 ? edge - 1 : edge;
            double start = inStep - inStep % step;
            edge = direction < 0 ? Math.max(limit, start) : Math.min(limit, start + step);
        }
        return edge;
    }

    @Override
    public @Nullable TieProof<?> tieProof() {
        return masses.error == 0 ? new HarmonicTies(this) : null;
    }

    @Override
    public Demand demand(DoubleSupplier unserved) {
        return new HarmonicDemand(problem, curve, mass);
    }

    @Override
    public Guide guide() {
        return new HarmonicGuide(curve, mass);
    }
}
