package fairdecide.search;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.heuristic.Relaxation;
import fairdecide.search.matching.GoodsSplit;
import fairdecide.search.problem.FeasibleSet;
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
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Maximum Nash welfare: first how many players can be served, then the largest product among all such outcomes. */
public final class NashSearch {

    private static final int MOST_PENALTY_DOUBLINGS = 12;

    private final Problem problem;
    private final NashObjective objective;
    private final Deadline deadline;
    private final Symmetry symmetry;
    private final boolean goods;

    private NashSearch(Reduction reduction, Deadline deadline) {
        this.problem = reduction.problem;
        this.deadline = deadline;
        objective = new NashObjective(reduction);
        goods = reduction.isGoods();
        symmetry = new Symmetry(problem, goods && !problem.isWide());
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
        WelfareGoal goal = new WelfareGoal(search.objective, optimal, search.goods);
        return new WelfareSearch(goal, deadline, search::surveyRoot).visitTies(isLast);
    }

    private Solution run(GoodsSplit split) {
        int[] start = goods ? split.servingEveryone() : problem.evenStart(objective.count);
        boolean mostServed = true;
        if (objective.served(problem.totals(start)) < objective.players) {
            Problem support = problem.support();
            ServiceGoal service = new ServiceGoal(support, objective, start);
            mostServed = serveMost(support, service);
            start = service.choice;
        }
        WelfareGoal goal = new WelfareGoal(objective, start, goods);
        WelfareSearch search = new WelfareSearch(goal, deadline, this::surveyRoot);
        DoubleSupplier gap = () -> -Math.expm1(-search.distance() / Math.max(1, goal.served));
        Supplier<String> proved = () -> WelfareSearch.gapInWords("geometric mean utility", gap.getAsDouble());
        boolean optimal = search.maximise(symmetry, proved) && mostServed;
        Outcome outcome = split.outcome(goal.choice);
        if (!mostServed || !split.isExact()) {
            return new Solution(outcome, false, 1, "it is not proved that no outcome serves more players");
        }
        return optimal ? Solution.proved(outcome) : new Solution(outcome, false, gap.getAsDouble(), proved.get());
    }

    private boolean serveMost(Problem support, ServiceGoal service) {
        // Should this not finish, the product needs some of the time too.
        Deadline part = deadline.part(0.9).start();
        BranchAndBound<ServiceGoal> tree = new BranchAndBound<>(support, service, new Symmetry(support, false), part);
        Node root = new Node(support, service.choice);
        if (!root.compact() || !tree.first.survey(root, WelfareSearch.CLIMBS)) {
            return true;
        }
        tree.start(root);
        tree.advance(Long.MAX_VALUE, () -> deadline.report(() -> service.served + " players served so far"));
        return tree.isFinished();
    }

    /** Raises the penalty until the relaxation serves as many as the incumbent; a higher one would only slow it. */
    private boolean surveyRoot(Worker<WelfareGoal> worker, Node root) {
        WelfareGoal goal = worker.goal;
        if (goal.served == objective.players) {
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
                    || fractionServed(root) > goal.served - 0.05
                    || deadline.isOver()) {
                return true;
            }
        }
    }

    private double fractionServed(Node node) {
        Relaxation relaxation = new Relaxation(problem);
        relaxation.load(node);
        double served = 0;
        for (int i = 0; i < problem.rows; i++) {
            served += objective.count[i] * Math.min(1, relaxation.totals[i] / problem.smallest[i]);
        }
        return served;
    }
}
