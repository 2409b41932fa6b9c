package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Requirement;
import fairdecide.experiment.Decision;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Solution;
import fairdecide.search.Ties;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Reports on one outcome: chosen by a mechanism, chosen elsewhere, found, or drawn. */
public final class DecisionReports {
    private DecisionReports() {}

    public static Report of(Decision decision, Report.Detail detail) {
        Result result = decision.result();
        Report report =
                new Report("Decision by " + result.mechanism().name() + " for " + Words.size(result.instance()));
        report.paragraph(status(result));
        if (!result.guarantees().isEmpty()) {
            report.paragraph(
                    (result.label().equals("optimal") ? "This rule always gives " : "This rule claims to give ")
                            + Words.list(result.guarantees().stream()
                                    .map(DecisionReports::promise)
                                    .toList()) + ".");
        }
        new AuditSections(report, decision.audit(), detail).addAll(result.mechanism());
        result.weighting().ifPresent(weighting -> addWeighting(report, result.instance(), weighting));
        return report;
    }

    /** The mechanism's status in a sentence. */
    public static String status(Result result) {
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

    private static String promise(Requirement requirement) {
        int order = requirement.ratio().compareTo(BigFraction.ONE);
        return (order == 0 ? "" : Fractions.text(requirement.ratio()) + (order < 0 ? " of " : " times "))
                + requirement.axiom().title();
    }

    private static void addWeighting(Report report, Instance instance, Result.Weighting weighting) {
        report.heading("Why nothing is wasted");
        if (weighting.fellBack()) {
            report.paragraph(
                    "The paper's procedure did not finish here, so it fell back on maximum Nash welfare, which has no weights.");
        } else {
            report.paragraph("Each good is with a player for whom weight times value is highest, which proves PO.");
            report.grid(
                    "lr",
                    List.of("Player", "Weight"),
                    IntStream.range(0, instance.playerCount())
                            .mapToObj(i -> List.of(
                                    instance.players().get(i),
                                    Fractions.text(weighting.weights().get(i))))
                            .toList());
        }
        if (!weighting.trace().isEmpty()) {
            report.heading("Trace");
            weighting.trace().forEach(report::paragraph);
        }
    }

    public static void addTies(Report report, Outcome chosen, Ties ties) {
        report.heading("Was it a toss-up?");
        if (ties.outcomes().isEmpty() && ties.more() == Ties.More.NO) {
            report.paragraph("No: no other outcome is exactly as good.");
            return;
        }
        for (int k = 0; k < ties.outcomes().size(); k++) {
            report.add(new Report.Item(
                    "Tie " + (k + 1) + ":",
                    "change "
                            + String.join(
                                    ", ",
                                    AuditSections.allChanges(
                                            chosen, ties.outcomes().get(k))) + ". "
                            + Players.shifts(chosen, ties.outcomes().get(k))));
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
        Report report = new Report(
                "Audit of an outcome for " + Words.size(audit.outcome().instance()));
        new AuditSections(report, audit, detail).addAll(null);
        return report;
    }

    public static void addRequirements(Report report, Audit audit, List<Requirement> requirements) {
        report.heading("Requirements")
                .grid(
                        "l",
                        List.of("Required", "Verdict"),
                        requirements.stream()
                                .map(requirement -> List.of(
                                        promise(requirement),
                                        requirement
                                                .judge(audit.verdict(requirement.axiom()))
                                                .toString()))
                                .toList());
    }

    public static void addImprovement(Report report, Outcome from, Solution improved) {
        report.heading("Pareto improvement");
        Outcome to = improved.outcome();
        if (to.dominates(from)) {
            report.paragraph("Change " + String.join(", ", AuditSections.allChanges(from, to)) + ".")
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
        String required = answer.requirements().isEmpty()
                ? "the requirements"
                : Words.list(answer.requirements().stream()
                        .map(DecisionReports::promise)
                        .toList());
        if (audit == null) {
            return answer.status() == Finder.Status.NONE
                    ? new Report("None: no outcome meets " + required)
                            .paragraph("This is proved: the search was complete.")
                    : new Report("Unknown: time ran out")
                            .paragraph("No outcome that meets " + required
                                    + " was found, and it is not proved that there is none.");
        }
        Report report = new Report("Found an outcome that meets " + required);
        new AuditSections(report, audit, detail).addAll(null);
        return report;
    }

    /** The audit is that of a drawn outcome, if there is one. */
    public static Report of(Lottery lottery, @Nullable Audit drawn, Report.Detail detail) {
        Instance instance = lottery.instance();
        Report report = new Report("Nash welfare lottery for " + Words.size(instance))
                .paragraph(String.format(
                        Locale.ROOT, "Computed in floating point, with a duality gap of %.1e.", lottery.gap()))
                .heading("Chances");
        report.grid(
                "l",
                List.of(Words.issueHeading(instance), "Chances"),
                IntStream.range(0, instance.issueCount())
                        .mapToObj(t -> List.of(
                                instance.issues().get(t),
                                lottery.probabilities(t).entrySet().stream()
                                        .map(chance ->
                                                chance.getKey() + " " + Words.decimal(100 * chance.getValue(), 2) + "%")
                                        .collect(Collectors.joining(", "))))
                        .toList());
        report.heading("What each player can expect");
        List<Integer> shown = Players.worstOff(lottery, Players.room(instance, detail));
        if (detail == Report.Detail.PAGE) {
            report.plot(() -> OutcomePlots.shares(lottery));
        }
        IntFunction<String> expected = i -> Words.number(BigFraction.from(lottery.expectedUtility(i)));
        report.grid(
                "lr",
                List.of("Player", "Expects", "Prop"),
                shown.stream()
                        .map(i -> List.of(
                                instance.players().get(i),
                                expected.apply(i),
                                Words.number(instance.shares().prop(i))))
                        .toList());
        Players.noteHidden(report, shown.size(), instance);
        report.paragraph(
                lottery.isProportional()
                        ? "Prop holds in expectation, to within a millionth. A drawn outcome need not satisfy it."
                        : "Prop does not hold in expectation yet (ratio " + Words.ratio(lottery.propRatio())
                                + "): the computation stopped early.");
        if (drawn != null) {
            report.heading("The draw").paragraph("One outcome, drawn with these chances.");
            new AuditSections(report, drawn, detail).addAll(null);
        } else if (detail == Report.Detail.PAGE) {
            report.heading("Player by player");
            shown.forEach(i -> report.add(new Report.Item(
                    instance.players().get(i),
                    "can expect " + expected.apply(i) + " on average. Deciding everything alone would bring "
                            + Words.number(instance.shares().prop(i).multiply(instance.playerCount()))
                            + ", and as one of " + instance.playerCount()
                            + " they are owed an equal part of that, which is "
                            + Words.number(instance.shares().prop(i)) + ".")));
        }
        return report;
    }
}
