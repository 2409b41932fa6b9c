package fairdecide.experiment;

import fairdecide.axioms.Axiom;
import fairdecide.experiment.results.Columns;
import fairdecide.experiment.results.Measure;
import fairdecide.io.Json;
import fairdecide.io.ReadOptions;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.search.Budget;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Mechanisms run and audited on many instances. A <em>job</em> is one instance with all the mechanisms. Results come in
 * the order of the jobs, whatever the number of threads. Immutable; each setter gives a copy.
 */
public final class Experiment {
    /** How far threads may run ahead of the oldest unfinished job. */
    private static final int WINDOW_PER_THREAD = 64;

    private final List<Family> families;
    private List<Mechanism> mechanisms;
    private Columns columns = Columns.STANDARD;
    private int runs = 100;
    private long seed;
    private @Nullable Boolean plain;
    private double timeLimit = Budget.DEFAULT_SECONDS;
    private int threads = Runtime.getRuntime().availableProcessors();

    /** Runs jobs somewhere. */
    public interface Runner {
        /** Hands over the rows of each job from the first given to the last, in order. */
        void run(long firstJob, Consumer<List<Trial>> sink);
    }

    private Experiment(List<Family> families) {
        this.families = families;
        boolean elections =
                families.stream().allMatch(family -> family instanceof Generator known && known.hasBudget());
        mechanisms = (elections
                        ? Stream.of("equal-shares", "mnw", "harmonic", "utilitarian")
                        : Stream.of("round-robin", "mnw", "leximin", "utilitarian"))
                .map(Mechanisms::named)
                .toList();
    }

    public static Experiment of(List<? extends Family> families) {
        if (families.isEmpty()) {
            throw new InputException("An experiment needs a generator or some instances.");
        }
        return new Experiment(List.copyOf(families));
    }

    /** One run on each instance file in a folder, in the order of their names. */
    public static Experiment overFolder(Path folder, ReadOptions options, Consumer<String> notes) {
        return of(InstanceFile.allIn(folder, options, notes)).runs(1);
    }

    public Experiment mechanisms(Mechanism... chosen) {
        List<String> names = Stream.of(chosen)
                .map(mechanism -> Trial.label(mechanism.name()))
                .toList();
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw new InputException(
                    "An experiment needs one or more mechanisms, each with a name of its own, not " + names + ".");
        }
        return with(copy -> copy.mechanisms = List.of(chosen));
    }

    /** Checks further axioms, such as your own, on every outcome. Each gets a column under its name. */
    public Experiment axioms(Axiom... further) {
        return with(copy -> copy.columns = columns.withAxioms(List.of(further)));
    }

    /**
     * Adds a column with a number of your own, as in {@code measure("served", result -> result.outcome().served())}. Null
     * and NaN leave a blank. The function is called from several threads.
     */
    public Experiment measure(String name, Function<Result, ? extends @Nullable Number> function) {
        return with(copy -> copy.columns = columns.withMeasure(new Measure(name, function)));
    }

    /** The number of instances of each family; 100 unless set. */
    public Experiment runs(int count) {
        return with(copy -> copy.runs = positive(count, "runs"));
    }

    public Experiment seed(long chosen) {
        return with(copy -> copy.seed = chosen);
    }

    /** In seconds, for each search. */
    public Experiment timeLimit(double seconds) {
        return with(copy -> copy.timeLimit = Budget.ofSeconds(seconds).seconds());
    }

    public Experiment threads(int count) {
        return with(copy -> copy.threads = positive(count, "threads"));
    }

    public long jobs() {
        return (long) families.size() * runs;
    }

    /** The rows of one job. */
    public List<Trial> job(long number) {
        Family family = families.get((int) (Objects.checkIndex(number, jobs()) / runs));
        return Trial.run(family, seed, (int) (number % runs), mechanisms, columns, Budget.ofSeconds(timeLimit));
    }

    /** Runs on all cores, and keeps every row in memory. */
    public Runs run() {
        List<Trial> trials = new ArrayList<>();
        runHere(0, trials::addAll);
        Summary summary = emptySummary();
        trials.forEach(summary::add);
        return new Runs(trials, summary);
    }

    /** The same, but also keeps the rows in a folder, and goes on from those that are there already. */
    public Runs run(Path folder) {
        List<Trial> trials = new ArrayList<>();
        return new Runs(trials, new ExperimentFolder(this, folder, trials::add).run(this::runHere, done -> {}));
    }

    /**
     * Streams the rows to {@code results.csv} in a folder, going on from where an earlier attempt stopped.
     *
     * @param progress gets the number of jobs done
     */
    public Summary runInto(Path folder, Runner runner, LongConsumer progress) {
        return new ExperimentFolder(this, folder, trial -> {}).run(runner, progress);
    }

    /** The {@link Runner} that uses this machine's threads. */
    public void runHere(long firstJob, Consumer<List<Trial>> sink) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<CompletableFuture<List<Trial>>> window = new ArrayDeque<>();
            for (long next = firstJob; next < jobs() || !window.isEmpty(); ) {
                while (next < jobs() && window.size() < WINDOW_PER_THREAD * threads) {
                    long number = next++;
                    window.add(CompletableFuture.supplyAsync(() -> job(number), pool));
                }
                sink.accept(window.remove().join());
            }
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        } finally {
            pool.shutdownNow();
        }
    }

    Summary emptySummary() {
        return new Summary(toString(), mechanisms, columns, this::isPlain);
    }

    /** Going by the first instance of each family. */
    synchronized boolean isPlain() {
        if (plain == null) {
            plain = families.stream()
                    .allMatch(family ->
                            family instanceof Generator known ? !known.hasBudget() : isPlain(family.generate(seed, 0)));
        }
        return plain;
    }

    private static boolean isPlain(Instance instance) {
        return !instance.isWeighted() && !instance.isConstrained();
    }

    int rowsPerJob() {
        return mechanisms.size();
    }

    /** Whether a stored row is the one that belongs at a position. */
    boolean isRow(long position, Trial trial) {
        long job = position / mechanisms.size();
        Mechanism mechanism = mechanisms.get((int) (position % mechanisms.size()));
        return job < jobs()
                && trial.cell("run").equals(String.valueOf(job % runs))
                && trial.cell("mechanism").equals(Trial.label(mechanism.name()));
    }

    /** Everything that the rows depend on. */
    Map<String, Object> definition() {
        List<String> sources = families.stream().map(Family::definition).toList();
        List<String> names = mechanisms.stream().map(Mechanism::name).toList();
        return Json.object(
                "families", sources, "mechanisms", names, "runs", runs, "seed", seed, "timeLimit", timeLimit);
    }

    private static int positive(int count, String things) {
        if (count < 1) {
            throw new InputException("The number of " + things + " must be 1 or more, not " + count + ".");
        }
        return count;
    }

    private Experiment with(Consumer<Experiment> change) {
        Experiment copy = new Experiment(families);
        copy.mechanisms = mechanisms;
        copy.columns = columns;
        copy.runs = runs;
        copy.seed = seed;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        change.accept(copy);
        return copy;
    }

    @Override
    public String toString() {
        Family first = families.get(0);
        if (first instanceof InstanceFile) {
            return Names.counted(families.size(), "instance file");
        }
        String each = families.size() == 1
                ? first.definition()
                : "each of " + families.size() + " families, from " + first.definition() + " to "
                        + families.get(families.size() - 1).definition();
        return Names.counted(runs, "run") + " of " + each + ", seed " + seed;
    }
}
