package fairdecide.report.wording;

import fairdecide.mechanisms.majority.Majority;
import java.util.Locale;

/**
 * Names the outcome with which a report compares the chosen one. That is usually the outcome with the largest total,
 * which is called majority rule only if the utilities are votes.
 */
public enum Baseline {
    VOTES("majority", "Majority rule", "The majority would pick", "a vote"),
    SCORES("highest total", "Highest totals", "Highest total", "totals"),
    BIDS("highest bid", "Highest bids", "Highest bid is by", "bids"),
    PUBLISHED("", "Published outcome", "Published", ""),
    BEST_FEASIBLE("", "Highest total", "Highest total", ""),
    BEST_FOUND("", "Highest total found", "Highest total found", "");

    public final String winner;
    public final String label;
    public final String column;
    public final String measure;

    Baseline(String winner, String label, String column, String measure) {
        this.winner = winner;
        this.label = label;
        this.column = column;
        this.measure = measure;
    }

    public static Baseline of(Majority majority) {
        return switch (majority.basis) {
            case PUBLISHED -> PUBLISHED;
            case BEST_FEASIBLE -> BEST_FEASIBLE;
            case BEST_FOUND -> BEST_FOUND;
            case EACH_ISSUE -> majority.outcome.instance().isGoods() ? BIDS : majority.countsVotes() ? VOTES : SCORES;
        };
    }

    /** As the subject of a sentence. */
    public String rule() {
        return this == VOTES
                ? label
                : this == SCORES ? "Majority rule, by the highest totals," : "Giving each good to the highest bid";
    }

    public String inSentence() {
        return (this == VOTES ? "" : "the ") + label.toLowerCase(Locale.ROOT);
    }
}
