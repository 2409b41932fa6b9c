package fairdecide.io.grid;

import fairdecide.io.Limits;
import fairdecide.model.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** Collects a worksheet's cells as they are displayed, with the numbers behind them and merged cells filled in. */
final class SheetCells implements XSSFSheetXMLHandler.SheetContentsHandler {
    /** Spreadsheets keep 15 digits; what a double holds beyond them is noise, as in 0.1 + 0.2. */
    private static final MathContext SPREADSHEET = new MathContext(15);

    private static final int MOST_CELLS = 50_000_000;

    private final String name;
    private final boolean from1904;
    private final TreeMap<Integer, Cells> rows = new TreeMap<>();
    private final List<CellRangeAddress> merged = new ArrayList<>();
    private final Map<String, String> shared = new HashMap<>();
    private long allocated;
    private int row;
    private int column;
    private @Nullable String number;

    private static final class Cells {
        @Nullable
        String[] texts = new String[0];

        @Nullable
        String[] numbers = new String[0];

        int filled;
    }

    SheetCells(String name, boolean from1904) {
        this.name = name;
        this.from1904 = from1904;
    }

    ContentHandler handler(@Nullable Styles styles, SharedStrings strings) {
        DataFormatter display = new DataFormatter(Locale.US) {
            @Override
            public String formatRawCellContents(double value, int index, String pattern) {
                BigDecimal stored = BigDecimal.valueOf(value);
                boolean whole = value == Math.rint(value) && Math.abs(value) < 0x1p53;
                String exact = (whole ? stored : stored.round(SPREADSHEET))
                        .stripTrailingZeros()
                        .toPlainString();
                number = DateUtil.isADateFormat(index, pattern) ? null : exact;
                return index == 0 ? exact : super.formatRawCellContents(value, index, pattern, from1904);
            }
        };
        return new XSSFSheetXMLHandler(styles, null, strings, this, display, false) {
            private String type = "";
            private boolean formula;
            private int stored;
            private boolean inValue;

            @Override
            public void startElement(String uri, String element, String qualified, Attributes attributes)
                    throws SAXException {
                if (element.equals("c")) {
                    String reference = attributes.getValue("r");
                    column = reference == null ? column + 1 : new CellAddress(reference).getColumn();
                    type = String.valueOf(attributes.getValue("t"));
                    formula = false;
                    stored = 0;
                    number = null;
                } else if (element.equals("mergeCell")) {
                    merged.add(CellRangeAddress.valueOf(attributes.getValue("ref")));
                }
                formula |= element.equals("f");
                inValue = element.equals("v");
                super.startElement(uri, element, qualified, attributes);
            }

            @Override
            public void characters(char[] text, int start, int length) throws SAXException {
                stored += inValue ? length : 0;
                super.characters(text, start, length);
            }

            @Override
            public void endElement(String uri, String element, String qualified) throws SAXException {
                inValue = false;
                if (element.equals("c") && (type.equals("e") || (formula && stored == 0 && !type.equals("str")))) {
                    throw new InputException(Row.place(name, row + 1, column, "") + ": the formula "
                            + (type.equals("e")
                                    ? "gives an error. Correct it."
                                    : "has no saved value. Open the workbook in a spreadsheet and save it."));
                }
                super.endElement(uri, element, qualified);
            }
        };
    }

    @Override
    public void startRow(int index) {
        row = index;
        column = -1;
    }

    @Override
    public void endRow(int index) {}

    @Override
    public void cell(String reference, @Nullable String text, XSSFComment comment) {
        String stored = number;
        // A format may hide a number, which still counts.
        String shown = (text == null || text.isBlank()) ? stored : text;
        if (shown != null) {
            put(row, column, share(shown), stored == null ? null : share(stored));
        }
    }

    private String share(String text) {
        return text.length() > 6 ? text : shared.computeIfAbsent(text, same -> same);
    }

    private void put(int at, int in, String text, @Nullable String stored) {
        Cells cells = rows.computeIfAbsent(at, fresh -> new Cells());
        if (in >= cells.texts.length) {
            int width = Math.max(in + 1, 2 * cells.texts.length);
            allocated += width - cells.texts.length;
            Limits.check(allocated, MOST_CELLS, "cells in " + name);
            cells.texts = Arrays.copyOf(cells.texts, width);
            cells.numbers = Arrays.copyOf(cells.numbers, width);
        }
        cells.filled += cells.texts[in] == null ? 1 : 0;
        cells.texts[in] = text;
        cells.numbers[in] = stored;
    }

    List<Row> rows() {
        merged.forEach(this::fill);
        return rows.entrySet().stream()
                .map(entry -> new Row(entry.getKey() + 1, entry.getValue().texts, entry.getValue().numbers))
                .toList();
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
                allocated += range.getLastColumn() - from;
                Limits.check(allocated, MOST_CELLS, "cells in " + name);
                IntStream.rangeClosed(from, range.getLastColumn()).forEach(in -> put(at, in, text, stored));
            }
        }
    }
}
