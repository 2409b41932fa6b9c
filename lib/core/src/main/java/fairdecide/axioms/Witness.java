package fairdecide.axioms;

import fairdecide.model.Fractions;
import fairdecide.model.Outcome;
import org.apache.commons.numbers.fraction.BigFraction;

/** The evidence that an axiom fails. Players are given by position. */
public interface Witness {
    /** A player who gets less than she is owed, by at least this amount. */
    record Shortfall(int player, BigFraction amount) implements Witness {
        @Override
        public String toString() {
            return "the player at position " + player + " is " + Fractions.text(amount) + " short";
        }
    }

    /** An outcome that is as good for everyone and better for someone. */
    record Dominated(Outcome better) implements Witness {
        @Override
        public String toString() {
            return "a better outcome is " + better;
        }
    }

    /** An outcome under which the players, on average, have more than they have now with one issue added. */
    record Rival(Outcome outcome) implements Witness {
        @Override
        public String toString() {
            return "most is gained by " + outcome;
        }
    }

    /** A player who values another's bundle above her own, by this amount. */
    record Envy(int player, int envied, BigFraction amount) implements Witness {
        @Override
        public String toString() {
            return "the player at position " + player + " envies the one at " + envied + " by "
                    + Fractions.text(amount);
        }
    }
}
