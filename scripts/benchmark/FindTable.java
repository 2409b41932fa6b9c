package scripts.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fairdecide.axioms.Requirement;
import fairdecide.cli.Terminal;
import fairdecide.io.Loader;
import fairdecide.io.ReadOptions;
import fairdecide.io.SafeFiles;
import fairdecide.mechanisms.Finder;
import fairdecide.model.Instance;
import fairdecide.search.Budget;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Hard questions for {@code find}, with their stored answers: a row for each list of axioms. */
public final class FindTable {
    private final Terminal terminal;
    private final double timeLimit;
    private boolean consistent = true;

    private record Timing(String status, boolean right, double seconds) {}

    public FindTable(Terminal terminal, double timeLimit) {
        this.terminal = terminal;
        this.timeLimit = timeLimit;
    }

    /** False if a question was left open or got another answer than the stored one. */
    public boolean isConsistent() {
        return consistent;
    }

    public void print(Path suite) {
        Map<String, List<Timing>> rows = new TreeMap<>();
        try {
            for (String line : Files.readAllLines(suite)) {
                JsonNode question = new ObjectMapper().readTree(line);
                rows.computeIfAbsent(
                                question.get("require").asText().replaceAll(":[\\d/]+", ""), fresh -> new ArrayList<>())
                        .add(ask(question));
            }
        } catch (IOException unreadable) {
            throw SafeFiles.failure(suite, "read", unreadable);
        }
        rows.put("together", rows.values().stream().flatMap(List::stream).toList());
        Stopwatch.print(
                terminal,
                "\n| find | found | none | open or wrong | seconds in all | slowest |\n|%s",
                " --- |".repeat(6));
        rows.forEach((axioms, timings) -> Stopwatch.print(
                terminal,
                "| %s | %d | %d | %d | %.2f | %.2f |",
                axioms,
                timings.stream()
                        .filter(timing -> timing.status().equals("found"))
                        .count(),
                timings.stream()
                        .filter(timing -> timing.status().equals("none"))
                        .count(),
                timings.stream().filter(timing -> !timing.right()).count(),
                timings.stream().mapToDouble(Timing::seconds).sum(),
                timings.stream().mapToDouble(Timing::seconds).max().orElse(0)));
    }

    private Timing ask(JsonNode question) {
        byte[] text = question.get("instance").toString().getBytes(StandardCharsets.UTF_8);
        String name = question.get("name").asText();
        Instance instance = Loader.load(name, new ByteArrayInputStream(text), ReadOptions.defaults())
                .instance();
        List<Requirement> requirements =
                Requirement.parse(question.get("require").asText());
        Stopwatch.Timed<Finder.Answer> timed =
                Stopwatch.once(() -> Finder.find(instance, requirements, Budget.ofSeconds(timeLimit)));
        String status = timed.value().status().toString();
        boolean right = status.equals(question.get("status").asText());
        if (!right) {
            consistent = false;
            terminal.note(name + " with " + requirements + ": " + status + " instead of "
                    + question.get("status").asText());
        }
        return new Timing(status, right, timed.seconds());
    }
}
