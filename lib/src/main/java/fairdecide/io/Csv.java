package fairdecide.io;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import fairdecide.io.grid.CsvGrid;
import fairdecide.model.Fractions;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes CSV that a spreadsheet shows as it is, and that reads back unchanged. */
public final class Csv {

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;|\t\r\n]|^\\s|\\s$");

    private Csv() {}

    /** One line, with its line feed. A cell that a spreadsheet would take for a formula gets an apostrophe in front. */
    public static String line(List<String> cells) {
        return line(cells, cells.size());
    }

    /** The same, but the cells from a position on are numbers, whose minus sign needs no guard. Not promised to users. */
    public static String line(List<String> cells, int firstNumber) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (int c = 0; c < cells.size(); c++) {
            String text =
                    c >= firstNumber && Fractions.isNumber(cells.get(c)) ? cells.get(c) : CsvGrid.guard(cells.get(c));
            line.add(NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        return line.toString();
    }

    static void write(Stream<List<String>> rows, Writer out) throws IOException {
        for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
            out.write(line(each.next()));
        }
        out.flush();
    }

    /** A function from a line that {@link #line} wrote back to its cells. Threads that share it take turns. */
    public static Function<String, List<String>> lineReader() {
        CsvParserSettings settings = new CsvParserSettings();
        settings.setCommentProcessingEnabled(false);
        settings.setMaxCharsPerColumn(-1);
        settings.setNullValue("");
        settings.setEmptyValue("");
        CsvParser parser = new CsvParser(settings);
        return line -> {
            synchronized (parser) {
                return line.isBlank()
                        ? List.of()
                        : Stream.of(parser.parseLine(line))
                                .map(CsvGrid::unguard)
                                .toList();
            }
        };
    }
}
