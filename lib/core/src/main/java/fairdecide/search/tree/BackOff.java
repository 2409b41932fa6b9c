package fairdecide.search.tree;

/** Exponential back-off: skips a costly step more and more often while it keeps failing. */
public final class BackOff {
    private final int mostDoublings;
    private int failures;
    private int skips;

    public BackOff(int mostDoublings) {
        this.mostDoublings = mostDoublings;
    }

    /** Whether to try the step this time. */
    public boolean isDue() {
        return skips-- <= 0;
    }

    /** Records how a try ended, and returns its argument. */
    public boolean record(boolean succeeded) {
        failures = succeeded ? 0 : Math.min(failures + 1, mostDoublings);
        skips = (1 << failures) / 4;
        return succeeded;
    }
}
