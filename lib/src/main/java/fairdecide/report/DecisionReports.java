package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Verdict;
import fairdecide.experiment.Decision;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.majority.NashCaution;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.report.layout.Document;
import fairdecide.report.plots.ShareBars;
import fairdecide.report.sections.AuditSections;
import fairdecide.report.sections.Decisions;
import fairdecide.report.sections.Verdicts;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Words;
import fairdecide.search.NoOutcomeException;
import fairdecide.search.Solution;
import fairdecide.search.Ties;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Reports on one outcome: chosen by a mechanism, chosen elsewhere, found, or drawn. */
public final class DecisionReports {
    private DecisionReports() {}

    public static Report of(Decision decision, Report.Detail detail) {
        Result result = decision.result();
        Document report = new Document(
                        "Decision by " + result.mechanism().name() + " for " + Words.size(result.instance()))
                .about(result.instance().origin());
        AuditSections sections = new AuditSections(report, decision.audit(), detail);
        sections.addHeadline();
        NashCaution.of(result, decision.audit(), () -> sections.majority)
                .ifPresent(caution -> report.add(new Document.Warning(caution)));
        report.paragraph(status(result));
        result.notes().forEach(report::paragraph);
        sections.addBody(result.mechanism());
        List<Requirement> guarantees = result.guarantees().stream()
                .filter(promise -> !promise.axiom().appliesTo(result.instance())
                        || !Verdicts.isVacuous(decision.audit().verdict(promise.axiom()), result.instance()))
                .toList();
        if (!guarantees.isEmpty()) {
            String verb = result.label().equals("optimal") ? "always gives " : "claims to give ";
            report.paragraph("This rule " + verb + promises(guarantees)
                    + (result.instance().isConstrained() ? ", among the outcomes that meet the constraints." : "."));
        }
        sections.addPlayerByPlayer();
        result.weighting().ifPresent(weighting -> addWeighting(report, result.instance(), weighting));
        return new Report(report);
    }

    public static Report of(NoOutcomeException none) {
        return new Report(new Document(none.isProved() ? "Infeasible" : "Unknown: time ran out")
                .paragraph(String.valueOf(none.getMessage())));
    }

    /** The mechanism's status in a sentence. */
    public static String status(Result result) {
        if (result.label().equals("published")) {
            return "This is what the election really decided.";
        }
        if (result.label().equals("unproved")) {
            return "Status: unproved. This is what your own rule chose; only the audit says anything about it.";
        }
        return result.isOptimal()
                ? "Status: optimal. The outcome is proved to meet the rule's definition ("
                        + Words.seconds(result.seconds()) + ")."
                : "Status: feasible. The search stopped after " + Words.seconds(result.seconds())
                        + " with its best outcome so far: " + result.proved()
                        + ". The rule's guarantees are not claimed for it.";
    }

    private static String promises(List<Requirement> requirements) {
        return Words.list(requirements.stream().map(DecisionReports::promise).toList());
    }

    private static String promise(Requirement requirement) {
        int order = requirement.ratio().compareTo(BigFraction.ONE);
        return (order == 0 ? "" : Fractions.text(requirement.ratio()) + (order < 0 ? " of " : " times "))
                + requirement.axiom().title();
    }

    private static void addWeighting(Document report, Instance instance, Result.Weighting weighting) {
        report.heading("Why nothing is wasted");
        if (weighting.fellBack()) {
            report.paragraph(
                    "The paper's procedure did not finish here, so it fell back on maximum Nash welfare, which has no weights.");
        } else {
            report.paragraph("Each good is with a player for whom weight times value is highest, which proves PO.");
            Document.Grid grid = report.foldIfLong(instance.playerCount(), "Show the weights", "")
                    .grid("lr", "Player", "Weight");
            for (int i = 0; i < instance.playerCount(); i++) {
                grid.row(
                        Words.player(instance, i),
                        Fractions.text(weighting.weights().get(i)));
            }
        }
        if (!weighting.trace().isEmpty()) {
            report.heading("Trace");
            weighting.trace().forEach(report::paragraph);
        }
    }

