package fairdecide.axioms;

import fairdecide.model.Outcome;

/** Each player gets at least her {@link fairdecide.model.Shares#rrs}. */
final class RoundRobinShare extends ShareAxiom {
    RoundRobinShare() {
        super("rrs", "RRS", "Each gets what taking turns would guarantee, even when choosing last.");
    }

    @Override
    Standing standing(Outcome outcome, int player) {
        return new Standing(outcome.utility(player), outcome.instance().shares().rrs(player));
    }
}
