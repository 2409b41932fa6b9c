package fairdecide.report;

import fairdecide.axioms.Axiom;
import fairdecide.experiment.Distribution;
import fairdecide.experiment.Hunt;
import fairdecide.experiment.Paper;
import fairdecide.experiment.Summary;
import fairdecide.io.InstanceWriter;
import fairdecide.io.Json;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reports on experiments, hunts and the paper. */
public final class ResearchReports {
    private ResearchReports() {}

    /** The tables, and on a page the plots too. */
    public static Report of(Summary summary, Report.Detail detail) {
        List<Mechanism> mechanisms = summary.mechanisms();
        List<Axiom> withRatios =
                summary.axioms().stream().filter(Axiom::hasRatio).toList();
        Report report = new Report("Experiment: " + summary.title());
        report.heading("Runs")
                .grid(
                        "lr",
                        List.of(
                                "Mechanism",
                                "Runs",
                                "Unfinished",
                                "Not applicable",
                                "Mean welfare / best",
                                "Mean time"),
                        mechanisms.stream()
                                .map(mechanism -> {
                                    Summary.Totals totals = summary.of(mechanism);
                                    return List.of(
                                            mechanism.name(),
                                            String.valueOf(totals.runs()),
                                            String.valueOf(totals.unfinished()),
                                            String.valueOf(totals.skipped()),
                                            totals.runs() == 0 ? "-" : Words.decimal(totals.meanWelfare(), 3),
                                            totals.runs() == 0 ? "-" : Words.seconds(totals.meanSeconds()));
                                })
                                .toList());
        byAxiom(
                report.heading("Runs in which each axiom holds"),
                summary,
                summary.axioms(),
                runs -> Words.percent(runs.holds(), runs.runs()));
        if (detail == Report.Detail.PAGE) {
            report.plot(() -> RatioPlots.satisfaction(summary));
        }
        byAxiom(
                report.heading("Worst and median finite ratio"),
                summary,
                withRatios,
                runs -> runs.finite() == 0
                        ? "-"
                        : Words.ratio(runs.quantile(0)) + " / " + Words.ratio(runs.quantile(0.5)));
        countsIfAny(report, summary, "Infinite ratios, where nobody is owed anything", Distribution::infinite);
        countsIfAny(report, summary, "Ratios and verdicts that were not decided", Distribution::unknown);
        if (detail == Report.Detail.PAGE) {
            withRatios.forEach(axiom -> addPlots(report, summary, axiom));
        }
        return report;
    }

    private static void byAxiom(
            Report report, Summary summary, List<Axiom> axioms, Function<Distribution, String> cell) {
        report.grid(
                "lr",
                Words.row("Mechanism", axioms.stream().map(Axiom::title)),
                summary.mechanisms().stream()
                        .map(mechanism -> Words.row(
                                mechanism.name(),
                                axioms.stream().map(summary.of(mechanism)::of).map(cell)))
                        .toList());
    }

    private static void countsIfAny(
            Report report, Summary summary, String heading, ToLongFunction<Distribution> count) {
        List<Axiom> axioms = summary.axioms().stream()
                .filter(axiom -> summary.mechanisms().stream()
                        .anyMatch(mechanism ->
                                count.applyAsLong(summary.of(mechanism).of(axiom)) > 0))
                .toList();
        if (!axioms.isEmpty()) {
            byAxiom(report.heading(heading), summary, axioms, runs -> String.valueOf(count.applyAsLong(runs)));
        }
    }

    private static void addPlots(Report report, Summary summary, Axiom axiom) {
        report.heading(axiom.title()).paragraph(axiom.meaning());
        if (summary.mechanisms().stream()
                .allMatch(mechanism -> summary.of(mechanism).of(axiom).finite() == 0)) {
            report.paragraph("No run has a finite ratio to draw.");
            return;
        }
        RatioPlots plots = new RatioPlots(summary, axiom);
        report.plot(plots::boxes).plot(plots::ecdf).plot(plots::histogram);
        for (String size : List.of("players", "issues")) {
            if (summary.mechanisms().stream()
                    .anyMatch(
                            mechanism -> summary.bySize(mechanism, axiom, size).size() > 1)) {
                report.plot(() -> plots.against(size));
            }
        }
    }

