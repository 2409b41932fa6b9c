package fairdecide.report.sections;

import fairdecide.mechanisms.majority.Satisfaction;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.report.Report;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.Comparator;
import java.util.Optional;

/** What the sections of one report share: the instance, the words for it, and each person's best. */
public final class Setting {
    public final Instance instance;
    public final Vocabulary words;
    public final Satisfaction satisfaction;
    public final Report.Detail detail;
    /** An example of two people who used different scales, if there are such. */
    final Optional<String> differentScales;

    public Setting(Instance instance, Report.Detail detail) {
        this.instance = instance;
        this.detail = detail;
        words = new Vocabulary(instance);
        satisfaction = Satisfaction.withinConstraints(instance);
        differentScales = Players.differentScales(words);
    }

    public boolean isPage() {
        return detail == Report.Detail.PAGE;
    }

    public boolean isCrowd() {
        return Players.areCrowd(instance);
    }

    /** What a person gets as a percentage of her best. */
    public String percent(Outcome outcome, int player) {
        return satisfaction.canGetAnything(player) ? Words.share(satisfaction.exactPart(outcome, player)) : "-";
    }

    /** What a person gets, as in "26 (44%)". */
    String withPercent(Outcome outcome, int player) {
        return Words.number(outcome.utility(player)) + " (" + percent(outcome, player) + ")";
    }

    /** The person who gets the smallest part of her best, if anyone can get anything. */
    Optional<Integer> worstOff(Outcome outcome) {
        return satisfaction.players().boxed().min(Comparator.comparing(i -> satisfaction.exactPart(outcome, i)));
    }

    /** Says what the percentages are. */
    public String percentages() {
        return Words.sentences(words.meaning(), bestMeans());
    }

    /** Defines the word "best", and says so if some are not known. */
    String bestMeans() {
        return Words.sentences(
                words.bestMeans(),
                satisfaction.unproved == 0
                        ? ""
                        : "Time ran out on finding the best of " + words.people(satisfaction.unproved)
                                + ", so their percentages may be too low.");
    }
}
