package fairdecide.report.plots;

import fairdecide.report.chart.Chart;
import fairdecide.report.chart.Mark;
import fairdecide.report.chart.Scale;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Geometry that several plots share, such as where each bar of a group stands and how a box with whiskers is drawn. */
public final class Shapes {
    public static final String BOXES =
            "Boxes span the quartiles, with the median inside; whiskers reach the least and the greatest ";
    /** The part of a name's row that its bars or boxes fill. */
    private static final double FILLED = 0.8;

    private Shapes() {}

    /** A coordinate for each item. */
    public static <T> double[] values(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** The room of each of so many series that share a row. */
    public static double thickness(int series) {
        return FILLED / series;
    }

    /** The middle of one of them. */
    static double centre(int row, int index, int series) {
        return row + (index - (series - 1) / 2.0) * thickness(series);
    }

    public static double[] centres(int rows, int index, int series) {
        return IntStream.range(0, rows)
                .mapToDouble(row -> centre(row, index, series))
                .toArray();
    }

    /** A horizontal box with whiskers. */
    public static void box(
            Chart.Panel panel, String name, String colour, Sample sample, double centre, double thickness) {
        double low = sample.quantile(0.25);
        double high = sample.quantile(0.75);
        double top = centre - thickness / 2;
        double bottom = centre + thickness / 2;
        panel.add(Mark.horizontalBars("", colour + "55", new double[] {centre}, new double[] {high}, thickness)
                .from(low));
        for (double[] whisker : new double[][] {{sample.quantile(0), low}, {sample.quantile(1), high}}) {
            double[] x = {whisker[0], whisker[0], whisker[0], whisker[1]};
            panel.add(Mark.line(
                    "", colour, x, new double[] {centre - thickness / 4, centre + thickness / 4, centre, centre}));
        }
        panel.add(Mark.line(
                name, colour, new double[] {low, high, high, low, low}, new double[] {top, top, bottom, bottom, top}));
        double median = sample.quantile(0.5);
        panel.add(Mark.line("", colour, new double[] {median, median}, new double[] {top, bottom})
                .thick(3.5));
    }

    /** Ticks at whole numbers, if these are few and whole. */
    public static Scale counting(String title, Collection<Double> values) {
        boolean few = values.size() <= 12 && values.stream().allMatch(value -> value == value.intValue());
        DoubleSummaryStatistics range =
                values.stream().mapToDouble(value -> value).summaryStatistics();
        boolean apart = range.getMax() - range.getMin() <= 40;
        return Scale.numbers(title)
                .ticks(
                        few && apart
                                ? values.stream().map(Double::intValue).sorted().toList()
                                : List.of());
    }
}
