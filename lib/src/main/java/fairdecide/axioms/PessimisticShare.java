package fairdecide.axioms;

import fairdecide.model.Outcome;

/** Each player gets at least her {@link fairdecide.model.Shares#pps}. */
final class PessimisticShare extends ShareAxiom {
    PessimisticShare() {
        super("pps", "PPS", "Everyone gets as much as from deciding an equal number of issues, their least valued.");
    }

    @Override
    Standing standing(Outcome outcome, int player) {
        return new Standing(outcome.utility(player), outcome.instance().shares().pps(player));
    }
}
