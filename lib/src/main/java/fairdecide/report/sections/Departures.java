package fairdecide.report.sections;

import fairdecide.mechanisms.majority.Departure;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.model.Instance;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Explains each issue on which the alternative with the highest total lost, by saying who would have paid for its win. */
final class Departures {
    private static final int MOST_SHOWN = 5;
    private static final int MOST_NAMED = 3;
    private static final int LONGEST_ISSUE = 160;

    private final Setting setting;
    private final Vocabulary words;
    private final Majority majority;
    private final Instance instance;

    Departures(Setting setting, Majority majority) {
        this.setting = setting;
        this.majority = majority;
        words = setting.words;
        instance = setting.instance;
    }

    /** What the total of an alternative counts. */
    static String tallyUnits(Vocabulary words) {
        return (words.instance.weights().areOnes() ? "" : "weighted ")
                + (words.measure == Vocabulary.Measure.VOTES ? "votes" : "points");
    }

    void addTo(Document report) {
        List<Departure> all = majority.departures;
        int shown = all.size() > MOST_SHOWN + 1 ? MOST_SHOWN : all.size();
        if (shown < all.size()) {
            report.paragraph("Of the " + Words.count(all.size()) + " exceptions to the obvious choice, these " + shown
                    + " go against the largest leads."
                    + (setting.detail == Report.Detail.BRIEF ? " Add --all to see the rest." : ""));
        } else if (shown > 0) {
            report.paragraph(
                    shown == 1
                            ? "There is one exception to the obvious choice:"
                            : "There are " + shown + " exceptions to the obvious choice:");
        }
        all.subList(0, shown).forEach(departure -> add(report, departure));
        if (shown < all.size() && setting.detail != Report.Detail.BRIEF) {
            Document rest = report.fold("Show the other " + Words.count(all.size() - shown), "");
            all.subList(shown, all.size()).forEach(departure -> add(rest, departure));
        }
    }

    private void add(Document report, Departure departure) {
        int t = departure.issue;
        String leader = words.name(t, departure.overturned);
        String chosen = words.name(t, majority.outcome.choice(t));
        String issue = Words.shortened(instance.issues().get(t), LONGEST_ISSUE);
        String lead = instance.isGoods()
                ? leader + " gave it more " + tallyUnits(words) + " than " + chosen + " did"
                : leader + " had more " + tallyUnits(words) + " than " + chosen;
        report.item(
                (words.hasNumbers() ? words.number(t) + " " : "") + issue + (issue.matches("(?s).*[.?!:]") ? "" : ":"),
                lead + " (" + Words.apart(departure.majorityTotal, " against ", departure.chosenTotal) + "). "
                        + reason(
                                departure.stakes(),
                                instance.isGoods()
                                        ? "if this one item went to " + leader
                                        : "if this one decision changed to " + leader));
    }

    private String reason(Departure.Stakes stakes, String otherwise) {
        List<Integer> gainers =
                stakes.gainers().stream().map(Departure.Gainer::player).toList();
        List<Integer> rescued = stakes.rescued();
        if (gainers.isEmpty()) {
            return "Nobody gains from this exception.";
        }
        if (!rescued.isEmpty()) {
            return "But " + otherwise + ", " + some(rescued) + " would be left with no " + words.units() + " at all.";
        }
        Departure.Gainer hardestHit = stakes.gainers().get(0);
        int i = hardestHit.player();
        String falls = " would fall from " + words.amount(majority.outcome.utility(i)) + " to "
                + Words.number(instance.matrix().unit(i).multiply(hardestHit.otherwise())) + ".";
        return "But " + otherwise + ", "
                + (gainers.size() == 1
                        ? Words.player(instance, i) + falls
                        : some(gainers) + " would be worse off. The hardest hit, " + Words.player(instance, i) + ","
                                + falls);
    }

    private String some(List<Integer> players) {
        return players.size() > MOST_NAMED
                ? words.people(players.size()) + groupOf(players)
                : Players.names(instance, players);
    }

    /** Names the group that most of some players are in. */
    private String groupOf(List<Integer> players) {
        Map<String, Long> sizes = players.stream()
                .map(i -> instance.origin()
                        .groups()
                        .getOrDefault(instance.players().get(i), ""))
                .collect(Collectors.groupingBy(group -> group, Collectors.counting()));
        return sizes.entrySet().stream()
                .filter(size -> !size.getKey().isEmpty()
                        && !size.getKey().startsWith("(")
                        && 2 * size.getValue() > players.size())
                .findFirst()
                .map(size -> " (" + (size.getValue() == players.size() ? "all" : Words.count(size.getValue()))
                        + " of them in " + Words.group(size.getKey()) + ")")
                .orElse("");
    }
}
