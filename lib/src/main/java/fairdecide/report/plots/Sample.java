package fairdecide.report.plots;

import fairdecide.experiment.Distribution;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A sample of finite numbers, from which plots take quantiles and counts. The numbers are kept in ascending order, each
 * with how often it occurred.
 */
public final class Sample {
    public final double[] values;
    public final long[] counts;
    /** How many there were besides, above all of these. */
    final long infinite;

    private final DoubleUnaryOperator quantile;

    private Sample(double[] values, long[] counts, long infinite, DoubleUnaryOperator quantile) {
        this.values = values;
        this.counts = counts;
        this.infinite = infinite;
        this.quantile = quantile;
    }

    public static Sample of(Distribution ratios) {
        List<Distribution.Bucket> buckets = ratios.buckets();
        double[] values =
                buckets.stream().mapToDouble(Distribution.Bucket::ratio).toArray();
        long[] counts = buckets.stream().mapToLong(Distribution.Bucket::runs).toArray();
        return new Sample(values, counts, ratios.infinite(), ratios::quantile);
    }

    /** Of the finite ones. Quantiles lie between neighbours, as in a spreadsheet. */
    public static Sample of(DoubleStream numbers) {
        double[] sorted = numbers.filter(Double::isFinite).sorted().toArray();
        Map<Double, Long> counts = DoubleStream.of(sorted)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
        return new Sample(
                counts.keySet().stream().mapToDouble(value -> value).toArray(),
                counts.values().stream().mapToLong(count -> count).toArray(),
                0,
                part -> {
                    double place = part * (sorted.length - 1);
                    double below = sorted[(int) place];
                    return below + (place - (int) place) * (sorted[(int) Math.ceil(place)] - below);
                });
    }

    public boolean isEmpty() {
        return values.length == 0;
    }

    /** 0 gives the least and 1 the greatest. */
    public double quantile(double part) {
        return quantile.applyAsDouble(part);
    }

    /** The part of all numbers, the infinite ones included, that each value makes up. */
    public double[] percentages() {
        double all = (double) (LongStream.of(counts).sum() + infinite);
        return LongStream.of(counts)
                .mapToDouble(count -> 100 * (double) count / all)
                .toArray();
    }
}
