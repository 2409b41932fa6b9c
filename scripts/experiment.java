///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Run mechanisms over many instances and report their ratios.

package scripts;

import fairdecide.cli.ExperimentOptions;
import fairdecide.cli.Script;
import fairdecide.experiment.Experiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "experiment",
        description = "Run mechanisms over many instances and report their ratios.",
        footer =
                "  experiment --generator blocs --players 2..6 --issues 12 --runs 200 --out sweep%n%nGenerators and sizes take lists and ranges, such as 4,8,16 and 2..6.")
public final class experiment extends Script {
    @Mixin
    ExperimentOptions options = new ExperimentOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: one for each core. The results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    public static void main(String... args) {
        new experiment().launch(args);
    }

    @Override
    public Integer call() {
        Experiment experiment = options.experiment(terminal()::note).threads(threads);
        options.run(experiment, experiment::runHere, terminal());
        return DONE;
    }
}
