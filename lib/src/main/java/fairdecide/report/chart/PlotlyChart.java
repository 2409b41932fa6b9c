package fairdecide.report.chart;

import fairdecide.io.Json;
import fairdecide.report.chart.Mark.Symbol;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@link Chart} as a script for Plotly. All text travels as JSON, so none of it can become code. */
public final class PlotlyChart {
    private static final double PANEL_GAP = 0.04;
    private static final String DRAW = """
            var draw=function(){Plotly.newPlot(target,data,layout,{responsive:true,displaylogo:false,\
            modeBarButtons:[['toImage']],toImageButtonOptions:{format:'svg'}});};
            window.addEventListener('beforeprint',function(){Plotly.relayout(target,{width:660});});
            window.addEventListener('afterprint',function(){delete layout.width;draw();});draw();""";

    private PlotlyChart() {}

    /** The body of a function of {@code Plotly} and of {@code target}, the element to draw in. */
    public static String script(Chart chart, Chart.Frame frame) {
        List<Map<String, Object>> traces = new ArrayList<>();
        Map<String, Object> layout = layout(chart, frame);
        double total = chart.panels.stream().mapToInt(Chart.Panel::weight).sum();
        double top = 1;
        for (int k = 0; k < chart.panels.size(); k++) {
            Chart.Panel panel = chart.panels.get(k);
            // The x axis hangs from the first y axis, which is thus the lowest.
            String number = k == chart.panels.size() - 1 ? "" : String.valueOf(chart.panels.size() - k);
            double bottom = Math.max(0, top - panel.weight() / total);
            Map<String, Object> axis = axis(panel.y(), chart.yTitle(frame, panel), chart.yRange(panel), true);
            axis.putAll(Json.object("domain", List.of(bottom, k == 0 ? top : top - PANEL_GAP), "anchor", "x"));
            layout.put("yaxis" + number, axis);
            panel.marks().forEach(mark -> traces.add(trace(mark, chart.x, "y" + number)));
            top = bottom;
        }
        chart.ruleEntries().forEach(entry -> traces.add(trace(entry, chart.x, "y")));
        return "var data=" + json(traces) + ",layout=" + json(layout) + ";\n" + DRAW;
    }

    static String json(Object value) {
        return Json.text(value).replace("<", "\\u003c");
    }

    /** Plotly reads tags and entities in labels, and mathematics between dollar signs. */
    static String literal(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("$", "&#36;")
                .replace("%", "&#37;");
    }

    private static Map<String, Object> layout(Chart chart, Chart.Frame frame) {
        Map<String, Object> layout = Json.object("autosize", true, "dragmode", false, "showlegend", true);
        layout.putAll(Json.object("hovermode", "closest", "barmode", "overlay"));
        layout.put("xaxis", axis(chart.x, chart.xTitle(frame), chart.xRange(), false));
        layout.put("shapes", chart.rules.stream().map(PlotlyChart::shape).toList());
        layout.put("margin", Json.object("l", 50, "r", 15, "t", 15, "b", 45));
        layout.put("font", Json.object("family", "system-ui, sans-serif", "size", 13, "color", Chart.INK));
        layout.put(
                "legend",
                Json.object("orientation", "h", "x", 0, "y", 1.02, "yanchor", "bottom", "traceorder", "normal"));
        return layout;
    }

    private static Map<String, Object> axis(Scale scale, String title, Scale.Range range, boolean upright) {
        Map<String, Object> axis = Json.object("type", "linear", "automargin", true, "zeroline", false);
        axis.put("title", Json.object("text", literal(title), "standoff", 8));
        axis.putAll(Json.object("showline", true, "linecolor", Chart.AXIS, "gridcolor", Chart.GRID));
        axis.putAll(Json.object("ticks", "outside", "tickcolor", Chart.AXIS, "showgrid", scale.names.isEmpty()));
        boolean downwards = upright && !scale.names.isEmpty();
        axis.put("range", downwards ? List.of(range.high(), range.low()) : List.of(range.low(), range.high()));
        if (scale.isTime) {
            axis.putAll(Json.object("type", "date", "range", times(range.low(), range.high())));
        }
        if (!scale.ticks.isEmpty()) {
            axis.putAll(Json.object("tickmode", "array", "tickvals", scale.ticks));
            axis.put("ticktext", scale.ticks.stream().map(tick -> literal(scale.label(tick))));
        }
        return axis;
    }

