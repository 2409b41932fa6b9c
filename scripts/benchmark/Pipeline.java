package scripts.benchmark;

import fairdecide.cli.Terminal;
import fairdecide.experiment.Generator;
import fairdecide.search.Budget;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A whole experiment, with audits and files, beside the textbook programs for its two searches. */
public final class Pipeline {
    private static final int BASELINE_RUNS = 50;

    private final Terminal terminal;
    private final long seed;
    private final double baselineLimit;

    public Pipeline(Terminal terminal, long seed) {
        this(terminal, seed, SpeedTable.hasBaseline() ? Budget.DEFAULT_SECONDS : 0);
    }

    /** A limit of 0 leaves the textbook programs out. */
    public Pipeline(Terminal terminal, long seed, double baselineLimit) {
        this.baselineLimit = baselineLimit;
        this.terminal = terminal;
        this.seed = seed;
    }

    static Generator family() {
        return Generator.of("uniform", 4, 12, 3);
    }

    /** Seconds a run. */
    private double baseline() {
        Textbook.load();
        return Stream.of("mnw", "leximin")
                .mapToDouble(mechanism -> Textbook.SOLVERS.stream()
                        .mapToDouble(solver -> IntStream.rangeClosed(0, BASELINE_RUNS)
                                .mapToDouble(run -> Stopwatch.once(() -> Textbook.solve(
                                                mechanism, family().generate(seed, run), solver, baselineLimit))
                                        .seconds())
                                // The first run warms up.
                                .boxed()
                                .toList()
                                .stream()
                                .skip(1)
                                .mapToDouble(seconds -> seconds)
                                .average()
                                .orElseThrow())
                        .min()
                        .orElseThrow())
                .sum();
    }

    public void print() {
        double baseline = baselineLimit > 0 ? baseline() : 0;
        Stopwatch.print(
                terminal,
                "\n| uniform 4x12x3, 256 MB heap | threads | seconds | ms a run | speed-up | heap in use at the end (MB) |\n|%s",
                " --- |".repeat(6));
        if (baseline > 0) {
            Stopwatch.print(
                    terminal,
                    "| textbook MNW and leximin, %d runs | 1 | %.1f | %.1f | | |",
                    BASELINE_RUNS,
                    baseline * BASELINE_RUNS,
                    1000 * baseline);
        }
        int cores = Runtime.getRuntime().availableProcessors();
        for (int[] size : new int[][] {{10_000, 1}, {10_000, cores}, {100_000, cores}}) {
            double[] measured = Child.run(256, "experiment", seed, size[0], size[1]);
            Stopwatch.print(
                    terminal,
                    "| ours, %d runs | %d | %.1f | %.3f | %s | %.0f |",
                    size[0],
                    size[1],
                    measured[0],
                    1000 * measured[0] / size[0],
                    baseline > 0 ? Math.round(baseline * size[0] / measured[0]) + "x" : "",
                    measured[1]);
        }
    }
}
