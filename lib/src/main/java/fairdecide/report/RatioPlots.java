package fairdecide.report;

import fairdecide.axioms.Axiom;
import fairdecide.experiment.Runs;
import fairdecide.experiment.Summary;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import fairdecide.report.chart.Chart;
import fairdecide.report.chart.Mark;
import fairdecide.report.chart.Scale;
import fairdecide.report.plots.Palette;
import fairdecide.report.plots.Quantity;
import fairdecide.report.plots.Sample;
import fairdecide.report.plots.Shapes;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Plots of an experiment's ratios, or of a measure. Runs that cannot be drawn are counted in the caption. */
public final class RatioPlots {
    private static final int HEIGHT = 380;
    private static final int MOST_BINS = 40;
    private static final List<String> SIZES = List.of("players", "issues");

    private final Summary summary;
    private final Quantity quantity;
    private final List<Series> series;
    private final double start;
    /** Where the axis ends: a few huge ratios must not squeeze the rest. */
    private final double end;

    private record Series(Mechanism mechanism, String name, String colour, Sample sample) {}

    public RatioPlots(Summary summary, Axiom axiom) {
        this(summary, new Quantity.Ratios(summary, withRatios(summary, axiom)));
    }

    private RatioPlots(Summary summary, Quantity quantity) {
        this.summary = summary;
        this.quantity = quantity;
        series = summary.mechanisms().stream()
                .map(mechanism -> new Series(
                        mechanism,
                        label(mechanism, summary),
                        Palette.of(mechanism, summary.mechanisms()),
                        quantity.of(mechanism)))
                .filter(each -> !each.sample().isEmpty())
                .toList();
        DoubleUnaryOperator highest = part -> series.stream()
                .mapToDouble(each -> each.sample().quantile(part))
                .max()
                .orElse(0);
        boolean ratios = quantity.axiom().isPresent();
        start = ratios
                ? 0
                : series.stream()
                        .mapToDouble(each -> each.sample().quantile(0))
                        .min()
                        .orElse(0);
        end = ratios
                ? Math.max(1.2, 1.03 * Math.min(highest.applyAsDouble(1), 1.5 * highest.applyAsDouble(0.99)))
                : highest.applyAsDouble(1);
    }

    /** Of an axiom or a measure, by the name of its column. */
    public static RatioPlots of(Runs runs, String column) {
        Summary summary = runs.summary();
        List<Axiom> axioms = summary.columns().axioms();
        List<String> names = Stream.concat(axioms.stream().map(Axiom::name), summary.columns().measures().stream())
                .toList();
        int index = Names.indexOf("axiom or measure", column, names);
        return index < axioms.size()
                ? new RatioPlots(summary, axioms.get(index))
                : new RatioPlots(summary, new Quantity.Measured(runs, names.get(index)));
    }

    private static Axiom withRatios(Summary summary, Axiom axiom) {
        if (!axiom.hasRatio()) {
            throw new InputException(
                    axiom.title() + " has no ratio to plot. The satisfaction plot shows how often it holds.");
        }
        if (!summary.columns().has(axiom)) {
            throw new InputException(Names.quoted(axiom.name())
                    + " was not checked in this experiment. Add it with axioms(...) before run().");
        }
        return axiom;
    }

    private static String label(Mechanism mechanism, Summary summary) {
        List<String> names = summary.mechanisms().stream().map(Mechanism::name).toList();
        return Labels.of(names, Labels.SHORT).get(names.indexOf(mechanism.name()));
    }

    private Chart overValues(String caption) {
        Scale x = Scale.numbers(quantity.axisTitle());
        Chart chart = new Chart(quantity.axiom().isPresent() ? x.between(-0.02 * end, end) : x);
        long beyond = series.stream()
                .map(Series::sample)
                .flatMapToLong(sample -> IntStream.range(0, sample.values.length)
                        .filter(k -> sample.values[k] > end)
                        .mapToLong(k -> sample.counts[k]))
                .sum();
        chart.caption = caption(caption) + Words.note("Beyond the end of the axis", beyond, "ratio");
        return chart;
    }

    private String caption(String lead) {
        long unfinished = summary.mechanisms().stream()
                .mapToLong(mechanism -> summary.of(mechanism).unfinished())
                .sum();
        return (series.isEmpty() ? "No run has a finite value to draw." : lead)
                + quantity.undrawn()
                + Words.note("Included though not proved optimal", unfinished, "outcome");
    }

