package fairdecide.search.welfare;

import fairdecide.search.problem.NearTotals;
import fairdecide.search.tree.BackOff;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Closes a node whose bound is level with the incumbent, which no floating-point margin can do.
 *
 * <p>In a choice that beats the incumbent, the rows' losses against their parts of the bound add up to less than the
 * gap. When the gap is small, that leaves each row a few whole totals. This lists the values that such totals can
 * make, and checks exactly that none is both above the incumbent and within the bound.
 *
 * @param <W> what some rows are worth together, exactly
 */
public abstract class TieProof<W> {
    private static final int MAX_STEPS = 4000;

    private final BackOff attempts = new BackOff(6);
    private final W nothing;

    TieProof(W nothing) {
        this.nothing = nothing;
    }

    /** A row's worth at a total. It may be measured from what the incumbent gives the row. */
    abstract W value(int row, BigInteger total, BigInteger incumbent);

    abstract W join(W one, W other);

    abstract boolean beats(W one, W other);

    /** By how much one worth beats another, on the scale of the objective's values. */
    abstract double lead(W one, W other);

    /** Whether it is plain, without listing them, that the values which near totals make are further apart than the slack. */
    boolean isCoarserThan(double slack, List<NearTotals> rows, BigInteger[] incumbent) {
        return false;
    }

    /** The slack is at least the node's bound less the incumbent's value. */
    final boolean holds(double slack, BigInteger[] incumbent, NearTotals.Source source) {
        if (!attempts.isDue()) {
            return false;
        }
        List<NearTotals> rows = new ArrayList<>();
        for (int i = 0; i < incumbent.length; i++) {
            NearTotals near = new NearTotals();
            if (!source.list(i, slack, near)) {
                return false;
            }
            rows.add(near);
        }
        return attempts.record(isCoarserThan(slack, rows, incumbent) || hasNothingBetter(rows, slack, incumbent));
    }

    private boolean hasNothingBetter(List<NearTotals> rows, double slack, BigInteger[] incumbent) {
        Map<W, Double> leastLoss = Map.of(nothing, 0.0);
        W toBeat = nothing;
        int steps = 0;
        for (int i = 0; i < incumbent.length; i++) {
            NearTotals near = rows.get(i);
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
                        slack,
                        extended);
            }
            leastLoss = extended;
            toBeat = join(toBeat, value(i, incumbent[i], incumbent[i]));
        }
        for (Map.Entry<W, Double> made : leastLoss.entrySet()) {
            if (beats(made.getKey(), toBeat) && lead(made.getKey(), toBeat) + made.getValue() <= slack) {
                return false;
            }
        }
        return true;
    }

    private void extend(Map<W, Double> leastLoss, W part, double loss, double slack, Map<W, Double> into) {
        leastLoss.forEach((partial, lost) -> {
            if (lost + loss <= slack) {
                into.merge(join(partial, part), lost + loss, Math::min);
            }
        });
    }
}
