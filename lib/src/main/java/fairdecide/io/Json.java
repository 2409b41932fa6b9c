package fairdecide.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import fairdecide.model.Fractions;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes maps, collections and streams as one line of ASCII JSON. Exact numbers become strings such as {@code "7/2"}. */
public final class Json {
    /** JSON's null. */
    public static final Object NULL = new Object();

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private Json() {}

    /** An object that keeps its order and can be added to, from alternating keys and values. */
    public static Map<String, Object> object(Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int k = 0; k < members.length; k += 2) {
            object.put(members[k].toString(), members[k + 1]);
        }
        return object;
    }

    public static String text(Object value) {
        StringWriter text = new StringWriter();
        try {
            write(value, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    static void write(Object value, Writer out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            write(value, json);
        }
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : object.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                write(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> || value instanceof Stream<?>) {
            json.writeStartArray();
            for (Iterator<?> each =
                            value instanceof Collection<?> all ? all.iterator() : ((Stream<?>) value).iterator();
                    each.hasNext(); ) {
                write(each.next(), json);
            }
            json.writeEndArray();
        } else if (value instanceof BigFraction exact) {
            json.writeString(Fractions.text(exact));
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else if (value == NULL) {
            json.writeNull();
        } else if (value.getClass().isArray()) {
            throw new IllegalArgumentException("An array cannot be written as JSON. Give a list or a stream.");
        } else {
            json.writeString(value.toString());
        }
    }
}
