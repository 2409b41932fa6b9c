package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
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

    public final Worker<G> first;
    private final Problem problem;
    private final @Nullable Symmetry symmetry;
    private final Deadline deadline;
    private final long round;
    private @Nullable Worker<G> second;
    private boolean outOfMemory;

    /** Without a symmetry, every choice of interest is offered, and by one thread. */
    public BranchAndBound(Problem problem, G goal, @Nullable Symmetry symmetry, Deadline deadline) {
        this.problem = problem;
        this.symmetry = symmetry;
        this.deadline = deadline;
        round = deadline.tuning().round();
        first = new Worker<>(problem, goal, symmetry, deadline, 0);
    }

    /** Forgets the open nodes and starts from this one. */
    public void start(Node root) {
        workers().forEach(worker -> worker.open.clear());
        first.open.push(root);
    }

    /** Takes over the open nodes of a tree whose goal accepts all that this one's does, on the same options and rows. */
    public void takeOver(BranchAndBound<G> earlier) {
        earlier.open().forEach(node -> {
            node.warmStart = null;
            first.open.addLast(node);
        });
    }

    /** Searches for about this much more work, or until it must stop. */
    public void advance(long work, Runnable betweenRounds) {
        for (long left = work; left > 0 && !isFinished() && !mustStop(); left -= round) {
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

    /** Whether the goal is met or no node is left. */
    public boolean isFinished() {
        return first.goal.isMet() || workers().allMatch(worker -> worker.open.isEmpty());
    }

    public boolean mustStop() {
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
        Worker<G> other = second != null ? second : new Worker<>(problem, first.goal.fork(), symmetry, deadline, 1);
        second = other;
        other.goal.absorb(first.goal);
        share(first.open, other.open);
        share(other.open, first.open);
        CompletableFuture<Void> running = CompletableFuture.runAsync(() -> other.run(round), SECOND_CORE);
        first.run(round);
        running.join();
        first.goal.absorb(other.goal);
    }

    /** Deals every other node to a worker who has none, which gives both deep and shallow ones. */
    private static void share(Deque<Node> from, Deque<Node> idle) {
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
