package fairdecide.search.tree;

import fairdecide.search.heuristic.Relaxation;
import fairdecide.search.problem.Node;

/**
 * The branching rule: picks the issue that is most fractional, in proportion to how much it matters. Under the price
 * bound a good matters as much as its price. Otherwise an issue matters as much as its options differ. The rule affects
 * only speed.
 */
final class Branching {
    private Branching() {}

    static int issue(Node node, Relaxation relaxation, boolean priced) {
        int chosen = 0;
        double highest = -1;
        for (int k = 0; k < node.issues; k++) {
            int leadingSlot = node.leadingSlot(k);
            double split = node.fraction[leadingSlot] * (1 - node.fraction[leadingSlot]);
            double importance = priced
                    ? (split + 1e-3) * node.price[k]
                    : split < 1e-9 ? 0 : variance(node, k, leadingSlot, relaxation);

            if (importance > highest) {
                highest = importance;
                chosen = k;
            }
        }
        return chosen;
    }

    private static double variance(Node node, int issue, int leadingSlot, Relaxation relaxation) {
        double sum = 0;
        for (int slot = node.start[issue]; slot < node.start[issue + 1]; slot++) {
            if (slot != leadingSlot && node.fraction[slot] > 0) {
                sum += node.fraction[slot] * relaxation.distance(node.option[leadingSlot], node.option[slot]);
            }
        }
        return sum * node.fraction[leadingSlot];
    }
}
