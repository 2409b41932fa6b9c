///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Run every mechanism that applies, side by side.

package scripts;

import fairdecide.cli.CommonOptions;
import fairdecide.cli.InputOptions;
import fairdecide.cli.MechanismOptions;
import fairdecide.cli.Script;
import fairdecide.experiment.Comparison;
import fairdecide.experiment.Decision;
import fairdecide.io.Json;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.Instance;
import fairdecide.report.ComparisonReports;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Run every mechanism that applies, side by side.",
        footer = "  compare example:flatmates --html flatmates.html")
public final class compare extends Script {
    @Parameters(paramLabel = "FILE", description = InputOptions.FILE)
    String file = "";

    @Option(
            names = {"-m", "--mechanisms"},
            paramLabel = "NAME",
            split = ",",
            completionCandidates = MechanismOptions.Known.class,
            description = "Only these, of ${COMPLETION-CANDIDATES}.")
    List<String> names = new ArrayList<>();

    @Mixin
    CommonOptions common = new CommonOptions();

    public static void main(String... args) {
        new compare().launch(args);
    }

    @Override
    public Integer call() {
        common.output.check(List.of(file));
        List<Mechanism> named = names.stream().map(Mechanisms::named).distinct().toList();
        Instance instance = common.input.load(file, terminal());
        Comparison comparison = Comparison.ofUsual(instance, named, budget(common.timeLimit));
        comparison.decisions().forEach(decision -> warnOf(decision.result()));
        common.output.emit(
                terminal(),
                () -> Json.object(
                        "results",
                        comparison.decisions().stream().map(Decision::json).toList()),
                detail -> ComparisonReports.of(comparison, detail));
        return DONE;
    }
}
