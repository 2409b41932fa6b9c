package fairdecide.search;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.floors.Feasibility;
import fairdecide.search.heuristic.Relaxation;
import fairdecide.search.matching.GoodsPresolve;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.RowWeights;
import fairdecide.search.problem.Scoring;
import fairdecide.search.tree.BranchAndBound;
import fairdecide.search.tree.Symmetry;
import fairdecide.search.welfare.CoverageGoal;
import fairdecide.search.welfare.NashObjective;
import fairdecide.search.welfare.WelfareGoal;
import fairdecide.search.welfare.WelfareSearch;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds an outcome with maximum Nash welfare. A player is <em>served</em> if her utility is above 0. The rule first
 * maximises the total weight of the served players, and then the product of their utilities, each raised to the
 * player's weight. The problem is NP-hard.
 *
 * <p>{@link GoodsPresolve} first solves the parts that have a polynomial algorithm. The rest takes two branch-and-bound
 * searches. The first maximises the weight that is served ({@link CoverageGoal}), and is skipped if the starting choice
 * serves everyone. The second maximises the sum of the logarithms among the choices that serve that much
 * ({@link NashObjective}). The outcome is called optimal only if both searches finished.
 */
public final class NashSearch {

    private static final int MAX_PENALTY_DOUBLINGS = 12;
    /**
     * The limit on enumerated choices, as a multiple of the usual one. They are cheap to compare, and the search that
     * would replace them is slow.
     */
    private static final int MAX_ENUMERATED = 20;

    private final Problem problem;
    private final NashObjective objective;
    private final Deadline deadline;
    private final Reduction reduction;
    private final RowWeights rowWeights;
    private final boolean goods;

    private NashSearch(Reduction reduction, Deadline deadline) {
        this.problem = reduction.problem;
        this.deadline = deadline;
        objective = new NashObjective(reduction);
        goods = reduction.isGoods();
        this.reduction = reduction;
        rowWeights = objective.rowWeights;
    }

    public static Solution maximise(Instance instance, Budget budget) {
        return maximise(FeasibleSet.all(instance), budget);
    }

    /** Does the same within pins and bans. Not promised to users. */
    public static Solution maximise(FeasibleSet feasible, Budget budget) {
        Deadline deadline = budget.start();
        GoodsPresolve presolve = GoodsPresolve.of(feasible, Scoring.nash(feasible.instance), deadline);
        if (presolve.isSettled()) {
            return presolve.solution();
        }
        return new NashSearch(presolve.rest(), deadline).run(presolve);
    }

    /**
     * Passes each choice that ties with an optimal one to {@code stopsAt}, until that returns true. Returns false if
     * time ran out.
     */
    static boolean visitTies(Reduction reduction, int[] optimal, Predicate<int[]> stopsAt, Deadline deadline) {
        NashSearch search = new NashSearch(reduction, deadline);
        WelfareGoal goal = new WelfareGoal(search.objective, reduction, optimal);
        goal.stopsAtTie = stopsAt;
        return search.offerAllWhoServeAsMuch(goal, null)
                || new WelfareSearch(goal, deadline, search::tightenRoot).visitTies(stopsAt);
    }

    private Solution run(GoodsPresolve presolve) {
        int[] start = goods
                ? presolve.servingEveryone()
                : Feasibility.choice(reduction, problem.initialChoice(reduction.count), deadline);
        String doubt = "";
        if (rowWeights.unserved(problem.totals(start)) > 0) {
            CoverageGoal coverage = new CoverageGoal(reduction, rowWeights, start);
            doubt = serveMost(coverage);
            start = coverage.choice;
        }
        WelfareGoal goal = new WelfareGoal(objective, reduction, start);
        WelfareSearch search = new WelfareSearch(goal, deadline, this::tightenRoot);
        // A difference d in the sum of logarithms is a factor of exp(d / weight served) in the geometric mean.
        DoubleSupplier gap = () -> -Math.expm1(
                -search.distance() / Math.max(Double.MIN_NORMAL, rowWeights.served(problem.totals(goal.choice))));
        Supplier<String> proved = () -> WelfareSearch.gapInWords("geometric mean utility", gap.getAsDouble());
        // With equal weights, two players who value the goods alike can swap bundles without changing the product.
        boolean playersAreInterchangeable = goods && !reduction.instance.isWeighted();
        Symmetry symmetry = new Symmetry(goal.problem(), playersAreInterchangeable);
        boolean optimal =
                (doubt.isEmpty() && offerAllWhoServeAsMuch(goal, symmetry)) || search.maximise(symmetry, proved);
        Outcome outcome = presolve.outcome(goal.choice);
        if (!doubt.isEmpty() || !presolve.isExact()) {
            return new Solution(outcome, false, 1, "it is not proved that no outcome serves more players" + doubt);
        }
        return optimal ? Solution.proved(outcome) : new Solution(outcome, false, gap.getAsDouble(), proved.get());
    }

