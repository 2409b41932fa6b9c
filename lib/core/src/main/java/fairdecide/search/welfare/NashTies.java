package fairdecide.search.welfare;

import fairdecide.model.Fractions;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The arithmetic of a tie proof under the Nash objective. */
final class NashTies extends TieProof<NashTies.Product> {
    /** It multiplies powers out, which larger weights would make too long. */
    static final int MOST_MASS_BITS = 8;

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

    NashTies(NashObjective objective) {
        super(new Product(0, BigInteger.ONE));
        this.objective = objective;
    }

    @Override
    Product worth(int row, BigInteger total, BigInteger incumbent) {
        int mass = objective.masses.exact[row].intValueExact();
        return new Product(total.signum() * mass, objective.factor(row, total).pow(mass));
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
        return objective.masses.grain * (Fractions.log(one.factors()) - Fractions.log(other.factors()));
    }
}
