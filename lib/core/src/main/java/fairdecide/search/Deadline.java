package fairdecide.search;

import fairdecide.search.tree.Tuning;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A {@link Budget} whose clock has been started. */
public final class Deadline {
    private static final double REPORT_INTERVAL = 0.25;

    private final Budget budget;
    private final Consumer<String> progress;
    private final long started;
    private double lastReport;

    Deadline(Budget budget, Consumer<String> progress) {
        this.budget = budget;
        this.progress = progress;
        started = tuning().nanoTime().getAsLong();
    }

    /** For algorithms; not promised to users. */
    public Tuning tuning() {
        return budget.tuning;
    }

    public double elapsed() {
        return (tuning().nanoTime().getAsLong() - started) / 1e9;
    }

    public boolean isOver() {
        return budget.isCancelled() || elapsed() >= budget.seconds();
    }

    /** Returns the time that is left, as the budget for a search within this one. */
    public Budget remaining() {
        return budget.atMost(budget.seconds() - elapsed());
    }

    /** Returns a fraction of the time that is left. */
    public Budget part(double fraction) {
        return budget.atMost(fraction * remaining().seconds());
    }

    /** Reports a status line, unless the last one was less than a quarter of a second ago. */
    public void report(Supplier<String> status) {
        double now = elapsed();
        if (now - lastReport >= REPORT_INTERVAL) {
            lastReport = now;
            progress.accept(status.get() + " (" + (long) now + " s)");
        }
    }
}
