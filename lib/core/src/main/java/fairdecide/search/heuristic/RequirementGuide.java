package fairdecide.search.heuristic;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The guide for a search for Prop1 or envy-freeness. It branches first on the option that decides a player's gain from
 * one switch. Under envy it then branches on the most valuable good.
 */
public final class RequirementGuide extends FloorGuide {
    private final IntSupplier doubtfulOption;
    /**
     * For each issue, the sum over players of its value as a fraction of their maximum total. It is empty if there are
     * no envy rows.
     */
    private final double[] size;

    public RequirementGuide(
            double[] floor, double[] scale, boolean[] canFall, IntSupplier doubtfulOption, Problem players) {
        super(floor, scale, canFall);
        this.doubtfulOption = doubtfulOption;
        size = new double[floor.length > players.rows ? players.issues : 0];
        for (int option = 0; size.length > 0 && option < players.options(); option++) {
            for (int e = players.firstEntry[option]; e < players.firstEntry[option + 1]; e++) {
                size[players.issueOf[option]] += players.value[e] / players.maxTotal[players.row[e]];
            }
        }
    }

    /** The dual simplex method is not used, because its tableau cannot follow floors that change from node to node. */
    @Override
    public Node.@Nullable WarmStart warmStart(Node node) {
        return null;
    }

    @Override
    public int branchingSlot(Node node) {
        int slot = Arrays.binarySearch(node.option, 0, node.slots(), doubtfulOption.getAsInt());
        if (slot >= 0 || size.length == 0) {
            return slot;
        }
        int largest = 0;
        for (int k = 1; k < node.issues; k++) {
            largest = size[node.issue(k)] > size[node.issue(largest)] ? k : largest;
        }
        return node.leadingSlot(largest);
    }
}
