///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Find an outcome that meets given axioms, or prove that none does.

package scripts;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Requirement;
import fairdecide.cli.CommonOptions;
import fairdecide.cli.CsvOption;
import fairdecide.cli.InputOptions;
import fairdecide.cli.Script;
import fairdecide.io.Json;
import fairdecide.io.ResultJson;
import fairdecide.mechanisms.Finder;
import fairdecide.report.DecisionReports;
import fairdecide.report.Report;
import fairdecide.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "find",
        description = "Find an outcome that meets given axioms, or prove that none does.",
        footer = "  find example:estate --require rrs:2/3,ef1,po")
public final class find extends Script {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = InputOptions.FILE)
    List<String> files = new ArrayList<>();

    @Option(
            names = "--require",
            paramLabel = "AXIOM[:RATIO],...",
            required = true,
            description = "Any of prop, prop1, rrs, pps, mms, po, pf1, ef and ef1.")
    List<String> required = new ArrayList<>();

    @Mixin
    CsvOption csv = new CsvOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    public static void main(String... args) {
        new find().launch(args);
    }

    @Override
    public Integer call() {
        csv.requireOneOutcome(files.size() == 1, "give it one input");
        common.output.check(files, csv);
        List<Requirement> requirements = Requirement.parse(String.join(",", required));
        Budget budget = budget(common.timeLimit);
        return forEach(files, common.input, instance -> {
            Finder.Answer answer = Finder.find(instance, requirements, budget);
            Optional<Audit> audit = answer.audit(budget);
            Map<String, Object> json = Json.object("status", answer.status());
            audit.ifPresent(found -> json.putAll(ResultJson.of(found)));
            common.output.emit(terminal(), () -> json, detail -> {
                Report report = DecisionReports.of(answer, audit.orElse(null), detail);
                // Without an outcome, the answer does not know its instance.
                return audit.isPresent() ? report : report.about(instance.origin());
            });
            answer.outcome().ifPresent(outcome -> csv.write(outcome, terminal()));
            return switch (answer.status()) {
                case FOUND -> DONE;
                case NONE -> NOT_MET;
                case UNKNOWN -> UNDECIDED;
            };
        });
    }
}
