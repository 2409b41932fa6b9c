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
import fairdecide.search.welfare.NashGoal;
import fairdecide.search.welfare.NashObjective;
import fairdecide.search.welfare.ServiceGoal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;

/** Maximum Nash welfare: first how many players can be served, then the largest product among all such outcomes. */
public final class NashSearch {
    private static final int CLIMBS = 2;

    /** The tree first looks only this part of the root gap below the bound, where reduced costs remove the most. */
    private static final double FIRST_GUESS = 0.25;

    private static final double WIDEN = 1.5;
    private static final int MOST_PENALTY_DOUBLINGS = 12;

    private final Problem problem;
    private final NashObjective objective;
    private final Deadline deadline;
    private final Symmetry symmetry;
    private final boolean goods;
    /** No choice that serves the most players has a larger log product. */
    private double upperBound = Double.POSITIVE_INFINITY;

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
        NashGoal goal = new NashGoal(search.objective, optimal, search.goods);
        goal.isLastTie = isLast;
        BranchAndBound<NashGoal> tree = new BranchAndBound<>(reduction.problem, goal, null, deadline);
        Node root = new Node(reduction.problem, optimal);
        if (root.compact() && search.surveyRoot(tree.first, root)) {
            tree.start(root);
        }
        tree.advance(Long.MAX_VALUE, () -> deadline.report(() -> "looking for ties"));
        return tree.isFinished();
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
        NashGoal goal = new NashGoal(objective, start, goods);
        boolean optimal = maximiseProduct(goal) && mostServed;
        Outcome outcome = split.outcome(goal.choice);
        if (!mostServed || !split.isExact()) {
            return new Solution(outcome, false, 1, "it is not proved that no outcome serves more players");
        }
        return optimal ? Solution.proved(outcome) : new Solution(outcome, false, gap(goal), gapInWords(goal));
    }

    private boolean serveMost(Problem support, ServiceGoal service) {
        // Should this not finish, the product needs some of the time too.
        Deadline part = deadline.part(0.9).start();
        BranchAndBound<ServiceGoal> tree = new BranchAndBound<>(support, service, new Symmetry(support, false), part);
        Node root = new Node(support, service.choice);
        if (!root.compact() || !tree.first.survey(root, CLIMBS)) {
            return true;
        }
        tree.start(root);
        tree.advance(Long.MAX_VALUE, () -> deadline.report(() -> service.served + " players served so far"));
        return tree.isFinished();
    }

    private boolean maximiseProduct(NashGoal goal) {
        BranchAndBound<NashGoal> tree = new BranchAndBound<>(problem, goal, symmetry, deadline);
        Node root = new Node(problem, goal.choice);
        if (!root.compact() || !surveyRoot(tree.first, root)) {
            return true;
        }
        // The better incumbent removes more options, and may close the gap.
        if (!tree.first.survey(root, 0) || !tree.first.tighten(root)) {
            return true;
        }
        upperBound = root.bound;
        root.depth++;
        for (double reach = FIRST_GUESS * (root.bound - goal.logProduct); ; reach *= WIDEN) {
            double guess = root.bound - reach;
            goal.aspiration = guess - goal.logProduct > 0.2 * reach ? guess : Double.NEGATIVE_INFINITY;
            tree.start(root.copy());
            tree.advance(Long.MAX_VALUE, () -> deadline.report(() -> gapInWords(goal)));
            upperBound = Math.min(upperBound, Math.max(goal.aspiration, tree.openBound()));
            if (!tree.isFinished()) {
                return false;
            }
            if (goal.aspiration <= goal.logProduct - objective.tolerance()) {
                return true;
            }
        }
    }

    /** Raises the penalty until the relaxation serves as many as the incumbent; a higher one would only slow it. */
    private boolean surveyRoot(Worker<NashGoal> worker, Node root) {
        NashGoal goal = worker.goal;
        if (goal.served == objective.players) {
            return worker.survey(root, CLIMBS);
        }
        double least = 0;
        for (int i = 0; i < problem.rows; i++) {
            least = Math.max(least, -Math.log(problem.smallest[i]) - objective.logUnit[i]);
        }
        for (int doublings = 0; ; doublings++) {
            goal.penalty = least + (4 << doublings);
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

    private double gap(NashGoal goal) {
        double distance = Math.max(0, upperBound - goal.logProduct) + objective.tolerance();
        return -Math.expm1(-distance / Math.max(1, goal.served));
    }

    private String gapInWords(NashGoal goal) {
        BigDecimal percent = BigDecimal.valueOf(100 * gap(goal)).round(new MathContext(2, RoundingMode.UP));
        return "the geometric mean utility is within " + percent.toPlainString() + "% of the best possible";
    }
}
