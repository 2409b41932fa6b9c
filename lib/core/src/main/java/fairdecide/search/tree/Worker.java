package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.LocalSearch;
import fairdecide.search.heuristic.Relaxation;
import fairdecide.search.prices.Knapsack;
import fairdecide.search.prices.PriceBound;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * One thread of a {@link BranchAndBound} search. It takes nodes from its own stack, depth first. At each node it
 * propagates, computes the bounds, looks for a better incumbent, and branches.
 *
 * <p>No wanted choice is lost. A node is dropped only if propagation or a bound rules it out. The two children of a
 * node hold all its choices between them, up to symmetry. A leaf's single choice is always put to the goal.
 */
final class Worker<G extends Goal<G>> {
    /** Local search may use up to one tenth of the work. */
    private static final int LOCAL_SEARCH_RATIO = 10;

    final G goal;
    final Deque<Node> open = new ArrayDeque<>();
    private long nodes;
    private final Deadline deadline;
    private final @Nullable Symmetry symmetry;
    private final Relaxation relaxation;
    private final LagrangianBound lagrangianBound;
    private final @Nullable PriceBound priceBound;
    private final LocalSearch localSearch;
    private final Guide guide;
    private final BackOff lagrangianTries = new BackOff(4);

    Worker(G goal, @Nullable Symmetry symmetry, Deadline deadline, int seed) {
        Problem problem = goal.problem();
        this.goal = goal;
        this.symmetry = symmetry;
        this.deadline = deadline;
        relaxation = new Relaxation(problem);
        guide = deadline.tuning().guide().apply(goal.guide());
        lagrangianBound = new LagrangianBound(problem, goal, guide, relaxation, deadline);
        Knapsack knapsack = goal.knapsack();
        priceBound = knapsack == null ? null : new PriceBound(problem, goal, knapsack, deadline);
        localSearch = new LocalSearch(problem, guide, goal, deadline, seed);
    }

    long work() {
        return relaxation.work + localSearch.work + (priceBound == null ? 0 : priceBound.work()) + 200 * nodes;
    }

    /** Searches until the stack is empty, the goal is met, or the work or the time is used up. */
    void run(long moreWork) {
        long limit = work() + moreWork;
        while (!open.isEmpty() && !goal.isMet() && work() < limit && !deadline.isOver()) {
            Node node = open.pop();
            if (node.bound >= goal.cutoff() && process(node)) {
                branch(node);
            }
        }
    }

    /** Propagates, bounds and looks for incumbents in a node. Returns true if the node still needs branching. */
    boolean process(Node node) {
        nodes++;
        if (!goal.propagate(node)) {
            return false;
        }
        if (node.issues > 0
                && !(node.price.length == 0 ? lagrangianBound.tighten(node) : passesLagrangianBound(node))) {
            return false;
        }
        if (node.issues > 0 && priceBound != null && priceBound.isDue(node) && !priceBound.tighten(node)) {
            return false;
        }
        if (propose(node) && localSearch.work * LOCAL_SEARCH_RATIO < work()) {
            localSearch.draw(node);
            localSearch.improve(node);
        }
        return node.issues > 0 && node.bound >= goal.cutoff();
    }

    /** Like {@link #process}, but skips the price bound, and runs so many local searches from different roundings. */
    boolean tightenRoot(Node node, int localSearches) {
        if (!goal.propagate(node) || (node.issues > 0 && !lagrangianBound.tighten(node))) {
            return false;
        }
        boolean open = propose(node);
        for (int k = 0; open && k < localSearches && !goal.isMet() && node.bound >= goal.cutoff(); k++) {
            if (k > 0) {
                localSearch.draw(node);
            }
            localSearch.improve(node);
        }
        return node.issues > 0;
    }

    /**
     * The price bound ignores the envy rows, so this also tries the Lagrangian bound, which includes them. It works on
     * a copy of the node, so that the fractional solution of the price bound is kept. Returns false if the node can be
     * pruned.
     */
    private boolean passesLagrangianBound(Node node) {
        if (priceBound == null || !priceBound.ignoresRows() || !lagrangianTries.isDue()) {
            return true;
        }
        Node copy = node.copy();
        boolean closed = lagrangianTries.record(!lagrangianBound.tighten(copy));
        System.arraycopy(copy.multiplier, 0, node.multiplier, 0, node.multiplier.length);
        return !closed;
    }

    /**
     * Offers the goal a leaf's choice, or else the rounded fractional solution. Returns true if local search may
     * continue from it.
     */
    private boolean propose(Node node) {
        if (node.issues == 0 && goal.mayAccept(node.fixedTotal)) {
            goal.offer(node.complete(new int[0]));
        }
        if (node.issues == 0 || !deadline.tuning().heuristics()) {
            return false;
        }
        localSearch.round(node);
        return !goal.isMet();
    }

    /** Splits a node into "pick this option", which is searched first, and "remove this option". */
    private void branch(Node node) {
        int urgent = guide.branchingSlot(node);
        int slot = urgent >= 0 ? urgent : node.leadingSlot(Branching.issue(node, relaxation, node.price.length > 0));
        int issue = node.issueAt(slot);
        node.depth++;
        Node picked = node.copy();
        picked.keepOnly(issue, slot);
        if (symmetry == null) {
            node.remove(slot);
        } else {
            symmetry.exclude(node, issue, slot);
        }
        if (node.compact()) {
            open.push(node);
        }
        if (picked.compact()) {
            open.push(picked);
        }
    }
}
