package fairdecide.report.sections;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.majority.Majority;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.plots.ShareBars;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Puts the report on one audited outcome together. It decides which sections appear and in what order, and writes the
 * table of what each player gets and is owed.
 */
public final class AuditSections {
    private final Document report;
    private final Audit audit;
    private final Outcome outcome;
    private final Instance instance;
    private final Report.Detail detail;
    public final Majority majority;

    public AuditSections(Document report, Audit audit, Report.Detail detail) {
        this.report = report;
        this.audit = audit;
        this.detail = detail;
        outcome = audit.outcome();
        instance = outcome.instance();
        majority = new Majority(outcome);
    }

    /** For an outcome that no mechanism chose. */
    public void addAll() {
        addHeadline();
        addBody(null);
        addPlayerByPlayer();
    }

    public void addHeadline() {
        new Headline(audit, majority).addTo(report);
    }

    public void addBody(@Nullable Mechanism chooser) {
        Decisions.add(report, majority, detail);
        new Departures(majority).addTo(report, detail);
        if (instance.isConstrained()) {
            ConstraintSections.addTable(report, outcome, detail);
        }
        Crowd crowd = new Crowd(majority, chooser);
        crowd.addGroups(report, detail);
        if (Players.areCrowd(instance)) {
            crowd.addBands(report.heading("What the players get"), detail);
        }
        if (!Players.areCrowd(instance) || detail == Report.Detail.EVERYONE) {
            addShares(chooser);
        }
        new Verdicts(audit).addTo(report);
    }

    public void addPlayerByPlayer() {
        if (detail == Report.Detail.PAGE) {
            addPlayerByPlayer("Player by player");
        }
    }

    /** A story for each player, or for a crowd a line each. */
    public void addPlayerByPlayer(String heading) {
        report.heading(heading);
        if (Players.areCrowd(instance)) {
            new Crowd(majority, null).addLines(report);
        } else {
            PlayerStory.addAll(report, audit);
        }
    }

    private void addShares(@Nullable Mechanism chooser) {
        report.heading("What each player gets, and the shares they are owed");
        long caring = instance.tops().caring();
        if (outcome.served() < caring) {
            report.paragraph(outcome.served() + " of the " + Names.counted(caring, "player")
                    + " with a preference get something they value.");
        }
        if (detail == Report.Detail.PAGE) {
            report.plot(() -> ShareBars.of(outcome, chooser));
        }
        List<Verdict> owed = Stream.of(Axioms.PROP, Axioms.MMS, Axioms.RRS, Axioms.PPS)
                .filter(axiom -> axiom.appliesTo(instance))
                .map(audit::verdict)
                .filter(verdict -> !verdict.isVacuous())
                .toList();
        boolean weighted = !instance.weights().areOnes();
        Document.Grid grid = report.grid("lr", "Player")
                .cells(weighted ? List.of("Weight", "Gets", "At best") : List.of("Gets", "At best"), text -> text)
                .cells(owed, verdict -> verdict.axiom().title());
        for (int i = 0; i < instance.playerCount(); i++) {
            int player = i;
            grid.row(Words.player(instance, i))
                    .cells(weighted ? List.of(instance.weight(i)) : List.<BigFraction>of(), Words::number)
                    .cells(List.of(outcome.utility(i), instance.shares().best(i)), Words::number)
                    .cells(owed, verdict -> share(verdict.standings().get(player)));
        }
    }

    private static String share(Standing standing) {
        return Words.number(standing.owedAtLeast())
                + (standing.isExact() ? "" : " to " + Words.number(standing.owedAtMost()));
    }

    /** Each as in "City to Oslo". */
    public static List<String> changes(Outcome from, Outcome to) {
        Instance instance = from.instance();
        if (!instance.equals(to.instance())) {
            throw new InputException("The two outcomes are of different instances. To compare those, use whatIf(...).");
        }
        return IntStream.range(0, instance.issueCount())
                .filter(t -> from.choice(t) != to.choice(t))
                .mapToObj(t -> Words.shortened(instance.issues().get(t), 50) + " to " + Words.chosen(to, t))
                .toList();
    }
}
