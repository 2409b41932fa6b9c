package fairdecide.search.welfare;

import fairdecide.search.problem.NearTotals;
import fairdecide.search.tree.BackOff;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Proves that a node holds nothing better than the incumbent, when its bound is equal to the incumbent's value or
 * barely above it. A bound in floating point can never prune such a node, because it includes a margin for rounding.
 * Without this proof, an instance with many tied optima would need every one of them visited.
 *
 * <p>The proof uses the fact that totals are whole numbers. Call the bound minus the incumbent's value the
 * <em>gap</em>. The bound lets each row take its best total, and any other total lowers it by that total's
 * <em>loss</em>. So every choice in the node has
 *
 * <pre>{@code
 * value <= bound - sum of its rows' losses
 * }</pre>
 *
 * <p>A choice that beats the incumbent therefore has losses that add up to less than the gap. When the gap is
 * small, that leaves each row only a few totals ({@link NearTotals}). Dynamic programming over the rows lists every
 * exact value that those totals can make. The node is pruned if none of these values both beats the incumbent and obeys
 * the inequality.
 *
 * @param <W> the exact value of a set of rows
 */
public abstract class TieProof<W> {
    private static final int MAX_STEPS = 4000;

    /** The dynamic program is tried less and less often while it keeps failing. */
    private final BackOff attempts = new BackOff(6);

    private final W emptyValue;

    /** The argument is the value of the empty set of rows. */
    TieProof(W emptyValue) {
        this.emptyValue = emptyValue;
    }

    /**
     * Returns a row's exact value at a total. Only comparisons matter, so a subclass may measure from the incumbent's
     * total.
     */
    abstract W value(int row, BigInteger total, BigInteger incumbentTotal);

    /** Returns the value of two disjoint sets of rows together. */
    abstract W join(W one, W other);

    abstract boolean beats(W one, W other);

    /** Returns by how much one value beats another, on the scale of the bound. */
    abstract double lead(W one, W other);

    /**
     * A quick sufficient test: whether the values that these totals can make are known to lie further apart than the
     * gap.
     */
    boolean valuesAreFurtherApartThan(double gap, List<NearTotals> rows, BigInteger[] incumbent) {
        return false;
    }

    /**
     * Returns true if it is proved that nothing in the node beats the incumbent. False means only that no proof was
     * found.
     *
     * @param gap the node's bound minus the incumbent's value. The bound includes a margin for rounding, which also
     *     covers the losses and leads that are computed here in doubles.
     */
    final boolean holds(double gap, BigInteger[] incumbent, NearTotals.Source source) {
        if (!attempts.isDue()) {
            return false;
        }
        List<NearTotals> rows = new ArrayList<>();
        for (int i = 0; i < incumbent.length; i++) {
            NearTotals near = new NearTotals();
            if (!source.list(i, gap, near)) {
                return false;
            }
            rows.add(near);
        }
        return attempts.record(
                valuesAreFurtherApartThan(gap, rows, incumbent) || hasNothingBetter(rows, gap, incumbent));
    }

    private boolean hasNothingBetter(List<NearTotals> rows, double gap, BigInteger[] incumbent) {
        // For each value that the rows so far can make, the least total loss with which they make it.
        Map<W, Double> leastLoss = Map.of(emptyValue, 0.0);
        W toBeat = emptyValue;
        int steps = 0;
        for (int i = 0; i < incumbent.length; i++) {
            NearTotals near = rows.get(i);
            // A row that can only have the incumbent's total adds the same to both sides.
            if (near.size == 1 && incumbent[i].longValue() == near.total[0]) {
                continue;
            }
            steps += leastLoss.size() * near.size;
            if (steps > MAX_STEPS) {
                return false;
            }
            Map<W, Double> extended = new HashMap<>();
            for (int k = 0; k < near.size; k++) {
                extend(
                        leastLoss,
                        value(i, BigInteger.valueOf(near.total[k]), incumbent[i]),
                        near.loss[k],
                        gap,
                        extended);
            }
            leastLoss = extended;
            toBeat = join(toBeat, value(i, incumbent[i], incumbent[i]));
        }
        for (Map.Entry<W, Double> made : leastLoss.entrySet()) {
            if (beats(made.getKey(), toBeat) && lead(made.getKey(), toBeat) + made.getValue() <= gap) {
                return false;
            }
        }
        return true;
    }

    private void extend(Map<W, Double> leastLoss, W part, double loss, double gap, Map<W, Double> into) {
        leastLoss.forEach((partial, lost) -> {
            if (lost + loss <= gap) {
                into.merge(join(partial, part), lost + loss, Math::min);
            }
        });
    }
}
