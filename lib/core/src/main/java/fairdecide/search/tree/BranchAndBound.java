package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best choice for a {@link Goal}, or proves that there is none, by depth-first branch and bound.
 *
 * <p>The open nodes always cover every choice that the goal still wants, because a {@link Worker} prunes a node only
 * when a bound or propagation rules it out. So the goal's incumbent is optimal once no node is left. The time is
 * exponential at worst. The caller runs the search in slices with {@link #advance}, and may stop between them.
 *
 * <p>A small tree is searched by one worker. A larger tree is shared by two, each on its own thread. They synchronise
 * after each <em>round</em>, which is a fixed amount of counted work and not of time. The answer therefore does not
 * depend on the speed of the machine or on its number of cores.
 */
public final class BranchAndBound<G extends Goal<G>> {

    private static final Executor SECOND_CORE = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "fairdecide-search");
        thread.setDaemon(true);
        return thread;
    });

    private final Worker<G> first;
    /** The search changes this node as it goes. Call {@link #restart} first to keep it as it is. */
    public final Node root;

    private final @Nullable Symmetry symmetry;
    private final Deadline deadline;
    private final long round;
    private @Nullable Worker<G> second;
    private boolean outOfMemory;

    /**
     * Creates a tree whose only open node is the root.
     *
     * @param symmetry null to visit symmetric choices too; the search then stays on the calling thread
     * @param hint any choice, from which the fractional solution starts
     */
    public BranchAndBound(G goal, @Nullable Symmetry symmetry, int[] hint, Deadline deadline) {
        this.symmetry = symmetry;
        this.deadline = deadline;
        round = deadline.tuning().round();
        first = new Worker<>(goal, symmetry, deadline, 0);
        root = new Node(goal.problem(), hint);
        if (root.compact()) {
            first.open.push(root);
        }
    }

    /** Returns the goal, which holds the best choice that either worker has found. */
    public G goal() {
        return first.goal;
    }

    /**
     * Before the search starts, applies the Lagrangian bound to the root and runs so many local searches for an
     * incumbent. Returns false if that finishes the tree.
     */
    public boolean tightenRoot(int localSearches) {
        return keepsRoot(() -> first.tightenRoot(root, localSearches));
    }

    /** Like {@link #tightenRoot}, but does all that is done at any other node, including the price bound. */
    public boolean processRoot() {
        return keepsRoot(() -> first.process(root));
    }

    private boolean keepsRoot(BooleanSupplier staysOpen) {
        if (!first.open.isEmpty() && !staysOpen.getAsBoolean()) {
            first.open.clear();
        }
        return !first.open.isEmpty();
    }

    /** Discards the open nodes and starts again from a copy of the root. The goal keeps its incumbent. */
    public void restart() {
        workers().forEach(worker -> worker.open.clear());
        first.open.push(root.copy());
    }

    /**
     * Continues from the open nodes of an earlier tree instead of from the root. The earlier goal must have the same
     * options and rows, and must have wanted every choice that this one wants. The nodes keep their bounds, which must
     * be valid for this goal too. All this holds when floors rise.
     */
    public void takeOver(BranchAndBound<G> earlier) {
        first.open.clear();
        earlier.open().forEach(node -> {
            node.warmStart = null;
            first.open.addLast(node);
        });
    }

    /** Searches for about this much more work, unless the tree is finished or time or memory runs out first. */
    public void advance(long work, Runnable betweenRounds) {
        for (long left = work; left > 0 && goesOn(); left -= round) {
            if (symmetry != null
                    && first.work() >= round
                    && open().skip(1).findAny().isPresent()) {
                roundOfTwo();
            } else {
                if (second != null) {
                    first.open.addAll(second.open);
                    second.open.clear();
                }
                first.run(Math.min(left, round));
            }
            outOfMemory =
                    open().mapToLong(Node::bytes).sum() > Runtime.getRuntime().maxMemory() / 3;
            betweenRounds.run();
        }
    }

    /** Whether the tree is unfinished and there is still time and memory to search it. */
    public boolean goesOn() {
        return !isFinished() && !mustStop();
    }

    /** Whether the goal is met or no node is left. */
    public boolean isFinished() {
        return first.goal.isMet() || workers().allMatch(worker -> worker.open.isEmpty());
    }

    private boolean mustStop() {
        return outOfMemory || deadline.isOver();
    }

    /** Returns the highest bound of any open node. No choice that is still unexplored has a higher value. */
    public double openBound() {
        return open().mapToDouble(node -> node.bound).max().orElse(Double.NEGATIVE_INFINITY);
    }

    public long work() {
        return workers().mapToLong(Worker::work).sum();
    }

    private void roundOfTwo() {
        Worker<G> other = second != null ? second : new Worker<>(first.goal.fork(), symmetry, deadline, 1);
        second = other;
        other.goal.absorb(first.goal);
        deal(first.open, other.open);
        deal(other.open, first.open);
        CompletableFuture<Void> running = CompletableFuture.runAsync(() -> other.run(round), SECOND_CORE);
        first.run(round);
        running.join();
        first.goal.absorb(other.goal);
    }

    /** If a worker has no nodes, gives it every second node of the other, so that both have deep and shallow ones. */
    private static void deal(Deque<Node> from, Deque<Node> idle) {
        if (idle.isEmpty()) {
            Deque<Node> all = new ArrayDeque<>(from);
            from.clear();
            for (int k = 0; !all.isEmpty(); k++) {
                (k % 2 == 0 ? from : idle).addLast(all.pop());
            }
        }
    }

    private Stream<Worker<G>> workers() {
        return (second == null ? List.of(first) : List.of(first, second)).stream();
    }

    private Stream<Node> open() {
        return workers().flatMap(worker -> worker.open.stream());
    }
}
