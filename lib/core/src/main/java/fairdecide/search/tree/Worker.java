package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.LocalSearch;
import fairdecide.search.heuristic.Relaxation;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One depth-first walk over a stack of nodes: bound, look for an incumbent, branch. */
public final class Worker<G extends Goal<G>> {
    /** Local search may take one part in this many of the work. */
    private static final int CLIMB_RATIO = 10;

    public final G goal;
    final Deque<Node> open = new ArrayDeque<>();
    private long nodes;
    private final Deadline deadline;
    private final @Nullable Symmetry symmetry;
    private final Relaxation relaxation;
    private final WeightBound weights;
    private final @Nullable BundleBound bundles;
    private final LocalSearch localSearch;
    private final Guide guide;
    private final BackOff weighing = new BackOff(4);

    Worker(Problem problem, G goal, @Nullable Symmetry symmetry, Deadline deadline, int seed) {
        this.goal = goal;
        this.symmetry = symmetry;
        this.deadline = deadline;
        relaxation = new Relaxation(problem);
        guide = deadline.tuning().guide().apply(goal.guide());
        weights = new WeightBound(problem, goal, guide, relaxation, deadline);
        Demand demand = goal.demand();
        bundles = demand == null ? null : new BundleBound(problem, goal, demand, deadline);
        localSearch = new LocalSearch(problem, guide, goal, deadline, seed);
    }

    long work() {
        return relaxation.work + localSearch.work + (bundles == null ? 0 : bundles.work()) + 200 * nodes;
    }

    /** Searches until the stack is empty, the goal is met, or the work or the time is spent. */
    void run(long moreWork) {
        long limit = work() + moreWork;
        while (!open.isEmpty() && !goal.isMet() && work() < limit && !deadline.isOver()) {
            Node node = open.pop();
            if (node.bound >= goal.cutoff() && tighten(node)) {
                branch(node);
            }
        }
    }

    /** Bounds a node and looks for incumbents in it. False if nothing of interest is left. */
    public boolean tighten(Node node) {
        nodes++;
        if (!goal.propagate(node)) {
            return false;
        }
        if (node.issues > 0 && !(node.price.length == 0 ? weights.tighten(node) : passesWeights(node))) {
            return false;
        }
        if (node.issues > 0 && bundles != null && bundles.suits(node) && !bundles.tighten(node)) {
            return false;
        }
        if (propose(node) && localSearch.work * CLIMB_RATIO < work()) {
            localSearch.draw(node);
            localSearch.climb(node);
        }
        return node.issues > 0 && node.bound >= goal.cutoff();
    }

    /** Bounds a node by weights alone, and climbs from so many roundings. False if nothing of interest is left. */
    public boolean survey(Node node, int climbs) {
        if (!goal.propagate(node) || (node.issues > 0 && !weights.tighten(node))) {
            return false;
        }
        boolean open = propose(node);
        for (int k = 0; open && k < climbs && !goal.isMet() && node.bound >= goal.cutoff(); k++) {
            if (k > 0) {
                localSearch.draw(node);
            }
            localSearch.climb(node);
        }
        return node.issues > 0;
    }

    /** Prices know nothing of envy, so weights get a look too. They work on a copy, to leave the shares to the prices. */
    private boolean passesWeights(Node node) {
        if (bundles == null || !bundles.ignoresRows() || !weighing.isDue()) {
            return true;
        }
        Node copy = node.copy();
        boolean closed = weighing.record(!weights.tighten(copy));
        System.arraycopy(copy.weight, 0, node.weight, 0, node.weight.length);
        return !closed;
    }

    /** Offers a leaf's one choice, or else a rounding. True if local search may go on from there. */
    private boolean propose(Node node) {
        if (node.issues == 0 && goal.mayAccept(node.base)) {
            goal.offer(node.complete(new int[0]));
        }
        if (node.issues == 0 || !deadline.tuning().heuristics()) {
            return false;
        }
        localSearch.round(node);
        return !goal.isMet();
    }

    private void branch(Node node) {
        int urgent = guide.urgentSlot(node);
        int slot = urgent >= 0 ? urgent : node.leader(Branching.issue(node, relaxation, node.price.length > 0));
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
