package fairdecide.search;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The largest Nash product among choices that serve as many players as the incumbent. The bounds charge a penalty for
 * each player unserved and refund it for as many as the incumbent leaves, which is valid whatever the penalty is.
 */
final class NashGoal implements Goal<NashGoal> {
    /** A total this many times its largest entry is far from any kink, and plain Newton steps serve it. */
    private static final double SMOOTH = 12;

    /** More than local search can gain on one player in any other way. */
    private static final double SERVICE = 1e4;

    int[] choice;
    int served;
    double logProduct;
    /** A guess at the optimum: nodes that cannot reach it are dropped too. */
    double aspiration = Double.NEGATIVE_INFINITY;
    /** Infinite when everyone must be served. */
    double penalty = Double.POSITIVE_INFINITY;

    /** If set, it sees each choice that ties with the incumbent, and ends the search by saying yes. */
    @Nullable
    Predicate<int[]> isLastTie;

    private boolean met;
    private final NashObjective objective;
    private final Problem problem;
    private final boolean goods;
    private final TieProof tieProof;
    private BigInteger[] totals;

    NashGoal(NashObjective objective, int[] start, boolean goods) {
        this.objective = objective;
        this.problem = objective.problem;
        this.goods = goods;
        tieProof = new TieProof(objective);
        choice = start;
        totals = problem.exactTotals(start);
        double[] approximate = problem.totals(start);
        served = objective.served(approximate);
        logProduct = objective.logProduct(approximate);
    }

    @Override
    public double cutoff() {
        return Math.max(aspiration, logProduct - objective.tolerance());
    }

    @Override
    public boolean isMet() {
        return met;
    }

    @Override
    public boolean mayAccept(double[] candidate) {
        int count = objective.served(candidate);
        return count > served
                || (count == served && objective.logProduct(candidate) >= logProduct - objective.tolerance());
    }

    @Override
    public void offer(int[] candidate) {
        double[] approximate = problem.totals(candidate);
        int count = objective.served(approximate);
        BigInteger[] exact = problem.exactTotals(candidate);
        int order = count != served ? count - served : objective.compareProducts(exact, totals);
        if (order == 0 && isLastTie != null && !met) {
            met = isLastTie.test(candidate);
        }
        if (order > 0) {
            choice = candidate;
            totals = exact;
            served = count;
            logProduct = objective.logProduct(approximate);
        }
    }

    @Override
    public NashGoal fork() {
        return new NashGoal(objective, choice, goods);
    }

    @Override
    public void absorb(NashGoal other) {
        aspiration = other.aspiration;
        penalty = other.penalty;
        if (!Arrays.equals(other.choice, choice)) {
            offer(other.choice);
        }
    }

    @Override
    public boolean propagate(Node node) {
        return true;
    }

    @Override
    public void reweigh(Node node, double[] fractional, double[] slope, double[] curvature) {
        for (int i = 0; i < fractional.length; i++) {
            double total = fractional[i];
            double lowest = lowestServed(node, i);
            int count = objective.count[i];
            if (total > SMOOTH * problem.largest[i]) {
                double inverse = 1 / total;
                node.weight[i] = count * inverse;
                slope[i] = count * inverse;
                curvature[i] = count * inverse * inverse;
                continue;
            }
            double old = node.weight[i] > 0 ? node.weight[i] / count : 1 / Math.max(total, lowest);
            double stiffness = old * Math.min(old, 1 / lowest);
            double fresh = proximalWeight(old - stiffness * total, stiffness, lowest, steepest(node, i));
            node.weight[i] = count * fresh;
            slope[i] = count * (2 * fresh - old);
            curvature[i] = count * stiffness;
        }
    }

    private double lowestServed(Node node, int row) {
        return node.base[row] > 0 ? node.base[row] : problem.smallest[row];
    }

    /** The slope from being unserved to the least that serves; for a row that is served, no weight is gained by more. */
    private double steepest(Node node, int row) {
        if (node.base[row] > 0) {
            return 1 / node.base[row];
        }
        double lowest = problem.smallest[row];
        return Math.max(1, penalty + WholeLog.log(lowest) + objective.logUnit[row]) / lowest;
    }

    /** Where the line {@code intercept + stiffness * y} meets the slope of the row's worth at y. */
    private double proximalWeight(double intercept, double stiffness, double lowest, double steepest) {
        double y = WholeLog.smoothProximal(intercept, stiffness);
        double atLowest = Math.min(steepest, intercept + stiffness * lowest);
        if (y >= WholeLog.LIMIT || lowest >= WholeLog.LIMIT || problem.isWide()) {
            return y > lowest ? 1 / y : Math.max(atLowest, 1 / lowest);
        }
        int below = (int) Math.max(y, lowest);
        double chord = WholeLog.chord(below);
        if (chord < intercept + stiffness * below) {
            return below == lowest ? atLowest : Math.min(intercept + stiffness * below, WholeLog.chord(below - 1));
        }
        double atAbove = intercept + stiffness * (below + 1);
        return chord <= atAbove ? chord : Math.max(atAbove, WholeLog.chord(below + 1));
    }

    @Override
    public double conjugate(Node node) {
        double sum = refund();
        double magnitude = objective.magnitude + 2 * sum;
        for (int i = 0; i < problem.rows; i++) {
            double term = rowConjugate(node, i);
            sum += term;
            magnitude += Math.abs(term) + 2 * node.weight[i] * problem.reach[i];
        }
        return sum + problem.roundoff * magnitude;
    }

    /** The penalty for as many players as the incumbent leaves unserved. */
    double refund() {
        return served == objective.players ? 0 : penalty * (objective.players - served);
    }

    private double rowConjugate(Node node, int row) {
        int count = objective.count[row];
        double weight = node.weight[row];
        double lowest = lowestServed(node, row);
        double best = problem.isWide() ? Math.max(count / weight, lowest) : WholeLog.bestTotal(count / weight, lowest);
        double term = servedTerm(node, row, best);
        return node.base[row] > 0 ? term : Math.max(term, -penalty * count);
    }

    private double servedTerm(Node node, int row, double total) {
        return objective.count[row] * (WholeLog.log(total) + objective.logUnit[row])
                - node.weight[row] * (total - node.base[row]);
    }

    @Override
    public boolean holdsOnlyTies(Node node, double bound) {
        return holdsOnlyTies(bound, (row, slack, into) -> listNearTotals(node, row, slack, into));
    }

    @Override
    public boolean holdsOnlyTies(double bound, NearTotals.Source source) {
        return isLastTie == null && !problem.isWide() && tieProof.holds(bound - logProduct, totals, source);
    }

    private boolean listNearTotals(Node node, int row, double slack, NearTotals into) {
        double lowest = lowestServed(node, row);
        double peak = WholeLog.bestTotal(objective.count[row] / node.weight[row], lowest);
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
        double unservedLoss = best + penalty * objective.count[row];
        return fits && (node.base[row] > 0 || unservedLoss > slack || into.add(0, unservedLoss));
    }

    @Override
    public double gain(int row, double from, double to) {
        if (from > 0 && to > 0) {
            return objective.count[row] * Math.log(to / from);
        }
        return objective.count[row] * (worth(row, to) - worth(row, from));
    }

    private double worth(int row, double total) {
        return total > 0 ? Math.log(total) + objective.logUnit[row] : -SERVICE;
    }

    @Override
    public @Nullable Demand demand() {
        return goods ? new NashDemand(objective, this) : null;
    }
}
