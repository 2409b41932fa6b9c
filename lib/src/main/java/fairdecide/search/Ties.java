package fairdecide.search;

import fairdecide.model.Outcome;
import java.util.List;

/**
 * Other outcomes that a mechanism finds exactly as good as the one it chose.
 *
 * @param more whether there are more than those listed
 */
public record Ties(List<Outcome> outcomes, More more) {
    public enum More {
        YES,
        NO,
        /** Time ran out. */
        UNKNOWN
    }

    public Ties {
        outcomes = List.copyOf(outcomes);
    }
}
