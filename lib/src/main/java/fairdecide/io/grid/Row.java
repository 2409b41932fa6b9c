package fairdecide.io.grid;

import fairdecide.model.Names;
import java.text.Normalizer;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of a {@link Grid}: trimmed text cells, and for a workbook the numbers behind what they display. */
public final class Row {
    private static final String[] NO_NUMBERS = {};

    /** From 1, as a spreadsheet counts. */
    public final int number;

    private final @Nullable String[] cells;
    private final @Nullable String[] numbers;
    private final Map<Integer, String> faults;
    private final int extent;

    public Row(int number, @Nullable String[] cells) {
        this(number, cells, NO_NUMBERS);
    }

    public Row(int number, @Nullable String[] cells, @Nullable String[] numbers) {
        this(number, cells, numbers, Map.of());
    }

    /** Takes over the arrays, and cleans the cells. */
    Row(int number, @Nullable String[] cells, @Nullable String[] numbers, Map<Integer, String> faults) {
        this.faults = faults;
        this.number = number;
        this.cells = cells;
        this.numbers = numbers;
        int last = 0;
        for (int c = 0; c < cells.length; c++) {
            String raw = cells[c];
            if (raw != null) {
                String text = clean(raw);
                cells[c] = text;
                last = text.isEmpty() ? last : c + 1;
            }
        }
        extent = last;
    }

    /** Text without the differences that cannot be seen: outer and unusual spaces, and how accents are encoded. */
    public static String clean(String raw) {
        if (raw.length() == 1 && raw.charAt(0) > ' ' && raw.charAt(0) <= '~') {
            return raw;
        }
        for (int k = 0; k < raw.length(); k++) {
            if (raw.charAt(k) > '~' || raw.charAt(k) == '\r') {
                String spaced = raw.replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .replace('\u00a0', ' ')
                        .replace('\u202f', ' ')
                        .replace('\u2007', ' ')
                        .replace("\ufeff", "")
                        .replace("\u200b", "");
                return Normalizer.normalize(spaced, Normalizer.Form.NFC).strip();
            }
        }
        return raw.strip();
    }

    /** Empty beyond the row's end. */
    public String cell(int column) {
        String text = column < cells.length ? cells[column] : null;
        return text == null ? "" : text;
    }

    /** The first column from this one on that is not blank, or else any from the {@link #extent} on. */
    public int nextFilled(int column) {
        int c = column;
        while (c < extent && (cells[c] == null || cell(c).isEmpty())) {
            c++;
        }
        return c;
    }

    /** The exact number of a workbook's cell, whose display may be rounded. */
    @Nullable
    public String storedNumber(int column) {
        return column < numbers.length ? numbers[column] : null;
    }

    /** What is wrong with a workbook's cells, by column. It matters only in columns that are read. */
    public Map<Integer, String> faults() {
        return faults;
    }

    /** A copy with other text in a column before its end. */
    public Row with(int column, String text) {
        @Nullable String[] changed = cells.clone();
        changed[column] = text;
        return new Row(number, changed, numbers, faults);
    }

    /** One past the last cell that is not blank. */
    public int extent() {
        return extent;
    }

    /** The first column that is not blank. */
    public int start() {
        return IntStream.range(0, extent)
                .filter(c -> !cell(c).isEmpty())
                .findFirst()
                .orElse(0);
    }

    public int filled() {
        return (int) IntStream.range(0, extent).filter(c -> !cell(c).isEmpty()).count();
    }

    public static String place(String file, int row, int column, String heading) {
        StringBuilder letters = new StringBuilder();
        for (int c = column; c >= 0; c = c / 26 - 1) {
            letters.insert(0, (char) ('A' + c % 26));
        }
        return file + ", row " + row + ", column " + (column + 1) + " (" + letters + row
                + (heading.isEmpty() ? "" : ", under " + Names.quoted(heading)) + ")";
    }
}
