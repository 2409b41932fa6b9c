package fairdecide.report.sections;

import fairdecide.mechanisms.majority.Departure;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Baseline;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Words;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes the section on the issues where the outcome differs from majority rule, and says who gains by each difference. */
final class Departures {
    private static final int MOST_SHOWN = 5;
    private static final int LONGEST_ISSUE = 160;

    private final Majority majority;
    private final Instance instance;
    private final Baseline baseline;

    Departures(Majority majority) {
        this.majority = majority;
        instance = majority.outcome.instance();
        baseline = Baseline.of(majority);
    }

    /** As in "452 to 52". */
    static String tally(Departure departure) {
        return Words.apart(departure.majorityTotal, " to ", departure.chosenTotal);
    }

    void addTo(Document report, Report.Detail detail) {
        List<Departure> all = majority.departures;
        if (all.isEmpty()) {
            return;
        }
        report.heading("Where the " + baseline.winner + " loses");
        int shown = all.size() > MOST_SHOWN + 1 ? MOST_SHOWN : all.size();
        all.subList(0, shown).forEach(departure -> add(report, departure));
        if (shown < all.size() && detail == Report.Detail.BRIEF) {
            report.paragraph("These are the " + shown + " most lopsided of " + all.size() + "; --all shows the rest.");
        } else if (shown < all.size()) {
            Document rest = report.fold("Show " + (all.size() - shown) + " more", "");
            all.subList(shown, all.size()).forEach(departure -> add(rest, departure));
        }
        report.item("In all, against " + baseline.inSentence() + ":", Players.shifts(majority.rule, majority.outcome));
    }

    private void add(Document report, Departure departure) {
        int t = departure.issue;
        List<String> tied = majority.leaders(t).stream()
                .filter(a -> a != departure.overturned)
                .map(a -> name(t, a))
                .toList();
        String leader = name(t, departure.overturned);
        String overturned = leader + (tied.isEmpty() ? "" : " (in a tie with " + Words.list(tied) + ")");
        String chosen = name(t, majority.outcome.choice(t));
        String issue = Words.shortened(instance.issues().get(t), LONGEST_ISSUE);
        report.item(
                Decisions.number(instance, t) + issue + (issue.matches("(?s).*[.?!:]") ? "" : ":"),
                (instance.isGoods()
                                ? "Goes to " + chosen + ", who is outbid " + tally(departure) + " by "
                                : chosen + " wins against " + baseline.measure + " of " + tally(departure) + " for ")
                        + overturned + ". "
                        + reason(departure.stakes(), tied.isEmpty() ? "Otherwise " : "If it went to " + leader + ", "));
    }

    private String name(int issue, int alternative) {
        String name = Words.alternative(instance, issue, alternative);
        return instance.isGoods() ? name : Names.quoted(name);
    }

    private String reason(Departure.Stakes stakes, String otherwise) {
        List<Departure.Gainer> gainers = stakes.gainers();
        List<Integer> rescued = stakes.rescued();
        if (gainers.isEmpty()) {
            return "This helps nobody.";
        }
        if (!rescued.isEmpty()) {
            return otherwise
                    + (rescued.size() > 3
                            ? Names.counted(rescued.size(), "player") + groupOf(rescued)
                            : Words.list(rescued.stream()
                                    .map(i -> Words.player(instance, i))
                                    .toList()))
                    + " would get nothing at all.";
        }
        int neediest = gainers.get(0).player();
        BigFraction unit = instance.matrix().unit(neediest);
        BigInteger without = gainers.get(0).otherwise();
        BigInteger underRule = majority.rule.units(neediest);
        return (gainers.size() == 1
                        ? otherwise
                        : "This helps " + Names.counted(gainers.size(), "player")
                                + groupOf(gainers.stream()
                                        .map(Departure.Gainer::player)
                                        .toList()) + ". " + otherwise)
                + Words.player(instance, neediest) + (gainers.size() == 1 ? "" : ", who needs it most,") + " would get "
                + Words.number(unit.multiply(without))
                + " of a possible " + Words.number(unit.multiply(instance.tops().total(neediest)))
                + (underRule.compareTo(without) < 0
                        ? ", and " + Words.number(unit.multiply(underRule)) + " if the " + baseline.winner
                                + " always won"
                        : "")
                + ".";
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
                .map(size -> " (" + (size.getValue() == players.size() ? "all" : size.getValue()) + " in "
                        + Words.group(size.getKey()) + ")")
                .orElse("");
    }
}
