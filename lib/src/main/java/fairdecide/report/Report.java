package fairdecide.report;

import fairdecide.io.SafeFiles;
import fairdecide.model.Names;
import fairdecide.model.Origin;
import fairdecide.report.chart.PlotFiles;
import fairdecide.report.layout.Document;
import fairdecide.report.layout.Html;
import fairdecide.report.layout.Text;
import java.util.List;

/** A title and a run of headings, paragraphs, tables and plots, which can be shown as text or as a page. */
public final class Report {
    /** The content is kept in a class of its own, so that the methods that build it stay out of the API. */
    final Document document;

    /** How much to say about players, and whether to draw. */
    public enum Detail {
        /** Of a crowd, its distribution; of many issues, the first. */
        BRIEF,
        EVERYONE,
        /** Everyone, with plots, and with long tables folded. */
        PAGE
    }

    Report(Document document) {
        this.document = document;
    }

    /** Opens the report with how its file was read, and the warnings. */
    public Report about(Origin origin) {
        document.about(origin);
        return this;
    }

    /** Records the command that made the report, and the warnings that it printed. Not promised to users. */
    public Report madeBy(String command, List<String> warnings) {
        document.command = command;
        warnings.forEach(document::warn);
        return this;
    }

    /** Several reports on one page. */
    public static Report joining(List<Report> reports) {
        if (reports.size() == 1) {
            return reports.get(0);
        }
        Document joined = new Document(Names.counted(reports.size(), "report"));
        for (Report report : reports) {
            joined.heading(report.document.title).blocks.addAll(report.document.blocks);
            joined.files.addAll(report.document.files);
        }
        return new Report(joined);
    }

    /** One file that works offline. */
    public String page() {
        return Html.page(document);
    }

    public void save(String file) {
        PlotFiles.checkPage(SafeFiles.path(file));
        SafeFiles.write(SafeFiles.path(file), page());
    }

    /** For a terminal. */
    @Override
    public String toString() {
        return document.isDrawing() ? "an interactive plot" : Text.of(document);
    }
}
