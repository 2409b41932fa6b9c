package fairdecide.search;

import fairdecide.model.Seeds;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Orbital branching. Once the branch that picks an option is made, the other branch may exclude not only that option
 * but each of its mirror images: the same option of an identical issue, or the same good for an identical player.
 */
final class Symmetry {
    private final Problem problem;
    /** Per issue, the first issue with the same options in the same order. */
    private final int[] twin;

    private final boolean hasTwinIssues;
    private final boolean interchangeableRows;

    /** With {@code interchangeableRows}, the problem is one of goods, and the goal treats all rows alike. */
    Symmetry(Problem problem, boolean interchangeableRows) {
        this.problem = problem;
        this.interchangeableRows = interchangeableRows;
        twin = new int[problem.issues];
        Map<Long, Integer> first = new HashMap<>();
        for (int t = 0; t < problem.issues; t++) {
            Integer earlier = first.putIfAbsent(fingerprint(t), t);
            twin[t] = earlier != null && isIdentical(earlier, t) ? earlier : t;
        }
        hasTwinIssues = first.size() < problem.issues;
    }

    /** Removes an option from a node, with its mirror images. */
    void exclude(Node node, int issue, int place) {
        int offset = place - node.start[issue];
        int[] mirrors = interchangeableRows ? mirrorPlaces(node, issue, place) : new int[] {place};
        for (int k = 0; hasTwinIssues && k < node.issues; k++) {
            if (k != issue && isTwinInNode(node, issue, k)) {
                for (int mirror : mirrors) {
                    node.remove(node.start[k] + offset + mirror - place);
                }
            }
        }
        for (int mirror : mirrors) {
            node.remove(mirror);
        }
    }

    private int[] mirrorPlaces(Node node, int issue, int place) {
        int row = problem.row[node.option[place]];
        int[] mirrors = new int[node.start[issue + 1] - node.start[issue]];
        int count = 0;
        for (int at = node.start[issue]; at < node.start[issue + 1]; at++) {
            int other = problem.row[node.option[at]];
            if (at == place || (node.base[other] == node.base[row] && haveSameOffers(node, row, other))) {
                mirrors[count++] = at;
            }
        }
        return Arrays.copyOf(mirrors, count);
    }

    private boolean haveSameOffers(Node node, int row, int other) {
        for (int k = 0; k < node.issues; k++) {
            double difference = 0;
            for (int at = node.start[k]; at < node.start[k + 1]; at++) {
                int owner = problem.row[node.option[at]];
                difference +=
                        owner == row || owner == other ? (owner == row ? 1 : -1) * problem.value[node.option[at]] : 0;
            }
            if (difference != 0) {
                return false;
            }
        }
        return true;
    }

    private boolean isTwinInNode(Node node, int issue, int other) {
        int size = node.start[issue + 1] - node.start[issue];
        if (size != node.start[other + 1] - node.start[other] || node.isRemoved(node.start[other])) {
            return false;
        }
        int t = problem.issueOf[node.option[node.start[issue]]];
        int u = problem.issueOf[node.option[node.start[other]]];
        boolean same = twin[t] == twin[u];
        for (int k = 0; same && k < size; k++) {
            same = node.option[node.start[issue] + k] - problem.firstOption[t]
                    == node.option[node.start[other] + k] - problem.firstOption[u];
        }
        return same;
    }

    private long fingerprint(int issue) {
        long hash = 0;
        for (int option = problem.firstOption[issue]; option < problem.firstOption[issue + 1]; option++) {
            for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
                hash = hash * 1_000_003 + problem.row[e] * 8191L + (long) problem.value[e];
            }
            hash = Seeds.mix(hash + 1);
        }
        return hash;
    }

    private boolean isIdentical(int issue, int other) {
        int[] firstOption = problem.firstOption;
        int[] firstEntry = problem.firstEntry;
        int options = firstOption[issue + 1] - firstOption[issue];
        int apart = firstEntry[firstOption[other]] - firstEntry[firstOption[issue]];
        boolean same = options == firstOption[other + 1] - firstOption[other];
        for (int k = 1; same && k <= options; k++) {
            same = firstEntry[firstOption[issue] + k] + apart == firstEntry[firstOption[other] + k];
        }
        for (int e = firstEntry[firstOption[issue]]; same && e < firstEntry[firstOption[issue + 1]]; e++) {
            same = problem.row[e] == problem.row[e + apart] && problem.isSameValue(e, e + apart);
        }
        return same;
    }
}
