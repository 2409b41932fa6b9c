package scripts.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import fairdecide.cli.Script;
import fairdecide.experiment.Experiment;
import fairdecide.experiment.Summary;
import fairdecide.io.Loaded;
import fairdecide.io.Loader;
import fairdecide.io.ReadOptions;
import fairdecide.io.SafeFiles;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.report.Report;
import fairdecide.report.ResearchReports;
import fairdecide.search.Budget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Measurements that need a JVM of their own, for a heap of a fixed size. */
public final class Child {
    private static final double MB = 1 << 20;

    private Child() {}

    /** The numbers that a task prints. */
    static double[] run(int heapMegabytes, Object... task) {
        List<String> command = command(List.of("-Xmx" + heapMegabytes + "m"), task);
        return Stream.of(output(command).strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static List<String> command(List<String> options, Object... task) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
        Stream.of(task).map(String::valueOf).forEach(command::add);
        return command;
    }

    /** What a command prints on standard output. It may end undecided. */
    static String output(List<String> command) {
        try {
            Process process = new ProcessBuilder(command).start();
            CompletableFuture<String> notes = CompletableFuture.supplyAsync(
                    () -> process.errorReader().lines().collect(Collectors.joining("\n")));
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != Script.DONE && process.exitValue() != Script.UNDECIDED) {
                throw new IllegalStateException("A measurement failed: " + notes.join());
            }
            return printed;
        } catch (IOException | InterruptedException failed) {
            throw new IllegalStateException("A measurement could not be run.", failed);
        }
    }

    /** Runs a step in a folder that is deleted afterwards. */
    static void inScratch(Consumer<Path> step) {
        try {
            Path folder = Files.createTempDirectory("fairdecide-bench");
            try {
                step.accept(folder);
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    public static void main(String... args) {
        switch (args[0]) {
            case "experiment" ->
                inScratch(folder -> experiment(
                        Long.parseLong(args[1]), Integer.parseInt(args[2]), Integer.parseInt(args[3]), folder));
            case "decide" -> {
                Budget budget = Budget.ofSeconds(Double.parseDouble(args[3]));
                Result result = Mechanisms.named(args[2])
                        .decide(
                                Loader.load(Path.of(args[1]), ReadOptions.defaults())
                                        .instance(),
                                budget);
                result.audit(budget);
                System.out.println(new ObjectMapper()
                        .valueToTree(Map.of(
                                "solveSeconds",
                                result.seconds(),
                                "status",
                                result.status().toString(),
                                "gap",
                                result.gap()))
                        .toString());
            }
            case "read" -> {
                Stopwatch.Timed<Loaded> timed =
                        Stopwatch.once(() -> Loader.load(Path.of(args[1]), ReadOptions.defaults()));
                System.out.println(timed.seconds() + " " + heapInUse() + " "
                        + timed.value().instance().matrix().entryCount());
            }
            default -> {
                Instance instance = Suites.scores(1000, 2000, 4, 100, Long.parseLong(args[1]))
                        .instance();
                Budget budget = Budget.ofSeconds(Double.parseDouble(args[3]));
                Result result = Mechanisms.named(args[2]).decide(instance, budget);
                System.out.println(result.seconds() + " " + result.gap() + " "
                        + Stopwatch.once(() -> result.audit(budget)).seconds());
            }
        }
    }

    /** Times the second of two experiments, so that the JVM is warm, as it is for the baseline. */
    private static void experiment(long seed, int runs, int threads, Path folder) {
        Experiment experiment = Experiment.of(List.of(Pipeline.family()))
                .seed(seed)
                .threads(threads)
                .runs(runs);
        Experiment warmUp = experiment.seed(seed + 1).runs(10_000);
        warmUp.runInto(folder.resolve("warm-up"), warmUp::runHere, done -> {});
        Stopwatch.Timed<Summary> timed = Stopwatch.once(() -> {
            Summary summary = experiment.runInto(folder, experiment::runHere, done -> {});
            SafeFiles.write(
                    folder.resolve("report.html"),
                    ResearchReports.of(summary, Report.Detail.PAGE).page());
            return summary;
        });
        System.out.println(timed.seconds() + " " + heapInUse() + " "
                + timed.value().mechanisms().size());
    }

    private static double heapInUse() {
        System.gc();
        return (double) (Runtime.getRuntime().totalMemory()
                        - Runtime.getRuntime().freeMemory())
                / MB;
    }
}