    public static void addTies(Report target, Outcome chosen, Ties ties) {
        Document report = target.document;
        report.heading("Was it a toss-up?");
        if (ties.outcomes().isEmpty() && ties.more() == Ties.More.NO) {
            report.paragraph("No: no other outcome is exactly as good.");
            return;
        }
        for (int k = 0; k < ties.outcomes().size(); k++) {
            Outcome tie = ties.outcomes().get(k);
            String changes = String.join(", ", AuditSections.changes(chosen, tie));
            report.item("Tie " + (k + 1) + ":", "change " + changes + ". " + Players.shifts(chosen, tie));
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
        Document report = new Document(
                        "Audit of an outcome for " + Words.size(audit.outcome().instance()))
                .about(audit.outcome().instance().origin());
        new AuditSections(report, audit, detail).addAll();
        return new Report(report);
    }

    public static void addRequirements(Report target, Audit audit, List<Requirement> requirements) {
        Document report = target.document;
        Document.Grid grid = report.heading("Requirements").grid("l", "Required", "Verdict");
        for (Requirement requirement : requirements) {
            Verdict.Status status = requirement.judge(audit.verdict(requirement.axiom()));
            grid.row(promise(requirement), status.toString());
        }
    }

    public static void addImprovement(Report target, Outcome from, Solution improved) {
        Document report = target.document;
        report.heading("Pareto improvement");
        Outcome to = improved.outcome();
        if (to.dominates(from)) {
            report.paragraph("Change " + String.join(", ", AuditSections.changes(from, to)) + ".")
                    .paragraph(Players.shifts(from, to));
        }
        report.paragraph(
                !improved.optimal()
                        ? "Time ran out, so further improvements may exist."
                        : to.dominates(from)
                                ? "The result is proved Pareto optimal."
                                : "There is none: the outcome is Pareto optimal.");
    }

    /** The audit is that of the outcome found, if there is one. */
    public static Report of(Finder.Answer answer, @Nullable Audit audit, Report.Detail detail) {
        if (!answer.outcome().equals(Optional.ofNullable(audit).map(Audit::outcome))) {
            throw new InputException(
                    "The report needs the audit of the outcome that was found. Use answer.audit(...).");
        }
        String required = answer.requirements().isEmpty() ? "the requirements" : promises(answer.requirements());
        if (audit == null) {
            return new Report(
                    answer.status() == Finder.Status.NONE
                            ? new Document("None: no outcome meets " + required)
                                    .paragraph("This is proved: the search was complete.")
                            : new Document("Unknown: time ran out")
                                    .paragraph("No outcome that meets " + required
                                            + " was found, and it is not proved that there is none."));
        }
        Document report = new Document("Found an outcome that meets " + required)
                .about(audit.outcome().instance().origin());
        new AuditSections(report, audit, detail).addAll();
        return new Report(report);
    }

    /** The audit is that of a drawn outcome, if there is one. */
    public static Report of(Lottery lottery, @Nullable Audit drawn, Report.Detail detail) {
        Instance instance = lottery.instance();
        if (drawn != null && !drawn.outcome().instance().equals(instance)) {
            throw new InputException("The audit is for another instance than the lottery. Audit lottery.draw(...).");
        }
        Document report = new Document("Nash welfare lottery for " + Words.size(instance))
                .about(instance.origin())
                .paragraph(String.format(
                        Locale.ROOT, "Computed in floating point, with a duality gap of %.1e.", lottery.gap()));
        Decisions.add(
                report.heading("Chances"), instance, detail, List.of("Chances"), t -> List.of(chances(lottery, t)));
        report.heading("What each player can expect");
        List<Integer> shown = Players.worstOff(lottery, Players.room(instance, detail));
        if (detail == Report.Detail.PAGE) {
            report.plot(() -> ShareBars.of(lottery));
        }
        IntFunction<String> expected = i -> Words.number(BigFraction.from(lottery.expectedUtility(i)));
        IntFunction<BigFraction> prop = instance.shares()::prop;
        Document.Grid grid = Players.tableIn(report, shown.size()).grid("lr", "Player", "Expects", "Prop");
        shown.forEach(i -> grid.row(Words.player(instance, i), expected.apply(i), Words.number(prop.apply(i))));
        Players.noteHidden(report, shown.size(), instance);
        report.paragraph(
                lottery.isProportional()
                        ? "Prop holds in expectation, to within a millionth. A drawn outcome need not satisfy it."
                        : "Prop does not hold in expectation yet (ratio " + Words.ratio(lottery.propRatio())
                                + "): the computation stopped early.");
        if (drawn != null) {
            report.heading("The draw").paragraph("One outcome, drawn with these chances.");
            new AuditSections(report, drawn, detail).addAll();
        } else if (detail == Report.Detail.PAGE && !Players.areCrowd(instance)) {
            report.heading("Player by player");
            shown.forEach(i -> report.item(
                    Words.player(instance, i),
                    "can expect " + expected.apply(i) + " on average. Deciding everything alone would bring "
                            + Words.number(instance.shares().best(i)) + ", and " + Words.entitlement(instance, i)
                            + Words.number(prop.apply(i)) + "."));
        }
        return new Report(report);
    }

    private static String chances(Lottery lottery, int issue) {
        StringJoiner cell = new StringJoiner(", ");
        lottery.probabilities(issue)
                .forEach((name, chance) -> cell.add(name + " " + Words.decimal(100 * chance, 2) + "%"));
        return cell.toString();
    }
}
