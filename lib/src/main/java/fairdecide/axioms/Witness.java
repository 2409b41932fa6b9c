package fairdecide.axioms;

import fairdecide.model.Outcome;
import org.apache.commons.numbers.fraction.BigFraction;

/** The evidence that an axiom fails. Players are given by position. */
public interface Witness {
    /** A player who gets less than she is owed, by at least this amount. */
    record Shortfall(int player, BigFraction amount) implements Witness {}

    /** An outcome that is as good for everyone and better for someone. */
    record Dominated(Outcome better) implements Witness {}

    /** A player who values another's bundle above her own, by this amount. */
    record Envy(int player, int envied, BigFraction amount) implements Witness {}
}
