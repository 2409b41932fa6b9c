package fairdecide.report;

import fairdecide.io.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.components.Line;
import tech.tablesaw.plotly.components.Marker;
import tech.tablesaw.plotly.traces.BarTrace;
import tech.tablesaw.plotly.traces.BarTrace.Orientation;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.ScatterTrace.Mode;
import tech.tablesaw.plotly.traces.Trace;

/**
 * A plot with its title and caption.
 *
 * <p>Tablesaw's templates draw the marks but do not escape text safely. So names, and the settings for which it has no
 * builder, travel beside the figure as JSON and are merged in before Plotly draws.
 */
public final class Plot {
    static final String INK = "#1c2430";
    private static final String AXIS = "#8893a2";
    private static final String MERGE = "function merge(a,b){for(var k in b){if(b[k]&&b[k].constructor===Object)"
            + "{a[k]=merge(a[k]&&a[k].constructor===Object?a[k]:{},b[k]);}else{a[k]=b[k];}}return a;}\n"
            + "var Plotly={newPlot:function(target,data,layout){delete layout.width;delete layout.height;\n"
            + "data.forEach(function(trace,k){merge(trace,extra.traces[k]);});\n"
            + "var draw=function(){window.fairdecidePlotly.newPlot(target,data,merge(layout,extra.layout),{responsive:true,displaylogo:false,"
            + "modeBarButtons:[['toImage']],toImageButtonOptions:{format:'svg'}});};\n"
            + "var fit=function(){window.fairdecidePlotly.relayout(target,{width:660});};\n"
            + "window.addEventListener('beforeprint',fit);window.addEventListener('afterprint',function(){delete layout.width;draw();});draw();}};\n";

    final String title;
    final int height;
    String caption = "";
    final Map<String, Object> xAxis;
    final Map<String, Object> yAxis;
    private final Map<String, Object> panels = Json.object();
    private final List<Trace> traces = new ArrayList<>();
    private final List<Map<String, Object>> extras = new ArrayList<>();
    private final List<Map<String, Object>> shapes = new ArrayList<>();

    Plot(String title, String xTitle, String yTitle, int height) {
        this.title = title;
        this.height = height;
        xAxis = axis(xTitle);
        yAxis = axis(yTitle);
    }

    private static Map<String, Object> axis(String title) {
        Map<String, Object> axis = Json.object("type", "linear", "automargin", true, "zeroline", false);
        axis.put("title", Json.object("text", literal(title), "standoff", 8));
        axis.putAll(Json.object("showline", true, "linecolor", AXIS, "gridcolor", "#e6e9ee"));
        axis.putAll(Json.object("ticks", "outside", "tickcolor", AXIS));
        return axis;
    }

