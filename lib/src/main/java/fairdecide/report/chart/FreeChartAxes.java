package fairdecide.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** JFreeChart's axes, fonts and colours in our style. */
final class FreeChartAxes {
    private static final int LETTER_WIDTH = 7;
    private static final int LINE_HEIGHT = 14;

    private FreeChartAxes() {}

    static Font font(int style, int size) {
        return new Font(Font.SANS_SERIF, style, size);
    }

    static Color colour(String hex) {
        Color opaque = Color.decode(hex.substring(0, 7));
        int alpha = hex.length() > 7 ? Integer.parseInt(hex.substring(7), 16) : 255;
        return new Color(opaque.getRed(), opaque.getGreen(), opaque.getBlue(), alpha);
    }

    static ValueAxis across(Scale scale, String title, Scale.Range range, int width) {
        ValueAxis axis = axis(scale, title, range);
        int longest = scale.names.stream().mapToInt(String::length).max().orElse(0);
        axis.setVerticalTickLabels((double) (longest + 1) * LETTER_WIDTH * scale.names.size() > 0.9 * width);
        return axis;
    }

    static ValueAxis upright(Scale scale, String title, Scale.Range range) {
        ValueAxis axis = axis(scale, title, range);
        axis.setInverted(!scale.names.isEmpty());
        return axis;
    }

    private static NumberAxis numberAxis(Scale scale, Scale.Range range) {
        NumberAxis axis = scale.ticks.isEmpty() ? new NumberAxis() : new GivenTicks(scale);
        double size = Math.max(Math.abs(range.low()), Math.abs(range.high()));
        String pattern =
                size >= 1e12 || size < 1e-4 ? "0.#############E0" : size >= 1e4 ? "#,##0.########" : "0.#############";
        axis.setNumberFormatOverride(new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    private static ValueAxis axis(Scale scale, String title, Scale.Range range) {
        ValueAxis axis = scale.isTime
                ? new DateAxis(title, TimeZone.getTimeZone(ZoneOffset.UTC), Locale.UK)
                : numberAxis(scale, range);
        axis.setLabel(title);
        axis.setRange(range.low(), range.high());
        // Wide margins around the labels are what thins out JFreeChart's ticks.
        axis.setTickLabelInsets(
                scale.ticks.isEmpty() ? new RectangleInsets(6, 8, 8, 8) : new RectangleInsets(6, 8, 2, 8));
        axis.setLabelFont(font(Font.PLAIN, 13));
        axis.setTickLabelFont(font(Font.PLAIN, 12));
        axis.setLabelPaint(colour(Chart.INK));
        axis.setTickLabelPaint(colour(Chart.INK));
        axis.setAxisLinePaint(colour(Chart.AXIS));
        axis.setTickMarkPaint(colour(Chart.AXIS));
        axis.setTickMarkOutsideLength(4);
        return axis;
    }

    private static final class GivenTicks extends NumberAxis {
        private static final long serialVersionUID = 1;

        private final transient Scale scale;

        GivenTicks(Scale scale) {
            this.scale = scale;
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            boolean across = RectangleEdge.isTopOrBottom(edge);
            TextAnchor anchor = across && !isVerticalTickLabels() ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            double angle = isVerticalTickLabels() ? -Math.PI / 2 : 0;
            double room = Math.max(1, (across ? area.getWidth() : area.getHeight()) / LINE_HEIGHT);
            int every = (int) Math.ceil(scale.ticks.size() / room);
            return IntStream.iterate(0, k -> k < scale.ticks.size(), k -> k + every)
                    .mapToObj(scale.ticks::get)
                    .map(tick -> new NumberTick(tick, scale.label(tick), anchor, anchor, angle))
                    .toList();
        }
    }
}