    private static Map<String, Object> trace(Mark mark, Scale across, String yAxis) {
        Map<String, Object> trace = Json.object("name", literal(mark.name), "showlegend", !mark.name.isEmpty());
        trace.putAll(Json.object(
                "x",
                across.isTime && mark.x.length > 0 ? times(mark.x) : numbers(mark.x),
                "y",
                numbers(mark.y),
                "yaxis",
                yAxis));
        trace.put("hoverlabel", Json.object("namelength", -1));
        Symbol symbol = mark.symbol;
        if (symbol != null) {
            trace.put("marker", marker(mark, symbol));
        }
        trace.putAll(
                switch (mark.kind) {
                    case LINE ->
                        Json.object(
                                "mode",
                                symbol == null ? "lines" : "lines+markers",
                                "line",
                                line(mark.colour, mark.thickness, mark.dash));
                    case POINTS -> Json.object("mode", "markers");
                    case LABEL ->
                        Json.object(
                                "mode",
                                "text",
                                "text",
                                literal(mark.text),
                                "hovertext",
                                literal(mark.fullText),
                                "hoverinfo",
                                "text");
                    case BARS -> bars(mark);
                });
        return trace;
    }

    private static Map<String, Object> bars(Mark mark) {
        double[] ends = mark.horizontal ? mark.x : mark.y;
        Map<String, Object> bars = Json.object("type", "bar", "orientation", mark.horizontal ? "h" : "v");
        bars.put(mark.horizontal ? "x" : "y", IntStream.range(0, ends.length).mapToObj(k -> ends[k] - mark.base[k]));
        bars.putAll(Json.object("base", numbers(mark.base), "width", mark.thickness));
        bars.put("marker", Json.object("color", mark.colour));
        bars.put("hoverinfo", mark.horizontal ? "x+name" : "y+name");
        return bars;
    }

    private static Map<String, Object> marker(Mark mark, Symbol symbol) {
        boolean ring = symbol == Symbol.RING;
        String name =
                ring ? "circle-open" : symbol.name().toLowerCase(Locale.ROOT).replace('_', '-');
        Map<String, Object> outline = Json.object("color", ring ? mark.colour : "#ffffff", "width", ring ? 2 : 1);
        return Json.object("color", mark.colour, "symbol", name, "size", mark.symbolSize, "line", outline);
    }

    private static Map<String, Object> line(String colour, double width, List<Integer> dash) {
        String pattern = dash.isEmpty() ? "solid" : dash.get(0) + "px," + dash.get(1) + "px";
        return Json.object("color", colour, "width", width, "dash", pattern);
    }

    private static Map<String, Object> shape(Chart.Rule rule) {
        String along = rule.vertical() ? "x" : "y";
        String across = rule.vertical() ? "y" : "x";
        Map<String, Object> shape = Json.object("type", "line", along + "0", rule.at(), along + "1", rule.at());
        shape.putAll(Json.object(across + "ref", "paper", across + "0", 0, across + "1", 1));
        shape.put("line", line(Chart.INK, Chart.RULE_WIDTH, Chart.RULE_DASH));
        return shape;
    }

    /** Plotly leaves a trace out of the legend unless it has some value. */
    private static Stream<?> numbers(double[] values) {
        return values.length == 0
                ? Stream.of(Json.NULL)
                : DoubleStream.of(values).boxed();
    }

    /** As text, since Plotly would move a number into the reader's time zone. */
    private static Stream<String> times(double... milliseconds) {
        return DoubleStream.of(milliseconds)
                .mapToObj(time -> Instant.ofEpochMilli((long) time).toString().replace("Z", ""));
    }
}
