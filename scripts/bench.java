///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DEPS com.google.ortools:ortools-java:9.15.6755
//SOURCES benchmark/FindTable.java benchmark/HardTable.java benchmark/WholeCommand.java
//SOURCES benchmark/Textbook.java benchmark/Stopwatch.java benchmark/Case.java benchmark/Suites.java
//SOURCES benchmark/SpeedTable.java benchmark/ScaleTables.java benchmark/Pipeline.java benchmark/Child.java
//DESCRIPTION Time the searches beside the textbook integer programs.

package scripts;

import fairdecide.cli.Script;
import fairdecide.model.InputException;
import fairdecide.model.Names;
import fairdecide.search.Budget;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scripts.benchmark.Case;
import scripts.benchmark.FindTable;
import scripts.benchmark.HardTable;
import scripts.benchmark.Pipeline;
import scripts.benchmark.ScaleTables;
import scripts.benchmark.SpeedTable;
import scripts.benchmark.Suites;

@Command(
        name = "bench",
        description = "Time the searches beside the textbook integer programs.",
        footer = "  bench mnw ties%n  bench mnw leximin --files my-instances --baseline-limit 10")
public final class bench extends Script {
    private static final double HARD_SECONDS = 10;

    @Parameters(
            paramLabel = "SUITE",
            description =
                    "mnw (the default), leximin, harmonic, hard, budgets, find, ties, experiment, pps-po, reading, large, startup, or all.")
    List<String> suites = new ArrayList<>();

    @Option(
            names = "--files",
            paramLabel = "PATH",
            description =
                    "For mnw, leximin, harmonic and budgets: an instance, or a folder of them, instead of those in bench/. For startup: one more to decide. Repeatable.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Draw fresh instances of the same families, as is done outside a clone.")
    @Nullable
    Long freshSeed;

    @Option(
            names = "--baseline-limit",
            paramLabel = "SECONDS",
            description = "For each textbook program; 0 leaves them out (default: 60).")
    double baselineLimit = 60;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each of our searches (default: 60, and 10 for hard).")
    @Nullable
    Double givenTimeLimit;

    public static void main(String... args) {
        new bench().launch(args);
    }

    @Override
    public Integer call() {
        long seed = freshSeed == null ? 0 : freshSeed;
        double timeLimit = Budget.ofSeconds(givenTimeLimit != null ? givenTimeLimit : Budget.DEFAULT_SECONDS)
                .seconds();
        if (!(baselineLimit >= 0)) {
            return refuse("--baseline-limit must be 0 seconds or more.");
        }
        if (baselineLimit > 0 && !SpeedTable.hasBaseline()) {
            terminal().note("note: the baselines are left out, as they need OR-Tools. The script bench fetches it.");
        }
        double forBaselines = SpeedTable.hasBaseline() ? baselineLimit : 0;
        SpeedTable speed = new SpeedTable(terminal(), timeLimit, forBaselines);
        FindTable find = new FindTable(terminal(), timeLimit);
        ScaleTables scale = new ScaleTables(terminal(), seed);
        Map<String, Runnable> known = new LinkedHashMap<>();
        known.put("mnw", () -> speed.print("mnw", cases("mnw", Suites::mnw)));
        known.put("leximin", () -> speed.print("leximin", cases("leximin", Suites::leximin)));
        known.put("harmonic", () -> speed.print("harmonic", cases("mnw", Suites::mnw)));
        known.put("hard", () -> hard(seed));
        known.put("budgets", () -> {
            List<Case> elections = cases("budgets", Suites::budgets);
            Stream.of("harmonic", "mnw", "equal-shares").forEach(mechanism -> speed.print(mechanism, elections));
        });
        known.put("find", () -> find.print(Script.home().resolve("bench/find.jsonl")));
        known.put("ties", () -> scale.ties(timeLimit));
        known.put("experiment", new Pipeline(terminal(), seed, forBaselines)::print);
        known.put("pps-po", scale::ppsPo);
        known.put("reading", scale::reading);
        known.put("large", scale::large);
        known.put("startup", () -> scale.startup(files));
        List<String> names = List.copyOf(known.keySet());
        List<Runnable> runs = List.copyOf(known.values());
        List<Runnable> named = (suites.isEmpty() ? List.of("mnw") : suites)
                .stream()
                        .filter(suite -> !suite.equals("all"))
                        .map(suite -> runs.get(Names.indexOf("suite", suite, names)))
                        .toList();
        List<Runnable> chosen = suites.contains("all") ? runs : named;
        terminal()
                .print("Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores, "
                        + System.getProperty("os.arch") + "\n");
        chosen.forEach(Runnable::run);
        return speed.isConsistent() && find.isConsistent() ? DONE : NOT_MET;
    }

    /** The stored instances, if they are at hand, and then fresh ones from the seeds after the given one. */
    private void hard(long seed) {
        List<String> headings = new ArrayList<>();
        List<List<Case>> columns = new ArrayList<>();
        Path stored = Script.home().resolve("bench/hard");
        if (freshSeed == null && Files.isDirectory(stored)) {
            headings.add("stored");
            columns.add(Suites.files(List.of(stored.toString())));
        }
        for (long fresh = seed + 1; fresh <= seed + HardTable.FRESH_SEEDS; fresh++) {
            headings.add("seed " + fresh);
            columns.add(Suites.hard(fresh));
        }
        new HardTable(terminal(), givenTimeLimit != null ? givenTimeLimit : HARD_SECONDS).print(headings, columns);
    }

    private List<Case> cases(String suite, LongFunction<List<Case>> families) {
        Path stored = Script.home().resolve("bench").resolve(suite);
        if (!files.isEmpty() || (freshSeed == null && Files.isDirectory(stored))) {
            List<String> paths = files.isEmpty() ? List.of(stored.toString()) : files;
            List<Case> cases = Suites.files(paths);
            if (cases.isEmpty()) {
                throw new InputException(
                        Names.quoted(paths.get(0)) + " holds no instance. Name a file, or a folder with some.");
            }
            return cases;
        }
        return families.apply(freshSeed == null ? 0 : freshSeed);
    }
}
