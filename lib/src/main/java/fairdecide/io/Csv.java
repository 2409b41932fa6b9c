package fairdecide.io;

import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.Reader;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes CSV that a spreadsheet shows as it is, and that reads back unchanged. */
public final class Csv {
    /** Apostrophes are included so that text which starts with the guard itself comes back too. */
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r]");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;|\t\r\n]|^\\s|\\s$");

    private Csv() {}

    /** One line, with its line feed. A cell that a spreadsheet would take for a formula gets an apostrophe in front. */
    public static String line(List<String> cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (String cell : cells) {
            String text = FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
            line.add(NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        return line.toString();
    }

    /** Hands over each row of a file that {@link #line} wrote. */
    public static void read(Reader text, Consumer<List<String>> visitor) {
        CsvParserSettings settings = new CsvParserSettings();
        settings.getFormat().setLineSeparator("\n");
        settings.setCommentProcessingEnabled(false);
        settings.setReadInputOnSeparateThread(false);
        settings.setNullValue("");
        for (String[] cells : new CsvParser(settings).iterate(text)) {
            visitor.accept(Stream.of(cells).map(Csv::unguard).toList());
        }
    }

    static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
