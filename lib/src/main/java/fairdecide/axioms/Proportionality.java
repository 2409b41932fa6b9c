package fairdecide.axioms;

import fairdecide.model.Outcome;

/** Each player gets at least her {@link fairdecide.model.Shares#prop}. */
final class Proportionality extends ShareAxiom {
    Proportionality() {
        super("prop", "Prop", "Each gets an equal part of what deciding everything alone would bring.");
    }

    @Override
    Standing standing(Outcome outcome, int player) {
        return new Standing(outcome.utility(player), outcome.instance().shares().prop(player));
    }
}
