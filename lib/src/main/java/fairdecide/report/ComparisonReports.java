package fairdecide.report;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Verdict;
import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.experiment.WhatIf;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reports that set outcomes side by side. */
public final class ComparisonReports {
    private ComparisonReports() {}

    public static Report of(Comparison comparison, Report.Detail detail) {
        Instance instance = comparison.instance();
        List<Decision> decisions = comparison.decisions();
        Report report =
                new Report(Names.counted(decisions.size(), "mechanism") + " compared for " + Words.size(instance));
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
        report.heading("Decisions")
                .grid(
                        "l",
                        Words.row(Words.issueHeading(instance), columns.stream()),
                        IntStream.range(0, instance.issueCount())
                                .mapToObj(t -> Words.row(
                                        instance.issues().get(t),
                                        outcomes.stream()
                                                .map(outcome ->
                                                        instance.alternatives(t).get(outcome.choice(t)))))
                                .toList());
        report.heading("What each player gets");
        if (detail == Report.Detail.PAGE) {
            report.plot(() -> OutcomePlots.shares(comparison));
        }
        List<Integer> shown = Players.worstOff(outcomes.get(0), Players.room(instance, detail));
        List<List<String>> rows = shown.stream()
                .map(i -> Words.row(
                        instance.players().get(i),
                        Stream.concat(
                                        Stream.of(instance.shares().prop(i)),
                                        outcomes.stream().map(outcome -> outcome.utility(i)))
                                .map(Words::number)))
                .collect(Collectors.toCollection(ArrayList::new));
        rows.add(Words.row(
                "(all together)",
                Stream.concat(
                        Stream.of(""), outcomes.stream().map(outcome -> Words.number(outcome.roundedWelfare())))));
        rows.add(Words.row(
                "(players served)",
                Stream.concat(Stream.of(""), outcomes.stream().map(outcome -> String.valueOf(outcome.served())))));
        report.grid("lr", Words.row("Player", Stream.concat(Stream.of("Prop share"), columns.stream())), rows);
        Players.noteHidden(report, shown.size(), instance);
        if (detail == Report.Detail.PAGE && instance.playerCount() == 2) {
            report.plot(() -> OutcomePlots.frontier(comparison));
        }
        addVerdicts(report, decisions);
        if (detail == Report.Detail.PAGE) {
            PlayerStory.addAll(
                    report.heading("Player by player, under " + columns.get(0)),
                    decisions.get(0).audit());
        }
        return report;
    }

    private static void addVerdicts(Report report, List<Decision> decisions) {
        List<Axiom> axioms = Axioms.applyingTo(decisions.get(0).outcome().instance());
        report.heading("Is it fair?")
                .grid(
                        "llr",
                        Words.row(
                                "Mechanism",
                                Stream.concat(
                                        Stream.of("Status"), axioms.stream().map(Axiom::title))),
                        decisions.stream()
                                .map(decision -> Words.row(
                                        decision.result().mechanism().name(),
                                        Stream.concat(
                                                Stream.of(decision.result().label()),
                                                decision.audit().verdicts().stream()
                                                        .map(verdict -> verdict.isVacuous()
                                                                ? "vacuous"
                                                                : verdict.ratio()
                                                                        .map(Words::ratio)
                                                                        .orElse(verdict.status()
                                                                                .toString())))))
                                .toList());
        report.paragraph(
                "A number is what the worst-off player gets over what they are owed, so 1 or more passes. Vacuous means that nobody is owed anything.");
        axioms.forEach(axiom -> report.add(new Report.Item(axiom.title() + ":", axiom.meaning())));
        decisions.stream()
                .map(Decision::result)
                .forEach(
                        result -> addStatusIfUnproved(report, result.mechanism().name() + ":", result));
    }

    private static void addStatusIfUnproved(Report report, String lead, Result result) {
        if (!result.label().equals("optimal")) {
            report.add(new Report.Item(lead, DecisionReports.status(result)));
        }
    }

    public static Report of(WhatIf.Change change, Report.Detail detail) {
        Decision before = change.before();
        Decision after = change.after();
        Instance instance = after.outcome().instance();
        Report report = new Report(
                "What if: before and after, by " + after.result().mechanism().name());
        addStatusIfUnproved(report, "Before:", before.result());
        addStatusIfUnproved(report, "After:", after.result());
        Map<String, String> earlier = before.outcome().decisions();
        Map<String, String> later = after.outcome().decisions();
        List<List<String>> flips = earlier.keySet().stream()
                .filter(issue -> !Objects.equals(earlier.get(issue), later.get(issue)))
                .map(issue -> List.of(issue, earlier.getOrDefault(issue, ""), later.getOrDefault(issue, "(dropped)")))
                .toList();
        report.heading("Decisions that change");
        if (flips.isEmpty()) {
            report.paragraph("None.");
        } else {
            report.grid("l", List.of(Words.issueHeading(instance), "Before", "After"), flips);
        }
        report.heading("Who gains and who loses");
        if (detail == Report.Detail.PAGE) {
            report.plot(() -> OutcomePlots.shares(change));
        }
        addGains(report, before.outcome(), after.outcome(), detail);
        report.heading("Axioms")
                .grid(
                        "l",
                        List.of("Axiom", "Before", "After", ""),
                        after.audit().verdicts().stream()
                                .map(verdict -> {
                                    Verdict old = before.audit().verdict(verdict.axiom());
                                    return List.of(
                                            verdict.axiom().title(),
                                            Words.verdict(old),
                                            Words.verdict(verdict),
                                            old.status() == verdict.status() ? "" : "changed");
                                })
                                .toList());
        after.result().notes().forEach(report::paragraph);
        if (detail == Report.Detail.PAGE) {
            report.heading("All decisions afterwards")
                    .grid(
                            "l",
                            List.of(Words.issueHeading(instance), "Chosen"),
                            later.entrySet().stream()
                                    .map(decision -> List.of(decision.getKey(), decision.getValue()))
                                    .toList());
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
        Stream<Integer> all = IntStream.range(0, players.size()).boxed();
        Stream<Integer> shown = room == players.size()
                ? all
                : all.sorted(Comparator.comparing((Integer i) -> changes.get(i).abs())
                                .reversed())
                        .limit(room);
        report.grid(
                "lr",
                List.of("Player", "Before", "After", "Change"),
                shown.map(i -> {
                            BigFraction now = later.get(players.get(i));
                            return List.of(
                                    players.get(i),
                                    Words.number(before.utility(i)),
                                    now == null ? "(dropped)" : Words.number(now),
                                    now == null ? "" : Words.signed(changes.get(i)));
                        })
                        .toList());
        if (room < players.size()) {
            report.paragraph("These are the largest changes; --all shows everyone. Players better off: "
                    + changes.stream().filter(gain -> gain.signum() > 0).count() + ". Worse off: "
                    + changes.stream().filter(gain -> gain.signum() < 0).count() + ".");
        }
    }
}
