package fairdecide.axioms;

import fairdecide.model.Outcome;

/** Each player gets at least her {@link fairdecide.model.Shares#rrs}. */
final class RoundRobinShare extends ShareAxiom {
    RoundRobinShare() {
        super("rrs", "RRS", "Everyone gets what taking turns would guarantee them, even choosing last.");
    }

    @Override
    Standing standing(Outcome outcome, int player) {
        return new Standing(outcome.utility(player), outcome.instance().shares().rrs(player));
    }
}
