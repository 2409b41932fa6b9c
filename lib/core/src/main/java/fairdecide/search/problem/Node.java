package fairdecide.search.problem;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A node of the branch-and-bound tree: the {@link Problem} with some of its options removed.
 *
 * <p>An issue with one option left is <em>fixed</em>, and its entries are added to {@link #fixedTotal}. The other
 * issues are <em>open</em>. The options of the open issues are packed into one array, and a position in that array is
 * called a <em>slot</em>. Options are only ever removed, so a child holds a subset of its parent's choices.
 *
 * <p>A node also carries its parent's fractional solution, multipliers and prices, from which the next bound starts.
 */
public final class Node {
    private static final int REMOVED = -1;

    public final Problem problem;
    /** The k-th open issue has the slots from {@code start[k]} to just before {@code start[k + 1]}. */
    public final int[] start;

    /** For each slot, the number of its option in the problem. The numbers ascend. */
    public final int[] option;
    /** For each slot, the value of its option's variable in the fractional solution, from 0 to 1. */
    public final double[] fraction;

    /** For each row, its total from the fixed issues. */
    public final double[] fixedTotal;
    /** For each row, its Lagrange multiplier. */
    public final double[] multiplier;
    /**
     * For each open issue, the price of its good. It is empty until the price bound has run on this node or an
     * ancestor.
     */
    public double[] price = new double[0];

    /** The number of open issues. */
    public int issues;

    public int depth;
    /** An upper bound on the objective over the choices in this node. */
    public double bound = Double.POSITIVE_INFINITY;

    public @Nullable WarmStart warmStart;
    private @Nullable Fixed fixed;

    /** The state of a linear-programming solver, which a child copies so that it need not solve from scratch. */
    public interface WarmStart {
        /** Sets the node's multipliers and fractions, and returns the work that this took. */
        long solve(Node node);

        WarmStart copy();

        long bytes();
    }

    /** A linked list of the fixed options, whose tail a child shares with its parent. */
    private record Fixed(int option, @Nullable Fixed earlier) {}

    /**
     * Creates the root, with the given choice as its fractional solution. Every issue counts as open until
     * {@link #compact} is called.
     */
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

    /** Marks an option as removed. The slots keep their positions until the next {@link #compact}. */
    public void remove(int slot) {
        option[slot] = REMOVED;
    }

    /** Marks all the other options of an open issue as removed. */
    public void keepOnly(int issue, int slot) {
        int kept = option[slot];
        Arrays.fill(option, start[issue], start[issue + 1], REMOVED);
        option[slot] = kept;
    }

    /**
     * Drops the removed options and fixes each issue that has one option left. Returns false if an issue has none left.
     */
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

    /** Makes an issue's fractions add up to 1 again after some of its options were removed. */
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

    /** Converts the position of an open issue to its number in the problem. */
    public int issue(int open) {
        return problem.issueOf[option[start[open]]];
    }

    /** Returns the position of the open issue that a slot belongs to. */
    public int issueAt(int slot) {
        int found = Arrays.binarySearch(start, 0, issues, slot);
        return found >= 0 ? found : -found - 2;
    }

    /** Returns a lower bound on a player's total in this node, given that the total is above 0. */
    public double minPositiveTotal(int row) {
        return fixedTotal[row] > 0 ? fixedTotal[row] : problem.minEntry[row];
    }

    /** Returns the slot with the largest fraction in an open issue. */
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

    /** Returns, for each option of the problem, whether it is fixed or still open in this node. */
    public boolean[] allowed() {
        boolean[] allowed = new boolean[problem.options()];
        forEachFixed(chosen -> allowed[chosen] = true);
        for (int slot = 0; slot < slots(); slot++) {
            allowed[option[slot]] = true;
        }
        return allowed;
    }

    /** Returns the choice that has the fixed options, and the given option on each open issue. */
    public int[] complete(int[] picked) {
        int[] choice = new int[problem.issues];
        forEachFixed(chosen -> choice[problem.issueOf[chosen]] = chosen);
        for (int k = 0; k < issues; k++) {
            choice[problem.issueOf[picked[k]]] = picked[k];
        }
        return choice;
    }
}
