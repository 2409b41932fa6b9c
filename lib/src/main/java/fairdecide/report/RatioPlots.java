package fairdecide.report;

import fairdecide.axioms.Axiom;
import fairdecide.experiment.Distribution;
import fairdecide.experiment.Summary;
import fairdecide.io.Json;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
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
        end = Math.max(
                1.2,
                1.05
                        * mechanisms.stream()
                                .mapToDouble(mechanism -> of(mechanism).quantile(0.99))
                                .max()
                                .orElse(0));
    }

    private Distribution of(Mechanism mechanism) {
        return summary.of(mechanism).of(axiom);
    }

    private String colour(Mechanism mechanism) {
        return Palette.of(mechanism, summary.mechanisms());
    }

    private Optional<Double> guarantee(Mechanism mechanism) {
        return summary.guarantee(mechanism, axiom).map(BigFraction::doubleValue);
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
        plot.caption = caption
                + undrawn()
                + (beyond > 0 ? " Beyond the end of the axis: " + Names.counted(beyond, "ratio") + "." : "");
        return plot;
    }

    private String undrawn() {
        long infinite = summary.mechanisms().stream()
                .mapToLong(mechanism -> of(mechanism).infinite())
                .sum();
        long unknown = summary.mechanisms().stream()
                .mapToLong(mechanism -> of(mechanism).unknown())
                .sum();
        long unfinished = summary.mechanisms().stream()
                .mapToLong(mechanism -> summary.of(mechanism).unfinished())
                .sum();
        return (infinite > 0
                        ? " Not drawn, as nobody was owed anything: " + Names.counted(infinite, "infinite ratio") + "."
                        : "")
                + (unknown > 0 ? " Not drawn, as a share was not proved: " + Names.counted(unknown, "ratio") + "." : "")
                + (unfinished > 0
                        ? " Included though not proved optimal: " + Names.counted(unfinished, "outcome") + "."
                        : "");
    }

    /** The line at 1, and each mechanism's guarantee as a triangle on the ratio axis. */
    private Plot marked(Plot plot, double top) {
        plot.rule(axiom.title() + " holds from 1", Plot.INK, "dash", 1, true);
        plot.yAxis.put("range", List.of(-0.035 * top * (mechanisms.size() + 0.5), 1.04 * top));
        for (int k = 0; k < mechanisms.size(); k++) {
            Mechanism mechanism = mechanisms.get(k);
            double[] y = {-0.035 * top * (k + 1)};
            guarantee(mechanism)
                    .ifPresent(at -> plot.points("", colour(mechanism), "triangle-right", 11, new double[] {at}, y));
        }
        plot.caption +=
                mechanisms.stream().anyMatch(mechanism -> guarantee(mechanism).isPresent())
                        ? " Triangles mark what the paper guarantees."
                        : "";
        return plot;
    }

    public Plot boxes() {
        Plot plot = overRatios(
                axiom.title() + " ratios by mechanism",
                "Mechanism",
                130 + 42 * mechanisms.size(),
                "Boxes span the quartiles, with the median inside; whiskers reach the least and the greatest ratio.");
        Plot.label(plot.yAxis, mechanisms.stream().map(Mechanism::name).toList(), true);
        plot.rule(axiom.title() + " holds from 1", Plot.INK, "dash", 1, true);
        boolean inLegend = false;
        for (int k = 0; k < mechanisms.size(); k++) {
            Distribution ratios = of(mechanisms.get(k));
            String colour = colour(mechanisms.get(k));
            double low = ratios.quantile(0.25);
            double high = ratios.quantile(0.75);
            double[] tall = {k - 0.28, k + 0.28};
            for (double[] whisker : new double[][] {{ratios.quantile(0), low}, {ratios.quantile(1), high}}) {
                plot.line("", colour, new double[] {whisker[0], whisker[0], whisker[0], whisker[1]}, new double[] {
                            k - 0.14, k + 0.14, k, k
                        })
                        .put("hoverinfo", "x");
            }
            plot.line("", colour, new double[] {low, high, high, low, low}, new double[] {
                        tall[0], tall[0], tall[1], tall[1], tall[0]
                    })
                    .putAll(Json.object(
                            "fill", "toself", "fillcolor", colour + "55", "hoverinfo", "x", "hoveron", "points"));
            plot.line("", colour, new double[] {ratios.quantile(0.5), ratios.quantile(0.5)}, tall)
                    .putAll(Json.object("line", Json.object("width", 3.5), "hoverinfo", "x"));
            Optional<Double> guarantee = guarantee(mechanisms.get(k));
            if (guarantee.isPresent()) {
                plot.points(
                        inLegend ? "" : "the paper's guarantee",
                        Plot.INK,
                        "triangle-right",
                        12,
                        new double[] {guarantee.get()},
                        new double[] {k});
                inLegend = true;
            }
        }
        return plot;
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
                y[k + 1] = y[k]
                        + 100.0
                                * (double) buckets.get(k).runs()
                                / (double)
                                        (of(mechanism).finite() + of(mechanism).infinite());
            }
            x[x.length - 1] = Math.max(end, x[x.length - 2]);
            y[y.length - 1] = y[y.length - 2];
            steps(plot, mechanism, x, y);
        }
        return marked(plot, 100);
    }

    public Plot histogram() {
        double width = DoubleStream.of(BIN_WIDTHS)
                .filter(candidate -> end / candidate <= MOST_BINS)
                .findFirst()
                .orElse(Math.ceil(end / MOST_BINS));
        Plot plot = overRatios(
                "Histogram of " + axiom.title() + " ratios",
                "Runs (%)",
                HEIGHT,
                "Bins are " + Words.decimal(width, 2) + " wide.");
        double tallest = 1;
        for (Mechanism mechanism : mechanisms) {
            double[] x = new double[(int) (end / width) + 3];
            double[] y = new double[x.length];
            Arrays.setAll(x, k -> Math.max(0, k - 1) * width);
            for (Distribution.Bucket bucket : of(mechanism).buckets()) {
                // The nudge keeps a ratio such as 0.3 out of the bin below, and never lifts one to 1.
                int bin = 1
                        + (int) Math.min(
                                MOST_BINS + 9,
                                bucket.ratio() / width + (bucket.ratio() < 1 && bucket.ratio() > 0.999 ? -1e-9 : 1e-9));
                if (bin < y.length - 1) {
                    y[bin] += 100.0
                            * (double) bucket.runs()
                            / (double) (of(mechanism).finite() + of(mechanism).infinite());
                    tallest = Math.max(tallest, y[bin]);
                }
            }
            steps(plot, mechanism, x, y).putAll(Json.object("fill", "tozeroy", "fillcolor", colour(mechanism) + "1c"));
        }
        return marked(plot, tallest);
    }

    private Map<String, Object> steps(Plot plot, Mechanism mechanism, double[] x, double[] y) {
        Map<String, Object> extra = plot.line(mechanism.name(), colour(mechanism), x, y);
        extra.put(
                "line", Json.object("shape", "hv", "dash", DASHES.get(mechanisms.indexOf(mechanism) % DASHES.size())));
        return extra;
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
            double[] x = bySize.keySet().stream().mapToDouble(count -> count).toArray();
            plot.line(
                            mechanism.name(),
                            colour(mechanism),
                            x,
                            bySize.values().stream()
                                    .mapToDouble(ratios -> ratios.quantile(0.5))
                                    .toArray())
                    .put("mode", "lines+markers");
            plot.line(
                            "",
                            colour(mechanism),
                            x,
                            bySize.values().stream()
                                    .mapToDouble(ratios -> ratios.quantile(0))
                                    .toArray())
                    .putAll(Json.object(
                            "mode",
                            "lines+markers",
                            "line",
                            Json.object("dash", "dot"),
                            "marker",
                            Json.object("symbol", "circle-open")));
        }
        if (all.size() <= 12) {
            plot.xAxis.putAll(Json.object("tickmode", "array", "tickvals", List.copyOf(all)));
        }
        plot.rule(axiom.title() + " holds from 1", Plot.INK, "dash", 1, false);
        return plot;
    }

    /** The share of runs that satisfy each axiom. */
    public static Plot satisfaction(Summary summary) {
        Plot plot = new Plot("How often each axiom holds", "Axiom", "Runs in which it holds (%)", HEIGHT);
        plot.caption = "A run in which nobody is owed anything counts as holding; one that was not decided does not.";
        Plot.label(plot.xAxis, summary.axioms().stream().map(Axiom::title).toList(), false);
        plot.yAxis.put("range", List.of(0, 102));
        for (Mechanism mechanism : summary.mechanisms()) {
            plot.bars(
                    mechanism.name(),
                    Palette.of(mechanism, summary.mechanisms()),
                    summary.axioms().stream()
                            .map(summary.of(mechanism)::of)
                            .mapToDouble(runs -> 100.0 * (double) runs.holds() / (double) Math.max(1, runs.runs()))
                            .toArray(),
                    false);
        }
        return plot;
    }
}
