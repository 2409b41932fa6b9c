package fairdecide.search;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.floors.Feasibility;
import fairdecide.search.heuristic.Relaxation;
import fairdecide.search.matching.GoodsSplit;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Masses;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import fairdecide.search.tree.BranchAndBound;
import fairdecide.search.tree.Symmetry;
import fairdecide.search.tree.Worker;
import fairdecide.search.welfare.NashObjective;
import fairdecide.search.welfare.ServiceGoal;
import fairdecide.search.welfare.WelfareGoal;
import fairdecide.search.welfare.WelfareSearch;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Maximum Nash welfare: first how many players, or how much weight, can be served, then the largest product among all such outcomes. */
public final class NashSearch {

    private static final int MOST_PENALTY_DOUBLINGS = 12;
    /** As a multiple of what leximin lists. These are cheaper, and the other way is slower. */
    private static final int MOST_LISTED = 20;

    private final Problem problem;
    private final NashObjective objective;
    private final Deadline deadline;
    private final Reduction reduction;
    private final Masses masses;
    private final boolean goods;

    private NashSearch(Reduction reduction, Deadline deadline) {
        this.problem = reduction.problem;
        this.deadline = deadline;
        objective = new NashObjective(reduction);
        goods = reduction.isGoods();
        this.reduction = reduction;
        masses = objective.masses;
    }

    public static Solution maximise(Instance instance, Budget budget) {
        return maximise(FeasibleSet.all(instance), budget);
    }

    /** The same within a feasible set. Not promised to users. */
    public static Solution maximise(FeasibleSet feasible, Budget budget) {
        Deadline deadline = budget.start();
        GoodsSplit split = GoodsSplit.of(feasible, Scoring.nash(feasible.instance), deadline);
        if (split.isSettled()) {
            return split.solution();
        }
        return new NashSearch(split.rest(), deadline).run(split);
    }

    /** Shows the visitor the choices that tie with an optimal one, until it says yes. False if time ran out. */
    static boolean visitTies(Reduction reduction, int[] optimal, Predicate<int[]> isLast, Deadline deadline) {
        NashSearch search = new NashSearch(reduction, deadline);
        WelfareGoal goal = new WelfareGoal(search.objective, reduction, optimal);
        goal.isLastTie = isLast;
        return search.offerAllWhoServeAsMuch(goal, null)
                || new WelfareSearch(goal, deadline, search::surveyRoot).visitTies(isLast);
    }

    private Solution run(GoodsSplit split) {
        int[] start = goods
                ? split.servingEveryone()
                : Feasibility.choice(reduction, problem.evenStart(reduction.count), deadline);
        String doubt = "";
        if (masses.unserved(problem.totals(start)) > 0) {
            ServiceGoal service = new ServiceGoal(reduction, masses, start);
            doubt = serveMost(service);
            start = service.choice;
        }
        WelfareGoal goal = new WelfareGoal(objective, reduction, start);
        WelfareSearch search = new WelfareSearch(goal, deadline, this::surveyRoot);
        DoubleSupplier gap = () -> -Math.expm1(
                -search.distance() / Math.max(Double.MIN_NORMAL, masses.served(problem.totals(goal.choice))));
        Supplier<String> proved = () -> WelfareSearch.gapInWords("geometric mean utility", gap.getAsDouble());
        boolean alike = goods && !problem.isWide() && !reduction.instance.isWeighted();
        Symmetry symmetry = new Symmetry(goal.sideBound.problem, alike);
        boolean optimal =
                (doubt.isEmpty() && offerAllWhoServeAsMuch(goal, symmetry)) || search.maximise(symmetry, proved);
        Outcome outcome = split.outcome(goal.choice);
        if (!doubt.isEmpty() || !split.isExact()) {
            return new Solution(outcome, false, 1, "it is not proved that no outcome serves more players" + doubt);
        }
        return optimal ? Solution.proved(outcome) : new Solution(outcome, false, gap.getAsDouble(), proved.get());
    }

    /** Nothing if it is proved that no choice serves more, and else how much more one might. */
    private String serveMost(ServiceGoal service) {
        // Should this not finish, the product needs some of the time too.
        Deadline part = deadline.part(0.9).start();
        Problem support = service.sideBound.problem;
        BranchAndBound<ServiceGoal> tree = new BranchAndBound<>(support, service, new Symmetry(support, false), part);
        Node root = new Node(support, service.choice);
        if (!root.compact() || !tree.first.survey(root, WelfareSearch.CLIMBS)) {
            return "";
        }
        tree.start(root);
        Supplier<String> proved = () -> WelfareSearch.gapInWords(
                reduction.instance.isWeighted() ? "weight served" : "number served",
                Math.max(0, 1 - service.served / Math.min(masses.total, tree.openBound())));
        tree.advance(Long.MAX_VALUE, () -> deadline.report(proved));
        return tree.isFinished() ? "" : ", but " + proved.get();
    }

    /**
     * Under a budget few choices serve the most, and a penalty bounds their product poorly, so this tries to list them.
     * True if the goal has seen them all.
     */
    private boolean offerAllWhoServeAsMuch(WelfareGoal goal, @Nullable Symmetry symmetry) {
        if (reduction.sides.isEmpty() || goal.unserved == 0) {
            return false;
        }
        Set<int[]> listed = new ConcurrentSkipListSet<>(Arrays::compare);
        ServiceGoal service = new ServiceGoal(reduction, masses, goal.choice).listing(listed);
        Deadline part = deadline.part(0.8).start();
        BranchAndBound<ServiceGoal> tree = new BranchAndBound<>(service.sideBound.problem, service, symmetry, part);
        Node root = new Node(service.sideBound.problem, goal.choice);
        if (root.compact()) {
            tree.start(root);
        }
        while (!tree.isFinished()
                && !tree.mustStop()
                && listed.size() < MOST_LISTED * deadline.tuning().mostListed()) {
            tree.advance(
                    deadline.tuning().round(), () -> deadline.report(() -> "listing the outcomes that serve the most"));
        }
        for (int[] choice : listed) {
            if (goal.mayAccept(goal.sideBound.problem.totals(choice))) {
                goal.offer(choice);
            }
        }
        return tree.isFinished();
    }

    /** Raises the penalty until the relaxation serves as many as the incumbent; a higher one would only slow it. */
    private boolean surveyRoot(Worker<WelfareGoal> worker, Node root) {
        WelfareGoal goal = worker.goal;
        if (goal.unserved == 0) {
            return worker.survey(root, WelfareSearch.CLIMBS);
        }
        double least = 0;
        for (int i = 0; i < problem.rows; i++) {
            least = Math.max(least, -Math.log(problem.smallest[i]) - objective.logUnit[i]);
        }
        for (int doublings = 0; ; doublings++) {
            objective.penalty = least + (4 << doublings);
            if (!worker.survey(root, 1)) {
                return false;
            }
            if (goods
                    || doublings == MOST_PENALTY_DOUBLINGS
                    || fractionServed(root) > masses.total - goal.unserved - 0.05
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
            served += masses.of[i] * Math.min(1, relaxation.totals[i] / problem.smallest[i]);
        }
        return served;
    }
}
