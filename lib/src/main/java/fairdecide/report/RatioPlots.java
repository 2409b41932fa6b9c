package fairdecide.report;

import fairdecide.axioms.Axiom;
import fairdecide.experiment.Distribution;
import fairdecide.experiment.Summary;
import fairdecide.io.Json;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Plots of an experiment's ratios. Runs that cannot be drawn are counted in the caption. */
public final class RatioPlots {
    private static final int HEIGHT = 380;
    private static final double[] BIN_WIDTHS = {0.02, 0.05, 0.1, 0.2, 0.25, 0.5, 1};
    private static final int MOST_BINS = 40;
    /** Lines that coincide, and print without colour, stay apart by their dashes. */
    private static final List<String> DASHES = List.of("solid", "solid", "9px,3px", "4px,3px");

    private final Summary summary;
    private final Axiom axiom;
    private final List<Mechanism> mechanisms;
    /** Where the ratio axis ends: a few huge ratios must not squeeze the rest. */
    private final double end;

    public RatioPlots(Summary summary, Axiom axiom) {
        if (!axiom.hasRatio()) {
            throw new InputException(
                    axiom.title() + " has no ratio to plot. The satisfaction plot shows how often it holds.");
        }
        this.summary = summary;
        this.axiom = axiom;
        mechanisms = summary.mechanisms().stream()
                .filter(mechanism -> of(mechanism).finite() > 0)
                .toList();
        DoubleUnaryOperator highest = part -> mechanisms.stream()
                .mapToDouble(mechanism -> of(mechanism).quantile(part))
                .max()
                .orElse(0);
        end = Math.max(1.2, 1.03 * Math.min(highest.applyAsDouble(1), 1.5 * highest.applyAsDouble(0.99)));
    }

    private Distribution of(Mechanism mechanism) {
        return summary.of(mechanism).of(axiom);
    }

    private String colour(Mechanism mechanism) {
        return Palette.of(mechanism, summary.mechanisms());
    }

    private String ratioTitle() {
        return axiom.title() + " ratio of the worst-off player";
    }

    private Plot overRatios(String title, String yTitle, int height, String caption) {
        Plot plot = new Plot(title, ratioTitle(), yTitle, height);
        plot.xAxis.put("range", List.of(-0.02 * end, end));
        long beyond = mechanisms.stream()
                .flatMap(mechanism -> of(mechanism).buckets().stream())
                .filter(bucket -> bucket.ratio() > end)
                .mapToLong(Distribution.Bucket::runs)
                .sum();
        plot.caption = caption + undrawn() + note("Beyond the end of the axis", beyond, "ratio");
        return plot;
    }

    private String undrawn() {
        long infinite = ResearchReports.total(summary, axiom, Distribution::infinite);
        long unknown = ResearchReports.total(summary, axiom, Distribution::unknown);
        long unfinished = summary.mechanisms().stream()
                .mapToLong(mechanism -> summary.of(mechanism).unfinished())
                .sum();
        return note("Not drawn, as nobody was owed anything", infinite, "infinite ratio")
                + note("Not drawn, as a share was not proved", unknown, "ratio")
                + note("Included though not proved optimal", unfinished, "outcome");
    }

    private static String note(String lead, long count, String noun) {
        return count > 0 ? " " + lead + ": " + Names.counted(count, noun) + "." : "";
    }

    /** The line at 1, and each mechanism's guarantee as a triangle, at a height and on a y axis given by its position. */
    private Plot marked(Plot plot, IntToDoubleFunction height, IntFunction<String> axis) {
        plot.rule(axiom.title() + " holds from 1", 1, true);
        String name = "the paper's guarantee";
        for (int k = 0; k < mechanisms.size(); k++) {
            Optional<BigFraction> guarantee = summary.guarantee(mechanisms.get(k), axiom);
            if (guarantee.isPresent()) {
                double[] x = {guarantee.get().doubleValue()};
                double[] y = {height.applyAsDouble(k)};
                plot.points(name, colour(mechanisms.get(k)), "triangle-right", 13, x, y)
                        .put("yaxis", axis.apply(k));
                name = "";
            }
        }
        return plot;
    }

    public Plot boxes() {
        Plot plot = overRatios(
                axiom.title() + " ratios by mechanism",
                "Mechanism",
                130 + 42 * mechanisms.size(),
                "Boxes span the quartiles, with the median inside; whiskers reach the least and the greatest ratio.");
        Plot.label(plot.yAxis, mechanisms.stream().map(Mechanism::name).toList(), true);
        for (int k = 0; k < mechanisms.size(); k++) {
            Distribution ratios = of(mechanisms.get(k));
            String colour = colour(mechanisms.get(k));
            double low = ratios.quantile(0.25);
            double high = ratios.quantile(0.75);
            double[] median = {ratios.quantile(0.5), ratios.quantile(0.5)};
            for (double[] whisker : new double[][] {{ratios.quantile(0), low}, {ratios.quantile(1), high}}) {
                double[] x = {whisker[0], whisker[0], whisker[0], whisker[1]};
                double[] y = {k - 0.14, k + 0.14, k, k};
                plot.line("", colour, x, y).put("hoverinfo", "x");
            }
            double[] tall = {k - 0.28, k + 0.28};
            double[] boxX = {low, high, high, low, low};
            double[] boxY = {tall[0], tall[0], tall[1], tall[1], tall[0]};
            Map<String, Object> box = plot.line("", colour, boxX, boxY);
            box.putAll(
                    Json.object("fill", "toself", "fillcolor", colour + "55", "hoverinfo", "x", "hoveron", "points"));
            plot.line("", colour, median, tall)
                    .putAll(Json.object("line", Json.object("width", 3.5), "hoverinfo", "x"));
        }
        return marked(plot, k -> k, k -> "y");
    }

