package fairdecide.report.layout;

import fairdecide.io.Version;
import fairdecide.model.Checksum;
import fairdecide.model.Names;
import fairdecide.report.PlainText;
import fairdecide.report.chart.Chart;
import fairdecide.report.chart.FramedChart;
import fairdecide.report.chart.PlotlyChart;
import fairdecide.report.chart.TablesawFigure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import tech.tablesaw.plotly.components.Figure;

/** Lays a {@link Document} out as a page, or as a fragment for a notebook. Styles and scripts are inlined, so it works offline. */
public final class Html {
    private static final String PLOTLY = "/META-INF/resources/webjars/plotly.js/1.54.1/dist/";
    private static final String STYLE = """
            .fairdecide{font:15px/1.5 system-ui,-apple-system,"Segoe UI",Roboto,sans-serif;color:#1c2430;background:#fff;\
            overflow-wrap:anywhere}
            body.fairdecide{max-width:56rem;margin:0 auto;padding:1.5rem 1rem 3rem}
            .fairdecide h1{font-size:1.55em;line-height:1.25;margin:0 0 .5em}
            .fairdecide h2{font-size:1.15em;margin:1.8em 0 .5em;padding-bottom:.2em;border-bottom:1px solid #d5dae1;break-after:avoid}
            .fairdecide p{margin:.6em 0;text-align:left}
            .fairdecide .scroll{overflow-x:auto;margin:.6em 0}
            .fairdecide table{border-collapse:collapse;font-size:.95em;font-variant-numeric:tabular-nums;margin:0;table-layout:auto}
            .fairdecide table th,.fairdecide table td{padding:.3em .7em;text-align:left;vertical-align:top;overflow-wrap:break-word}
            .fairdecide table th{border-bottom:2px solid #8893a2;vertical-align:bottom}
            .fairdecide table tbody tr{background:#fff;break-inside:avoid}
            .fairdecide table tbody tr:nth-child(even){background:#f3f5f8}
            .fairdecide table .r{text-align:right}
            .fairdecide table .id{white-space:nowrap}
            .fairdecide .fails{color:#a63a00;font-weight:600;white-space:nowrap}
            .fairdecide .holds{color:#006b4f;font-weight:600;white-space:nowrap}
            .fairdecide p.warning{background:#fff4e0;border-left:4px solid #a63a00;padding:.5em .7em}
            .fairdecide nav{font-size:.87em;margin:1.2em 0 0;display:flex;flex-wrap:wrap;gap:.2em 1.2em}
            .fairdecide a,.fairdecide summary{color:#005a94}
            .fairdecide summary{cursor:pointer;padding:.4em 0;font-weight:600}
            .fairdecide input{font:inherit;font-size:16px;box-sizing:border-box;width:100%;max-width:24rem;padding:.4em .6em;margin:.6em 0 .2em}
            .fairdecide figure{margin:1.4em 0;break-inside:avoid}
            .fairdecide figure>b{display:block}
            .fairdecide figcaption,.fairdecide p.small{font-size:.87em;color:#4a5565}
            .fairdecide footer{margin-top:2.5em;border-top:1px solid #d5dae1;font-size:.87em;color:#4a5565;break-inside:avoid}
            .fairdecide pre{white-space:pre-wrap;background:#f3f5f8;padding:.6em}
            @media(max-width:30rem){.fairdecide table{font-size:.85em}.fairdecide table th,.fairdecide table td{padding:.3em .4em}}
            @media print{body.fairdecide{padding:0;font-size:10.5pt}.fairdecide .scroll{overflow:visible}.fairdecide .modebar,.fairdecide nav,.fairdecide input,.fairdecide details[open]>summary{display:none}}
            """;

    /** Shows exact matches and the first others, since laying out a whole crowd at each key is slow. */
    private static final String SEARCH = """
            (function(box,fold){box.oninput=function(){var text=box.value.trim().toLowerCase(),found=0;\
            fold.querySelectorAll('tbody tr').forEach(function(row){\
            var cells=row.words||(row.words=[].map.call(row.cells,function(cell){return cell.textContent.toLowerCase()}).slice(0,2));\
            var exact=cells.some(function(cell){return cell===text||cell==='participant '+text});\
            row.hidden=!(!text||exact||(cells.join(' ').includes(text)&&found++<50));if(exact)found++;});\
            fold.open=!!text;box.nextElementSibling.textContent=text&&!found?' Nothing matches.':'';}})""";

