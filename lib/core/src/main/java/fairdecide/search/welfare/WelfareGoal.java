package fairdecide.search.welfare;

import fairdecide.model.InputException;
import fairdecide.search.floors.DualizedConstraints;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.prices.Knapsack;
import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.NearTotals;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.RowWeights;
import fairdecide.search.tree.Goal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The goal of maximising an {@link Objective} over the feasible choices. The incumbent is replaced only after an exact
 * comparison, and the {@link #cutoff} leaves room for rounding, so no choice of higher value is pruned.
 *
 * <p>Nash's rule first maximises the weight that is served. This goal accepts a choice that serves more if it meets
 * one, but its bounds cover only choices that serve exactly as much as the incumbent. So the caller must prove
 * separately that none serves more.
 */
public final class WelfareGoal implements Goal<WelfareGoal> {
    public final Objective objective;
    private final DualizedConstraints dualized;
    /** The incumbent, and its value in doubles. */
    public int[] choice;

    public double value;
    /** The weight that the incumbent leaves unserved, or 0 if the objective ignores that. */
    public double unserved;
    /**
     * A guess at the optimum. Nodes whose bound is below it are pruned too. {@link WelfareSearch} explains why that is
     * safe.
     */
    public double aspiration = Double.NEGATIVE_INFINITY;
    /**
     * If this is not null, it is given each choice that ties with the incumbent, and the search ends when it returns
     * true.
     */
    @Nullable
    public Predicate<int[]> stopsAtTie;

    private boolean met;
    private final Problem players;
    /** The players' limits on their numbers of goods, or null if the price bound does not apply. */
    private final @Nullable Capacities goods;

    private final @Nullable RowWeights coverage;
    private final @Nullable TieProof<?> tieProof;
    private BigInteger[] totals;
    private double[] approximate;

    /** The start becomes the first incumbent, so it must be feasible. */
    public WelfareGoal(Objective objective, Reduction reduction, int[] start) {
        this(
                objective,
                new DualizedConstraints(reduction.constraints, objective.problem()),
                start,
                reduction.suitsPriceBound() ? reduction.capacities() : null);
    }

    private WelfareGoal(Objective objective, DualizedConstraints dualized, int[] start, @Nullable Capacities goods) {
        this.objective = objective;
        this.dualized = dualized;
        this.goods = goods;
        players = objective.problem();
        coverage = objective.coverage();
        tieProof = objective.tieProof();
        take(start, players.exactTotals(start), players.totals(start));
    }

    private void take(int[] better, BigInteger[] exact, double[] rounded) {
        choice = better;
        totals = exact;
        approximate = rounded;
        value = objective.value(rounded);
        unserved = coverage == null ? 0 : coverage.unserved(rounded);
    }

    @Override
    public Problem problem() {
        return dualized.problem;
    }

    /**
     * A better choice gains at least the granularity, so that is added unless ties are wanted. The aspiration may raise
     * the cutoff further.
     */
    @Override
    public double cutoff() {
        return Math.max(aspiration, value + (stopsAtTie == null ? objective.granularity() : 0) - objective.tolerance());
    }

    @Override
    public boolean isMet() {
        return met;
    }

    @Override
    public boolean propagate(Node node) {
        return dualized.propagate(node);
    }

    @Override
    public boolean mayAccept(double[] candidate) {
        if (!dualized.constraints.mayBeMetBy(candidate)) {
            return false;
        }
        int order = compareServed(candidate);
        return order > 0 || (order == 0 && objective.value(candidate) >= value - objective.tolerance());
    }

    private int compareServed(double[] candidate) {
        return coverage == null ? 0 : coverage.compareServed(candidate, approximate);
    }

    @Override
    public void offer(int[] candidate) {
        if (!dualized.constraints.areMetBy(candidate) || (stopsAtTie == null && Arrays.equals(candidate, choice))) {
            return;
        }
        double[] rounded = players.totals(candidate);
        BigInteger[] exact = players.exactTotals(candidate);
        int served = compareServed(rounded);
        int order = served != 0 ? served : objective.compare(candidate, exact, choice, totals);
        if (order == 0 && stopsAtTie != null && !met) {
            met = stopsAtTie.test(candidate);
        }
        if (order > 0 && stopsAtTie != null) {
            throw notOptimal();
        }
        if (order > 0) {
            take(candidate, exact, rounded);
        }
    }

    /** Returns the refusal for a search for ties that has come across a better outcome. */
    public static InputException notOptimal() {
        return new InputException(
                "Ties are listed only for an outcome that the rule could choose, and this one is not optimal under it.");
    }

    /** A search for ties has no symmetry and so stays on one thread. A copy therefore needs no {@link #stopsAtTie}. */
    @Override
    public WelfareGoal fork() {
        return new WelfareGoal(objective, dualized.fork(), choice, goods);
    }

    @Override
    public void absorb(WelfareGoal other) {
        aspiration = other.aspiration;
        offer(other.choice);
    }

    @Override
    public Guide guide() {
        return dualized.guide(objective.guide());
    }

    @Override
    public double conjugate(Node node) {
        return dualized.conjugate(node, objective.conjugate(node, unserved));
    }

    @Override
    public boolean holdsOnlyTies(Node node, double bound) {
        return (mayCloseTies() && objective.valuesAreFurtherApartThan(gap(bound), node, totals))
                || holdsOnlyTies(bound, (row, gap, into) -> objective.listNearTotals(node, row, gap, into));
    }

    @Override
    public boolean holdsOnlyTies(double bound, NearTotals.Source source) {
        return tieProof != null && mayCloseTies() && tieProof.holds(gap(bound), totals, source);
    }

    private boolean mayCloseTies() {
        return stopsAtTie == null && !players.isWide();
    }

    /** Returns an upper bound on the distance from the incumbent's exact value up to a bound. */
    private double gap(double bound) {
        return bound - value + objective.tolerance();
    }

    @Override
    public @Nullable Knapsack knapsack() {
        return goods != null ? objective.knapsack(goods, () -> unserved) : null;
    }
}