    public Plot ecdf() {
        Plot plot = overRatios(
                "Cumulative distribution of " + axiom.title() + " ratios",
                "Runs at or below the ratio (%)",
                HEIGHT,
                "Further right is fairer.");
        for (Mechanism mechanism : mechanisms) {
            List<Distribution.Bucket> buckets = of(mechanism).buckets();
            double[] x = new double[buckets.size() + 2];
            double[] y = new double[x.length];
            x[0] = buckets.get(0).ratio();
            for (int k = 0; k < buckets.size(); k++) {
                x[k + 1] = buckets.get(k).ratio();
                y[k + 1] = y[k] + percent(buckets.get(k), of(mechanism));
            }
            x[x.length - 1] = Math.max(end, x[x.length - 2]);
            y[y.length - 1] = y[y.length - 2];
            String dash = DASHES.get(mechanisms.indexOf(mechanism) % DASHES.size());
            plot.line(mechanism.name(), colour(mechanism), x, y).put("line", Json.object("shape", "hv", "dash", dash));
        }
        Plot.ticks(plot.yAxis, List.of(0, 25, 50, 75, 100));
        return marked(plot, k -> -5.0 * (k + 1), k -> "y");
    }

    public Plot histogram() {
        double width = DoubleStream.of(BIN_WIDTHS)
                .filter(candidate -> end / candidate <= MOST_BINS)
                .findFirst()
                .orElse(Math.ceil(end / MOST_BINS));
        Plot plot = overRatios(
                "Histograms of " + axiom.title() + " ratios",
                "Runs (%)",
                130 + 75 * mechanisms.size(),
                "Bins are " + Words.decimal(width, 2) + " wide.");
        List<double[]> heights =
                mechanisms.stream().map(mechanism -> bins(of(mechanism), width)).toList();
        double top =
                1.05 * heights.stream().flatMapToDouble(DoubleStream::of).max().orElse(1);
        IntFunction<String> panel = k -> plot.panel(k, mechanisms.size(), top);
        for (int k = 0; k < mechanisms.size(); k++) {
            Mechanism mechanism = mechanisms.get(k);
            Stream<Double> edges = IntStream.range(0, heights.get(k).length).mapToObj(bin -> bin * width);
            Map<String, Object> bars = plot.bars(mechanism.name(), colour(mechanism), heights.get(k), false);
            bars.putAll(Json.object("x", edges.toList(), "offset", 0.04 * width, "width", 0.92 * width));
            bars.put("yaxis", panel.apply(k));
        }
        return marked(plot, k -> 0.8 * top, panel);
    }

    private double[] bins(Distribution ratios, double width) {
        double[] percent = new double[(int) (end / width) + 1];
        for (Distribution.Bucket bucket : ratios.buckets()) {
            // The nudge keeps a ratio such as 0.3 out of the bin below, and never lifts one to 1.
            double bin = bucket.ratio() / width + (bucket.ratio() < 1 && bucket.ratio() > 0.999 ? -1e-9 : 1e-9);
            if (bin < percent.length) {
                percent[(int) bin] += percent(bucket, ratios);
            }
        }
        return percent;
    }

    private static double percent(Distribution.Bucket bucket, Distribution ratios) {
        return 100.0 * (double) bucket.runs() / (double) (ratios.finite() + ratios.infinite());
    }

    /** Against the number of {@code players} or of {@code issues}. */
    public Plot against(String size) {
        Plot plot = new Plot(
                axiom.title() + " ratio against the number of " + size, "Number of " + size, ratioTitle(), HEIGHT);
        plot.caption = "Solid lines are medians, and dotted lines the worst ratio seen." + undrawn();
        plot.yAxis.put("rangemode", "tozero");
        Set<Integer> all = new TreeSet<>();
        for (Mechanism mechanism : mechanisms) {
            Map<Integer, Distribution> bySize = new TreeMap<>(summary.bySize(mechanism, axiom, size));
            bySize.values().removeIf(ratios -> ratios.finite() == 0);
            all.addAll(bySize.keySet());
            double[] x = Plot.values(bySize.keySet(), count -> count);
            double[] medians = Plot.values(bySize.values(), ratios -> ratios.quantile(0.5));
            double[] worst = Plot.values(bySize.values(), ratios -> ratios.quantile(0));
            plot.line(mechanism.name(), colour(mechanism), x, medians).put("mode", "lines+markers");
            Map<String, Object> dotted = plot.line("", colour(mechanism), x, worst);
            dotted.putAll(Json.object("mode", "lines+markers", "line", Json.object("dash", "dot")));
            dotted.put("marker", Json.object("symbol", "circle-open"));
        }
        if (all.size() <= 12) {
            Plot.ticks(plot.xAxis, List.copyOf(all));
        }
        plot.rule(axiom.title() + " holds from 1", 1, false);
        return plot;
    }

    /** The share of runs that satisfy each axiom. */
    public static Plot satisfaction(Summary summary) {
        Plot plot = new Plot("How often each axiom holds", "Axiom", "Runs in which it holds (%)", HEIGHT);
        plot.caption = "A run in which nobody is owed anything counts as holding; one that was not decided does not.";
        Plot.label(plot.xAxis, summary.axioms().stream().map(Axiom::title).toList(), false);
        plot.yAxis.put("range", List.of(0, 102));
        for (Mechanism mechanism : summary.mechanisms()) {
            double[] percent = summary.axioms().stream()
                    .map(summary.of(mechanism)::of)
                    .mapToDouble(runs -> 100.0 * (double) runs.holds() / (double) Math.max(1, runs.runs()))
                    .toArray();
            plot.bars(mechanism.name(), Palette.of(mechanism, summary.mechanisms()), percent, false);
        }
        return plot;
    }
}
