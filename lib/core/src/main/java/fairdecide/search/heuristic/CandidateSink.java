package fairdecide.search.heuristic;

/**
 * Receives the choices that heuristics and the leaves of the tree propose. It checks each one, so a proposal may be
 * wrong.
 */
public interface CandidateSink {
    /**
     * A quick test of whether a choice with these totals is worth an {@link #offer}. It never rejects a choice that is
     * wanted.
     */
    boolean mayAccept(double[] totals);

    /** Accepts the choice if exact arithmetic shows that it is wanted. */
    void offer(int[] choice);

    /** Whether the search has what it needs, and may end although nodes are open. */
    boolean isMet();
}
