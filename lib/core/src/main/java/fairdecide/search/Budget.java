package fairdecide.search;

import fairdecide.model.InputException;
import fairdecide.search.tree.Tuning;
import java.util.function.Consumer;

/**
 * The time limit for each search. A budget also says where to report progress, and lets another thread stop the search.
 */
public final class Budget {
    public static final int DEFAULT_SECONDS = 60;

    private final double seconds;
    private final Consumer<String> progress;
    private final Signals signals;
    final Tuning tuning;

    /** Shared by a budget and its copies. */
    private static final class Signals {
        volatile boolean started;
        volatile boolean cancelled;
    }

    private Budget(double seconds, Consumer<String> progress, Signals signals, Tuning tuning) {
        this.tuning = tuning;
        this.seconds = seconds;
        this.progress = progress;
        this.signals = signals;
    }

    public static Budget standard() {
        return ofSeconds(DEFAULT_SECONDS);
    }

    public static Budget ofSeconds(double seconds) {
        if (!(seconds >= 0)) {
            throw new InputException("A time limit must be 0 seconds or more, not " + seconds + ".");
        }
        return new Budget(seconds, line -> {}, new Signals(), Tuning.STANDARD);
    }

    public double seconds() {
        return seconds;
    }

    /**
     * Returns a copy that hands a status line to the listener a few times a second. Cancelling either budget cancels
     * both.
     */
    public Budget withProgress(Consumer<String> listener) {
        return new Budget(seconds, listener, signals, tuning);
    }

    /** Returns a copy whose limit is at most this many seconds. Cancelling either budget cancels both. */
    public Budget atMost(double limit) {
        if (Double.isNaN(limit)) {
            throw new InputException("A time limit must be a number.");
        }
        return new Budget(Math.max(0, Math.min(seconds, limit)), progress, signals, tuning);
    }

    /** Returns a copy with another clock or other thresholds. For tests; not promised to users. */
    public Budget withTuning(Tuning other) {
        return new Budget(seconds, progress, signals, other);
    }

    /** Makes running and later searches stop and return the best outcome that they have. */
    public void cancel() {
        signals.cancelled = true;
    }

    public boolean isCancelled() {
        return signals.cancelled;
    }

    /** Whether any search has begun under this budget or a copy of it. */
    public boolean isInUse() {
        return signals.started;
    }

    /** Starts the clock. For algorithms; not promised to users. */
    public Deadline start() {
        signals.started = true;
        return new Deadline(this, progress);
    }

    @Override
    public String toString() {
        return seconds + " s a search";
    }
}
