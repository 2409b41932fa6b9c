package fairdecide.axioms;

import fairdecide.model.Outcome;

/** Each player gets at least her {@link fairdecide.model.Shares#pps}. */
final class PessimisticShare extends ShareAxiom {
    PessimisticShare() {
        super("pps", "PPS", "Each gets as much as an equal number of their least valued issues gives.");
    }

    @Override
    Standing standing(Outcome outcome, int player) {
        return new Standing(outcome.utility(player), outcome.instance().shares().pps(player));
    }
}
