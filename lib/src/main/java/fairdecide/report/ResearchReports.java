package fairdecide.report;

import fairdecide.axioms.Axiom;
import fairdecide.experiment.Claim;
import fairdecide.experiment.Distribution;
import fairdecide.experiment.Hunt;
import fairdecide.experiment.Paper;
import fairdecide.experiment.Runs;
import fairdecide.experiment.Summary;
import fairdecide.experiment.results.Measure;
import fairdecide.io.InstanceWriter;
import fairdecide.io.Json;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.report.layout.Document;
import fairdecide.report.plots.Quantity;
import fairdecide.report.sections.Conditions;
import fairdecide.report.wording.Words;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** Reports on experiments, hunts and the paper. */
public final class ResearchReports {
    private static final int MOST_ROWS = 60;
    private static final int MOST_COLUMNS = 12;

    private ResearchReports() {}

    /** On a page the user's measures are plotted too, for which the rows are needed. */
    static Report of(Runs runs, Report.Detail detail) {
        Document report = of(runs.summary(), detail).document;
        if (detail == Report.Detail.PAGE) {
            runs.summary()
                    .columns()
                    .ownMeasures()
                    .forEach(measure -> report.heading(measure.name())
                            .plot(() ->
                                    RatioPlots.of(runs, measure.name()).boxes().framed()));
        }
        return new Report(report);
    }

    /** The tables, and on a page the plots too. */
    public static Report of(Summary summary, Report.Detail detail) {
        List<Axiom> withRatios =
                summary.axioms().stream().filter(Axiom::hasRatio).toList();
        Document report = new Document("Experiment: " + summary.title());
        Document.Grid grid = report.heading("Runs")
                .grid("lr", "Mechanism", "Runs", "Unfinished", "Not applicable", "Mean welfare / best", "Mean time");
        for (Mechanism mechanism : summary.mechanisms()) {
            Summary.Totals totals = summary.of(mechanism);
            grid.row(mechanism.name())
                    .cells(List.of(totals.runs(), totals.unfinished(), totals.skipped()), String::valueOf)
                    .cell(totals.runs() == 0 ? "-" : Words.decimal(totals.meanWelfare(), 3))
                    .cell(totals.runs() == 0 ? "-" : Words.seconds(totals.meanSeconds()));
        }
        report.heading("Runs in which each axiom holds");
        byAxiom(report, summary, summary.axioms(), runs -> Words.percent(runs.holds(), runs.runs()));
        if (detail == Report.Detail.PAGE) {
            report.plot(() -> RatioPlots.satisfaction(summary).framed());
        }
        byAxiom(report.heading("Worst and median finite ratio"), summary, withRatios, ResearchReports::worstAndMedian);
        countsIfAny(report, summary, "Infinite ratios, where nobody is owed anything", Distribution::infinite);
        countsIfAny(report, summary, "Ratios and verdicts that were not decided", Distribution::unknown);
        addMeasures(report, summary);
        if (detail == Report.Detail.PAGE) {
            withRatios.forEach(axiom -> addPlots(report, summary, axiom));
        }
        return new Report(report);
    }

    private static void addMeasures(Document report, Summary summary) {
        if (summary.columns().ownMeasures().isEmpty()) {
            return;
        }
        Document.Grid grid = report.heading("Your measures")
                .grid("llr", "Measure", "Mechanism", "Least", "Mean", "Greatest", "Runs with a finite value");
        for (Measure measure : summary.columns().ownMeasures()) {
            for (Mechanism mechanism : summary.mechanisms()) {
                DoubleSummaryStatistics values = summary.of(mechanism).of(measure.name());
                grid.row(measure.name(), mechanism.name())
                        .cells(
                                List.of(values.getMin(), values.getAverage(), values.getMax()),
                                value -> values.getCount() == 0 ? "-" : Words.measured(value))
                        .cell(String.valueOf(values.getCount()));
            }
        }
    }

    private static String worstAndMedian(Distribution runs) {
        return runs.finite() == 0
                ? (runs.infinite() > 0 ? "inf" : "-")
                : Words.ratio(runs.quantile(0)) + " / " + Words.ratio(runs.quantile(0.5));
    }

    private static void byAxiom(
            Document report, Summary summary, List<Axiom> axioms, Function<Distribution, String> cell) {
        Document.Grid grid = report.grid("lr", "Mechanism").cells(axioms, Axiom::title);
        for (Mechanism mechanism : summary.mechanisms()) {
            grid.row(mechanism.name()).cells(axioms, cell.compose(summary.of(mechanism)::of));
        }
    }

    private static void countsIfAny(
            Document report, Summary summary, String heading, ToLongFunction<Distribution> count) {
        List<Axiom> axioms = summary.axioms().stream()
                .filter(axiom -> Quantity.total(summary, axiom, count) > 0)
                .toList();
        if (!axioms.isEmpty()) {
            byAxiom(report.heading(heading), summary, axioms, runs -> String.valueOf(count.applyAsLong(runs)));
        }
    }

