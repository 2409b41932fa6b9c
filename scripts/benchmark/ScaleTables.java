package scripts.benchmark;

import fairdecide.cli.Script;
import fairdecide.cli.Terminal;
import fairdecide.experiment.Examples;
import fairdecide.io.Format;
import fairdecide.io.InstanceWriter;
import fairdecide.io.SafeFiles;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The suites without a baseline: ties, growth with size, and start-up. */
public final class ScaleTables {
    private final Terminal terminal;
    private final long seed;

    public ScaleTables(Terminal terminal, long seed) {
        this.terminal = terminal;
        this.seed = seed;
    }

    private void header(String... headings) {
        Stopwatch.print(terminal, "\n| %s |\n|%s", String.join(" | ", headings), " --- |".repeat(headings.length));
    }

    public void ties(double timeLimit) {
        header("ties", "mnw (ms)", "status", "leximin (ms)", "status", "harmonic (ms)", "status");
        for (Case each : Suites.ties(seed)) {
            Stopwatch.print(
                    terminal,
                    "| %s |%s",
                    each.name(),
                    Stream.of("mnw", "leximin", "harmonic")
                            .map(name -> {
                                Stopwatch.Timed<Result> timed = Stopwatch.median(() ->
                                        Mechanisms.named(name).decide(each.instance(), Budget.ofSeconds(timeLimit)));
                                return String.format(
                                        Locale.ROOT,
                                        " %.2f | %s |",
                                        1000 * timed.seconds(),
                                        timed.value().status());
                            })
                            .collect(Collectors.joining()));
        }
    }

    /** Doubling both sizes may multiply the time by 16 within O(n^2 m^2). Players' scales differ, so that many goods must move. */
    public void ppsPo() {
        header("pps-po", "seconds", "transfers", "times the row above", "O(n^2 m^2) allows");
        double previous = 0;
        for (int players = 25; players <= 100; players *= 2) {
            Random random = Seeds.random(seed, players);
            Instance instance = Suites.goods(players, 50 * players, (i, g) -> 1 + random.nextInt(100 * (1 + i % 10)));
            Stopwatch.Timed<Result> timed =
                    Stopwatch.median(() -> Mechanisms.named("pps-po").decide(instance, Budget.ofSeconds(600)));
            Stopwatch.print(
                    terminal,
                    "| %dx%d | %.2f | %d | %s |",
                    players,
                    50 * players,
                    timed.seconds(),
                    timed.value().weighting().orElseThrow().iterations(),
                    previous == 0 ? " |" : String.format(Locale.ROOT, "%.1f | 16", timed.seconds() / previous));
            previous = timed.seconds();
        }
    }

    public void reading() {
        header(
                "reading, 1 GB heap",
                "1 million: seconds",
                "MB kept",
                "10 million: seconds",
                "MB kept",
                "time ratio",
                "memory ratio");
        Child.inScratch(folder -> {
            for (Format format : List.of(Format.SHEET, Format.LONG, Format.JSON)) {
                List<double[]> sizes = Stream.of(250, 2500)
                        .map(issues -> {
                            Random random = Seeds.random(seed);
                            Path file = folder.resolve("instance");
                            InstanceWriter.of(
                                            Suites.decision(1000, issues, 4, (i, a) -> 1 + random.nextInt(100)), format)
                                    .save(file);
                            return Child.run(1024, "read", file);
                        })
                        .toList();
                double[] small = sizes.get(0);
                double[] large = sizes.get(1);
                Stopwatch.print(
                        terminal,
                        "| %s | %.1f | %.0f | %.1f | %.0f | %.1f | %.1f |",
                        format,
                        small[0],
                        small[1],
                        large[0],
                        large[1],
                        large[0] / small[0],
                        large[1] / small[1]);
            }
        });
    }

    public void large() {
        header("scores-1000x2000x4, 1 GB heap", "time limit (s)", "seconds", "proved gap", "audit (s)");
        for (String mechanism : List.of("mnw", "leximin")) {
            for (int limit : new int[] {1, 10}) {
                double[] measured = Child.run(1024, "large", seed, mechanism, limit);
                Stopwatch.print(
                        terminal,
                        "| %s | %d | %.2f | %.5f%% | %.2f |",
                        mechanism,
                        limit,
                        measured[0],
                        100 * measured[1],
                        measured[2]);
            }
        }
    }

    /** Whole processes, through the wrapper of a clone. */
    public void startup() {
        String wrapper = Script.home().resolve("jbang").toString();
        if (!Files.isExecutable(Path.of(wrapper))) {
            throw new InputException("The startup suite times ./jbang. Run it in a clone.");
        }
        header("start-up, median of 9", "empty JBang script (s)", "decide (s)", "ratio");
        Child.inScratch(folder -> {
            Path empty = folder.resolve("empty.java");
            SafeFiles.write(empty, "class empty { public static void main(String... args) {} }\n");
            Path sheet = folder.resolve("offsite.csv");
            InstanceWriter.of(Examples.named("offsite"), Format.SHEET).save(sheet);
            double[][] seconds = new double[2][10];
            for (int k = 0; k < 10; k++) {
                seconds[0][k] = Stopwatch.once(() -> Child.output(List.of(wrapper, empty.toString())))
                        .seconds();
                seconds[1][k] = Stopwatch.once(() -> Child.output(List.of(wrapper, "decide", sheet.toString())))
                        .seconds();
            }
            // The first run compiles.
            double[] medians = Stream.of(seconds)
                    .mapToDouble(runs -> DoubleStream.of(runs).skip(1).sorted().toArray()[4])
                    .toArray();
            Stopwatch.print(
                    terminal, "| offsite.csv | %.2f | %.2f | %.2f |", medians[0], medians[1], medians[1] / medians[0]);
        });
    }
}
