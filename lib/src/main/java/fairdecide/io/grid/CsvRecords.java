package fairdecide.io.grid;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import com.univocity.parsers.csv.UnescapedQuoteHandling;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the records of delimited text, by the cheapest means that will do. The parser needs room for the widest
 * record in advance, and room for the limit takes megabytes that each garbage collection then scans. So it gets that
 * only once {@link PlainLines} or the usual room has failed.
 */
final class CsvRecords {
    static final int MOST_COLUMNS = 2_000_000;
    /** Read as a last line. The parser accepts a quote that never closes, and then this goes missing. */
    static final String END = "\uffffend";

    static final int USUAL_COLUMNS = 1 << 14;

    private final Source source;
    private final char delimiter;
    private final UnescapedQuoteHandling strayQuotes;
    private final int mostColumns;
    private final PlainLines plain;
    private @Nullable CsvParser parser;
    private int room;
    private int given;
    private boolean ended;

    CsvRecords(Source source, char delimiter, UnescapedQuoteHandling strayQuotes) {
        this.source = source;
        this.delimiter = delimiter;
        this.strayQuotes = strayQuotes;
        mostColumns = Math.min(MOST_COLUMNS, source.bytes.length + 2);
        room = Math.min(USUAL_COLUMNS, mostColumns);
        plain = new PlainLines(source, delimiter);
        parser = PlainLines.suit(source, delimiter) ? null : parser(source, delimiter, strayQuotes, room);
    }

    static CsvParser parser(Source source, char delimiter, UnescapedQuoteHandling strayQuotes, int columns) {
        CsvParserSettings settings = new CsvParserSettings();
        settings.getFormat().setDelimiter(delimiter);
        settings.getFormat().setLineSeparator("\n");
        settings.setCommentProcessingEnabled(false);
        settings.setSkipEmptyLines(false);
        settings.setReadInputOnSeparateThread(false);
        settings.setInputBufferSize(1 << 14);
        settings.setMaxCharsPerColumn(-1);
        settings.setUnescapedQuoteHandling(strayQuotes);
        settings.setMaxColumns(columns);
        CsvParser parser = new CsvParser(settings);
        parser.beginParsing(source.text("\n" + END + "\n"));
        return parser;
    }

    /** The cells of the next record, with null for a blank one; null after the last record. */
    @Nullable
    String @Nullable [] next() {
        if (parser == null && !plain.hasNext()) {
            String[] last = ended ? null : new String[] {END};
            ended = true;
            return last;
        }
        try {
            @Nullable String[] cells = parser == null ? plain.next(room) : parser.parseNext();
            if (cells != null || parser != null) {
                given++;
                return cells;
            }
        } catch (TextParsingException failure) {
            if (room == mostColumns) {
                throw failure;
            }
        }
        room = mostColumns;
        parser = parser(source, delimiter, strayQuotes, room);
        for (int skipped = 0; skipped < given; skipped++) {
            parser.parseNext();
        }
        return next();
    }
}
