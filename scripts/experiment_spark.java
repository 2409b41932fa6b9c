///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DEPS org.apache.spark:spark-core_2.13:4.3.0
//RUNTIME_OPTIONS --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED
//RUNTIME_OPTIONS --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED
//RUNTIME_OPTIONS --enable-native-access=ALL-UNNAMED
//RUNTIME_OPTIONS -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow
//RUNTIME_OPTIONS -Dslf4j.provider=org.apache.logging.slf4j.SLF4JServiceProvider -Dslf4j.internal.verbosity=WARN
//DESCRIPTION Run an experiment on Apache Spark.

package scripts;

import fairdecide.cli.ExperimentOptions;
import fairdecide.cli.Script;
import fairdecide.experiment.Experiment;
import fairdecide.experiment.Trial;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Spark's own launcher passes the runtime options above too. Without those for native and unsafe memory access, a newer
 * JDK prints warnings. JDK 17 does not know the second of the two, so it is told to ignore such options.
 */
@Command(
        name = "experiment-spark",
        description = "Run an experiment on Apache Spark.",
        footer = "  experiment-spark --generator uniform --players 2..10 --runs 10000 --out sweep")
public final class experiment_spark extends Script {
    /** The driver holds the rows of this many jobs per core at a time. */
    private static final int JOBS_PER_CORE = 2000;

    private static final int PARTITIONS_PER_CORE = 4;

    @Mixin
    ExperimentOptions options = new ExperimentOptions();

    @Option(names = "--master", paramLabel = "URL", description = "Default: that of spark-submit, or else local[*].")
    @Nullable
    String master;

    private String[] arguments = {};

    public static void main(String... args) {
        experiment_spark command = new experiment_spark();
        command.arguments = args;
        command.launch(args);
    }

    @Override
    public Integer call() {
        Experiment experiment = options.experiment(terminal()::note);
        try {
            options.run(experiment, (first, sink) -> runOnSpark(first, experiment.jobs(), sink), terminal());
            return DONE;
        } catch (Exception failed) {
            // Scala throws SparkException without declaring it, so Java cannot catch it by name.
            if (failed instanceof SparkException) {
                return refuse("Spark failed: " + failed.getMessage() + ". The same command resumes.");
            }
            throw failed;
        }
    }

    private void runOnSpark(long first, long end, Consumer<List<Trial>> sink) {
        String[] sent = arguments;
        try (JavaSparkContext spark = new JavaSparkContext(configuration())) {
            for (long from = first; from < end; ) {
                int cores = spark.defaultParallelism();
                List<Long> jobs = LongStream.range(from, Math.min(end, from + (long) JOBS_PER_CORE * cores))
                        .boxed()
                        .toList();
                spark.parallelize(jobs, PARTITIONS_PER_CORE * cores)
                        .mapPartitions(numbers -> runJobs(sent, numbers))
                        .collect()
                        .forEach(rows ->
                                sink.accept(rows.stream().map(Trial::new).toList()));
                from += jobs.size();
            }
        }
    }

    /** Runs on an executor, which builds the experiment again from the command line. */
    private static Iterator<List<List<String>>> runJobs(String[] args, Iterator<Long> numbers) {
        experiment_spark command = new experiment_spark();
        command.parser().parseArgs(args);
        Experiment experiment = command.options.experiment(note -> {});
        List<List<List<String>>> rows = new ArrayList<>();
        numbers.forEachRemaining(number -> rows.add(experiment.job(number).stream()
                .<List<String>>map(trial -> new ArrayList<>(trial.cells()))
                .collect(Collectors.toCollection(ArrayList::new))));
        return rows.iterator();
    }

    private SparkConf configuration() {
        SparkConf conf = new SparkConf().setAppName("fairdecide").setIfMissing("spark.log.level", "WARN");
        conf.setMaster(master != null ? master : conf.get("spark.master", "local[*]"));
        if (conf.get("spark.master").startsWith("local")) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.ui.enabled", "false");
        }
        return conf;
    }
}
