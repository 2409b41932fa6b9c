package fairdecide.io.grid;

import fairdecide.model.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Collects a sheet's cells as they are displayed, with the numbers behind them and merged cells filled in. */
final class SheetCells {
    /** Spreadsheets keep 15 digits; what a double holds beyond them is noise, as in 0.1 + 0.2. */
    private static final MathContext SPREADSHEET = new MathContext(15);

    private static final int MOST_CELLS = 50_000_000;
    /** What a row costs beside its cells, in cells. */
    private static final int ROW_COST = 8;

    private final String name;
    private final TreeMap<Integer, Cells> rows = new TreeMap<>();
    private final List<CellRangeAddress> merged = new ArrayList<>();
    private final Map<String, String> shared = new HashMap<>();
    private long allocated;

    private static final class Cells {
        @Nullable
        String[] texts = new String[0];

        @Nullable
        String[] numbers = new String[0];

        Map<Integer, String> faults = Map.of();
        int filled;
    }

    SheetCells(String name) {
        this.name = name;
    }

    static String exact(double value) {
        BigDecimal stored = BigDecimal.valueOf(value);
        boolean whole = value == Math.rint(value) && Math.abs(value) < 0x1p53;
        return (whole ? stored : stored.round(SPREADSHEET)).stripTrailingZeros().toPlainString();
    }

    /** Rows and columns count from 0. */
    void add(int row, int column, @Nullable String text, @Nullable String stored) {
        // A format may hide a number, which still counts.
        String shown = (text == null || text.isBlank()) ? stored : text;
        if (shown != null) {
            put(row, column, share(shown), stored == null ? null : share(stored));
        }
    }

    void addError(int row, int column) {
        addFault(row, column, "the formula gives an error. Correct it");
    }

    void addUnsaved(int row, int column) {
        addFault(row, column, "the formula has no saved value. Open the workbook in a spreadsheet and save it");
    }

    private void addFault(int row, int column, String problem) {
        Cells cells = put(row, column, "#ERROR", null);
        cells.faults = cells.faults.isEmpty() ? new TreeMap<>() : cells.faults;
        cells.faults.put(column, problem);
        allocate(ROW_COST);
    }

    void merge(CellRangeAddress range) {
        merged.add(range);
        allocate(ROW_COST);
    }

    private String share(String text) {
        return text.length() > 6 ? text : shared.computeIfAbsent(text, same -> same);
    }

    private void allocate(long cells) {
        allocated += cells;
        if (allocated > MOST_CELLS) {
            throw new InputException(
                    name + ": there are more than the limit of 50,000,000 cells. Use a smaller sheet.");
        }
    }

    private Cells put(int at, int in, String text, @Nullable String stored) {
        Cells cells = rows.computeIfAbsent(at, fresh -> new Cells());
        if (in >= cells.texts.length) {
            int width = Math.max(in + 1, 2 * cells.texts.length);
            allocate(width - cells.texts.length + (cells.filled == 0 ? ROW_COST : 0L));
            cells.texts = Arrays.copyOf(cells.texts, width);
            cells.numbers = Arrays.copyOf(cells.numbers, width);
        }
        cells.filled += cells.texts[in] == null ? 1 : 0;
        cells.texts[in] = text;
        cells.numbers[in] = stored;
        return cells;
    }

    List<Row> rows() {
        merged.forEach(this::fill);
        List<Row> all = new ArrayList<>();
        rows.forEach((at, cells) -> all.add(new Row(at + 1, cells.texts, cells.numbers, cells.faults)));
        return all;
    }

    private void fill(CellRangeAddress range) {
        Cells first = rows.get(range.getFirstRow());
        int from = range.getFirstColumn();
        String text = first == null || from >= first.texts.length ? null : first.texts[from];
        // A merged cell alone in its row is a title; spread out, it would look like headings.
        if (first != null && text != null && (first.filled > 1 || from == range.getLastColumn())) {
            String stored = first.numbers[from];
            for (int at : List.copyOf(
                    rows.subMap(range.getFirstRow(), range.getLastRow() + 1).keySet())) {
                allocate(range.getLastColumn() - from);
                IntStream.rangeClosed(from, range.getLastColumn()).forEach(in -> put(at, in, text, stored));
            }
        }
    }
}