    /** The line at 1, and each mechanism's guarantee as a triangle, in a panel and at a height given by its position. */
    private Chart marked(Chart chart, IntFunction<Chart.Panel> panel, IntToDoubleFunction height) {
        addRule(chart, true);
        boolean any = false;
        for (int k = 0; k < series.size(); k++) {
            Series each = series.get(k);
            Optional<BigFraction> guarantee =
                    quantity.axiom().flatMap(axiom -> summary.guarantee(each.mechanism(), axiom));
            if (guarantee.isPresent()) {
                double[] x = {guarantee.get().doubleValue()};
                double[] y = {height.applyAsDouble(k)};
                panel.apply(k).add(Mark.points("", each.colour(), Mark.Symbol.TRIANGLE_RIGHT, 13, x, y));
                any = true;
            }
        }
        if (any) {
            // One entry in the legend, after the mechanisms, stands for every colour.
            double[] none = {};
            panel.apply(series.size() - 1)
                    .add(Mark.points("guarantee", Chart.INK, Mark.Symbol.TRIANGLE_RIGHT, 13, none, none));
        }
        return chart;
    }

    private void addRule(Chart chart, boolean vertical) {
        quantity.axiom().ifPresent(axiom -> chart.rule(Words.label(axiom.title(), 40) + " holds from 1", 1, vertical));
    }

    public Plot boxes() {
        Chart chart = overValues(Shapes.BOXES + (quantity.axiom().isPresent() ? "ratio." : "value."));
        Chart.Panel panel = chart.panel(
                Scale.names("Mechanism", series.stream().map(Series::name).toList()), 1);
        for (int k = 0; k < series.size(); k++) {
            Shapes.box(panel, "", series.get(k).colour(), series.get(k).sample(), k, 0.56);
        }
        return new Plot(
                quantity.plural() + " by mechanism",
                130 + 42 * Math.max(2, series.size()),
                marked(chart, k -> panel, k -> k));
    }

    public Plot ecdf() {
        boolean ratios = quantity.axiom().isPresent();
        Chart chart = overValues(ratios ? "Further right is fairer." : "");
        Scale y = Scale.numbers("Runs at or below the " + (ratios ? "ratio" : "value") + " (%)");
        Chart.Panel panel = chart.panel(y.ticks(List.of(0, 25, 50, 75, 100)), 1);
        for (int k = 0; k < series.size(); k++) {
            panel.add(steps(series.get(k)).dashed(Palette.dash(k)));
        }
        return new Plot(
                "Cumulative distribution of " + quantity.plural(),
                HEIGHT,
                marked(chart, k -> panel, k -> -5.0 * (k + 1)));
    }

    private Mark steps(Series each) {
        double[] values = each.sample().values;
        double[] percentages = each.sample().percentages();
        double[] x = new double[2 * values.length + 1];
        double[] y = new double[x.length];
        for (int k = 0; k < values.length; k++) {
            x[2 * k] = values[k];
            x[2 * k + 1] = values[k];
            y[2 * k + 1] = y[2 * k] + percentages[k];
            y[2 * k + 2] = y[2 * k + 1];
        }
        x[x.length - 1] = Math.max(end, x[x.length - 2]);
        return Mark.line(each.name(), each.colour(), x, y);
    }

    public Plot histogram() {
        boolean whole = quantity.axiom().isEmpty()
                && series.stream()
                        .flatMapToDouble(each -> DoubleStream.of(each.sample().values))
                        .allMatch(value -> value == Math.rint(value));
        double width = binWidth(whole);
        // A bar for a single whole number stands on it.
        double first = width * Math.floor(start / width) - (whole ? 0.5 : 0);
        Chart chart = overValues("Bins are " + Words.measured(width) + " wide.");
        if (whole && end - start <= MOST_BINS / 2.0 && Math.abs(start) < 1e6) {
            chart.x.ticks(IntStream.rangeClosed((int) start, (int) end).boxed().toList());
        }
        List<double[]> heights =
                series.stream().map(each -> bins(each.sample(), first, width)).toList();
        double top = 1.05
                * Math.max(
                        1,
                        heights.stream().flatMapToDouble(DoubleStream::of).max().orElse(1));
        int step = IntStream.of(1, 2, 5, 10, 20, 25)
                .filter(candidate -> top < 3 * candidate)
                .findFirst()
                .orElse(50);
        List<Integer> ticks = IntStream.iterate(0, tick -> tick <= top, tick -> tick + step)
                .boxed()
                .toList();
        List<Chart.Panel> panels = IntStream.range(0, Math.max(1, series.size()))
                .mapToObj(k -> chart.panel(
                        Scale.numbers(k == (series.size() - 1) / 2 ? "Runs (%)" : "")
                                .between(0, top)
                                .ticks(ticks),
                        1))
                .toList();
        for (int k = 0; k < series.size(); k++) {
            double[] centres = IntStream.range(0, heights.get(k).length)
                    .mapToDouble(bin -> first + (bin + 0.5) * width)
                    .toArray();
            panels.get(k)
                    .add(Mark.bars(
                            series.get(k).name(), series.get(k).colour(), centres, heights.get(k), 0.92 * width));
        }
        return new Plot(
                "Histograms of " + quantity.plural(),
                130 + 75 * panels.size(),
                marked(chart, panels::get, k -> 0.8 * top));
    }

