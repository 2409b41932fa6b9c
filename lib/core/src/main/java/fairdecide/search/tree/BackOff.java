package fairdecide.search.tree;

/** Tries a costly step ever more rarely while it keeps failing. */
public final class BackOff {
    private final int mostDoublings;
    private int failures;
    private int skips;

    public BackOff(int mostDoublings) {
        this.mostDoublings = mostDoublings;
    }

    public boolean isDue() {
        return skips-- <= 0;
    }

    /** Returns its argument. */
    public boolean record(boolean succeeded) {
        failures = succeeded ? 0 : Math.min(failures + 1, mostDoublings);
        skips = (1 << failures) / 4;
        return succeeded;
    }
}
