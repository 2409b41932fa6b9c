package fairdecide.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fairdecide.cli.Script;
import fairdecide.cli.Terminal;
import fairdecide.io.Loaded;
import fairdecide.io.Loader;
import fairdecide.io.ReadOptions;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A command run in this process, with what it printed. */
public record Run(int status, String out, String err) {
    public static final Path RESOURCES = Path.of("src/test/resources");

    public static Run of(Script script, Object... args) {
        return withInput("", script, args);
    }

    public static Run withInput(String input, Script script, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, false);
        int status =
                script.execute(terminal, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    public static String classOf(String command) {
        return command.equals("new") ? "starter" : command;
    }

    public static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (JsonProcessingException malformed) {
            throw new AssertionError(json, malformed);
        }
    }

    public static Loaded read(String text, ReadOptions options) {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    public static Loaded read(byte[] bytes, ReadOptions options) {
        return Loader.load("input", new ByteArrayInputStream(bytes), options);
    }

    public static Instance read(String text) {
        return read(text, ReadOptions.defaults()).instance();
    }

    public JsonNode json() {
        return parse(out);
    }

    /** The output with the terminal's line breaks undone. */
    public String prose() {
        return out.replaceAll("\\s+", " ");
    }

    /** Each alternative, or good, with the players' utilities run together, as in "Venue: Barn 110, Loft 001". */
    public static String digest(Instance instance) {
        return IntStream.range(0, instance.issueCount())
                .mapToObj(t -> instance.issues().get(t)
                        + (instance.isGoods()
                                ? " " + utilities(instance, t, -1)
                                : IntStream.range(0, instance.alternatives(t).size())
                                        .mapToObj(
                                                a -> instance.alternatives(t).get(a) + " " + utilities(instance, t, a))
                                        .collect(Collectors.joining(", ", ": ", ""))))
                .collect(Collectors.joining("; "));
    }

    private static String utilities(Instance instance, int issue, int alternative) {
        return IntStream.range(0, instance.playerCount())
                .mapToObj(i -> Fractions.text(instance.utility(i, issue, alternative < 0 ? i : alternative)))
                .collect(Collectors.joining());
    }

    public static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