    private double binWidth(boolean whole) {
        double least = Math.max(whole ? 1 : 0, end > start ? (end - start) / MOST_BINS : Math.abs(end) / 10);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, whole ? 5 : 2.5, 5, 10)
                .map(factor -> factor * power)
                .filter(width -> width >= least)
                .findFirst()
                .orElseThrow();
    }

    private double[] bins(Sample sample, double first, double width) {
        double[] heights = new double[(int) ((end - first) / width + 1e-9) + 1];
        double[] percentages = sample.percentages();
        for (int k = 0; k < percentages.length; k++) {
            double value = sample.values[k];
            // The nudge keeps a value such as 0.3 out of the bin below, and never lifts one to 1.
            double bin = (value - first) / width + (value < 1 && value > 0.999 ? -1e-9 : 1e-9);
            if (bin < heights.length) {
                heights[(int) bin] += percentages[k];
            }
        }
        return heights;
    }

    /** Against the number of {@code players} or of {@code issues}. */
    public Plot against(String size) {
        String counted = SIZES.get(Names.indexOf("size", size, SIZES));
        Set<Double> all = new TreeSet<>();
        List<Mark> marks = new ArrayList<>();
        for (Series each : series) {
            Map<Integer, Sample> bySize = quantity.bySize(each.mechanism(), counted);
            bySize.values().removeIf(Sample::isEmpty);
            double[] x = Shapes.values(bySize.keySet(), count -> count);
            DoubleStream.of(x).forEach(all::add);
            double[] medians = Shapes.values(bySize.values(), sample -> sample.quantile(0.5));
            double[] least = Shapes.values(bySize.values(), sample -> sample.quantile(0));
            marks.add(Mark.line(each.name(), each.colour(), x, medians).marked(Mark.Symbol.CIRCLE, 7));
            marks.add(
                    Mark.line("", each.colour(), x, least).dashed(List.of(2, 3)).marked(Mark.Symbol.RING, 6));
        }
        Chart chart = new Chart(Shapes.counting("Number of " + counted, all));
        chart.caption = caption("Solid lines are medians, and dotted lines the "
                + (quantity.axiom().isPresent() ? "worst ratio" : "least value") + " seen.");
        Scale y = Scale.numbers(quantity.axisTitle());
        marks.forEach(chart.panel(quantity.axiom().isPresent() ? y.withZero() : y, 1)::add);
        addRule(chart, false);
        return new Plot(quantity.name() + " against the number of " + counted, HEIGHT, chart);
    }

    /** The share of runs that satisfy each axiom. */
    public static Plot satisfaction(Summary summary) {
        List<Axiom> axioms = summary.axioms();
        List<Mechanism> mechanisms = summary.mechanisms();
        Chart chart = new Chart(
                Scale.names("Axiom", Labels.of(axioms.stream().map(Axiom::title).toList(), Labels.SHORT)));
        chart.caption = "A run in which nobody is owed anything counts as holding; one that was not decided does not.";
        Chart.Panel panel = chart.panel(
                Scale.numbers("Runs in which it holds (%)").between(0, 102).ticks(List.of(0, 25, 50, 75, 100)), 1);
        for (int k = 0; k < mechanisms.size(); k++) {
            Mechanism mechanism = mechanisms.get(k);
            double[] percent = axioms.stream()
                    .map(summary.of(mechanism)::of)
                    .mapToDouble(runs -> 100.0 * (double) runs.holds() / (double) Math.max(1, runs.runs()))
                    .toArray();
            double[] centres = Shapes.centres(axioms.size(), k, mechanisms.size());
            panel.add(Mark.bars(
                    label(mechanism, summary),
                    Palette.of(mechanism, mechanisms),
                    centres,
                    percent,
                    Shapes.thickness(mechanisms.size())));
        }
        return new Plot("How often each axiom holds", HEIGHT, chart);
    }
}
