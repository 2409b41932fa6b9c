package fairdecide.report.sections;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Standing;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Words;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes a few plain sentences for each player on what she got, what she was owed, and why. They continue from her name. */
public final class PlayerStory {
    private final Audit audit;
    private final Outcome outcome;
    private final Instance instance;
    private final int player;

    private PlayerStory(Audit audit, int player) {
        this.audit = audit;
        this.player = player;
        outcome = audit.outcome();
        instance = outcome.instance();
    }

    /** Adds the story of each player. */
    public static void addAll(Document report, Audit audit) {
        Instance instance = audit.outcome().instance();

        Document stories =
                report.foldIfLong(instance.playerCount(), "Show all " + instance.playerCount() + " players", "");
        for (int i = 0; i < instance.playerCount(); i++) {
            stories.item(Words.player(instance, i), new PlayerStory(audit, i).text());
        }
    }

    private String text() {
        BigFraction prop = instance.shares().prop(player);
        if (prop.signum() == 0) {
            return "gave no preference, and so is owed nothing.";
        }
        BigFraction gets = outcome.utility(player);
        BigFraction rrs = instance.shares().rrs(player);
        return "gets " + Words.number(gets) + ", where deciding everything alone would bring "
                + Words.number(instance.shares().best(player)) + ". "
                + won()
                + (instance.isWeighted()
                        ? " With " + Words.share(instance.weights().part(player).doubleValue())
                                + " of all weight, they are owed that part of the best case, which is "
                        : " As one of " + instance.playerCount()
                                + ", they are owed an equal part of that best case, which is ")
                + Words.number(prop) + "; "
                + against(gets, prop) + "." + (gets.compareTo(prop) < 0 ? " " + nearestRemedy() : "")
                + (rrs.signum() > 0
                        ? " Taking turns would guarantee them " + Words.number(rrs) + " even if they chose last; "
                                + against(gets, rrs) + "."
                        : "");
    }

    private static String against(BigFraction gets, BigFraction owed) {
        int order = gets.compareTo(owed);
        return order == 0
                ? "they have exactly that"
                : order > 0 ? "they have more" : "they are " + Words.number(owed.subtract(gets)) + " short";
    }

    private IntStream caredAbout() {
        return IntStream.range(0, instance.tops().count(player))
                .map(rank -> instance.tops().issue(player, rank));
    }

    private BigFraction missed(int issue) {
        return instance.top(player, issue).subtract(instance.utility(player, issue, outcome.choice(issue)));
    }

    private String name(int issue) {
        return Words.shortened(instance.issues().get(issue), 40);
    }

    private String won() {
        List<String> won = caredAbout()
                .filter(t -> missed(t).signum() == 0)
                .mapToObj(this::name)
                .toList();
        if (instance.isGoods()) {
            return won.isEmpty() ? "They receive nothing that they value." : "They receive " + Words.list(won) + ".";
        }
        return won.isEmpty()
                ? "No issue goes entirely their way."
                : "They have their first choice on " + Words.list(won) + ".";
    }

    private String nearestRemedy() {
        int issue = caredAbout().boxed().max(Comparator.comparing(this::missed)).orElseThrow();
        Standing prop1 = audit.verdict(Axioms.PROP1).standings().get(player);
        return prop1.ratio().isAtLeast(Ratio.ONE)
                ? "One change would close that gap: having their way on " + name(issue)
                        + (!instance.isConstrained()
                                        || outcome.with(issue, instance.favourite(player, issue))
                                                .isFeasible()
                                ? "."
                                : ", which the constraints do not allow by itself.")
                : "No single change would close that gap.";
    }
}
