package fairdecide.report;

import fairdecide.model.Names;
import fairdecide.report.chart.Chart;
import fairdecide.report.chart.Mark;
import fairdecide.report.chart.Scale;
import fairdecide.report.plots.Palette;
import fairdecide.report.plots.PlottedRows;
import fairdecide.report.plots.Sample;
import fairdecide.report.plots.Shapes;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** Plots of a table's columns. Rows with a missing or infinite value are counted in the caption. Immutable. */
public final class TablePlots {
    private static final int HEIGHT = 380;
    private static final int MOST_MARKED = 40;

    private final Table table;
    private final @Nullable String split;

    public TablePlots(Table table) {
        this(table, null);
    }

    private TablePlots(Table table, @Nullable String split) {
        this.table = table;
        this.split = split;
    }

    /** Gives each value of a column a series, and a colour, of its own. */
    public TablePlots by(String column) {
        return new TablePlots(table, PlottedRows.column(table, column).name());
    }

    /** A line through the mean of {@code y} at each {@code x}. */
    public Plot lines(String x, String y) {
        PlottedRows rows = new PlottedRows(table, x, y, split, false);
        Chart chart = new Chart(rows.xScale());
        chart.caption = rows.caption(rows.hasRepeats() ? "Each point is the mean of its rows." : "");
        Chart.Panel panel = chart.panel(Scale.numbers(rows.meanTitle()), 1);
        for (PlottedRows.Series series : rows.series()) {
            Mark line = Mark.line(series.name(), series.colour(), series.positions(), series.means());
            panel.add(series.values().size() <= MOST_MARKED ? line.marked(Mark.Symbol.CIRCLE, 7) : line)
                    .dashed(Palette.dash(series.index()));
        }
        return new Plot(rows.meanTitle() + " against " + rows.xTitle, HEIGHT, chart);
    }

    /** A point for each row. */
    public Plot points(String x, String y) {
        PlottedRows rows = new PlottedRows(table, x, y, split, false);
        Chart chart = new Chart(rows.xScale());
        chart.caption = rows.caption("");
        Chart.Panel panel = chart.panel(Scale.numbers(rows.yTitle), 1);
        for (PlottedRows.Series series : rows.series()) {
            double[] across = series.values().entrySet().stream()
                    .flatMapToDouble(at -> at.getValue().stream().mapToDouble(value -> at.getKey()))
                    .toArray();
            double[] up = series.values().values().stream()
                    .flatMap(List::stream)
                    .mapToDouble(value -> value)
                    .toArray();
            panel.add(Mark.points(
                    series.name(),
                    series.colour() + "bb",
                    Mark.Symbol.CIRCLE,
                    table.rowCount() > 500 ? 6 : 9,
                    across,
                    up));
        }
        return new Plot(rows.yTitle + " against " + rows.xTitle, HEIGHT, chart);
    }

    /** A horizontal bar for each category, as long as the mean of its values. */
    public Plot bars(String category, String value) {
        PlottedRows rows = new PlottedRows(table, category, value, split, true);
        Chart chart = new Chart(Scale.numbers(rows.meanTitle()).withZero());
        chart.caption = rows.caption(rows.hasRepeats() ? "Each bar is the mean of its rows." : "");
        Chart.Panel panel = chart.panel(rows.xScale(), 1);
        for (PlottedRows.Series series : rows.series()) {
            double[] centres = DoubleStream.of(series.positions())
                    .map(row -> rows.centre(row, series))
                    .toArray();
            panel.add(Mark.horizontalBars(series.name(), series.colour(), centres, series.means(), rows.thickness()));
        }
        return new Plot(rows.meanTitle() + " by " + rows.xTitle, rows.height(16, 12), chart);
    }

    /** A horizontal box for each category, over the distribution of its values. */
    public Plot boxes(String category, String value) {
        PlottedRows rows = new PlottedRows(table, category, value, split, true);
        Chart chart = new Chart(Scale.numbers(rows.yTitle));
        chart.caption = rows.caption(Shapes.BOXES + "value.");
        Chart.Panel panel = chart.panel(rows.xScale(), 1);
        for (PlottedRows.Series series : rows.series()) {
            String name = series.name();
            for (Map.Entry<Double, List<Double>> box : series.values().entrySet()) {
                Sample sample = Sample.of(box.getValue().stream().mapToDouble(number -> number));
                Shapes.box(
                        panel,
                        name,
                        series.colour(),
                        sample,
                        rows.centre(box.getKey(), series),
                        0.7 * rows.thickness());
                name = "";
            }
        }
        return new Plot(rows.yTitle + " by " + rows.xTitle, rows.height(20, 22), chart);
    }

    @Override
    public String toString() {
        return "plots of " + Names.counted(table.rowCount(), "row") + " with the columns " + table.columnNames()
                + ": call lines, points, bars or boxes";
    }
}
