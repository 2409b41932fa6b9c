package fairdecide.io;

import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.List;

/**
 * An instance with how it was read.
 *
 * @param notes what was left out or assumed, and last the warnings, each after {@code warning: }
 */
public record Loaded(Instance instance, Format format, List<String> notes) {
    /** Other ways in which the file could be meant, each with the options for it. */
    public List<String> warnings() {
        return instance.origin().warnings();
    }

    /** As in "26 players, 36 issues, read as polis". */
    public String summary() {
        return Names.counted(instance.playerCount(), "player") + ", "
                + Names.counted(instance.issueCount(), instance.isGoods() ? "good" : "issue")
                + (instance.isWeighted() ? ", unequal weights" : "")
                + (instance.isConstrained()
                        ? ", " + Names.counted(instance.constraints().size(), "constraint")
                        : "") + ", read as " + format;
    }

    @Override
    public String toString() {
        return summary();
    }
}