    private static void addPlots(Document report, Summary summary, Axiom axiom) {
        report.heading(axiom.title()).paragraph(axiom.meaning());
        if (Quantity.total(summary, axiom, Distribution::finite) == 0) {
            report.paragraph("No run has a finite ratio to draw.");
            return;
        }
        RatioPlots plots = new RatioPlots(summary, axiom);
        report.plot(() -> plots.boxes().framed())
                .plot(() -> plots.ecdf().framed())
                .plot(() -> plots.histogram().framed());
        for (String size : List.of("players", "issues")) {
            if (summary.mechanisms().stream()
                    .anyMatch(
                            mechanism -> summary.bySize(mechanism, axiom, size).size() > 1)) {
                report.plot(() -> plots.against(size).framed());
            }
        }
    }

    public static Report of(Hunt.Catch caught) {
        String ratio = caught.ratio()
                .map(value ->
                        caught.lowest().orElseThrow() + (value.isInfinite() ? "" : " (" + Words.ratio(value) + ")"))
                .orElse("");
        String tried = Names.counted(caught.evaluations(), "instance");
        if (!caught.found()) {
            return new Report(new Document("Did not find " + caught.goal())
                    .paragraph("Tried " + tried + (ratio.isEmpty() ? "" : "; the lowest ratio seen was " + ratio)
                            + ". This proves nothing: one may still exist."));
        }
        Instance instance = caught.instance();
        Document report = new Document("Found " + caught.goal())
                .paragraph((ratio.isEmpty() ? "" : "The lowest value seen is " + ratio + ". ")
                        + "It was confirmed exactly, after " + tried + ".")
                .heading("The instance");
        addInstance(report, instance, MOST_COLUMNS, MOST_ROWS);
        caught.outcome().ifPresent(outcome -> {
            String decisions = outcome.decisions().toString().replace("=", ": ").replaceAll("[{}]", "");
            String utilities = outcome.utilities().stream().map(Fractions::text).collect(Collectors.joining(", "));
            report.heading("The outcome").paragraph(decisions);
            report.paragraph("Utilities: " + utilities + ". Shares: " + instance.shares() + ".");
        });
        return new Report(report.heading("As JSON, for decide and find")
                .add(new Document.Verbatim(Json.text(InstanceWriter.json(instance)))));
    }

    static Report of(Instance instance) {
        Document report = new Document("").paragraph(Words.size(instance)).about(instance.origin());
        addInstance(report, instance, MOST_COLUMNS, MOST_ROWS);
        return new Report(report);
    }

    /** The first rows and columns of the utilities, exactly. */
    static void addInstance(Document report, Instance instance, int mostColumns, int mostRows) {
        List<String> players = instance.players().subList(0, Math.min(instance.playerCount(), mostColumns));
        Document.Grid grid = report.grid("lr", Words.issueHeading(instance));
        players.forEach(grid::cell);
        boolean goods = instance.isGoods();
        int rows = 0;
        if (!instance.weights().areOnes()) {
            grid.row("(weight)").cells(instance.weights().given.subList(0, players.size()), Fractions::decimalText);
        }
        for (int t = 0; t < instance.issueCount() && rows <= mostRows; t++) {
            List<String> alternatives = instance.alternatives(t);
            int count = goods ? 1 : alternatives.size();
            for (int a = 0; a < Math.min(count, mostRows - rows); a++) {
                grid.row(instance.issues().get(t) + (goods ? "" : ": " + alternatives.get(a)));
                for (int i = 0; i < players.size(); i++) {
                    grid.cell(Fractions.text(instance.utility(i, t, goods ? i : a)));
                }
            }
            rows += count;
        }
        if (rows > mostRows || players.size() < instance.playerCount()) {
            report.paragraph("These are the first rows and columns of " + Words.size(instance) + ".");
        }
        Conditions.addDefinitions(report, instance, mostRows);
    }

    public static Report of(Paper paper) {
        Document report = new Document("Conitzer, Freeman and Shah, Fair Public Decision Making (EC 2017): " + paper);
        report.paragraph(
                "Claims about all instances are tried on seeded samples, which could refute them but do not prove them.");
        Document.Grid claims = report.heading("Claims").grid("l", "Result", "Claim", "Expected", "Computed", "Verdict");
        for (Claim claim : paper.claims()) {
            claims.row(
                    claim.id(), claim.claim(), claim.expected(), claim.computed(), claim.holds() ? "holds" : "fails");
        }
        report.heading("Table 1: each bound, with the worst seen in brackets");
        Document.Grid table = report.grid("lrl", "Mechanism", "Instances");
        table.cells(paper.table1().get(0).cells(), Paper.Cell::axiom);
        for (Paper.Row row : paper.table1()) {
            table.row(row.mechanism(), String.valueOf(row.instances()));
            table.cells(row.cells(), cell -> cell.bound() + " (" + cell.worst() + ")" + (cell.holds() ? "" : " FAILS"));
        }
        report.heading("Notes on the paper");
        paper.claims().stream()
                .filter(claim -> !claim.note().isEmpty())
                .forEach(claim -> report.item(claim.id() + ":", claim.note()));
        return new Report(report);
    }
}
