///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Say why an option was or was not chosen.

package scripts;

import fairdecide.cli.CommonOptions;
import fairdecide.cli.InputOptions;
import fairdecide.cli.MechanismOptions;
import fairdecide.cli.Script;
import fairdecide.io.WhyJson;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Reason;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.Why;
import fairdecide.model.Instance;
import fairdecide.model.rules.Mentions;
import fairdecide.report.WhyReports;
import fairdecide.report.sections.Reasons;
import fairdecide.search.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "why",
        description = "Say why an option was or was not chosen.",
        footer = "  why example:offsite City=Lisbon%n  why example:village -m equal-shares")
public final class why extends Script {
    @Parameters(index = "0", paramLabel = "FILE", description = InputOptions.FILE)
    String file = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "ISSUE=ALTERNATIVE",
            description =
                    "What to ask about. A project may stand alone, by its name or as 'id 17'. Leave this out to list every decision, the closest call first.")
    @Nullable
    String question;

    @Mixin
    MechanismOptions mechanism = new MechanismOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    public static void main(String... args) {
        new why().launch(args);
    }

    @Override
    public Integer call() {
        common.output.check(List.of(file));
        Mechanism chosen = mechanism.mechanism();
        Instance instance = common.input.load(file, terminal());
        if (question != null) {
            // A misspelt name is refused before the search, which may be long.
            Mentions.choice(instance, question, issue -> 0);
        }
        Budget budget = budget(common.timeLimit);
        Result result = chosen.decide(instance, budget);
        warnOf(result);
        return question == null ? list(Why.ofEach(result, budget)) : answer(Why.of(result, question, budget), budget);
    }

    private int answer(Why why, Budget budget) {
        Reasons.warning(List.of(why)).ifPresent(warning -> terminal().note("warning: " + warning));
        common.output.emit(terminal(), () -> WhyJson.of(why, budget), detail -> WhyReports.of(why, detail));
        return why.reason() instanceof Reason.OutOfTime ? UNDECIDED : DONE;
    }

    private int list(Why.Calls calls) {
        Reasons.warning(calls.answers()).ifPresent(warning -> terminal().note("warning: " + warning));
        common.output.emit(terminal(), () -> WhyJson.of(calls), detail -> WhyReports.of(calls, detail));
        return calls.isComplete() ? DONE : UNDECIDED;
    }
}