    /** Plotly reads tags and entities in labels, and mathematics between dollar signs. */
    private static String literal(String text) {
        return PlainText.safe(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("$", "&#36;")
                .replace("%", "&#37;");
    }

    /** Puts names at positions 0, 1, 2 and so on of an axis. As labels of numbers they stay text, whatever they look like. */
    static void label(Map<String, Object> axis, List<String> names, boolean downwards) {
        double last = names.size() - 0.4;
        ticks(axis, IntStream.range(0, names.size()).boxed().toList());
        axis.put(
                "ticktext",
                names.stream().map(name -> literal(Words.shortened(name, 24))).toList());
        axis.put("showgrid", false);
        axis.put("range", downwards ? List.of(last, -0.6) : List.of(-0.6, last));
    }

    static void ticks(Map<String, Object> axis, List<Integer> values) {
        axis.putAll(Json.object("tickmode", "array", "tickvals", values));
    }

    /** A coordinate for each item. */
    static <T> double[] values(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** Each of these adds a trace and returns its further settings. A blank name keeps it out of the legend. */
    Map<String, Object> line(String name, String colour, double[] x, double[] y) {
        Line line = Line.builder().color(colour).width(2).build();
        return add(name, ScatterTrace.builder(x, y).mode(Mode.LINE).line(line).build());
    }

    Map<String, Object> points(String name, String colour, String symbol, double size, double[] x, double[] y) {
        Marker marker = Marker.builder().color(colour).build();
        Trace trace =
                ScatterTrace.builder(x, y).mode(Mode.MARKERS).marker(marker).build();
        boolean ring = symbol.endsWith("open");
        Map<String, Object> outline = Json.object("color", ring ? colour : "#ffffff", "width", ring ? 2 : 1);
        Map<String, Object> extra = add(name, trace);
        extra.put("marker", Json.object("symbol", symbol, "size", size, "line", outline));
        return extra;
    }

    Map<String, Object> bars(String name, String colour, double[] lengths, boolean horizontal) {
        Object[] positions = IntStream.range(0, lengths.length).boxed().toArray();
        Orientation orientation = horizontal ? Orientation.HORIZONTAL : Orientation.VERTICAL;
        Marker marker = Marker.builder().color(colour).build();
        BarTrace.BarBuilder bars = BarTrace.builder(positions, lengths).orientation(orientation);
        return add(name, bars.marker(marker).build());
    }

    /**
     * Gives one of several panels, counted from the top, a y axis of its own from 0 to a height. Returns the name by
     * which a trace refers to it. The y title goes beside the middle one.
     */
    String panel(int index, int count, double top) {
        Map<String, Object> axis = new LinkedHashMap<>(yAxis);
        double bottom = (double) (count - 1 - index) / count;
        axis.put("domain", List.of(bottom, bottom + 0.85 / count));
        axis.putAll(Json.object("range", List.of(0, top), "nticks", 3, "anchor", "x"));
        if (index != (count - 1) / 2) {
            axis.put("title", "");
        }
        String number = index == count - 1 ? "" : String.valueOf(count - index);
        panels.put("yaxis" + number, axis);
        return "y" + number;
    }

    /** A dashed line across the whole plot, at a value of the x axis or of the y axis. */
    void rule(String name, double at, boolean vertical) {
        String along = vertical ? "x" : "y";
        String across = vertical ? "y" : "x";
        Map<String, Object> shape = Json.object("type", "line", along + "0", at, along + "1", at);
        shape.putAll(Json.object(across + "ref", "paper", across + "0", 0, across + "1", 1));
        shape.put("line", Json.object("color", INK, "width", 1.5, "dash", "dash"));
        shapes.add(shape);
        if (!name.isEmpty()) {
            // A shape has no legend entry, so an empty trace stands in.
            Map<String, Object> entry = line(name, INK, new double[] {0}, new double[] {0});
            entry.putAll(Json.object("x", List.of(Json.NULL), "y", List.of(Json.NULL)));
            entry.put("line", Json.object("dash", "dash", "width", 1.5));
        }
    }

    private Map<String, Object> add(String name, Trace trace) {
        Map<String, Object> extra = Json.object(
                "name", literal(name), "showlegend", !name.isEmpty(), "hoverlabel", Json.object("namelength", -1));
        traces.add(trace);
        extras.add(extra);
        return extra;
    }

    String script(String id) {
        Layout layout = Layout.builder()
                .xAxis(Axis.builder().build())
                .yAxis(Axis.builder().build())
                .showLegend(true)
                .hoverMode(Layout.HoverMode.CLOSEST)
                .barMode(Layout.BarMode.GROUP)
                .build();
        Map<String, Object> settings = Json.object("autosize", true, "dragmode", false, "showlegend", true);
        settings.putAll(Json.object("xaxis", xAxis, "yaxis", yAxis, "shapes", shapes));
        settings.put("margin", Json.object("l", 50, "r", 15, "t", 15, "b", 45));
        settings.put("font", Json.object("family", "system-ui, sans-serif", "size", 13, "color", INK));
        settings.put(
                "legend",
                Json.object("orientation", "h", "x", 0, "y", 1.02, "yanchor", "bottom", "traceorder", "normal"));
        settings.putAll(panels);
        String extra =
                Json.text(Json.object("traces", extras, "layout", settings)).replace("<", "\\u003c");
        String drawing = new Figure(layout, traces.toArray(Trace[]::new))
                .asJavascript(id)
                .replaceAll("</?script>", "");
        return "(function(){var extra=" + extra + ";\n" + MERGE + drawing + "})();";
    }

    Report asReport() {
        return new Report("").plot(() -> this);
    }

    /** Writes the plot as one page that works offline. */
    public void save(String file) {
        asReport().save(file);
    }

    @Override
    public String toString() {
        return "plot: " + title;
    }
}
