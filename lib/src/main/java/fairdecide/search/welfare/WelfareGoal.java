package fairdecide.search.welfare;

import fairdecide.search.heuristic.Guide;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.tree.Demand;
import fairdecide.search.tree.Goal;
import fairdecide.search.tree.NearTotals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The largest value of an {@link Objective}, among choices that serve as many players as the incumbent. */
public final class WelfareGoal implements Goal<WelfareGoal> {
    public final Objective objective;
    public int[] choice;
    public int served;
    public double value;

    /** A guess at the optimum: nodes that cannot reach it are dropped too. */
    public double aspiration = Double.NEGATIVE_INFINITY;

    /** If set, it sees each choice that ties with the incumbent, and ends the search by saying yes. */
    @Nullable
    public Predicate<int[]> isLastTie;

    private boolean met;
    private final Problem problem;
    private final boolean goods;
    private final TieProof<?> tieProof;
    private BigInteger[] totals;

    public WelfareGoal(Objective objective, int[] start, boolean goods) {
        this.objective = objective;
        this.goods = goods;
        problem = objective.problem();
        tieProof = objective.tieProof();
        choice = start;
        totals = problem.exactTotals(start);
        double[] approximate = problem.totals(start);
        served = objective.served(approximate);
        value = objective.value(approximate);
    }

    @Override
    public double cutoff() {
        return Math.max(aspiration, value - objective.tolerance());
    }

    @Override
    public boolean isMet() {
        return met;
    }

    @Override
    public boolean mayAccept(double[] candidate) {
        int count = objective.served(candidate);
        return count > served || (count == served && objective.value(candidate) >= value - objective.tolerance());
    }

    @Override
    public void offer(int[] candidate) {
        double[] approximate = problem.totals(candidate);
        int count = objective.served(approximate);
        BigInteger[] exact = problem.exactTotals(candidate);
        int order = count != served ? count - served : objective.compare(exact, totals);
        if (order == 0 && isLastTie != null && !met) {
            met = isLastTie.test(candidate);
        }
        if (order > 0) {
            choice = candidate;
            totals = exact;
            served = count;
            value = objective.value(approximate);
        }
    }

    @Override
    public WelfareGoal fork() {
        return new WelfareGoal(objective, choice, goods);
    }

    @Override
    public void absorb(WelfareGoal other) {
        aspiration = other.aspiration;
        if (!Arrays.equals(other.choice, choice)) {
            offer(other.choice);
        }
    }

    @Override
    public Guide guide() {
        return objective.guide();
    }

    @Override
    public double conjugate(Node node) {
        return objective.conjugate(node, served);
    }

    @Override
    public boolean holdsOnlyTies(Node node, double bound) {
        return (mayCloseTies() && objective.isCoarserThan(slack(bound), node, totals))
                || holdsOnlyTies(bound, (row, slack, into) -> objective.listNearTotals(node, row, slack, into));
    }

    @Override
    public boolean holdsOnlyTies(double bound, NearTotals.Source source) {
        return mayCloseTies() && tieProof.holds(slack(bound), totals, source);
    }

    private boolean mayCloseTies() {
        return isLastTie == null && !problem.isWide();
    }

    /** At least the distance from the incumbent's value to a bound. */
    private double slack(double bound) {
        return bound - value + objective.tolerance();
    }

    @Override
    public @Nullable Demand demand() {
        return goods ? objective.demand(() -> served) : null;
    }
}
