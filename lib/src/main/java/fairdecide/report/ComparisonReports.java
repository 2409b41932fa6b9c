package fairdecide.report;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Verdict;
import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.experiment.SweepResult;
import fairdecide.experiment.WhatIf;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.majority.NashCaution;
import fairdecide.mechanisms.majority.Satisfaction;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.rules.Projects;
import fairdecide.report.layout.Document;
import fairdecide.report.sections.AuditSections;
import fairdecide.report.sections.ConstraintSections;
import fairdecide.report.sections.Crowd;
import fairdecide.report.sections.Decisions;
import fairdecide.report.sections.Funding;
import fairdecide.report.sections.PlayerStory;
import fairdecide.report.sections.SweepReport;
import fairdecide.report.sections.Verdicts;
import fairdecide.report.wording.Players;
import fairdecide.report.wording.Words;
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
        Document report = new Document(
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
        decisions.forEach(decision -> NashCaution.of(decision.result(), decision.audit())
                .ifPresent(caution -> report.add(new Document.Warning(caution))));
        if (instance.isConstrained()) {
            ConstraintSections.addSideBySide(
                    report.heading("Side by side"),
                    "Outcome",
                    decisions.stream()
                            .map(decision -> decision.result().mechanism().name())
                            .toList(),
                    decisions.stream().map(Decision::outcome).toList());
        }
        Projects.of(instance)
                .ifPresentOrElse(
                        projects -> Funding.add(report, projects, columns, outcomes, detail),
                        () -> Decisions.add(
                                report.heading("Decisions"),
                                instance,
                                detail,
                                columns,
                                t -> outcomes.stream()
                                        .map(outcome -> Words.chosen(outcome, t))
                                        .toList()));
        report.heading("What each player gets");
        if (Players.areCrowd(instance)) {
            Crowd.addBands(report, columns, outcomes);
        } else if (detail == Report.Detail.PAGE) {
            report.plot(() -> OutcomePlots.shares(comparison).framed());
        }
        if (!Players.areCrowd(instance) || detail != Report.Detail.BRIEF) {
            addUtilities(report, columns, outcomes);
        }
        addGroups(report, columns, outcomes);
        if (detail == Report.Detail.PAGE && instance.playerCount() == 2) {
            report.plot(() -> OutcomePlots.frontier(comparison).framed());
        }
        addVerdicts(report, decisions);
        if (detail == Report.Detail.PAGE && !Players.areCrowd(instance)) {
            report.heading("Player by player, under " + columns.get(0));
            PlayerStory.addAll(report, decisions.get(0).audit());
        }
        return new Report(report);
    }

    private static void addUtilities(Document report, List<String> columns, List<Outcome> outcomes) {
        Instance instance = outcomes.get(0).instance();
        int shown = instance.playerCount();
        Document.Grid gets = Players.tableIn(report, shown)
                .grid("lr", "Player", "Prop share")
                .cells(columns, name -> name);
        IntStream.range(0, shown)
                .forEach(i -> gets.row(
                                Words.player(instance, i),
                                Words.number(instance.shares().prop(i)))
                        .cells(outcomes, outcome -> Words.number(outcome.utility(i))));
        gets.row(instance.weights().areOnes() ? "(all together)" : "(all, by weight)", "")
                .cells(outcomes, outcome -> Words.number(outcome.roundedWelfare()));
        gets.row("(players served)", "").cells(outcomes, outcome -> String.valueOf(outcome.served()));
    }

    private static void addGroups(Document report, List<String> columns, List<Outcome> outcomes) {
        List<List<Satisfaction.Group>> groups =
                outcomes.get(0).instance().origin().groups().isEmpty()
                        ? List.of()
                        : outcomes.stream()
                                .map(outcome -> Satisfaction.ofGroups(outcome, outcome))
                                .toList();
        if (!groups.isEmpty()) {
            List<Satisfaction.Group> first = groups.get(0);
            Document.Grid grid = report.heading("Each group's mean satisfaction")
                    .foldIfLong(first.size(), "Show all " + first.size() + " groups", "Find a group")
                    .grid("lr", "Group", "Players")
                    .cells(columns, name -> name);
            IntStream.range(0, first.size())
                    .forEach(k -> grid.row(
                                    Words.group(first.get(k).name()),
                                    String.valueOf(first.get(k).players()))
                            .cells(groups, under -> Words.share(under.get(k).satisfaction())));
        }
    }

    private static void addVerdicts(Document report, List<Decision> decisions) {
        Audit first = decisions.get(0).audit();
        List<Axiom> axioms =
                Verdicts.telling(first).stream().map(Verdict::axiom).toList();
        Document.Grid grid = report.heading("Is it fair?").grid("llr", "Mechanism", "Status");
        grid.cells(axioms, Axiom::title);
        for (Decision decision : decisions) {
            grid.row(decision.result().mechanism().name(), decision.result().label());
            for (Axiom axiom : axioms) {
                Verdict verdict = decision.audit().verdict(axiom);
                grid.cell(verdict.holds() ? verdict.ratio().map(Words::ratio).orElse("holds") : Words.verdict(verdict));
            }
        }
        report.paragraph(Verdicts.NUMBERS + Verdicts.readings(first.outcome().instance()));
        Verdicts.addVacuous(report, first);
        axioms.forEach(axiom -> report.item(axiom.title() + ":", axiom.meaning()));
        for (Decision decision : decisions) {
            addStatusIfUnproved(report, decision.result().mechanism().name() + ":", decision.result());
        }
    }

    private static void addStatusIfUnproved(Document report, String lead, Result result) {
        if (!List.of("optimal", "published").contains(result.label())) {
            report.item(lead, DecisionReports.status(result));
        }
    }

    public static Report of(WhatIf.Change change, Report.Detail detail) {
        Decision before = change.before();
        Decision after = change.after();
        Instance instance = after.outcome().instance();
        Document report = new Document("What if: before and after, by "
                        + after.result().mechanism().name())
                .about(instance.origin());
        addStatusIfUnproved(report, "Before:", before.result());
        addStatusIfUnproved(report, "After:", after.result());
        Map<String, String> earlier = before.outcome().decisions();
        Map<String, String> later = after.outcome().decisions();
        Instance first = before.outcome().instance();
        List<Integer> flips = IntStream.range(0, first.issueCount())
                .filter(t -> !Objects.equals(
                        earlier.get(first.issues().get(t)),
                        later.get(first.issues().get(t))))
                .boxed()
                .toList();
        if (instance.isConstrained() || first.isConstrained()) {
            ConstraintSections.addSideBySide(
                    report, "", List.of("Before", "After"), List.of(before.outcome(), after.outcome()));
        }
        report.heading("Decisions that change");
        if (flips.isEmpty()) {
            report.paragraph("None.");
        } else {
            Document.Grid grid = report.foldIfLong(flips.size(), "Show all " + flips.size() + " changes", "")
                    .grid("l", Words.issueHeading(instance), "Before", "After");
            for (int t : flips) {
                String issue = first.issues().get(t);
                String now = later.getOrDefault(issue, "(dropped)");
                grid.row(
                        Decisions.number(first, t) + issue,
                        Words.chosen(before.outcome(), t),
                        first.isGoods() ? Words.player(now) : now);
            }
        }
        report.heading("Who gains and who loses");
        if (detail == Report.Detail.PAGE) {
            report.plot(() -> OutcomePlots.shares(change).framed());
        }
        addGains(report, before.outcome(), after.outcome(), detail);
        if (instance.isConstrained()) {
            ConstraintSections.addTable(report, after.outcome(), detail);
        }
        addAxioms(report, before.audit(), after.audit());
        NashCaution.of(after.result(), after.audit()).ifPresent(caution -> report.add(new Document.Warning(caution)));
        after.result().notes().forEach(report::paragraph);
        if (detail == Report.Detail.PAGE) {
            Decisions.add(
                    report.heading("All decisions afterwards"),
                    instance,
                    detail,
                    List.of("Chosen"),
                    t -> List.of(Words.chosen(after.outcome(), t)));
            new AuditSections(report, after.audit(), detail).addPlayerByPlayer("Player by player, afterwards");
        }
        return new Report(report);
    }

    private static void addAxioms(Document report, Audit before, Audit after) {
        Document.Grid axioms = report.heading("Axioms").grid("l", "Axiom", "Before", "After", "");
        List<Verdict> tellingBefore = Verdicts.telling(before);
        List<Verdict> tellingAfter = Verdicts.telling(after);
        for (Verdict verdict : after.verdicts()) {
            Axiom axiom = verdict.axiom();
            Verdict old = axiom.appliesTo(before.outcome().instance()) ? before.verdict(axiom) : null;
            if (tellingAfter.contains(verdict) || (old != null && tellingBefore.contains(old))) {
                axioms.row(
                        axiom.title(),
                        old == null ? "-" : Words.verdict(old),
                        Words.verdict(verdict),
                        old == null || old.status() == verdict.status() ? "" : "changed");
            }
        }
        Verdicts.addVacuous(report, after);
    }

    private static void addGains(Document report, Outcome before, Outcome after, Report.Detail detail) {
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
        Document.Grid grid = Players.tableIn(report, room).grid("lr", "Player", "Before", "After", "Change");
        for (int i : shown.toList()) {
            BigFraction now = later.get(players.get(i));
            grid.row(Words.player(before.instance(), i), Words.number(before.utility(i)))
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
        return new Report(new SweepReport(sweep).report(detail));
    }
}
