package fairdecide.io.grid;

import static fairdecide.io.grid.CsvRecords.END;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.UnescapedQuoteHandling;
import fairdecide.model.InputException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Delimited text. The delimiter is that of a {@code sep=} line, or else the one that splits the first rows most evenly. */
public final class CsvGrid implements Grid {
    /** Apostrophes are included so that text which starts with the guard itself comes back too. */
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r]");

    private static final int SAMPLE_ROWS = 40;

    private final Source source;
    private final boolean declared;
    private final char delimiter;
    private final UnescapedQuoteHandling strayQuotes;

    public CsvGrid(Source source) {
        this.source = source;
        Matcher separator = Pattern.compile("(?i)\"?sep=(.)\"?[,; \\t]*\n").matcher(source.opening());
        declared = separator.lookingAt();
        delimiter = declared ? separator.group(1).charAt(0) : likeliestDelimiter(source);
        strayQuotes = UnescapedQuoteHandling.RAISE_ERROR;
    }

    /** For a format whose delimiter is known, and whose reader checks each row's width. A stray quotation mark is text. */
    public CsvGrid(Source source, char delimiter) {
        this.source = source;
        this.delimiter = delimiter;
        declared = false;
        strayQuotes = UnescapedQuoteHandling.STOP_AT_DELIMITER;
    }

    private static char likeliestDelimiter(Source source) {
        char best = ',';
        double bestEvenness = 0;
        if (!source.has('\t') && !source.has(';') && !source.has('|')) {
            return best;
        }
        for (char candidate : "\t;,|".toCharArray()) {
            if (!source.has(candidate)) {
                continue;
            }
            Map<Integer, Integer> rowsOfWidth = new HashMap<>();
            CsvRecords records = new CsvRecords(source, candidate, UnescapedQuoteHandling.STOP_AT_DELIMITER);
            try {
                for (int read = 0; read < SAMPLE_ROWS; ) {
                    @Nullable String[] cells = records.next();
                    if (cells == null) {
                        break;
                    }
                    read += cells.length > 1 || cells[0] != null ? 1 : 0;
                    rowsOfWidth.merge(cells.length, 1, Integer::sum);
                }
            } catch (TextParsingException tooWide) {
                // The real pass says where.
                return candidate;
            }
            rowsOfWidth.remove(1);
            // Rows that split at all, then rows that split alike; the width only breaks ties.
            int split = rowsOfWidth.values().stream().mapToInt(rows -> rows).sum();
            double alike = rowsOfWidth.entrySet().stream()
                    .mapToDouble(width -> width.getValue() + 1 - 1.0 / width.getKey())
                    .max()
                    .orElse(0);
            double evenness = split + alike;
            if (evenness > bestEvenness) {
                best = candidate;
                bestEvenness = evenness;
            }
        }
        return best;
    }

    @Override
    public String name() {
        return source.name;
    }

    @Override
    public boolean suggestsDecimalComma() {
        return delimiter == ';';
    }

    @Override
    public void scan(Predicate<Row> goesOn) {
        CsvRecords records = new CsvRecords(source, delimiter, strayQuotes);
        boolean skip = declared;
        for (int number = 1; ; number++) {
            @Nullable String[] cells = next(records, number);
            String last = cells.length == 0 ? END + END : cells[cells.length - 1];
            if (last != null && last.contains(END)) {
                if (!last.equals(END)) {
                    throw new InputException(name() + ", row " + number + ", column " + Math.max(1, cells.length)
                            + ": a quotation mark opens here and never closes. Close it or remove it.");
                }
                return;
            }
            if (source.has('\'')) {
                unguardAll(cells);
            }
            Row row = new Row(number, cells);
            if (row.extent() > 0 && !skip && !goesOn.test(row)) {
                return;
            }
            skip &= row.extent() == 0;
        }
    }

    private static void unguardAll(@Nullable String[] cells) {
        for (int c = 0; c < cells.length; c++) {
            String cell = cells[c];
            if (cell != null && isGuarded(cell)) {
                cells[c] = cell.substring(1);
            }
        }
    }

    private @Nullable String[] next(CsvRecords records, int number) {
        try {
            @Nullable String[] cells = records.next();
            return cells == null ? new String[0] : cells;
        } catch (TextParsingException malformed) {
            String cause = malformed.getColumnIndex() >= CsvRecords.MOST_COLUMNS
                    ? "there are more than the limit of 2,000,000 columns. Use the long format."
                    : "a quoted cell has a stray quotation mark. Close the quote, or double each mark inside it.";
            int column = Math.max(0, malformed.getColumnIndex()) + 1;
            throw new InputException(name() + ", row " + number + ", column " + column + ": " + cause, malformed);
        }
    }

    /** Puts an apostrophe before a cell that a spreadsheet would take for a formula. */
    public static String guard(String cell) {
        return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    }

    public static String unguard(String cell) {
        return isGuarded(cell) ? cell.substring(1) : cell;
    }

    private static boolean isGuarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt();
    }
}
