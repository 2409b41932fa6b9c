package fairdecide.search.welfare;

import fairdecide.model.Fractions;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The exact arithmetic of a {@link TieProof} for Nash welfare. A value is the weight served and the product of the
 * utilities.
 */
final class NashTieProof extends TieProof<NashTieProof.Product> {
    /** This class multiplies the powers out, which would take too long with larger weights. */
    static final int MAX_WEIGHT_BITS = 8;

    private final NashObjective objective;

    /**
     * The methods are written by hand because the generated ones take longer to link, on their first call, than most
     * proofs take.
     */
    record Product(int served, BigInteger factors) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Product product && served == product.served && factors.equals(product.factors);
        }

        @Override
        public int hashCode() {
            return 31 * factors.hashCode() + served;
        }
    }

    NashTieProof(NashObjective objective) {
        super(new Product(0, BigInteger.ONE));
        this.objective = objective;
    }

    @Override
    Product value(int row, BigInteger total, BigInteger incumbentTotal) {
        int weight = objective.rowWeights.exact[row].intValueExact();
        return new Product(total.signum() * weight, objective.factor(row, total).pow(weight));
    }

    @Override
    Product join(Product one, Product other) {
        return new Product(one.served() + other.served(), one.factors().multiply(other.factors()));
    }

    @Override
    boolean beats(Product one, Product other) {
        return one.served() == other.served() && one.factors().compareTo(other.factors()) > 0;
    }

    @Override
    double lead(Product one, Product other) {
        return objective.rowWeights.granularity * (Fractions.log(one.factors()) - Fractions.log(other.factors()));
    }
}
