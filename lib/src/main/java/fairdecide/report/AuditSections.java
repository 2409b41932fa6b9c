package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.axioms.Witness;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Shares;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The sections that explain an audited outcome to someone who has not read the paper. */
final class AuditSections {
    private final Report report;
    private final Audit audit;
    private final Outcome outcome;
    private final Instance instance;
    private final Report.Detail detail;

    AuditSections(Report report, Audit audit, Report.Detail detail) {
        this.report = report;
        this.audit = audit;
        this.detail = detail;
        outcome = audit.outcome();
        instance = outcome.instance();
    }

    void addAll(@Nullable Mechanism chooser) {
        Outcome majority = Mechanisms.named("utilitarian").choose(instance);
        if (instance.matrix().entryCount() == 0) {
            report.item("Nothing is filled in:", "every utility is 0, so any outcome is as good as this one.");
        }
        decisions(majority);
        players(chooser);
        axioms();
        againstMajority(majority);
        if (detail == Report.Detail.PAGE) {
            PlayerStory.addAll(report.heading("Player by player"), audit);
        }
    }

    private void decisions(Outcome majority) {
        report.heading("Decisions");
        boolean departs = !majority.equals(outcome);
        Report.Grid grid = report.grid("l", Words.issueHeading(instance), instance.isGoods() ? "Goes to" : "Chosen");
        if (departs) {
            grid.cell(instance.isGoods() ? "Highest bid is by" : "The majority would pick");
        }
        for (int t = 0; t < instance.issueCount(); t++) {
            grid.row(instance.issues().get(t), Words.chosen(outcome, t));
            if (departs) {
                grid.cell(outcome.choice(t) == majority.choice(t) ? "" : Words.chosen(majority, t));
            }
        }
    }

    private void players(@Nullable Mechanism chooser) {
        report.heading("What each player gets, and the shares they are owed");
        Shares shares = instance.shares();
        List<Integer> shown = Players.worstOff(outcome, Players.room(instance, detail));
        long caring = IntStream.range(0, instance.playerCount())
                .filter(i -> shares.prop(i).signum() > 0)
                .count();
        if (caring > 30 || outcome.served() < caring) {
            report.paragraph(outcome.served() + " of the " + Names.counted(caring, "player")
                    + " with a preference get something they value.");
        }
        if (detail == Report.Detail.PAGE) {
            report.plot(() -> OutcomePlots.shares(outcome, chooser));
        }
        Report.Grid grid = report.grid("lr", "Player", "Gets", "At best", "Prop", "MMS", "RRS", "PPS");
        for (int i : shown) {
            BigFraction atBest = shares.prop(i).multiply(instance.playerCount());
            Standing mms = audit.verdict(Axioms.MMS).standings().get(i);
            grid.row(instance.players().get(i))
                    .cells(List.of(outcome.utility(i), atBest, shares.prop(i)), Words::number)
                    .cell(Words.number(mms.owedAtLeast())
                            + (mms.isExact() ? "" : " to " + Words.number(mms.owedAtMost())))
                    .cells(List.of(shares.rrs(i), shares.pps(i)), Words::number);
        }
        Players.noteHidden(report, shown.size(), instance);
    }

    private void axioms() {
        Report.Grid grid = report.heading("Is it fair?").grid("l", "Axiom", "Verdict", "What it asks");
        for (Verdict verdict : audit.verdicts()) {
            Axiom axiom = verdict.axiom();
            grid.row(axiom.title(), Words.verdict(verdict), axiom.meaning());
        }
        report.paragraph("The number is what the worst-off player gets over what they are owed, so 1 or more passes.");
        List<String> vacuous = audit.verdicts().stream()
                .filter(Verdict::isVacuous)
                .map(verdict -> verdict.axiom().title())
                .toList();
        if (!vacuous.isEmpty()) {
            report.paragraph(Words.list(vacuous)
                    + (vacuous.size() == 1 ? " is vacuous and says" : " are vacuous and say") + " nothing here: "
                    + (instance.issueCount() < instance.playerCount()
                                    && instance.matrix().entryCount() > 0
                            ? "with fewer " + Words.issue(instance) + "s than players, "
                            : "")
                    + "the share is 0 for everyone.");
        }
        for (Verdict verdict : audit.verdicts()) {
            Axiom axiom = verdict.axiom();
            verdict.witness().ifPresent(witness -> report.item(axiom.title() + " fails:", evidence(witness, verdict)));
            if (verdict.status() == Verdict.Status.UNKNOWN) {
                String advice = "audit --require " + axiom.name() + " gives it the whole time limit.";
                report.item(axiom.title() + " is unknown:", "its search ran out of time. " + advice);
            }
        }
    }

    private String evidence(Witness witness, Verdict verdict) {
        List<String> players = instance.players();
        if (witness instanceof Witness.Shortfall shortfall) {
            long others = verdict.standings().stream()
                            .filter(standing -> standing.gets().compareTo(standing.owedAtLeast()) < 0)
                            .count()
                    - 1;
            String fall = Names.counted(others, "other player") + (others == 1 ? " falls" : " fall");
            return players.get(shortfall.player()) + " is " + Words.number(shortfall.amount()) + " short"
                    + (others == 0 ? "." : ", and " + fall + " short too.");
        }
        if (witness instanceof Witness.Envy envy) {
            return players.get(envy.player()) + " values the goods of " + players.get(envy.envied())
                    + " above their own, by " + Words.number(envy.amount()) + ".";
        }
        if (witness instanceof Witness.Dominated dominated) {
            Outcome better = dominated.better();
            return "change " + Words.list(changes(outcome, better)) + ". " + Players.shifts(outcome, better);
        }
        boolean hasNoText = witness.toString().startsWith(witness.getClass().getName() + "@");
        return hasNoText ? "its check gave no reason." : witness.toString();
    }

    /** Each as in "City to Oslo". */
    static List<String> changes(Outcome from, Outcome to) {
        Instance instance = from.instance();
        return IntStream.range(0, instance.issueCount())
                .filter(t -> from.choice(t) != to.choice(t))
                .mapToObj(t -> Words.shortened(instance.issues().get(t), 50) + " to " + Words.chosen(to, t))
                .toList();
    }

    private void againstMajority(Outcome majority) {
        report.heading(
                instance.isGoods()
                        ? "Against giving each good to the highest bid"
                        : "Against majority rule, which takes the largest total on each issue");
        int departures = changes(majority, outcome).size();
        if (departures == 0) {
            report.paragraph("This is the same outcome.");
            return;
        }
        long rescued = IntStream.range(0, instance.playerCount())
                .filter(i -> majority.units(i).signum() == 0 && outcome.units(i).signum() > 0)
                .count();
        report.paragraph("This outcome differs on " + departures + " of "
                + Names.counted(instance.issueCount(), Words.issue(instance)) + ". Total utility is "
                + Words.number(outcome.roundedWelfare()) + " instead of " + Words.number(majority.roundedWelfare())
                + "."
                + (rescued > 0
                        ? " It gives something to " + Names.counted(rescued, "player") + " who would get nothing."
                        : ""));
        report.paragraph(Players.shifts(majority, outcome));
    }
}