    public static Report of(Hunt.Catch caught) {
        String ratio = caught.ratio()
                .map(value -> value + " (" + Words.ratio(value) + ")")
                .orElse("");
        String tried = Names.counted(caught.evaluations(), "instance");
        if (!caught.found()) {
            return new Report("Did not find " + caught.goal())
                    .paragraph("Tried " + tried + (ratio.isEmpty() ? "" : "; the lowest ratio seen was " + ratio)
                            + ". This proves nothing: one may still exist.");
        }
        Instance instance = caught.instance();
        Report report = new Report("Found " + caught.goal())
                .paragraph((ratio.isEmpty() ? "" : "The ratio is " + ratio + ". ") + "It was confirmed exactly, after "
                        + tried + ".")
                .heading("The instance");
        addInstance(report, instance);
        caught.outcome()
                .ifPresent(outcome -> report.heading("The outcome")
                        .paragraph(outcome.decisions()
                                .toString()
                                .replace("=", ": ")
                                .replaceAll("[{}]", ""))
                        .paragraph("Utilities: "
                                + outcome.utilities().stream()
                                        .map(Fractions::text)
                                        .collect(Collectors.joining(", ")) + ". Shares: " + instance.shares() + "."));
        return report.heading("As JSON, for decide and find")
                .add(new Report.Verbatim(Json.text(InstanceWriter.json(instance))));
    }

    /** The first rows and columns of the utilities, exactly. */
    static void addInstance(Report report, Instance instance) {
        int players = Math.min(instance.playerCount(), 12);
        List<List<String>> rows = IntStream.range(0, instance.issueCount())
                .boxed()
                .flatMap(t -> IntStream.range(
                                0,
                                instance.isGoods()
                                        ? 1
                                        : instance.alternatives(t).size())
                        .mapToObj(a -> Words.row(
                                instance.issues().get(t)
                                        + (instance.isGoods()
                                                ? ""
                                                : ": "
                                                        + instance.alternatives(t)
                                                                .get(a)),
                                IntStream.range(0, players)
                                        .mapToObj(i ->
                                                Fractions.text(instance.utility(i, t, instance.isGoods() ? i : a))))))
                .limit(61)
                .toList();
        report.grid(
                "lr",
                Words.row(
                        Words.issueHeading(instance),
                        instance.players().stream().limit(players)),
                rows.subList(0, Math.min(60, rows.size())));
        if (rows.size() > 60 || players < instance.playerCount()) {
            report.paragraph("These are the first rows and columns of " + Words.size(instance) + ".");
        }
    }

    public static Report of(Paper paper) {
        Report report = new Report("Conitzer, Freeman and Shah, Fair Public Decision Making (EC 2017): " + paper);
        report.paragraph(
                "Claims about all instances are tried on seeded samples, which could refute them but do not prove them.");
        report.heading("Claims")
                .grid(
                        "l",
                        List.of("Result", "Claim", "Expected", "Computed", "Verdict"),
                        paper.claims().stream()
                                .map(claim -> List.of(
                                        claim.id(),
                                        claim.claim(),
                                        claim.expected(),
                                        claim.computed(),
                                        claim.holds() ? "holds" : "fails"))
                                .toList());
        report.heading("Table 1: each bound, with the worst seen in brackets")
                .grid(
                        "lrl",
                        Words.row(
                                "Mechanism",
                                Stream.concat(
                                        Stream.of("Instances"),
                                        paper.table1().get(0).cells().stream().map(Paper.Cell::axiom))),
                        paper.table1().stream()
                                .map(row -> Words.row(
                                        row.mechanism(),
                                        Stream.concat(
                                                Stream.of(String.valueOf(row.instances())),
                                                row.cells().stream()
                                                        .map(cell -> cell.bound() + " (" + cell.worst() + ")"
                                                                + (cell.holds() ? "" : " FAILS")))))
                                .toList());
        report.heading("Notes on the paper");
        paper.claims().stream()
                .filter(claim -> !claim.note().isEmpty())
                .forEach(claim -> report.add(new Report.Item(claim.id() + ":", claim.note())));
        return report;
    }
}
