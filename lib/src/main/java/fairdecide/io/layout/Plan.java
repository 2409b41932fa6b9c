package fairdecide.io.layout;

import fairdecide.io.Inspection;
import fairdecide.io.grid.Row;
import fairdecide.model.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What was made of each column of a table, and which rows were left out, with the reasons. */
public final class Plan {
    static final String LEFT_OUT = "left out";

    private final TreeMap<Integer, Inspection.Column> columns = new TreeMap<>();
    private final TreeMap<Integer, Inspection.Row> rows = new TreeMap<>();

    void column(int column, String heading, String role, String why) {
        columns.put(column, new Inspection.Column(column + 1, heading, role, why));
    }

    void leaveOut(Row row, int nameColumn, String why) {
        String text = row.cell(nameColumn < 0 || row.cell(nameColumn).isEmpty() ? row.start() : nameColumn);
        rows.putIfAbsent(row.number, new Inspection.Row(row.number, text, why));
    }

    public List<Inspection.Column> columns() {
        return List.copyOf(columns.values());
    }

    public List<Inspection.Row> rows() {
        return List.copyOf(rows.values());
    }

    private List<Inspection.Column> columnsLeftOut() {
        return columns.values().stream()
                .filter(column -> column.role().equals(LEFT_OUT))
                .toList();
    }

    private static String label(Inspection.Column column) {
        return column.heading().isEmpty() ? "column " + column.number() : column.heading();
    }

    /** A note for each reason. */
    void note(Reading reading) {
        columnsLeftOut().stream()
                .collect(Collectors.groupingBy(
                        Inspection.Column::why,
                        LinkedHashMap::new,
                        Collectors.mapping(Plan::label, Collectors.toList())))
                .forEach((why, names) -> reading.note("Left out %s (" + why + ")", "column", names));
        rows.values().stream()
                .collect(Collectors.groupingBy(
                        Inspection.Row::why,
                        LinkedHashMap::new,
                        Collectors.mapping(Inspection.Row::text, Collectors.toList())))
                .forEach((why, names) -> reading.note("Left out %s (" + why + ")", "row", names));
    }

    /** What was left out, in a sentence, or nothing. */
    String summary() {
        List<String> parts = new ArrayList<>();
        if (!columnsLeftOut().isEmpty()) {
            parts.add(Names.counted(columnsLeftOut().size(), "column") + " ("
                    + Reading.listed(columnsLeftOut().stream().map(Plan::label).toList(), 3) + ")");
        }
        if (!rows.isEmpty()) {
            parts.add(Names.counted(rows.size(), "row") + " ("
                    + rows.values().stream().map(Inspection.Row::why).distinct().collect(Collectors.joining("; "))
                    + ")");
        }
        return parts.isEmpty() ? "" : " Left out " + String.join(" and ", parts) + ".";
    }
}
