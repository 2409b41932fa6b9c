package fairdecide.report;

import fairdecide.experiment.Distribution;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Some finite numbers in ascending order, each with how often it came. */
final class Sample {
    final double[] values;
    final long[] counts;
    /** How many there were besides, above all of these. */
    final long infinite;

    private final DoubleUnaryOperator quantile;

    private Sample(double[] values, long[] counts, long infinite, DoubleUnaryOperator quantile) {
        this.values = values;
        this.counts = counts;
        this.infinite = infinite;
        this.quantile = quantile;
    }

    static Sample of(Distribution ratios) {
        List<Distribution.Bucket> buckets = ratios.buckets();
        double[] values =
                buckets.stream().mapToDouble(Distribution.Bucket::ratio).toArray();
        long[] counts = buckets.stream().mapToLong(Distribution.Bucket::runs).toArray();
        return new Sample(values, counts, ratios.infinite(), ratios::quantile);
    }

    /** Of the finite ones. Quantiles lie between neighbours, as in a spreadsheet. */
    static Sample of(DoubleStream numbers) {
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

    boolean isEmpty() {
        return values.length == 0;
    }

    /** 0 gives the least and 1 the greatest. */
    double quantile(double part) {
        return quantile.applyAsDouble(part);
    }

    /** The part of all numbers, the infinite ones included, that each value makes up. */
    double[] percentages() {
        double all = (double) (LongStream.of(counts).sum() + infinite);
        return LongStream.of(counts)
                .mapToDouble(count -> 100 * (double) count / all)
                .toArray();
    }
}
