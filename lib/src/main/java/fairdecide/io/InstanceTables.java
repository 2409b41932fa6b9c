package fairdecide.io;

import fairdecide.io.grid.Grid;
import fairdecide.io.grid.Row;
import fairdecide.io.layout.Reading;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Instances to and from Tablesaw tables. */
public final class InstanceTables {
    private InstanceTables() {}

    /** Reads a table in any of the table formats. Its column names are row 1. */
    public static Loaded load(Table table, ReadOptions options) {
        return Loader.load(new Readers.Input(new Reading(options.settings), null, grid(table)));
    }

    /** Reads a table, and tells what was made of it. */
    public static Inspection inspect(Table table, ReadOptions options) {
        Grid grid = grid(table);
        return Inspection.of(grid.name(), options, reading -> Loader.load(new Readers.Input(reading, null, grid)));
    }

    private static Grid grid(Table table) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(1, table.columnNames().toArray(String[]::new)));
        for (int r = 0; r < table.rowCount(); r++) {
            @Nullable String[] cells = new String[table.columnCount()];
            @Nullable String[] numbers = new String[cells.length];
            for (int c = 0; c < cells.length; c++) {
                Object value =
                        table.column(c).isMissing(r) ? null : table.column(c).get(r);
                cells[c] = value == null ? "" : value instanceof Number number ? decimal(number) : value.toString();
                numbers[c] = value instanceof Number ? cells[c] : null;
            }
            rows.add(new Row(r + 2, cells, numbers));
        }
        String name = "table " + Names.quoted(Objects.toString(table.name(), ""));
        return Grid.of(name, rows);
    }

    private static String decimal(Number number) {
        return Double.isFinite(number.doubleValue())
                ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                : number.toString();
    }

    /**
     * An instance in a table format. Names are text. A column of utilities is numeric if doubles show them all exactly,
     * and otherwise text such as {@code 2/3}, so that nothing is rounded.
     */
    public static Table table(Instance instance, Format format) {
        List<List<String>> rows = new InstanceRows(instance).in(format).toList();
        Table table = Table.create(format.toString());
        for (int c = 0; c < rows.get(0).size(); c++) {
            int column = c;
            String heading = rows.get(0).get(c);
            List<String> cells =
                    rows.stream().skip(1).map(row -> row.get(column)).toList();
            boolean numeric = format != Format.CHOICES
                    && c >= new InstanceRows(instance).nameColumns(format)
                    && cells.stream().allMatch(InstanceTables::fitsDouble);
            table.addColumns(
                    numeric
                            ? DoubleColumn.create(heading, cells.stream().mapToDouble(Double::parseDouble))
                            : StringColumn.create(heading, cells));
        }
        return table;
    }

    private static boolean fitsDouble(String text) {
        return !text.contains("/")
                && BigDecimal.valueOf(Double.parseDouble(text)).compareTo(new BigDecimal(text)) == 0;
    }
}
