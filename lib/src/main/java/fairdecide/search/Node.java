package fairdecide.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A part of the search space: the options still open, grouped by issue, with the totals from the issues that are
 * settled. It carries the parent's fractional solution, weights and prices as a warm start.
 */
final class Node {
    private static final int REMOVED = -1;

    final Problem problem;
    /** Open issue k holds the places {@code start[k]} up to {@code start[k + 1]} of {@link #option}. */
    final int[] start;

    final int[] option;
    /** Per place, the fraction of its issue that the relaxation gives it. */
    final double[] share;

    final double[] base;
    final double[] weight;
    /** Per open issue; empty until a {@link BundleBound} has priced this node or an ancestor. */
    double[] price = new double[0];

    int issues;
    int depth;
    double bound = Double.POSITIVE_INFINITY;
    private @Nullable Settled settled;

    private record Settled(int option, @Nullable Settled earlier) {}

    /** The whole problem, starting from a choice. Call {@link #compact} before use. */
    Node(Problem problem, int[] choice) {
        this.problem = problem;
        issues = problem.issues;
        start = problem.firstOption.clone();
        option = new int[problem.options()];
        Arrays.setAll(option, k -> k);
        share = new double[option.length];
        for (int chosen : choice) {
            share[chosen] = 1;
        }
        base = new double[problem.rows];
        weight = new double[problem.rows];
    }

    private Node(Node from) {
        problem = from.problem;
        issues = from.issues;
        depth = from.depth;
        bound = from.bound;
        settled = from.settled;
        start = Arrays.copyOf(from.start, issues + 1);
        option = Arrays.copyOf(from.option, from.places());
        share = Arrays.copyOf(from.share, from.places());
        base = from.base.clone();
        weight = from.weight.clone();
        price = Arrays.copyOf(from.price, Math.min(issues, from.price.length));
    }

    Node copy() {
        return new Node(this);
    }

    int places() {
        return start[issues];
    }

    long bytes() {
        return 12L * (option.length + start.length) + 16L * base.length;
    }

    /** Takes effect at the next {@link #compact}. */
    void remove(int place) {
        option[place] = REMOVED;
    }

    /** Takes effect at the next {@link #compact}. */
    void keepOnly(int issue, int place) {
        int kept = option[place];
        Arrays.fill(option, start[issue], start[issue + 1], REMOVED);
        option[place] = kept;
    }

    /** Drops removed options and settles issues with one left. False if some issue has none left. */
    boolean compact() {
        int places = 0;
        int open = 0;
        for (int k = 0, from = 0; k < issues; k++) {
            int first = places;
            int to = start[k + 1];
            double total = 0;
            for (int place = from; place < to; place++) {
                if (option[place] != REMOVED) {
                    total += share[place];
                    share[places] = share[place];
                    option[places++] = option[place];
                }
            }
            if (places == first) {
                return false;
            }
            if (places == first + 1) {
                settled = new Settled(option[first], settled);
                problem.add(option[first], 1, base);
                places = first;
            } else {
                if (places - first < to - from) {
                    rescale(first, places, total);
                }
                if (price.length > 0) {
                    price[open] = price[k];
                }
                start[++open] = places;
            }
            from = to;
        }
        issues = open;
        return true;
    }

    private void rescale(int from, int to, double total) {
        if (total > 1e-9) {
            for (int place = from; place < to; place++) {
                share[place] /= total;
            }
            return;
        }
        int best = from;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int place = from; place < to; place++) {
            share[place] = 0;
            double score = problem.score(option[place], weight);
            if (score > bestScore) {
                bestScore = score;
                best = place;
            }
        }
        share[best] = 1;
    }

    /** The place with the largest share in an open issue. */
    int leader(int issue) {
        int leader = start[issue];
        for (int place = leader + 1; place < start[issue + 1]; place++) {
            leader = share[place] > share[leader] ? place : leader;
        }
        return leader;
    }

    /** Per option of the problem, whether it is settled or still open. */
    boolean[] allowed() {
        boolean[] allowed = new boolean[problem.options()];
        for (Settled at = settled; at != null; at = at.earlier) {
            allowed[at.option] = true;
        }
        Arrays.stream(option, 0, places()).forEach(open -> allowed[open] = true);
        return allowed;
    }

    /** A choice for the whole problem, from an option for each open issue. */
    int[] complete(int[] picked) {
        int[] choice = new int[problem.issues];
        for (Settled at = settled; at != null; at = at.earlier) {
            choice[problem.issueOf[at.option]] = at.option;
        }
        for (int k = 0; k < issues; k++) {
            choice[problem.issueOf[picked[k]]] = picked[k];
        }
        return choice;
    }
}
