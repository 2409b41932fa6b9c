package fairdecide.report;

import fairdecide.mechanisms.majority.Majority;
import java.util.Locale;

/** What to call the point of comparison. Only among votes is the largest total a majority. */
enum Baseline {
    VOTES("majority", "Majority rule", "The majority would pick", "a vote"),
    SCORES("highest total", "Highest totals", "Highest total", "totals"),
    BIDS("highest bid", "Highest bids", "Highest bid is by", "bids"),
    PUBLISHED("", "Published outcome", "Published", ""),
    BEST_FEASIBLE("", "Highest total", "Highest total", ""),
    BEST_FOUND("", "Highest total found", "Highest total found", "");

    final String winner;
    final String label;
    final String column;
    final String measure;

    Baseline(String winner, String label, String column, String measure) {
        this.winner = winner;
        this.label = label;
        this.column = column;
        this.measure = measure;
    }

    static Baseline of(Majority majority) {
        return switch (majority.basis) {
            case PUBLISHED -> PUBLISHED;
            case BEST_FEASIBLE -> BEST_FEASIBLE;
            case BEST_FOUND -> BEST_FOUND;
            case EACH_ISSUE -> majority.outcome.instance().isGoods() ? BIDS : majority.countsVotes() ? VOTES : SCORES;
        };
    }

    /** As the subject of a sentence. */
    String rule() {
        return this == VOTES
                ? label
                : this == SCORES ? "Majority rule, by the highest totals," : "Giving each good to the highest bid";
    }

    String inSentence() {
        return (this == VOTES ? "" : "the ") + label.toLowerCase(Locale.ROOT);
    }
}
