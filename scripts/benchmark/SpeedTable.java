package scripts.benchmark;

import fairdecide.cli.Terminal;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.welfare.HarmonicSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A mechanism beside its textbook program, with the optima compared exactly. */
public final class SpeedTable {
    private final Terminal terminal;
    private final double timeLimit;
    private final double baselineLimit;
    private boolean consistent = true;

    private record Baseline(String solver, Textbook.Attempt attempt, double seconds) {}

    public SpeedTable(Terminal terminal, double timeLimit, double baselineLimit) {
        this.terminal = terminal;
        this.timeLimit = timeLimit;
        this.baselineLimit = baselineLimit;
    }

    /** The runnable jar comes without OR-Tools. */
    public static boolean hasBaseline() {
        return SpeedTable.class.getResource("/com/google/ortools/Loader.class") != null;
    }

    /** False if a baseline beat an outcome that was called optimal. */
    public boolean isConsistent() {
        return consistent;
    }

    public void print(String mechanism, List<Case> cases) {
        WholeCommand.prepare();
        Stopwatch.print(
                terminal,
                "\n| %s | whole command (s) | first run (ms) | warm (ms) | status | baseline (s) | solver | speed-up, first run | warm | optima |\n|%s",
                mechanism,
                " --- |".repeat(10));
        List<Stopwatch.Timed<Result>> ours = cases.stream()
                .map(each -> Stopwatch.median(() -> decide(mechanism, each.instance())))
                .toList();
        List<Double> firstSpeedUps = new ArrayList<>();
        List<Double> warmSpeedUps = new ArrayList<>();
        for (int k = 0; k < cases.size(); k++) {
            Result result = ours.get(k).value();
            double warm = ours.get(k).seconds();
            WholeCommand command = WholeCommand.of(cases.get(k), mechanism, timeLimit);
            String start = String.format(
                    Locale.ROOT,
                    "| %s | %.1f | %.0f | %.2f | %s |",
                    cases.get(k).name(),
                    command.seconds(),
                    1000 * command.firstRun(),
                    1000 * warm,
                    status(result, command));
            if (baselineLimit <= 0 || !Textbook.covers(mechanism, result.instance())) {
                Stopwatch.print(terminal, "%s | | | | |", start);
                continue;
            }
            Baseline baseline = baseline(mechanism, result.instance());
            // A run that the time limit cut short is not faster than anything.
            boolean proved = result.isOptimal() && command.optimal();
            if (proved) {
                firstSpeedUps.add(baseline.seconds() / command.firstRun());
                warmSpeedUps.add(baseline.seconds() / warm);
            }
            String atLeast = baseline.attempt().finished() ? "" : "over ";
            Stopwatch.print(
                    terminal,
                    "%s %.3f | %s | %s | %s | %s |",
                    start,
                    baseline.seconds(),
                    baseline.attempt().finished() ? baseline.solver() : "unfinished",
                    proved ? atLeast + times(baseline.seconds() / command.firstRun()) : "",
                    proved ? atLeast + times(baseline.seconds() / warm) : "",
                    agreement(mechanism, result, baseline.attempt()));
        }
        if (!warmSpeedUps.isEmpty()) {
            Stopwatch.print(
                    terminal,
                    "\nGeometric mean %s on the first run and %s warm, over the %d of %d that are proved optimal.",
                    times(geometricMean(firstSpeedUps)),
                    times(geometricMean(warmSpeedUps)),
                    warmSpeedUps.size(),
                    cases.size());
        }
    }

    private static String status(Result warm, WholeCommand command) {
        if (!warm.isOptimal()) {
            return warm.proved();
        }
        return command.optimal() ? "optimal" : "optimal only when warm";
    }

    private static double geometricMean(List<Double> ratios) {
        return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
    }

    private static String times(double ratio) {
        return String.format(Locale.ROOT, ratio < 1 ? "%.2fx" : ratio < 10 ? "%.1fx" : "%.0fx", ratio);
    }

    private Result decide(String mechanism, Instance instance) {
        return Mechanisms.named(mechanism).decide(instance, Budget.ofSeconds(timeLimit));
    }

    /** The faster solver counts, so the second gets only as long as the first took. Unfinished, the limit counts. */
    private Baseline baseline(String mechanism, Instance instance) {
        Textbook.load();
        Baseline best = new Baseline("", new Textbook.Attempt(null, false), baselineLimit);
        for (String solver : Textbook.SOLVERS) {
            double limit = best.seconds();
            Supplier<Textbook.Attempt> solve = () -> Textbook.solve(mechanism, instance, solver, limit);
            Stopwatch.Timed<Textbook.Attempt> timed = Stopwatch.once(solve);
            // A short run is timed warm, as ours are.
            timed = timed.seconds() < 0.5 ? Stopwatch.median(solve) : timed;
            if (timed.value().finished() && timed.seconds() <= limit) {
                best = new Baseline(solver, timed.value(), timed.seconds());
            } else if (!best.attempt().finished()
                    && isBetter(
                            mechanism, timed.value().outcome(), best.attempt().outcome())) {
                best = new Baseline(solver, new Textbook.Attempt(timed.value().outcome(), false), baselineLimit);
            }
        }
        return best;
    }

    private String agreement(String mechanism, Result ours, Textbook.Attempt theirs) {
        Outcome other = theirs.outcome();
        if (other == null || !other.isFeasible()) {
            return "no baseline outcome";
        }
        int order = compare(mechanism, ours.outcome(), other);
        consistent &= order >= 0 || !ours.isOptimal();
        return order == 0 ? "agree" : order > 0 ? "ours is better" : "BASELINE IS BETTER";
    }

    private static boolean isBetter(String mechanism, @Nullable Outcome outcome, @Nullable Outcome other) {
        return outcome != null && outcome.isFeasible() && (other == null || compare(mechanism, outcome, other) > 0);
    }

    private static int compare(String mechanism, Outcome outcome, Outcome other) {
        return mechanism.equals("harmonic")
                ? HarmonicSearch.compare(outcome, other)
                : Arrays.compare(objective(mechanism, outcome), objective(mechanism, other));
    }

    private static BigFraction[] objective(String mechanism, Outcome outcome) {
        if (mechanism.equals("mnw")) {
            return new BigFraction[] {BigFraction.of(outcome.served()), outcome.nashProduct()};
        }
        Instance instance = outcome.instance();
        return IntStream.range(0, instance.playerCount())
                .filter(i -> instance.tops().count(i) > 0)
                .mapToObj(i -> outcome.utility(i).divide(Textbook.scale(instance, i)))
                .sorted()
                .toArray(BigFraction[]::new);
    }
}
