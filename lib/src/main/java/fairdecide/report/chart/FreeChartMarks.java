package fairdecide.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** The panels and the legend of a {@link Chart}, in JFreeChart's terms. */
final class FreeChartMarks {
    private FreeChartMarks() {}

    static XYPlot plot(Chart chart, Chart.Frame frame) {
        CombinedDomainXYPlot plot = new CombinedDomainXYPlot(
                FreeChartAxes.across(chart.x, chart.xTitle(frame), chart.xRange(), frame.width()));
        plot.setGap(12);
        chart.panels.forEach(panel -> plot.add(panel(chart, frame, panel), panel.weight()));
        return plot;
    }

    private static XYPlot panel(Chart chart, Chart.Frame frame, Chart.Panel panel) {
        XYPlot plot = new XYPlot();
        plot.setRangeAxis(FreeChartAxes.upright(panel.y(), chart.yTitle(frame, panel), chart.yRange(panel)));
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setDomainGridlinesVisible(chart.x.names.isEmpty());
        plot.setRangeGridlinesVisible(panel.y().names.isEmpty());
        plot.setDomainGridlinePaint(FreeChartAxes.colour(Chart.GRID));
        plot.setRangeGridlinePaint(FreeChartAxes.colour(Chart.GRID));
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        // Rules need a first renderer, even in a panel without marks.
        plot.setRenderer(new XYLineAndShapeRenderer());
        int index = 0;
        for (Mark mark : panel.marks()) {
            if (mark.kind == Mark.Kind.LABEL) {
                XYTextAnnotation label = new XYTextAnnotation(mark.text, mark.x[0], mark.y[0]);
                label.setFont(FreeChartAxes.font(Font.PLAIN, 12));
                label.setPaint(FreeChartAxes.colour(mark.colour));
                plot.addAnnotation(label);
            } else {
                plot.setRenderer(index, mark.kind == Mark.Kind.BARS ? barRenderer(mark) : lineRenderer(mark), false);
                plot.setDataset(index++, data(mark));
            }
        }
        for (Chart.Rule rule : chart.rules) {
            ValueMarker marker = new ValueMarker(
                    rule.at(), FreeChartAxes.colour(Chart.INK), stroke(Chart.RULE_WIDTH, Chart.RULE_DASH));
            if (rule.vertical()) {
                plot.addDomainMarker(marker);
            } else {
                plot.addRangeMarker(marker);
            }
        }
        return plot;
    }

    private static XYDataset data(Mark mark) {
        if (mark.kind != Mark.Kind.BARS) {
            DefaultXYDataset points = new DefaultXYDataset();
            points.addSeries(0, new double[][] {mark.x, mark.y});
            return points;
        }
        double[] centres = mark.horizontal ? mark.y : mark.x;
        double[] near = DoubleStream.of(centres)
                .map(centre -> centre - mark.thickness / 2)
                .toArray();
        double[] far = DoubleStream.of(centres)
                .map(centre -> centre + mark.thickness / 2)
                .toArray();
        DefaultIntervalXYDataset bars = new DefaultIntervalXYDataset();
        bars.addSeries(
                0,
                mark.horizontal
                        ? new double[][] {mark.x, mark.base, mark.x, centres, near, far}
                        : new double[][] {centres, near, far, mark.y, mark.base, mark.y});
        return bars;
    }

    private static XYItemRenderer barRenderer(Mark mark) {
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setUseYInterval(true);
        renderer.setShadowVisible(false);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setSeriesPaint(0, FreeChartAxes.colour(mark.colour));
        return renderer;
    }

    private static XYItemRenderer lineRenderer(Mark mark) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(mark.kind == Mark.Kind.LINE, mark.symbol != null);
        Color colour = FreeChartAxes.colour(mark.colour);
        boolean ring = mark.symbol == Mark.Symbol.RING;
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesStroke(0, stroke(mark.thickness, mark.dash));
        renderer.setSeriesShape(0, shape(mark.symbol, mark.symbolSize));
        renderer.setSeriesShapesFilled(0, !ring);
        renderer.setUseOutlinePaint(true);
        renderer.setSeriesOutlinePaint(0, ring ? colour : Color.WHITE);
        renderer.setSeriesOutlineStroke(0, new BasicStroke(ring ? 2 : 0.75f));
        return renderer;
    }

    private static BasicStroke stroke(double width, List<Integer> dash) {
        float[] lengths = dash.isEmpty() ? null : new float[] {dash.get(0), dash.get(1)};
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, lengths, 0);
    }

    private static Shape shape(Mark.@Nullable Symbol symbol, double size) {
        float radius = (float) size / 2;
        Shape triangle = ShapeUtils.createUpTriangle(radius);
        return switch (symbol == null ? Mark.Symbol.CIRCLE : symbol) {
            case CIRCLE, RING -> new Ellipse2D.Double(-radius, -radius, size, size);
            case DIAMOND -> ShapeUtils.createDiamond(1.2f * radius);
            case TRIANGLE_UP -> triangle;
            case TRIANGLE_RIGHT -> AffineTransform.getQuadrantRotateInstance(1).createTransformedShape(triangle);
        };
    }

    static LegendItemCollection legend(Chart chart) {
        LegendItemCollection items = new LegendItemCollection();
        chart.marks().filter(mark -> !mark.name.isEmpty()).forEach(mark -> items.add(entry(mark)));
        chart.ruleEntries().forEach(mark -> items.add(entry(mark)));
        return items;
    }

    private static LegendItem entry(Mark mark) {
        Color colour = FreeChartAxes.colour(mark.colour);
        boolean bars = mark.kind == Mark.Kind.BARS;
        boolean ring = mark.symbol == Mark.Symbol.RING;
        Shape shape = bars ? new Rectangle2D.Double(-5, -5, 10, 10) : shape(mark.symbol, Math.min(11, mark.symbolSize));
        return new LegendItem(
                mark.name,
                null,
                null,
                null,
                bars || mark.symbol != null,
                shape,
                !ring,
                colour,
                ring,
                colour,
                new BasicStroke(2),
                mark.kind == Mark.Kind.LINE,
                new Line2D.Double(-12, 0, 12, 0),
                stroke(mark.thickness, mark.dash),
                colour);
    }
}
