package fairdecide.report.chart;

import fairdecide.io.Json;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tech.tablesaw.plotly.components.Figure;

/**
 * A Tablesaw figure as a script in which names stay text. Tablesaw writes JavaScript with two kinds of string: data in
 * double quotes, escaped for JSON alone, and titles in single quotes, escaped for HTML alone. Each gets what it lacks.
 */
public final class TablesawFigure {
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'");
    private static final Pattern BEYOND_CARTESIAN =
            Pattern.compile("(?m)^\\s*type: '(scatter3d|scattergl|ohlc|candlestick)',$");
    private static final Pattern INFINITE = Pattern.compile("[\\[, ]\"?-?Infinity\\b");
    /** Plotly would take categories such as 007 for numbers. */
    private static final String KEEPING_CATEGORIES = """
            var real=Plotly;Plotly=Object.create(real);Plotly.newPlot=function(target,data,layout,config){layout=layout||{};
            data.forEach(function(trace){
            var sides=trace.type==='heatmap'?['x','y']:/^(bar|box|violin)$/.test(trace.type)?[trace.orientation==='h'?'y':'x']:[];
            sides.forEach(function(side){var key=side+'axis',axis=layout[key]=layout[key]||{};axis.automargin=true;
            if(trace[side]&&typeof trace[side][0]==='string'&&(axis.type||'-')==='-'){axis.type='category';}});});
            return real.newPlot(target,data,layout,config);};
            """;

    private final String definitions;
    private final String calls;
    private final String variable;

    /** The id is that of the element in which it will be drawn. */
    public TablesawFigure(Figure figure, String id) {
        // This fills the context, in which data and code are still apart.
        figure.asJavascript(id);
        Map<String, Object> parts = figure.getContext();
        definitions = STRING.matcher(String.valueOf(parts.get("figure")))
                .replaceAll(string -> Matcher.quoteReplacement(literal(string.group())));
        calls = parts.get("plotFunction") + "\n" + parts.get("eventHandlerFunction");
        variable = String.valueOf(parts.get("targetName"));
    }

    private static String literal(String quoted) {
        if (quoted.startsWith("\"")) {
            // Not the per cent sign, which a colour may hold.
            return PlotlyChart.literal(quoted).replace("&#37;", "%");
        }
        String text = quoted.substring(1, quoted.length() - 1);
        return Json.text(text.replace("&quot;", "\"").replace("$", "&#36;"));
    }

    /** The body of a function of {@code Plotly} and of {@code target}. */
    public String script() {
        // As a string, an event handler's code cannot end the script element either.
        String code = "var " + variable + "=target;\n" + definitions + calls;
        return KEEPING_CATEGORIES + "new Function('Plotly','target'," + PlotlyChart.json(code) + ")(Plotly,target);";
    }

    /** Whether it has a kind of trace that only the whole of Plotly draws, which is three times the size. */
    public boolean needsAllOfPlotly() {
        return BEYOND_CARTESIAN.matcher(definitions).find();
    }

    public long infiniteValues() {
        return INFINITE.matcher(definitions).results().count();
    }
}
