package fairdecide.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** One depth-first walk over a stack of nodes: bound, look for an incumbent, branch. */
final class Worker<G extends Goal<G>> {
    /** Local search may take one part in this many of the work. */
    private static final int CLIMB_RATIO = 10;

    final G goal;
    final Deque<Node> open = new ArrayDeque<>();
    long nodes;
    private final Deadline deadline;
    private final @Nullable Symmetry symmetry;
    private final Relaxation relaxation;
    private final WeightBound weights;
    private final @Nullable BundleBound bundles;
    private final LocalSearch localSearch;

    Worker(Problem problem, G goal, @Nullable Symmetry symmetry, Deadline deadline, int seed) {
        this.goal = goal;
        this.symmetry = symmetry;
        this.deadline = deadline;
        relaxation = new Relaxation(problem);
        weights = new WeightBound(problem, goal, relaxation, deadline);
        Demand demand = goal.demand();
        bundles = demand == null ? null : new BundleBound(problem, goal, demand, deadline);
        localSearch = new LocalSearch(problem, goal, deadline, seed);
    }

    long work() {
        return relaxation.work + localSearch.work + (bundles == null ? 0 : bundles.work) + 200 * nodes;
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
    boolean tighten(Node node) {
        nodes++;
        if (!goal.propagate(node)) {
            return false;
        }
        if (node.issues > 0 && node.price.length == 0 && !weights.tighten(node)) {
            return false;
        }
        if (node.issues > 0 && bundles != null && bundles.suits(node) && !bundles.tighten(node)) {
            return false;
        }
        localSearch.round(node);
        if (node.issues > 0 && !goal.isMet() && localSearch.work * CLIMB_RATIO < work()) {
            localSearch.draw(node);
            localSearch.climb(node);
        }
        return node.issues > 0 && node.bound >= goal.cutoff();
    }

    /** Bounds a node by weights alone, and climbs from so many roundings. False if nothing of interest is left. */
    boolean survey(Node node, int climbs) {
        if (!goal.propagate(node) || (node.issues > 0 && !weights.tighten(node))) {
            return false;
        }
        localSearch.round(node);
        for (int k = 0; k < climbs && node.issues > 0 && !goal.isMet() && node.bound >= goal.cutoff(); k++) {
            if (k > 0) {
                localSearch.draw(node);
            }
            localSearch.climb(node);
        }
        return node.issues > 0;
    }

    private void branch(Node node) {
        int issue = Branching.issue(node, relaxation, node.price.length > 0 ? bundles : null);
        int place = node.leader(issue);
        node.depth++;
        Node picked = node.copy();
        picked.keepOnly(issue, place);
        if (symmetry == null) {
            node.remove(place);
        } else {
            symmetry.exclude(node, issue, place);
        }
        if (node.compact()) {
            open.push(node);
        }
        if (picked.compact()) {
            open.push(picked);
        }
    }
}