    /** Paper cannot be unfolded, so printing opens every fold that would not fill many pages. */
    private static final String PRINT = """
            onbeforeprint=function(){document.querySelectorAll('details').forEach(function(fold){\
            if(fold.querySelectorAll('tr,p').length<=200)fold.open=true;});};""";

    private static final int FEWEST_IN_INDEX = 3;
    private static final Pattern VERDICT = Pattern.compile("(holds|fails)( [(][\\w.]+[)])?");

    private final StringBuilder out = new StringBuilder();
    private final String idPrefix;
    private final Set<String> included = new HashSet<>();
    private int plots;
    private int folds;
    private int headings;

    private Html(String idPrefix) {
        this.idPrefix = idPrefix;
    }

    static String escape(String text) {
        return PlainText.safe(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    public static String page(Document report) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<link rel=\"icon\" href=\"data:,\">\n"
                + "<title>" + escape(report.title.isEmpty() ? "fairdecide" : report.title) + "</title>\n<style>\n"
                + STYLE + "</style>\n</head>\n<body class=\"fairdecide\">\n"
                + new Html("plot").body(report, true) + footer(report) + "</body>\n</html>\n";
    }

    /** What someone needs in order to repeat the result. */
    private static String footer(Document report) {
        StringBuilder footer = new StringBuilder("<footer><p>This page was made by " + Version.NAMED
                + (report.command.isEmpty() ? "." : ", with the command <code>" + escape(report.command) + "</code>")
                + "</p>\n");
        for (Checksum file : report.files) {
            footer.append("<p>The fingerprint (SHA-256) of " + escape(file.file()) + " is <code>" + file.sha256()
                    + "</code></p>\n");
        }
        return "<script>" + PRINT + "</script>\n" + footer + "</footer>\n";
    }

    public static String fragment(Document report) {
        // The second class keeps Jupyter from reading text between dollar signs as mathematics.
        return "<style>\n" + STYLE + "</style>\n<div class=\"fairdecide tex2jax_ignore\">\n"
                + new Html("plot" + UUID.randomUUID().toString().replace("-", "")).body(report, false) + "</div>\n";
    }

    private String body(Document report, boolean indexed) {
        if (!report.title.isEmpty()) {
            element("h1", report.title);
        }
        List<String> sections = report.blocks.stream()
                .filter(Document.Heading.class::isInstance)
                .map(block -> ((Document.Heading) block).text())
                .toList();
        blocks(report, indexed && sections.size() >= FEWEST_IN_INDEX ? sections : List.of());
        return out.toString();
    }

    private void blocks(Document report, List<String> index) {
        for (Document.Block block : report.blocks) {
            if (block instanceof Document.Heading heading) {
                heading(heading.text(), index);
            } else if (block instanceof Document.Fold fold) {
                fold(fold);
            } else if (block instanceof Document.Paragraph paragraph) {
                out.append((paragraph.small() ? "<p class=\"small\">" : "<p>") + escape(paragraph.text()) + "</p>\n");
            } else if (block instanceof Document.Item item) {
                out.append("<p><b>" + escape(item.lead()) + "</b> " + escape(item.text()) + "</p>\n");
            } else if (block instanceof Document.Warning warning) {
                out.append("<p class=\"warning\"><b>Warning:</b> " + escape(warning.text()) + "</p>\n");
            } else if (block instanceof Document.Verbatim verbatim) {
                element("pre", verbatim.text());
            } else if (block instanceof Document.Grid grid) {
                grid(grid);
            } else if (block instanceof Document.Drawing drawing) {
                figure(drawing.plot().get());
            } else if (block instanceof Document.Foreign foreign) {
                figure(foreign.figure());
            }
        }
    }

    /** The index stands before the first heading, after the opening sentences. */
    private void heading(String text, List<String> index) {
        if (headings == 0 && !index.isEmpty()) {
            out.append("<nav aria-label=\"Contents\">");
            for (int k = 0; k < index.size(); k++) {
                out.append("<a href=\"#part" + k + "\">" + escape(index.get(k)) + "</a> ");
            }
            out.append("</nav>\n");
        }
        out.append((index.isEmpty() ? "<h2>" : "<h2 id=\"part" + headings + "\">") + escape(text) + "</h2>\n");
        headings++;
    }

    private void fold(Document.Fold fold) {
        String id = idPrefix + "fold" + folds++;
        String hint = escape(fold.searchHint());
        if (!hint.isEmpty()) {
            out.append("<input type=\"search\" id=\"" + id + "box\" placeholder=\"" + hint + "\" aria-label=\"" + hint
                    + "\"><span></span>\n");
        }
        out.append("<details id=\"" + id + "\">");
        element("summary", fold.summary());
        blocks(fold.inside(), List.of());
        out.append("</details>\n");
        if (!hint.isEmpty()) {
            out.append("<script>" + SEARCH + "(document.getElementById('" + id + "box'),document.getElementById('" + id
                    + "'));</script>\n");
        }
    }

    private void element(String tag, String text) {
        out.append("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
    }

    private void grid(Document.Grid grid) {
        out.append("<div class=\"scroll\"><table>\n<thead>");
        row(grid, "th", grid.rows().get(0));
        out.append("</thead>\n<tbody>\n");
        grid.rows().stream().skip(1).forEach(cells -> row(grid, "td", cells));
        out.append("</tbody></table></div>\n");
    }

    private void row(Document.Grid grid, String tag, List<String> cells) {
        out.append("<tr>");
        for (int c = 0; c < cells.size(); c++) {
            String text = cells.get(c);
            String verdict = VERDICT.matcher(text).matches() ? " " + text.substring(0, 5) : "";
            String classes = ((grid.isRight(c) ? "r" : "")
                            + verdict
                            + (text.length() < 12 && text.startsWith("id ") ? " id" : ""))
                    .strip();
            String attributes = classes.isEmpty() ? "" : " class=\"" + classes + "\"";
            out.append("<" + tag + attributes + ">" + escape(text) + "</" + tag + ">");
        }
        out.append("</tr>\n");
    }

    private void figure(FramedChart plot) {
        String id = idPrefix + plots++;
        Chart.Frame frame = plot.frame();
        String size = "height:" + frame.height() + "px" + (frame.sized() ? ";max-width:" + frame.width() + "px" : "");
        out.append("<figure><b>" + escape(frame.title()) + "</b><div id=\"" + id + "\" style=\"" + size + "\"></div>");
        draw(id, plot.chart().caption, false, PlotlyChart.script(plot.chart(), frame));
    }

    private void figure(Figure figure) {
        String id = idPrefix + plots++;
        TablesawFigure foreign = new TablesawFigure(figure, id);
        out.append("<figure><div id=\"" + id + "\" class=\"scroll\"></div>");
        long infinite = foreign.infiniteValues();
        draw(
                id,
                infinite > 0 ? "Not drawn: " + Names.counted(infinite, "infinite value") + "." : "",
                foreign.needsAllOfPlotly(),
                foreign.script());
    }

    /** Ends a figure, and adds the script that fills it. */
    private void draw(String id, String caption, boolean allOfPlotly, String script) {
        out.append("<figcaption>" + escape(caption) + "</figcaption></figure>\n");
        String library = allOfPlotly ? "window.fairdecideAllOfPlotly" : "window.fairdecidePlotly";
        if (included.add(library)) {
            // Hiding the module loaders makes Plotly a global in a notebook too.
            out.append("<script>if(!" + library + "){(function(define,module,exports){var other=window.Plotly;\n");
            out.append(resource(PLOTLY + (allOfPlotly ? "plotly.min.js" : "plotly-cartesian.min.js")));
            out.append(
                    "\n;" + library + "=window.Plotly;window.Plotly=other||window.Plotly;}).call(window);}</script>\n");
        }
        out.append("<script>(function(Plotly,target){" + script + "})(" + library + ",document.getElementById('" + id
                + "'));</script>\n");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
