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
 * The tree search. A small tree is one worker's job. A larger one is shared by two, who meet after fixed amounts of
 * work to exchange incumbents and nodes, so the answer does not depend on the number of cores or on timing.
 */
public final class BranchAndBound<G extends Goal<G>> {

    private static final Executor SECOND_CORE = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "fairdecide-search");
        thread.setDaemon(true);
        return thread;
    });

    private final Worker<G> first;
    public final Node root;

    private final @Nullable Symmetry symmetry;
    private final Deadline deadline;
    private final long round;
    private @Nullable Worker<G> second;
    private boolean outOfMemory;

    /** Without a symmetry, every choice of interest is offered, and by one thread. */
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

    public G goal() {
        return first.goal;
    }

    public boolean tightenRoot(int localSearches) {
        return keepsRoot(() -> first.tightenRoot(root, localSearches));
    }

    public boolean processRoot() {
        return keepsRoot(() -> first.process(root));
    }

    private boolean keepsRoot(BooleanSupplier staysOpen) {
        if (!first.open.isEmpty() && !staysOpen.getAsBoolean()) {
            first.open.clear();
        }
        return !first.open.isEmpty();
    }

    /** Forgets the open nodes and starts from this one. */
    public void restart() {
        workers().forEach(worker -> worker.open.clear());
        first.open.push(root.copy());
    }

    /** Takes over the open nodes of a tree whose goal accepts all that this one's does, on the same options and rows. */
    public void takeOver(BranchAndBound<G> earlier) {
        first.open.clear();
        earlier.open().forEach(node -> {
            node.warmStart = null;
            first.open.addLast(node);
        });
    }

    /** Searches for about this much more work, or until it must stop. */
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

    /** The highest bound of an open node. */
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

    /** Deals every other node to a worker who has none, which gives both deep and shallow ones. */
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
