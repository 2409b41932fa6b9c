///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//RUNTIME_OPTIONS -XX:+IgnoreUnrecognizedVMOptions -XX:Tier3BackEdgeThreshold=4000
//RUNTIME_OPTIONS -XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=600000
//RUNTIME_OPTIONS -XX:Tier4BackEdgeThreshold=1000000
//DESCRIPTION Choose a fair outcome, audit it and explain it.

// Most loops of a decision run once. The runtime options get them to the quick compiler sooner, and keep the slow one
// for code that stays hot, as that of a long search does.

package scripts;

import fairdecide.cli.CommonOptions;
import fairdecide.cli.CsvOption;
import fairdecide.cli.InputOptions;
import fairdecide.cli.MechanismOptions;
import fairdecide.cli.Script;
import fairdecide.experiment.Decision;
import fairdecide.io.ResultJson;
import fairdecide.mechanisms.Mechanism;
import fairdecide.report.DecisionReports;
import fairdecide.report.Report;
import fairdecide.search.Budget;
import fairdecide.search.Ties;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decide",
        description = "Choose a fair outcome, audit it and explain it.",
        footer = "  decide example:offsite -m leximin --html offsite.html")
public final class decide extends Script {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = InputOptions.FILE)
    List<String> files = new ArrayList<>();

    @Mixin
    MechanismOptions mechanism = new MechanismOptions();

    @Option(
            names = "--ties",
            paramLabel = "N",
            description = "Also list up to N other outcomes that are exactly as good.")
    @Nullable
    Integer tieLimit;

    @Mixin
    CsvOption csv = new CsvOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    public static void main(String... args) {
        // No option is a date or a database, and loading their converters would delay every decision.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        new decide().launch(args);
    }

    @Override
    public Integer call() {
        if (tieLimit != null && tieLimit < 0) {
            return refuse("--ties must be 0 or more.");
        }
        csv.requireOneOutcome(files.size() == 1, "give it one input");
        common.output.check(files, csv);
        Mechanism chosen = mechanism.mechanism();
        Budget budget = budget(common.timeLimit);
        return forEach(files, common.input, instance -> explain(Decision.of(chosen, instance, budget), budget));
    }

    private int explain(Decision decision, Budget budget) {
        warnOf(decision.result());
        Optional<Ties> ties =
                Optional.ofNullable(tieLimit).map(limit -> decision.result().ties(limit, budget));
        common.output.emit(
                terminal(),
                () -> {
                    Map<String, Object> json = decision.json();
                    ties.ifPresent(found -> json.putAll(ResultJson.of(found)));
                    return json;
                },
                detail -> {
                    Report report = DecisionReports.of(decision, detail, budget);
                    ties.ifPresent(found -> DecisionReports.addTies(report, decision.outcome(), found));
                    return report;
                });
        csv.write(decision.outcome(), terminal());
        return DONE;
    }
}
