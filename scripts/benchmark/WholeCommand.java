package scripts.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fairdecide.cli.Script;
import fairdecide.io.Format;
import fairdecide.io.InstanceWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * {@code decide} as a user runs it, in a process of its own. Outside a clone, a {@link Child} that reads, decides and audits stands in.
 *
 * @param firstRun the seconds of its search, on a JVM that has compiled nothing yet
 * @param seconds from its start to its end, with reading, the audit and the output
 */
record WholeCommand(double firstRun, double seconds, boolean optimal, double gap) {
    private static final int REPEATS = 3;
    private static final double MOST_SECONDS_TO_REPEAT = 3;

    /** The medians of a few runs, or one long run. */
    static WholeCommand of(Case each, String mechanism, double timeLimit) {
        List<WholeCommand> runs = new ArrayList<>();
        Child.inScratch(folder -> {
            Path file = each.file() != null ? each.file() : folder.resolve("instance.json");
            if (each.file() == null) {
                InstanceWriter.of(each.instance(), Format.JSON).save(file);
            }
            String limit = String.valueOf(timeLimit);
            List<String> command = isInClone()
                    ? decide(file.toString(), "-m", mechanism, "--time-limit", limit, "--json")
                    : Child.command(List.of(), "decide", file, mechanism, limit);
            do {
                runs.add(run(command));
            } while (runs.size() < REPEATS && runs.get(0).seconds < MOST_SECONDS_TO_REPEAT);
        });
        WholeCommand first = runs.get(0);
        return new WholeCommand(
                median(runs, WholeCommand::firstRun), median(runs, WholeCommand::seconds), first.optimal, first.gap);
    }

    /** Has JBang build the command, which it does once. */
    static void prepare() {
        if (isInClone()) {
            Child.output(decide("--help"));
        }
    }

    static boolean isInClone() {
        return Files.isExecutable(Script.home().resolve("jbang"))
                && Files.exists(Script.home().resolve("scripts/decide.java"));
    }

    /** Through the wrapper of a clone. */
    static List<String> decide(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(Script.home().resolve("jbang").toString(), "decide"));
        command.addAll(List.of(arguments));
        return command;
    }

    private static WholeCommand run(List<String> command) {
        Stopwatch.Timed<String> timed = Stopwatch.once(() -> Child.output(command));
        try {
            JsonNode result = new ObjectMapper().readTree(timed.value());
            return new WholeCommand(
                    result.path("solveSeconds").asDouble(),
                    timed.seconds(),
                    result.path("status").asText().equals("optimal"),
                    result.path("gap").asDouble());
        } catch (IOException garbled) {
            throw new IllegalStateException("A command printed no JSON.", garbled);
        }
    }

    private static double median(List<WholeCommand> runs, ToDoubleFunction<WholeCommand> measure) {
        return runs.stream().mapToDouble(measure).sorted().toArray()[runs.size() / 2];
    }
}
