package fairdecide.search;

import fairdecide.model.Outcome;

/**
 * What a search ends with.
 *
 * @param gap a proved bound on the relative distance to the optimum; 0 if optimal
 * @param proved in words, what is proved of an outcome that is not known to be optimal; else empty
 */
public record Solution(Outcome outcome, boolean optimal, double gap, String proved) {
    public static Solution proved(Outcome outcome) {
        return new Solution(outcome, true, 0, "");
    }
}
