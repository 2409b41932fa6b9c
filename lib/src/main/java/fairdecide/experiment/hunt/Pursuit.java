package fairdecide.experiment.hunt;

import fairdecide.experiment.hunt.HuntTarget.Sighting;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One run of a hunt: many walks, then shrinking. Walks are planned and taken in by the calling thread in a fixed order,
 * so neither the number of threads nor their timing changes the answer.
 */
public final class Pursuit {
    /** The part of the evaluations and of the time that is kept for shrinking. */
    private static final double SHRINKING_PART = 0.1;

    private static final int LONGEST_WALK = 500;
    private static final int SHORTEST_WALK = 25;
    private static final int FEWEST_WALKS = 20;
    private static final int MOST_UNDER_WAY = 16;
    private static final int REPORT_MILLIS = 250;

    private final HuntTarget target;
    private final Size size;
    private final long seed;
    private final long evaluations;
    private final Deadline deadline;
    private final Deadline walking;
    private final Thread caller = Thread.currentThread();
    private volatile boolean abandoned;
    private Trail best;
    private long used = 1;

    /** Starts the clock. The same thread must then call {@link #run}. */
    public Pursuit(HuntTarget target, Size size, long seed, long evaluations, Budget budget) {
        this.target = target;
        this.size = size;
        this.seed = seed;
        this.evaluations = evaluations;
        deadline = budget.start();
        // The listener hears from the calling thread alone.
        walking = deadline.part(1 - SHRINKING_PART).withProgress(line -> {}).start();
        Kinds first = new Moves(Seeds.random(seed)).fresh(size, 2);
        best = new Trail(first, target.evaluate(first.instance(), deadline.remaining()));
    }

    /** The find, or else the nearest miss. A target that is not thread-safe stays on the calling thread. */
    public Sighting run(int cores) {
        int threads = target.isThreadSafe() ? Math.min(cores, MOST_UNDER_WAY) : 1;
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "fairdecide-hunt");
            thread.setDaemon(true);
            return thread;
        });
        try {
            walk(pool, threads > 1);
        } finally {
            abandoned = true;
            pool.shutdownNow();
        }
        if (best.sighting().found()) {
            best = Shrinking.of(best, this::judgeShrunk, () -> used >= evaluations || deadline.isOver());
        }
        return best.sighting();
    }

    public long used() {
        return used;
    }

    /** Checks the find again. That gets a moment of its own, so that it is not lost to the time limit or to Ctrl-C. */
    public boolean isConfirmed() {
        Sighting find = best.sighting();
        return find.found()
                && (target.confirm(find, Budget.ofSeconds(1))
                        || (!deadline.isOver() && target.confirm(find, deadline.remaining())));
    }

    private void walk(ExecutorService pool, boolean parallel) {
        long length = Math.max(SHORTEST_WALK, Math.min(LONGEST_WALK, evaluations / FEWEST_WALKS));
        long left = (long) Math.ceil((1 - SHRINKING_PART) * (double) evaluations) - used;
        Leads leads = new Leads(size);
        Deque<FutureTask<Walk>> underWay = new ArrayDeque<>();
        for (long number = 0; !best.ends(target); ) {
            // Few run ahead at first, so that a short hunt also learns from its earlier walks.
            while (left > 0 && underWay.size() < Math.min(MOST_UNDER_WAY, 2 + number / 4) && !mustStop()) {
                Random random = Seeds.random(seed, number++);
                Walk.Plan plan = leads.plan((int) Math.min(length, left), random);
                Walk walk = new Walk(target, plan, random, walking, this::mustStop);
                left -= plan.evaluations();
                underWay.add(new FutureTask<>(walk::run, walk));
                if (parallel) {
                    pool.execute(underWay.getLast());
                }
            }
            if (underWay.isEmpty()) {
                return;
            }
            Walk done = finish(underWay.remove(), parallel);
            used += done.used();
            left += done.unused();
            done.best().ifPresent(trail -> {
                leads.add(trail);
                best = trail.beats(best) ? trail : best;
            });
        }
    }

    private Walk finish(FutureTask<Walk> task, boolean parallel) {
        if (!parallel) {
            task.run();
        }
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get(REPORT_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWalking) {
                    report();
                } catch (InterruptedException stop) {
                    interrupted = true;
                    abandoned = true;
                }
            }
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } finally {
            if (interrupted) {
                caller.interrupt();
            }
        }
    }

    /** A walk on the calling thread also reports from here. */
    private boolean mustStop() {
        if (Thread.currentThread().equals(caller)) {
            report();
        }
        return abandoned || walking.isOver();
    }

    private Trail judgeShrunk(Kinds kinds) {
        used++;
        report();
        return new Trail(kinds, target.evaluate(kinds.instance(), deadline.remaining()));
    }

    private void report() {
        deadline.report(() ->
                used + " instances tried" + (best.sighting().ratio() == null ? "" : ", worst ratio " + best.ratio()));
    }
}
