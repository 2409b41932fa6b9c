///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Compute the randomised maximum Nash welfare outcome.

package scripts;

import fairdecide.axioms.Audit;
import fairdecide.cli.CommonOptions;
import fairdecide.cli.CsvOption;
import fairdecide.cli.InputOptions;
import fairdecide.cli.Script;
import fairdecide.io.Json;
import fairdecide.io.ResultJson;
import fairdecide.mechanisms.Lottery;
import fairdecide.report.DecisionReports;
import fairdecide.search.Budget;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "lottery",
        description = "Compute the randomised maximum Nash welfare outcome.",
        footer = "  lottery example:offsite --draw 7")
public final class lottery extends Script {
    @Parameters(paramLabel = "FILE", description = InputOptions.FILE)
    String file = "";

    @Option(names = "--draw", paramLabel = "SEED", description = "Also draw one outcome, and audit it.")
    @Nullable
    Long seed;

    @Mixin
    CsvOption csv = new CsvOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    public static void main(String... args) {
        new lottery().launch(args);
    }

    @Override
    public Integer call() {
        csv.requireOneOutcome(seed != null, "add --draw");
        common.output.check(List.of(file), csv);
        Budget budget = budget(common.timeLimit);
        Lottery lottery = Lottery.of(common.input.load(file, terminal()), budget);
        if (!lottery.isProportional()) {
            terminal()
                    .note(
                            "warning: the lottery stopped early, and is not yet Prop in expectation. Raise --time-limit.");
        }
        Optional<Audit> drawn =
                Optional.ofNullable(seed).map(chosen -> Audit.of(lottery.draw(chosen), budget.atMost(1)));
        Map<String, Object> json = ResultJson.of(lottery);
        drawn.ifPresent(audit ->
                json.putAll(Json.object("outcome", audit.outcome().decisions(), "draw", ResultJson.of(audit))));
        common.output.emit(terminal(), () -> json, detail -> DecisionReports.of(lottery, drawn.orElse(null), detail));
        drawn.ifPresent(audit -> csv.write(audit.outcome(), terminal()));
        return DONE;
    }
}
