package fairdecide.search.heuristic;

/** Where heuristics hand in what they find. */
public interface CandidateSink {
    /** Whether a choice with these totals is worth an {@link #offer}. May err only towards yes. */
    boolean mayAccept(double[] totals);

    /** Takes the choice if exact arithmetic shows that it is wanted. */
    void offer(int[] choice);

    /** Whether the search may end though nodes are open. */
    boolean isMet();
}
