package fairdecide.report.tables;

import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Words;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Shows any Tablesaw table as a document, with its numbers rounded for reading. */
public final class TableSection {
    private static final int MOST_ROWS = 40;
    /** Tablesaw names the columns of a summary as in "Mean [rrs]". */
    private static final Pattern SUMMARY = Pattern.compile(
            "(\\w* ?Mean|Median|Sum|Range|\\w* ?Variance|Std\\. Deviation|\\w+ (Quartile|Percentile)) \\[.+]");

    private TableSection() {}

    public static Document of(Table table, Report.Detail detail) {
        int mostRows = detail == Report.Detail.BRIEF ? MOST_ROWS : table.rowCount();
        if (table.columnCount() == 0) {
            return new Document("").paragraph("A table without columns.");
        }
        String alignment = table.columns().stream()
                .map(column -> column instanceof NumericColumn<?> ? "r" : "l")
                .collect(Collectors.joining());
        Document report = new Document("");
        Document.Grid grid = report.grid(alignment).cells(table.columns(), Column::name);
        IntStream.range(0, Math.min(table.rowCount(), mostRows))
                .forEach(r -> grid.row().cells(table.columns(), column -> cell(column, r)));
        if (table.rowCount() > mostRows) {
            report.paragraph("The first " + mostRows + " of " + table.rowCount() + " rows.");
        }
        boolean blankSummary = table.columns().stream()
                .anyMatch(column -> column instanceof DoubleColumn
                        && SUMMARY.matcher(column.name()).matches()
                        && column.countMissing() > 0);
        return blankSummary
                ? report.paragraph(
                        "A summary is blank if its values are all missing, or if one is infinite. Summarise finite(table) to leave those out.")
                : report;
    }

    private static String cell(Column<?> column, int row) {
        if (column.isMissing(row)) {
            return "";
        }
        if (column.get(row) instanceof Double number) {
            return number.isInfinite() || Math.abs(number) < 1e-4
                    ? Words.measured(number)
                    : Words.decimal(number, Math.abs(number) < 0.01 ? 6 : 3);
        }
        return String.valueOf(column.get(row));
    }
}
