package fairdecide.io.grid;

import static org.assertj.core.api.Assertions.assertThat;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.UnescapedQuoteHandling;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;

/** The short cuts against the parser with all the room that it could need. */
class CsvRecordsProperties {
    private static final String PLAIN = ",,,;|\t\t  \n\n\r1a'#\\\u001f\u007f";

    @Property(seed = "1", tries = 3000)
    void plainTextSplitsAsTheParserWould(@ForAll long seed) {
        Random random = new Random(seed);
        assertSameRecords(text(random, PLAIN), "\t;,| ".charAt(random.nextInt(5)), random);
    }

    @Property(seed = "2", tries = 200)
    void recordsAroundTheUsualWidthKeepTheirCellsAndErrors(@ForAll long seed) {
        Random random = new Random(seed);
        String letters = random.nextBoolean() ? PLAIN : PLAIN + "\"\"\u00e9";
        String wide = "\nx" + ",".repeat(CsvRecords.USUAL_COLUMNS - 3 + random.nextInt(5));
        assertSameRecords(text(random, letters) + wide + text(random, letters), ',', random);
    }

    private static String text(Random random, String letters) {
        return random.ints(random.nextInt(30), 0, letters.length())
                .mapToObj(k -> letters.substring(k, k + 1))
                .collect(Collectors.joining());
    }

    private static void assertSameRecords(String text, char delimiter, Random random) {
        Source source = new Source("t.csv", text.getBytes(StandardCharsets.UTF_8), "t.csv", null);
        UnescapedQuoteHandling strayQuotes =
                random.nextBoolean() ? UnescapedQuoteHandling.RAISE_ERROR : UnescapedQuoteHandling.STOP_AT_DELIMITER;
        CsvParser parser = CsvRecords.parser(source, delimiter, strayQuotes, source.bytes.length + 2);
        assertThat(all(new CsvRecords(source, delimiter, strayQuotes)::next)).isEqualTo(all(parser::parseNext));
    }

    private static List<Object> all(Supplier<String @Nullable []> records) {
        List<Object> all = new ArrayList<>();
        try {
            for (String[] cells = records.get(); cells != null; cells = records.get()) {
                all.add(Arrays.asList(cells));
            }
        } catch (TextParsingException malformed) {
            all.add(malformed.getColumnIndex());
        }
        return all;
    }
}
