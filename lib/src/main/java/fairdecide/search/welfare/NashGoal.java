package fairdecide.search.welfare;

import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.NashGuide;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.WholeLog;
import fairdecide.search.tree.Demand;
import fairdecide.search.tree.Goal;
import fairdecide.search.tree.NearTotals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The largest Nash product among choices that serve as many players as the incumbent. The bounds charge a penalty for
 * each player unserved and refund it for as many as the incumbent leaves, which is valid whatever the penalty is.
 */
public final class NashGoal implements Goal<NashGoal> {

    public int[] choice;
    public int served;
    public double logProduct;
    /** A guess at the optimum: nodes that cannot reach it are dropped too. */
    public double aspiration = Double.NEGATIVE_INFINITY;
    /** Infinite when everyone must be served. */
    public double penalty = Double.POSITIVE_INFINITY;

    /** If set, it sees each choice that ties with the incumbent, and ends the search by saying yes. */
    @Nullable
    public Predicate<int[]> isLastTie;

    private boolean met;
    private final NashObjective objective;
    private final Problem problem;
    private final boolean goods;
    private final TieProof tieProof;
    private BigInteger[] totals;

    public NashGoal(NashObjective objective, int[] start, boolean goods) {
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
    public Guide guide() {
        return new NashGuide(problem, objective.count, objective.logUnit, () -> penalty, true);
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
        double lowest = node.lowestServed(row);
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
        double lowest = node.lowestServed(row);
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
    public @Nullable Demand demand() {
        return goods ? new NashDemand(objective, this) : null;
    }
}
