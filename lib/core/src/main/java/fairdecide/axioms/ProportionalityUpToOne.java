package fairdecide.axioms;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Tops;
import fairdecide.model.UtilityMatrix;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each player's utility, plus her largest gain from switching one issue, reaches her proportional share. */
final class ProportionalityUpToOne extends ShareAxiom {
    ProportionalityUpToOne() {
        super(
                "prop1",
                "Prop1",
                (instance, i) -> instance.shares().prop(i),
                "Each has that equal part, or would if one more issue went their way.");
    }

    @Override
    BigFraction gets(Outcome outcome, int player) {
        Instance instance = outcome.instance();
        UtilityMatrix matrix = instance.matrix();
        Tops tops = instance.tops();
        BigInteger gain = BigInteger.ZERO;
        // Tops descend, and no issue gains more than its top.
        for (int rank = 0; tops.units(player, rank).compareTo(gain) > 0; rank++) {
            int issue = tops.issue(player, rank);
            int entry = matrix.entry(player, issue, outcome.choice(issue));
            gain = gain.max(tops.units(player, rank).subtract(entry < 0 ? BigInteger.ZERO : matrix.units(entry)));
        }
        return matrix.unit(player).multiply(outcome.units(player).add(gain));
    }
}
