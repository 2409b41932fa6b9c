package fairdecide.search.welfare;

import fairdecide.search.floors.SideBound;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.Masses;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.tree.Demand;
import fairdecide.search.tree.Goal;
import fairdecide.search.tree.NearTotals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The largest value of an {@link Objective}, among feasible choices that serve as much as the incumbent. */
public final class WelfareGoal implements Goal<WelfareGoal> {
    public final Objective objective;
    public final SideBound sideBound;
    public int[] choice;
    public double value;
    /** The mass that the incumbent leaves unserved, if the objective minds that. */
    public double unserved;
    /** A guess at the optimum: nodes that cannot reach it are dropped too. */
    public double aspiration = Double.NEGATIVE_INFINITY;
    /** If set, it sees each choice that ties with the incumbent, and ends the search by saying yes. */
    @Nullable
    public Predicate<int[]> isLastTie;

    private boolean met;
    private final Problem problem;
    /** If prices apply. */
    private final @Nullable Capacities goods;

    private final @Nullable Masses service;
    private final @Nullable TieProof<?> tieProof;
    private BigInteger[] totals;
    private double[] approximate;

    /** The start must be feasible. */
    public WelfareGoal(Objective objective, Reduction reduction, int[] start) {
        this(
                objective,
                new SideBound(reduction.sides, objective.problem()),
                start,
                reduction.suitsPrices() ? reduction.capacities() : null);
    }

    private WelfareGoal(Objective objective, SideBound sideBound, int[] start, @Nullable Capacities goods) {
        this.objective = objective;
        this.sideBound = sideBound;
        this.goods = goods;
        problem = objective.problem();
        service = objective.service();
        tieProof = objective.tieProof();
        take(start, problem.exactTotals(start), problem.totals(start));
    }

    private void take(int[] better, BigInteger[] exact, double[] rounded) {
        choice = better;
        totals = exact;
        approximate = rounded;
        value = objective.value(rounded);
        unserved = service == null ? 0 : service.unserved(rounded);
    }

    @Override
    public double cutoff() {
        return Math.max(aspiration, value + (isLastTie == null ? objective.grain() : 0) - objective.tolerance());
    }

    @Override
    public boolean isMet() {
        return met;
    }

    @Override
    public boolean propagate(Node node) {
        return sideBound.propagate(node);
    }

    @Override
    public boolean mayAccept(double[] candidate) {
        if (!sideBound.sides.mayBeMetBy(candidate)) {
            return false;
        }
        int order = compareServed(candidate);
        return order > 0 || (order == 0 && objective.value(candidate) >= value - objective.tolerance());
    }

    private int compareServed(double[] candidate) {
        return service == null ? 0 : service.compareServed(candidate, approximate);
    }

    @Override
    public void offer(int[] candidate) {
        if (!sideBound.sides.areMetBy(candidate) || (isLastTie == null && Arrays.equals(candidate, choice))) {
            return;
        }
        double[] rounded = problem.totals(candidate);
        BigInteger[] exact = problem.exactTotals(candidate);
        int served = compareServed(rounded);
        int order = served != 0 ? served : objective.compare(candidate, exact, choice, totals);
        if (order == 0 && isLastTie != null && !met) {
            met = isLastTie.test(candidate);
        }
        if (order > 0) {
            take(candidate, exact, rounded);
        }
    }

    @Override
    public WelfareGoal fork() {
        return new WelfareGoal(objective, sideBound.fork(), choice, goods);
    }

    @Override
    public void absorb(WelfareGoal other) {
        aspiration = other.aspiration;
        offer(other.choice);
    }

    @Override
    public Guide guide() {
        return sideBound.guide(objective.guide());
    }

    @Override
    public double conjugate(Node node) {
        return sideBound.conjugate(node, objective.conjugate(node, unserved));
    }

    @Override
    public boolean holdsOnlyTies(Node node, double bound) {
        return (mayCloseTies() && objective.isCoarserThan(slack(bound), node, totals))
                || holdsOnlyTies(bound, (row, slack, into) -> objective.listNearTotals(node, row, slack, into));
    }

    @Override
    public boolean holdsOnlyTies(double bound, NearTotals.Source source) {
        return tieProof != null && mayCloseTies() && tieProof.holds(slack(bound), totals, source);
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
        return goods != null ? objective.demand(() -> unserved) : null;
    }

    @Override
    public Capacities capacities() {
        return goods != null ? goods : Capacities.NONE;
    }
}
