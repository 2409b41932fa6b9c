package fairdecide.search.welfare;

import fairdecide.model.Fractions;
import fairdecide.search.problem.ExactSum;
import fairdecide.search.problem.NearTotals;
import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The exact arithmetic of a {@link TieProof} for harmonic welfare. A value is a fraction, measured as the gain over the
 * incumbent.
 */
final class HarmonicTieProof extends TieProof<BigFraction> {
    private final HarmonicObjective objective;

    HarmonicTieProof(HarmonicObjective objective) {
        super(BigFraction.ZERO);
        this.objective = objective;
    }

    @Override
    BigFraction value(int row, BigInteger total, BigInteger incumbentTotal) {
        ExactSum gain = new ExactSum();
        objective.addGain(row, incumbentTotal, total, gain);
        return gain.total().fraction();
    }

    @Override
    BigFraction join(BigFraction one, BigFraction other) {
        return one.add(other);
    }

    @Override
    boolean beats(BigFraction one, BigFraction other) {
        return one.subtract(other).signum() > 0;
    }

    @Override
    double lead(BigFraction one, BigFraction other) {
        return objective.rowWeights.granularity * one.subtract(other).doubleValue();
    }

    @Override
    boolean valuesAreFurtherApartThan(double gap, List<NearTotals> rows, BigInteger[] incumbent) {
        BigInteger multiple = BigInteger.ONE;
        double granules = gap / objective.rowWeights.granularity;
        for (int i = 0; i < incumbent.length && 2 * granules * multiple.doubleValue() < 1; i++) {
            NearTotals near = rows.get(i);
            for (int k = 0; k < near.size; k++) {
                if (near.total[k] != incumbent[i].longValue()) {
                    BigInteger below = value(i, BigInteger.valueOf(near.total[k]), incumbent[i])
                            .getDenominator()
                            .abs();
                    multiple = Fractions.lcm(multiple, below);
                }
            }
        }
        return 2 * granules * multiple.doubleValue() < 1;
    }
}
