package fairdecide.report;

import fairdecide.io.Inspection;
import fairdecide.io.Loaded;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.stream.IntStream;

/** Reports how a file is read. */
public final class InspectionReport {
    private static final int MOST_COLUMNS = 60;
    private static final int MOST_ROWS = 20;
    private static final int LONGEST = 60;

    private InspectionReport() {}

    public static Report of(Inspection inspection, Report.Detail detail) {
        Document report = new Document(inspection.name() + ": "
                + inspection.loaded().map(Loaded::summary).orElse("refused"));
        inspection.refusal().ifPresent(refusal -> report.item("Refused:", refusal));
        inspection.loaded().ifPresent(loaded -> report.about(loaded.instance().origin()));
        boolean brief = detail == Report.Detail.BRIEF;
        if (!inspection.columns().isEmpty()) {
            Document.Grid grid = report.heading("Columns").grid("rl", "No.", "Heading", "Role", "Why");
            List<Inspection.Column> shown = brief ? abridged(inspection.columns()) : inspection.columns();
            shown.forEach(column -> grid.row(
                    String.valueOf(column.number()),
                    Words.shortened(column.heading(), LONGEST),
                    column.role(),
                    column.why()));
            noteMore(report, inspection.columns().size() - shown.size(), "more column");
        }
        if (!inspection.rows().isEmpty()) {
            Document.Grid grid = report.heading("Rows left out").grid("rl", "No.", "Row", "Why");
            inspection.rows().stream()
                    .limit(brief ? MOST_ROWS : Long.MAX_VALUE)
                    .forEach(row ->
                            grid.row(String.valueOf(row.number()), Words.shortened(row.text(), LONGEST), row.why()));
            noteMore(report, brief ? inspection.rows().size() - MOST_ROWS : 0, "more row");
        }
        inspection.loaded().ifPresent(loaded -> addResult(report, loaded));
        return new Report(report);
    }

    /** Of a wide table, the first few of each run of columns with one role. */
    private static List<Inspection.Column> abridged(List<Inspection.Column> columns) {
        return columns.size() <= MOST_COLUMNS
                ? columns
                : IntStream.range(0, columns.size())
                        .filter(k -> k < 3
                                || columns.subList(k - 3, k).stream()
                                        .anyMatch(before -> !before.role()
                                                        .equals(columns.get(k).role())
                                                || !before.why()
                                                        .equals(columns.get(k).why())))
                        .mapToObj(columns::get)
                        .limit(2 * MOST_COLUMNS)
                        .toList();
    }

    private static void noteMore(Document report, int count, String noun) {
        if (count > 0) {
            report.paragraph("--all shows " + Names.counted(count, noun) + ".");
        }
    }

    private static void addResult(Document report, Loaded loaded) {
        Instance instance = loaded.instance();
        // The tables above and the opening lines say the rest.
        List<String> notes = loaded.notes().stream()
                .filter(note -> !note.startsWith("warning: ")
                        && !note.matches("(?s)Left out \\d+ (column|row).*")
                        && !instance.origin().summary().contains(note))
                .toList();
        if (!notes.isEmpty()) {
            report.heading("Notes");
            notes.forEach(report::paragraph);
        }
        ResearchReports.addInstance(report.heading("What was read"), instance, 6, 12);
    }
}
