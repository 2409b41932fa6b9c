package fairdecide.search.welfare;

import fairdecide.model.Fractions;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The arithmetic of a tie proof under the Nash objective. */
final class NashTieProof extends TieProof<NashTieProof.Product> {
    /** It multiplies powers out, which larger weights would make too long. */
    static final int MAX_WEIGHT_BITS = 8;

    private final NashObjective objective;

    /** Its methods are written out, as linking a record's own takes longer than most proofs. */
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
    Product value(int row, BigInteger total, BigInteger incumbent) {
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
