package fairdecide.io.grid;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import com.univocity.parsers.csv.UnescapedQuoteHandling;
import fairdecide.model.InputException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Delimited text. The delimiter is that of a {@code sep=} line, or else the one that splits the first rows most evenly. */
public final class CsvGrid implements Grid {
    /** Apostrophes are included so that text which starts with the guard itself comes back too. */
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r]");

    private static final int SAMPLE_ROWS = 40;
    private static final int MOST_COLUMNS = 2_000_000;
    /** Read as a last line. The parser accepts a quote that never closes, and then this goes missing. */
    private static final String END = "\uffffend";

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
        for (char candidate : "\t;,|".toCharArray()) {
            if (!contains(source.bytes, candidate)) {
                continue;
            }
            Map<Integer, Integer> rowsOfWidth = new HashMap<>();
            CsvParser parser = start(source, candidate, UnescapedQuoteHandling.STOP_AT_DELIMITER);
            try {
                for (int read = 0; read < SAMPLE_ROWS; ) {
                    String[] cells = parser.parseNext();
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
            parser.stopParsing();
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

    /** In every encoding that is read, a delimiter's own byte is there if the delimiter is. */
    private static boolean contains(byte[] bytes, char delimiter) {
        for (byte next : bytes) {
            if (next == delimiter) {
                return true;
            }
        }
        return false;
    }

    private static CsvParser start(Source source, char delimiter, UnescapedQuoteHandling strayQuotes) {
        CsvParserSettings settings = new CsvParserSettings();
        settings.getFormat().setDelimiter(delimiter);
        settings.getFormat().setLineSeparator("\n");
        settings.setCommentProcessingEnabled(false);
        settings.setSkipEmptyLines(false);
        settings.setReadInputOnSeparateThread(false);
        settings.setInputBufferSize(1 << 14);
        settings.setMaxCharsPerColumn(-1);
        settings.setMaxColumns(Math.min(MOST_COLUMNS, source.bytes.length + 2));
        settings.setUnescapedQuoteHandling(strayQuotes);
        CsvParser parser = new CsvParser(settings);
        parser.beginParsing(source.text("\n" + END + "\n"));
        return parser;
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
        CsvParser parser = start(source, delimiter, strayQuotes);
        boolean skip = declared;
        for (int number = 1; ; number++) {
            String[] cells = next(parser, number);
            String last = cells.length == 0 ? END + END : cells[cells.length - 1];
            if (last != null && last.contains(END)) {
                if (!last.equals(END)) {
                    throw new InputException(name() + ", row " + number + ", column " + Math.max(1, cells.length)
                            + ": a quotation mark opens here and never closes. Close it or remove it.");
                }
                return;
            }
            for (int c = 0; c < cells.length; c++) {
                cells[c] = cells[c] == null ? "" : unguard(cells[c]);
            }
            Row row = new Row(number, cells);
            if (row.extent() > 0 && !skip && !goesOn.test(row)) {
                return;
            }
            skip &= row.extent() == 0;
        }
    }

    private String[] next(CsvParser parser, int number) {
        try {
            String[] cells = parser.parseNext();
            return cells == null ? new String[0] : cells;
        } catch (TextParsingException malformed) {
            String cause = malformed.getColumnIndex() >= MOST_COLUMNS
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
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
