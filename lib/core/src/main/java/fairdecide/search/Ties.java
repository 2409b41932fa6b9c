package fairdecide.search;

import fairdecide.model.Names;
import fairdecide.model.Outcome;
import java.util.List;
import java.util.stream.Collectors;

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

    @Override
    public String toString() {
        return Names.counted(outcomes.size(), "other outcome") + " exactly as good"
                + (more == More.NO ? "" : more == More.YES ? ", and there are more" : ", and there may be more")
                + outcomes.stream().map(outcome -> "\n  " + outcome).collect(Collectors.joining());
    }
}
