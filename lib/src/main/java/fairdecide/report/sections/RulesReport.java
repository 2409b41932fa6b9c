package fairdecide.report.sections;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Verdict;
import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.majority.NashCaution;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.report.Report;
import fairdecide.report.chart.FramedChart;
import fairdecide.report.layout.Document;
import fairdecide.report.plots.Palette;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Writes the report that compares several rules on one instance. */
public final class RulesReport {
    private final List<Decision> decisions;
    private final Setting setting;
    private final Vocabulary words;
    /** Each different outcome, under the name of the first rule that gives it. */
    private final List<Gets.Shown> distinct;

    public RulesReport(Comparison comparison, Report.Detail detail) {
        decisions = comparison.decisions();
        setting = new Setting(comparison.instance(), detail);
        words = setting.words;
        Set<Outcome> seen = new HashSet<>();
        distinct = shown(comparison).stream()
                .filter(rule -> seen.add(rule.outcome()))
                .toList();
    }

    /** Each rule's outcome with the rule's name and colour. */
    public static List<Gets.Shown> shown(Comparison comparison) {
        List<Mechanism> rules = comparison.decisions().stream()
                .map(decision -> decision.result().mechanism())
                .toList();
        return IntStream.range(0, rules.size())
                .mapToObj(k -> new Gets.Shown(
                        rules.get(k).name(),
                        Palette.of(rules.get(k), rules),
                        comparison.decisions().get(k).outcome()))
                .toList();
    }

    /** A page on two players also has the plot of their frontier. */
    public Document report(Supplier<FramedChart> frontier) {
        Document report = Opening.of("Comparison of " + Words.counted(decisions.size(), "rule"), words);
        for (Decision decision : decisions) {
            HowDecided.warning(decision.result()).ifPresent(report::warn);
            NashCaution.of(decision.result(), decision.audit()).ifPresent(report::warn);
        }
        addSummary(report);
        if (words.projects.isPresent()) {
            new Funding(setting)
                    .addTo(
                            report,
                            distinct.stream().map(Gets.Shown::name).toList(),
                            distinct.stream().map(Gets.Shown::outcome).toList());
        } else {
            Decisions.add(
                    report.heading("What each rule chooses"),
                    words,
                    setting.detail,
                    distinct.stream()
                            .map(rule -> new Decisions.Column(rule.name(), t -> Words.chosen(rule.outcome(), t)))
                            .toList());
        }
        new Gets(setting, distinct).addTo(report);
        if (setting.isPage() && setting.instance.playerCount() == 2) {
            report.plot(frontier);
        }
        report.heading("How the rules work");
        decisions.forEach(decision -> report.item(name(decision) + ":", HowDecided.rule(decision.result(), words)));
        return Technical.of(report, setting.instance, setting.detail, this::addVerdicts);
    }

    private static String name(Decision decision) {
        return decision.result().mechanism().name();
    }

    private void addSummary(Document report) {
        Overview.add(
                report.heading("In short")
                        .paragraph(
                                "Each row is one way to decide. The section \"How the rules work\" explains their names."),
                "Rule",
                decisions.stream()
                        .map(decision -> new Overview.Row(name(decision), setting, decision.audit()))
                        .toList());
        for (Gets.Shown first : distinct) {
            List<String> names = decisions.stream()
                    .filter(decision -> decision.outcome().equals(first.outcome()))
                    .map(RulesReport::name)
                    .toList();
            if (names.size() > 1) {
                report.paragraph("The rows "
                        + Words.list(names.stream().map(Names::quoted).toList(), names.size())
                        + " have the same outcome, which is shown below as " + Names.quoted(first.name()) + ".");
            }
        }
    }

    private void addVerdicts(Document report) {
        Audit first = decisions.get(0).audit();
        List<Axiom> axioms =
                Verdicts.telling(first).stream().map(Verdict::axiom).toList();
        Document.Grid grid = report.grid(
                        "llr",
                        "Mechanism",
                        "Status",
                        setting.instance.weights().areOnes() ? "Total utility" : "Weighted total")
                .cells(axioms, Axiom::title);
        for (Decision decision : decisions) {
            grid.row(
                    name(decision),
                    decision.result().label(),
                    Words.number(decision.outcome().roundedWelfare()));
            for (Axiom axiom : axioms) {
                Verdict verdict = decision.audit().verdict(axiom);
                grid.cell(verdict.holds() ? verdict.ratio().map(Words::ratio).orElse("holds") : Words.verdict(verdict));
            }
        }
        report.paragraph(Verdicts.NUMBERS + Verdicts.readings(setting.instance));
        Verdicts.addVacuous(report, first);
        axioms.forEach(axiom -> report.item(axiom.title() + ":", axiom.meaning()));
        decisions.stream()
                .filter(decision -> !List.of("optimal", "published")
                        .contains(decision.result().label()))
                .forEach(decision -> report.item(name(decision) + ":", Technical.status(decision.result())));
    }
}
