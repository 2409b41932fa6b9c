package fairdecide.io.grid;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** Walks JSON text as a stream, and gives every error the path at which it arose. */
public final class JsonCursor {
    private static final int MOST_DEPTH = 64;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MOST_DEPTH).build())
            .build();

    private final String file;
    private final JsonParser parser;
    private final Map<String, BigFraction> cache = new HashMap<>();

    /** Reads the value that the cursor is on, under its key or index. */
    public interface Step<K> {
        void read(K key) throws IOException;
    }

    private JsonCursor(String file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** Hands the cursor, on the document's one value, to a reader. */
    public static void read(Source source, Step<JsonCursor> reader) {
        try (JsonParser parser = FACTORY.createParser(source.text())) {
            JsonCursor cursor = new JsonCursor(source.name, parser);
            try {
                parser.nextToken();
                reader.read(cursor);
                if (parser.nextToken() != null) {
                    throw new InputException("more follows the end of the JSON object. Keep one object in a file.");
                }
            } catch (InputException refusal) {
                throw new InputException(cursor.place() + refusal.getMessage(), refusal);
            } catch (StreamConstraintsException beyond) {
                String limits = MOST_DEPTH + " levels of nesting, or of " + Fractions.MOST_DIGITS + " digits a number";
                throw new InputException(
                        cursor.place() + "the JSON is beyond the limit of " + limits + ". Simplify it.", beyond);
            } catch (JsonProcessingException malformed) {
                String cause = String.valueOf(malformed.getOriginalMessage())
                        .replaceAll("(?s)( \\((for|start marker) |: enable `).*", "");
                throw new InputException(
                        cursor.place() + "this is not valid JSON: " + cause + ". Correct it there.", malformed);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Hands the members of the document's object to the readers for their keys, and skips the rest. */
    public static void readMembers(Source source, Map<String, Step<JsonCursor>> readers) {
        Function<String, Step<JsonCursor>> readerFor = key -> readers.getOrDefault(key, JsonCursor::skip);
        read(source, json -> json.object(key -> readerFor.apply(key).read(json)));
    }

    private String place() {
        StringBuilder path = new StringBuilder();
        for (JsonStreamContext at = parser.getParsingContext(); at != null; at = at.getParent()) {
            String key = at.hasCurrentName() ? "." + at.getCurrentName() : "";
            path.insert(0, at.inArray() && at.hasCurrentIndex() ? "[" + at.getCurrentIndex() + "]" : key);
        }
        return file + ", line " + parser.currentLocation().getLineNr() + ", column "
                + parser.currentLocation().getColumnNr() + ", at $"
                + (path.length() > 120 ? path.substring(0, 120) + "..." : path) + ": ";
    }

    public void object(Step<String> member) throws IOException {
        expect(parser.currentToken() == JsonToken.START_OBJECT, "an object in { }");
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            parser.nextToken();
            member.read(key);
        }
    }

    /** Returns the number of elements. */
    public int array(Step<Integer> element) throws IOException {
        expect(parser.currentToken() == JsonToken.START_ARRAY, "a list in [ ]");
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            element.read(count++);
        }
        return count;
    }

    public void skip() throws IOException {
        parser.skipChildren();
    }

    public String name() throws IOException {
        JsonToken token = parser.currentToken();
        boolean written = token == JsonToken.VALUE_STRING || token.isNumeric();
        expect(written && !parser.getText().isBlank(), "a name in quotation marks");
        return parser.getText();
    }

    /** A number, or a string with a number or a fraction; null and blank are 0. */
    public BigFraction utility() throws IOException {
        BigFraction utility = number();
        if (utility.signum() < 0) {
            throw new InputException(parser.getText() + " is negative. Utilities must be 0 or more.");
        }
        return utility;
    }

    public boolean isNull() {
        return parser.currentToken() == JsonToken.VALUE_NULL;
    }

    public boolean isObject() {
        return parser.currentToken() == JsonToken.START_OBJECT;
    }

    /** The same, of either sign. */
    public BigFraction number() throws IOException {
        JsonToken token = parser.currentToken();
        expect(token.isNumeric() || token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NULL, "a number");
        String text = token == JsonToken.VALUE_NULL ? "" : parser.getText();
        if (cache.size() > 1 << 16) {
            cache.clear();
        }
        return cache.computeIfAbsent(text, fresh -> fresh.isBlank() ? BigFraction.ZERO : Fractions.parse(fresh));
    }

    private static void expect(boolean found, String wanted) {
        if (!found) {
            throw new InputException("this should be " + wanted + ". Correct it.");
        }
    }
}
