package fairdecide.io;

import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.List;

/**
 * An instance with how it was read.
 *
 * @param notes what was left out or assumed
 */
public record Loaded(Instance instance, Format format, List<String> notes) {
    /** As in "26 players, 36 issues, read as polis". */
    public String summary() {
        return Names.counted(instance.playerCount(), "player") + ", "
                + Names.counted(instance.issueCount(), instance.isGoods() ? "good" : "issue") + ", read as " + format;
    }
}
