package fairdecide.report;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Verdict;
import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.experiment.SweepResult;
import fairdecide.experiment.WhatIf;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reports that set outcomes side by side. */
public final class ComparisonReports {
    private ComparisonReports() {}

    public static Report of(Comparison comparison, Report.Detail detail) {
        Instance instance = comparison.instance();
        List<Decision> decisions = comparison.decisions();
        Report report = new Report(
                        Names.counted(decisions.size(), "mechanism") + " compared for " + Words.size(instance))
                .about(instance.origin());
        Map<Outcome, List<String>> choosers = new LinkedHashMap<>();
        decisions.forEach(decision -> choosers.computeIfAbsent(decision.outcome(), fresh -> new ArrayList<>())
                .add(decision.result().mechanism().name()));
        List<Outcome> outcomes = List.copyOf(choosers.keySet());
        List<String> columns =
                choosers.values().stream().map(names -> names.get(0)).toList();
        choosers.values().stream()
                .filter(names -> names.size() > 1)
                .forEach(names -> report.paragraph("The same outcome as " + names.get(0) + ": "
                        + String.join(", ", names.subList(1, names.size())) + "."));
        Report.Grid choices = report.heading("Decisions").grid("l", Words.issueHeading(instance));
        columns.forEach(choices::cell);
        for (int t = 0; t < instance.issueCount(); t++) {
            choices.row(instance.issues().get(t));
            for (Outcome outcome : outcomes) {
                choices.cell(Words.chosen(outcome, t));
            }
        }
        report.heading("What each player gets");
        if (detail == Report.Detail.PAGE) {
            report.plot(() -> OutcomePlots.shares(comparison));
        }
        List<Integer> shown = Players.worstOff(outcomes.get(0), Players.room(instance, detail));
        Report.Grid gets = report.grid("lr", "Player", "Prop share");
        columns.forEach(gets::cell);
        for (int i : shown) {
            gets.row(instance.players().get(i), Words.number(instance.shares().prop(i)));
            gets.cells(outcomes, outcome -> Words.number(outcome.utility(i)));
        }
        gets.row("(all together)", "").cells(outcomes, outcome -> Words.number(outcome.roundedWelfare()));
        gets.row("(players served)", "").cells(outcomes, outcome -> String.valueOf(outcome.served()));
        Players.noteHidden(report, shown.size(), instance);
        if (detail == Report.Detail.PAGE && instance.playerCount() == 2) {
            report.plot(() -> OutcomePlots.frontier(comparison));
        }
        addVerdicts(report, decisions);
        if (detail == Report.Detail.PAGE) {
            report.heading("Player by player, under " + columns.get(0));
            PlayerStory.addAll(report, decisions.get(0).audit());
        }
        return report;
    }

    private static void addVerdicts(Report report, List<Decision> decisions) {
        List<Axiom> axioms =
                decisions.get(0).audit().verdicts().stream().map(Verdict::axiom).toList();
        Report.Grid grid = report.heading("Is it fair?").grid("llr", "Mechanism", "Status");
        grid.cells(axioms, Axiom::title);
        for (Decision decision : decisions) {
            grid.row(decision.result().mechanism().name(), decision.result().label());
            for (Verdict verdict : decision.audit().verdicts()) {
                String finding = verdict.ratio()
                        .map(Words::ratio)
                        .orElse(verdict.status().toString());
                grid.cell(verdict.isVacuous() ? "vacuous" : finding);
            }
        }
        report.paragraph(
                "A number is what the worst-off player gets over what they are owed, so 1 or more passes. Vacuous means that nobody is owed anything.");
        axioms.forEach(axiom -> report.item(axiom.title() + ":", axiom.meaning()));
        for (Decision decision : decisions) {
            addStatusIfUnproved(report, decision.result().mechanism().name() + ":", decision.result());
        }
    }

    private static void addStatusIfUnproved(Report report, String lead, Result result) {
        if (!result.label().equals("optimal")) {
            report.item(lead, DecisionReports.status(result));
        }
    }

    public static Report of(WhatIf.Change change, Report.Detail detail) {
        Decision before = change.before();
        Decision after = change.after();
        Instance instance = after.outcome().instance();
        Report report = new Report("What if: before and after, by "
                        + after.result().mechanism().name())
                .about(instance.origin());
        addStatusIfUnproved(report, "Before:", before.result());
        addStatusIfUnproved(report, "After:", after.result());
        Map<String, String> earlier = before.outcome().decisions();
        Map<String, String> later = after.outcome().decisions();
        List<String> flips = earlier.keySet().stream()
                .filter(issue -> !Objects.equals(earlier.get(issue), later.get(issue)))
                .toList();
        report.heading("Decisions that change");
        if (flips.isEmpty()) {
            report.paragraph("None.");
        } else {
            Report.Grid grid = report.grid("l", Words.issueHeading(instance), "Before", "After");
            flips.forEach(
                    issue -> grid.row(issue, earlier.getOrDefault(issue, ""), later.getOrDefault(issue, "(dropped)")));
        }
        report.heading("Who gains and who loses");
        if (detail == Report.Detail.PAGE) {
            report.plot(() -> OutcomePlots.shares(change));
        }
        addGains(report, before.outcome(), after.outcome(), detail);
        Report.Grid axioms = report.heading("Axioms").grid("l", "Axiom", "Before", "After", "");
        for (Verdict verdict : after.audit().verdicts()) {
            Verdict old = before.audit().verdict(verdict.axiom());
            String changed = old.status() == verdict.status() ? "" : "changed";
            axioms.row(verdict.axiom().title(), Words.verdict(old), Words.verdict(verdict), changed);
        }
        after.result().notes().forEach(report::paragraph);
        if (detail == Report.Detail.PAGE) {
            report.heading("All decisions afterwards");
            later.forEach(report.grid("l", Words.issueHeading(instance), "Chosen")::row);
            PlayerStory.addAll(report.heading("Player by player, afterwards"), after.audit());
        }
        return report;
    }

    private static void addGains(Report report, Outcome before, Outcome after, Report.Detail detail) {
        List<String> players = before.instance().players();
        Map<String, BigFraction> later = new HashMap<>();
        IntStream.range(0, after.instance().playerCount())
                .forEach(i -> later.put(after.instance().players().get(i), after.utility(i)));
        List<BigFraction> changes = IntStream.range(0, players.size())
                .mapToObj(i ->
                        later.getOrDefault(players.get(i), before.utility(i)).subtract(before.utility(i)))
                .toList();
        int room = Players.room(before.instance(), detail);
        Stream<Integer> shown = IntStream.range(0, players.size()).boxed();
        if (room < players.size()) {
            shown = shown.sorted(Players.largestFirst(changes)).limit(room);
        }
        Report.Grid grid = report.grid("lr", "Player", "Before", "After", "Change");
        for (int i : shown.toList()) {
            BigFraction now = later.get(players.get(i));
            grid.row(players.get(i), Words.number(before.utility(i)))
                    .cell(now == null ? "(dropped)" : Words.number(now))
                    .cell(now == null ? "" : Words.signed(changes.get(i)));
        }
        if (room < players.size()) {
            report.paragraph("These are the largest changes; --all shows everyone. Players better off: "
                    + changes.stream().filter(gain -> gain.signum() > 0).count() + ". Worse off: "
                    + changes.stream().filter(gain -> gain.signum() < 0).count() + ".");
        }
    }

    public static Report of(SweepResult sweep, Report.Detail detail) {
        return new SweepReport(sweep).report(detail);
    }
}
