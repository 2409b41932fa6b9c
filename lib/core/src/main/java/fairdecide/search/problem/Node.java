package fairdecide.search.problem;

import fairdecide.search.prices.PriceBound;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A part of the search space: the options still open, grouped by issue, with the totals from the issues that are
 * settled. It carries the parent's fractional solution, weights and prices as a warm start.
 */
public final class Node {
    private static final int REMOVED = -1;

    public final Problem problem;
    /** Open issue k holds the slots {@code start[k]} up to {@code start[k + 1]} of {@link #option}. */
    public final int[] start;

    public final int[] option;
    /** Per slot, the fraction of its issue that the relaxation gives it. */
    public final double[] fraction;

    public final double[] fixedTotal;
    public final double[] multiplier;
    /** Per open issue; empty until a {@link PriceBound} has priced this node or an ancestor. */
    public double[] price = new double[0];

    public int issues;
    public int depth;
    public double bound = Double.POSITIVE_INFINITY;
    public @Nullable WarmStart warmStart;
    private @Nullable Fixed fixed;

    /** A solver's state, from which it can go on once options are removed. */
    public interface WarmStart {
        /** Sets the node's weights and shares, and returns the work that this took. */
        long solve(Node node);

        WarmStart copy();

        long bytes();
    }

    private record Fixed(int option, @Nullable Fixed earlier) {}

    /** The whole problem, starting from a choice. Call {@link #compact} before use. */
    public Node(Problem problem, int[] choice) {
        this.problem = problem;
        issues = problem.issues;
        start = problem.firstOption.clone();
        option = new int[problem.options()];
        Arrays.setAll(option, k -> k);
        fraction = new double[option.length];
        for (int chosen : choice) {
            fraction[chosen] = 1;
        }
        fixedTotal = new double[problem.rows];
        multiplier = new double[problem.rows];
    }

    private Node(Node from) {
        problem = from.problem;
        issues = from.issues;
        depth = from.depth;
        bound = from.bound;
        fixed = from.fixed;
        warmStart = from.warmStart == null ? null : from.warmStart.copy();
        start = Arrays.copyOf(from.start, issues + 1);
        option = Arrays.copyOf(from.option, from.slots());
        fraction = Arrays.copyOf(from.fraction, from.slots());
        fixedTotal = from.fixedTotal.clone();
        multiplier = from.multiplier.clone();
        price = Arrays.copyOf(from.price, Math.min(issues, from.price.length));
    }

    public Node copy() {
        return new Node(this);
    }

    public int slots() {
        return start[issues];
    }

    public long bytes() {
        return 12L * (option.length + start.length)
                + 16L * fixedTotal.length
                + (warmStart == null ? 0 : warmStart.bytes());
    }

    /** Takes effect at the next {@link #compact}. */
    public void remove(int slot) {
        option[slot] = REMOVED;
    }

    /** Takes effect at the next {@link #compact}. */
    public void keepOnly(int issue, int slot) {
        int kept = option[slot];
        Arrays.fill(option, start[issue], start[issue + 1], REMOVED);
        option[slot] = kept;
    }

    /** Drops removed options and settles issues with one left. False if some issue has none left. */
    public boolean compact() {
        int slots = 0;
        int open = 0;
        for (int k = 0, from = 0; k < issues; k++) {
            int first = slots;
            int to = start[k + 1];
            double total = 0;
            for (int slot = from; slot < to; slot++) {
                if (option[slot] != REMOVED) {
                    total += fraction[slot];
                    fraction[slots] = fraction[slot];
                    option[slots++] = option[slot];
                }
            }
            if (slots == first) {
                return false;
            }
            if (slots == first + 1) {
                fixed = new Fixed(option[first], fixed);
                problem.add(option[first], 1, fixedTotal);
                slots = first;
            } else {
                if (slots - first < to - from) {
                    rescale(first, slots, total);
                }
                if (price.length > 0) {
                    price[open] = price[k];
                }
                start[++open] = slots;
            }
            from = to;
        }
        issues = open;
        return true;
    }

    private void rescale(int from, int to, double total) {
        if (total > 1e-9) {
            for (int slot = from; slot < to; slot++) {
                fraction[slot] /= total;
            }
            return;
        }
        int best = from;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int slot = from; slot < to; slot++) {
            fraction[slot] = 0;
            double score = problem.score(option[slot], multiplier);
            if (score > bestScore) {
                bestScore = score;
                best = slot;
            }
        }
        fraction[best] = 1;
    }

    /** The problem's number for an open issue. */
    public int issue(int open) {
        return problem.issueOf[option[start[open]]];
    }

    /** The open issue that holds a slot. */
    public int issueAt(int slot) {
        int found = Arrays.binarySearch(start, 0, issues, slot);
        return found >= 0 ? found : -found - 2;
    }

    /** The least total that a row can have in this node without having nothing. */
    public double minPositiveTotal(int row) {
        return fixedTotal[row] > 0 ? fixedTotal[row] : problem.minEntry[row];
    }

    /** The slot with the largest share in an open issue. */
    public int leadingSlot(int issue) {
        int leadingSlot = start[issue];
        for (int slot = leadingSlot + 1; slot < start[issue + 1]; slot++) {
            leadingSlot = fraction[slot] > fraction[leadingSlot] ? slot : leadingSlot;
        }
        return leadingSlot;
    }

    public void forEachFixed(IntConsumer action) {
        for (Fixed at = fixed; at != null; at = at.earlier) {
            action.accept(at.option);
        }
    }

    /** Per option of the problem, whether it is settled or still open. */
    public boolean[] allowed() {
        boolean[] allowed = new boolean[problem.options()];
        forEachFixed(chosen -> allowed[chosen] = true);
        for (int slot = 0; slot < slots(); slot++) {
            allowed[option[slot]] = true;
        }
        return allowed;
    }

    /** A choice for the whole problem, from an option for each open issue. */
    public int[] complete(int[] picked) {
        int[] choice = new int[problem.issues];
        forEachFixed(chosen -> choice[problem.issueOf[chosen]] = chosen);
        for (int k = 0; k < issues; k++) {
            choice[problem.issueOf[picked[k]]] = picked[k];
        }
        return choice;
    }
}
