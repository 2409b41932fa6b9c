package fairdecide.search.tree;

import fairdecide.search.heuristic.Relaxation;
import fairdecide.search.problem.Node;

/** Picks the issue to branch on: the one whose split matters most to the relaxation. */
final class Branching {
    private Branching() {}

    static int issue(Node node, Relaxation relaxation, boolean priced) {
        int chosen = 0;
        double highest = -1;
        for (int k = 0; k < node.issues; k++) {
            int leader = node.leader(k);
            double split = node.share[leader] * (1 - node.share[leader]);
            double importance =
                    priced ? (split + 1e-3) * node.price[k] : split < 1e-9 ? 0 : variance(node, k, leader, relaxation);

            if (importance > highest) {
                highest = importance;
                chosen = k;
            }
        }
        return chosen;
    }

    private static double variance(Node node, int issue, int leader, Relaxation relaxation) {
        double sum = 0;
        for (int slot = node.start[issue]; slot < node.start[issue + 1]; slot++) {
            if (slot != leader && node.share[slot] > 0) {
                sum += node.share[slot] * relaxation.distance(node.option[leader], node.option[slot]);
            }
        }
        return sum * node.share[leader];
    }
}