    /**
     * Maximises the weight that is served. Returns an empty string if that is proved, and otherwise a clause that gives
     * the gap.
     */
    private String serveMost(CoverageGoal coverage) {
        // Keep some time for the product, in case this search does not finish.
        Deadline part = deadline.part(0.9).start();
        BranchAndBound<CoverageGoal> tree =
                new BranchAndBound<>(coverage, new Symmetry(coverage.problem()), coverage.choice, part);
        if (!tree.tightenRoot(WelfareSearch.LOCAL_SEARCHES)) {
            return "";
        }
        Supplier<String> proved = () -> WelfareSearch.gapInWords(
                reduction.instance.isWeighted() ? "weight served" : "number served",
                Math.max(0, 1 - coverage.served / Math.min(rowWeights.total, tree.openBound())));
        tree.advance(Long.MAX_VALUE, () -> deadline.report(proved));
        return tree.isFinished() ? "" : ", but " + proved.get();
    }

    /**
     * Tries to enumerate all the choices that serve as much weight as the incumbent, and offers each to the goal. Under
     * a budget there are often few of them, while the bound on their product is weak. Returns true if the goal has seen
     * them all.
     */
    private boolean offerAllWhoServeAsMuch(WelfareGoal goal, @Nullable Symmetry symmetry) {
        if (reduction.constraints.isEmpty() || goal.unserved == 0) {
            return false;
        }
        Set<int[]> enumerated = new ConcurrentSkipListSet<>(Arrays::compare);
        CoverageGoal coverage = new CoverageGoal(reduction, rowWeights, goal.choice).enumerating(enumerated);
        Deadline part = deadline.part(0.8).start();
        BranchAndBound<CoverageGoal> tree = new BranchAndBound<>(coverage, symmetry, goal.choice, part);
        while (tree.goesOn()
                && enumerated.size() < MAX_ENUMERATED * deadline.tuning().maxEnumerated()) {
            tree.advance(
                    deadline.tuning().round(), () -> deadline.report(() -> "listing the outcomes that serve the most"));
        }
        for (int[] choice : enumerated) {
            if (goal.mayAccept(goal.problem().totals(choice))) {
                goal.offer(choice);
            }
        }
        return tree.isFinished();
    }

    /**
     * Tightens the root, and chooses the objective's penalty for an unserved player. The penalty doubles until the
     * fractional solution serves about as much weight as the incumbent. Any penalty is valid, but a higher one would
     * slow the search.
     */
    private boolean tightenRoot(BranchAndBound<WelfareGoal> tree) {
        WelfareGoal goal = tree.goal();
        if (goal.unserved == 0) {
            return tree.tightenRoot(WelfareSearch.LOCAL_SEARCHES);
        }
        double least = 0;
        for (int i = 0; i < problem.rows; i++) {
            least = Math.max(least, -Math.log(problem.minEntry[i]) - objective.logUnit[i]);
        }
        for (int doublings = 0; ; doublings++) {
            objective.penalty = least + (4 << doublings);
            if (!tree.tightenRoot(1)) {
                return false;
            }
            if (goods
                    || doublings == MAX_PENALTY_DOUBLINGS
                    || fractionServed(tree.root) > rowWeights.total - goal.unserved - 0.05
                    || deadline.isOver()) {
                return true;
            }
        }
    }

    private double fractionServed(Node node) {
        Relaxation relaxation = new Relaxation(node.problem);
        relaxation.load(node);
        double served = 0;
        for (int i = 0; i < problem.rows; i++) {
            served += rowWeights.weight[i] * Math.min(1, relaxation.totals[i] / problem.minEntry[i]);
        }
        return served;
    }
}
