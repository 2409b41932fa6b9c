package fairdecide.search.problem;

/** Tells a bound which nodes it may prune. */
public interface Cutoff {
    /** A node whose upper bound is below this value holds no choice that the search wants. */
    double cutoff();

    /**
     * Whether a node provably holds nothing better than the incumbent, although its bound is not below the cutoff.
     *
     * @param source lists the totals that each row can have in a choice whose value is close to that bound
     */
    default boolean holdsOnlyTies(double bound, NearTotals.Source source) {
        return false;
    }
}
