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
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The suites without a baseline: ties, growth with size, and start-up. */
public final class ScaleTables {
    private static final int STARTS = 9;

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
        WholeCommand.prepare();
        header(
                "pps-po",
                "whole command (s)",
                "first run (s)",
                "warm (s)",
                "transfers",
                "times the row above",
                "O(n^2 m^2) allows");
        double previous = 0;
        for (int players = 25; players <= 100; players *= 2) {
            Random random = Seeds.random(seed, players);
            Instance instance = Suites.goods(players, 50 * players, (i, g) -> 1 + random.nextInt(100 * (1 + i % 10)));
            Stopwatch.Timed<Result> timed =
                    Stopwatch.median(() -> Mechanisms.named("pps-po").decide(instance, Budget.ofSeconds(600)));
            WholeCommand command = WholeCommand.of(new Case("", instance), "pps-po", Budget.DEFAULT_SECONDS);
            Stopwatch.print(
                    terminal,
                    "| %dx%d | %.1f | %.2f | %.2f | %d | %s |",
                    players,
                    50 * players,
                    command.seconds(),
                    command.firstRun(),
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
        startup(List.of());
    }

    /** The same with a row for each of some files. The commands take turns, so that a busy spell slows them all. */
    public void startup(List<String> files) {
        String wrapper = Script.home().resolve("jbang").toString();
        if (!WholeCommand.isInClone()) {
            throw new InputException("The startup suite times ./jbang. Run it in a clone.");
        }
        header("start-up, median of " + STARTS, "seconds", "times example:offsite");
        Child.inScratch(folder -> {
            Path empty = folder.resolve("empty.java");
            SafeFiles.write(empty, "class empty { public static void main(String... args) {} }\n");
            Path sheet = folder.resolve("offsite.csv");
            InstanceWriter.of(Examples.named("offsite"), Format.SHEET).save(sheet);
            List<List<String>> commands = new ArrayList<>(List.of(
                    WholeCommand.decide("example:offsite"),
                    List.of(wrapper, empty.toString()),
                    WholeCommand.decide(sheet.toString())));
            files.forEach(file -> commands.add(WholeCommand.decide(file)));
            double[][] seconds = new double[commands.size()][1 + STARTS];
            for (int round = 0; round <= STARTS; round++) {
                for (int k = 0; k < seconds.length; k++) {
                    List<String> command = commands.get(k);
                    seconds[k][round] =
                            Stopwatch.once(() -> Child.output(command)).seconds();
                }
            }
            // The first run compiles.
            double[] medians = Stream.of(seconds)
                    .mapToDouble(runs -> DoubleStream.of(runs).skip(1).sorted().toArray()[STARTS / 2])
                    .toArray();
            for (int k = 0; k < medians.length; k++) {
                List<String> command = commands.get(k);
                String name = k == 1
                        ? "an empty JBang script"
                        : "decide " + new File(command.get(command.size() - 1)).getName();
                Stopwatch.print(terminal, "| %s | %.2f | %.2f |", name, medians[k], medians[k] / medians[0]);
            }
        });
    }
}
