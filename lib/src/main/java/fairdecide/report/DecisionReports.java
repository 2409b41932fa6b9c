package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Requirement;
import fairdecide.experiment.Decision;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.RuleCheck;
import fairdecide.model.InputException;
import fairdecide.model.Outcome;
import fairdecide.report.layout.Document;
import fairdecide.report.sections.HowDecided;
import fairdecide.report.sections.LotteryReport;
import fairdecide.report.sections.Opening;
import fairdecide.report.sections.Setting;
import fairdecide.report.sections.Shifts;
import fairdecide.report.sections.Story;
import fairdecide.report.sections.Technical;
import fairdecide.report.wording.Words;
import fairdecide.search.Budget;
import fairdecide.search.NoOutcomeException;
import fairdecide.search.Solution;
import fairdecide.search.Ties;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reports on one outcome: chosen by a mechanism, chosen elsewhere, found, or drawn. */
public final class DecisionReports {
    /** The part of the time limit that a page may spend on the reasons for single decisions. */
    private static final double FOR_REASONS = 0.05;

    private DecisionReports() {}

    public static Report of(Decision decision, Report.Detail detail) {
        return of(decision, detail, Budget.standard());
    }

    /** A page spends up to a twentieth of the time limit on finding the closest calls. */
    public static Report of(Decision decision, Report.Detail detail, Budget budget) {
        return new Report(new Story(decision.audit(), detail)
                .of(decision.result(), budget.atMost(FOR_REASONS * budget.seconds())));
    }

    public static Report of(NoOutcomeException none) {
        return new Report(new Document(none.isProved() ? "Infeasible" : "Unknown: time ran out")
                .paragraph(String.valueOf(none.getMessage())));
    }

    /** The mechanism's status in a sentence. */
    public static String status(Result result) {
        return Technical.status(result);
    }

    public static void addTies(Report target, Outcome chosen, Ties ties) {
        Document report = target.document.heading("Was it a toss-up?");
        if (ties.outcomes().isEmpty() && ties.more() == Ties.More.NO) {
            report.item("No.", "No other outcome is exactly as good.");
            return;
        }
        Setting setting = new Setting(chosen.instance(), Report.Detail.BRIEF);
        for (int k = 0; k < ties.outcomes().size(); k++) {
            Shifts shifts = new Shifts(setting, chosen, ties.outcomes().get(k));
            report.item(
                    "Tie " + (k + 1) + ":",
                    "The outcome is exactly as good after " + shifts.allChanges() + ". That would be " + shifts.effect()
                            + ".");
        }
        report.paragraph(
                switch (ties.more()) {
                    case YES -> "There are more outcomes that are exactly as good.";
                    case NO -> "No further outcome is exactly as good.";
                    case UNKNOWN ->
                        "Time ran out, so it is unknown whether there are more outcomes that are exactly as good.";
                });
    }

    public static Report of(Audit audit, Report.Detail detail) {
        Story story = new Story(audit, detail);
        return new Report(story.addTo(Opening.of("Check of an outcome", story.setting.words)));
    }

    /** The audit of an outcome, after the answer to whether a rule could have given it. */
    public static Report of(RuleCheck check, Audit audit, Report.Detail detail) {
        if (!check.outcome().equals(audit.outcome())) {
            throw new InputException("The audit is of another outcome than the one that was checked against the rule.");
        }
        Story story = new Story(audit, detail);
        Document report = Opening.of("Check of an outcome", story.setting.words);
        HowDecided.addTo(report, check, story.setting);
        return new Report(story.addTo(report));
    }

    public static void addRequirements(Report target, Audit audit, List<Requirement> requirements) {
        Document.Grid grid = target.document.heading("Requirements").grid("l", "Required", "Verdict");
        for (Requirement requirement : requirements) {
            grid.row(
                    Words.requirement(requirement),
                    requirement.judge(audit.verdict(requirement.axiom())).toString());
        }
    }

    public static void addImprovement(Report target, Outcome from, Solution improved) {
        Document report = target.document.heading("Can it be improved without hurting anyone?");
        boolean better = improved.outcome().dominates(from);
        if (better) {
            Shifts shifts = new Shifts(new Setting(from.instance(), Report.Detail.BRIEF), from, improved.outcome());
            report.item("Yes,", "by " + shifts.allChanges() + ". That would be " + shifts.effect() + ".");
        }
        report.paragraph(
                !improved.optimal()
                        ? "Time ran out before the search for " + (better ? "further " : "")
                                + "improvements was finished."
                        : better
                                ? "It is proved that no further improvement exists, so the result is Pareto optimal."
                                : "No. It is proved that no such improvement exists, so the outcome is Pareto optimal.");
    }

    /** The audit is that of the outcome found, if there is one. */
    public static Report of(Finder.Answer answer, @Nullable Audit audit, Report.Detail detail) {
        if (!answer.outcome().equals(Optional.ofNullable(audit).map(Audit::outcome))) {
            throw new InputException(
                    "The report needs the audit of the outcome that was found. Use answer.audit(...).");
        }
        String required = answer.requirements().isEmpty()
                ? "the requirements"
                : Words.list(
                        answer.requirements().stream().map(Words::requirement).toList());
        if (audit == null) {
            return new Report(
                    answer.status() == Finder.Status.NONE
                            ? new Document("None: no outcome meets " + required)
                                    .paragraph("This is proved: the search was complete.")
                            : new Document("Unknown: time ran out")
                                    .paragraph("No outcome that meets " + required
                                            + " was found, and it is not proved that there is none."));
        }
        Story story = new Story(audit, detail);
        return new Report(story.addTo(Opening.of("Found an outcome that meets " + required, story.setting.words)));
    }

    /** The audit is that of a drawn outcome, if there is one. */
    public static Report of(Lottery lottery, @Nullable Audit drawn, Report.Detail detail) {
        if (drawn != null && !drawn.outcome().instance().equals(lottery.instance())) {
            throw new InputException("The audit is for another instance than the lottery. Audit lottery.draw(...).");
        }
        return new Report(new LotteryReport(lottery, detail).with(drawn));
    }
}
