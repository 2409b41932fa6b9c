package fairdecide.axioms;

import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Ratio;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What one player gets and is owed under an axiom. The two bounds differ only for a maximin share that was not proved
 * in time.
 */
public record Standing(BigFraction gets, BigFraction owedAtLeast, BigFraction owedAtMost) {
    public Standing {
        if (!owedAtLeast.equals(owedAtMost) && owedAtMost.subtract(owedAtLeast).signum() < 0) {
            throw new InputException("A player cannot be owed from " + Fractions.text(owedAtLeast) + " to "
                    + Fractions.text(owedAtMost) + ". Give the lower bound first.");
        }
    }

    Standing getting(BigFraction amount) {
        return new Standing(amount, owedAtLeast, owedAtMost);
    }

    public boolean isExact() {
        return owedAtLeast.compareTo(owedAtMost) == 0;
    }

    /** Her ratio; if the share is not exact, the least that it can be. */
    public Ratio ratio() {
        return Ratio.of(gets, owedAtMost);
    }

    @Override
    public String toString() {
        return "gets " + Fractions.text(gets) + ", is owed " + Fractions.text(owedAtLeast)
                + (isExact() ? "" : " to " + Fractions.text(owedAtMost));
    }
}
