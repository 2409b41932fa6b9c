package fairdecide.search;

import fairdecide.model.Outcome;

/**
 * The result of an optimisation.
 *
 * @param gap a proved bound on the relative distance to the optimum; 0 if the outcome is optimal
 * @param proved for an outcome that is not known to be optimal, what is proved about it, in words; otherwise empty
 */
public record Solution(Outcome outcome, boolean optimal, double gap, String proved) {
    public static Solution proved(Outcome outcome) {
        return new Solution(outcome, true, 0, "");
    }
}
