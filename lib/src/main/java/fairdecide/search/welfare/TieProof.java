package fairdecide.search.welfare;

import fairdecide.model.Fractions;
import fairdecide.search.tree.BackOff;
import fairdecide.search.tree.NearTotals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Closes a node whose bound is level with the incumbent, which no floating-point margin can do.
 *
 * <p>In a choice that beats the incumbent, the rows' losses against their parts of the bound add up to less than the
 * gap. When the gap is small, that leaves each row a few whole totals. This lists the products that such totals can
 * make, and checks exactly that none is both above the incumbent and within the bound.
 */
final class TieProof {
    private static final int MOST_STEPS = 4000;

    private final NashObjective objective;
    private final BackOff attempts = new BackOff(6);

    /** What the rows so far come to. */
    private record Partial(int served, BigInteger product) {}

    TieProof(NashObjective objective) {
        this.objective = objective;
    }

    /** The gap is the node's bound less the log of the incumbent's product. */
    boolean holds(double gap, BigInteger[] incumbent, NearTotals.Source source) {
        if (!attempts.isDue()) {
            return false;
        }
        double slack = gap + objective.tolerance();
        List<NearTotals> rows = new ArrayList<>();
        for (int i = 0; i < incumbent.length; i++) {
            NearTotals near = new NearTotals();
            if (!source.list(i, slack, near)) {
                return false;
            }
            rows.add(near);
        }
        return attempts.record(hasNoBetterProduct(rows, slack, incumbent));
    }

    private boolean hasNoBetterProduct(List<NearTotals> rows, double slack, BigInteger[] incumbent) {
        Partial none = new Partial(0, BigInteger.ONE);
        Map<Partial, Double> leastLoss = Map.of(none, 0.0);
        Partial toBeat = none;
        int steps = 0;
        for (int i = 0; i < incumbent.length; i++) {
            NearTotals near = rows.get(i);
            if (near.size == 1 && incumbent[i].longValue() == near.total[0]) {
                continue;
            }
            steps += leastLoss.size() * near.size;
            if (steps > MOST_STEPS) {
                return false;
            }
            leastLoss = extend(leastLoss, i, near, slack);
            toBeat = times(toBeat, part(i, incumbent[i]));
        }
        double logToBeat = Fractions.log(toBeat.product());
        for (Map.Entry<Partial, Double> made : leastLoss.entrySet()) {
            BigInteger product = made.getKey().product();
            if (made.getKey().served() == toBeat.served()
                    && product.compareTo(toBeat.product()) > 0
                    && Fractions.log(product) - logToBeat + made.getValue() <= slack) {
                return false;
            }
        }
        return true;
    }

    private Map<Partial, Double> extend(Map<Partial, Double> leastLoss, int row, NearTotals near, double slack) {
        Map<Partial, Double> extended = new HashMap<>();
        for (int k = 0; k < near.size; k++) {
            double loss = near.loss[k];
            Partial part = part(row, BigInteger.valueOf(near.total[k]));
            leastLoss.forEach((partial, lost) -> {
                if (lost + loss <= slack) {
                    extended.merge(times(partial, part), lost + loss, Math::min);
                }
            });
        }
        return extended;
    }

    private Partial part(int row, BigInteger total) {
        return new Partial(total.signum() * objective.count[row], objective.factor(row, total));
    }

    private static Partial times(Partial a, Partial b) {
        return new Partial(a.served() + b.served(), a.product().multiply(b.product()));
    }
}
