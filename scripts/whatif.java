///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Show what an edit, a pin or a ban changes.

package scripts;

import fairdecide.cli.CommonOptions;
import fairdecide.cli.CsvOption;
import fairdecide.cli.EditOptions;
import fairdecide.cli.InputOptions;
import fairdecide.cli.MechanismOptions;
import fairdecide.cli.Script;
import fairdecide.experiment.Decision;
import fairdecide.experiment.Robustness;
import fairdecide.experiment.SweepResult;
import fairdecide.experiment.WhatIf;
import fairdecide.io.Json;
import fairdecide.io.ResultJson;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Names;
import fairdecide.model.Origin;
import fairdecide.report.ComparisonReports;
import fairdecide.report.DecisionReports;
import fairdecide.report.OutcomePlots;
import fairdecide.report.sections.RobustnessReport;
import fairdecide.search.Budget;
import fairdecide.search.NoOutcomeException;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "whatif",
        description = "Show what an edit, a pin or a ban changes.",
        footer =
                "  whatif example:offsite --set Sales,City,Oslo=9 --pin Journey=Fly%n  whatif example:offsite --sweep Support,City,Lisbon=0..20 --plot sweep.png%n  whatif example:offsite --noise 10 --html robust.html")
public final class whatif extends Script {
    @Parameters(paramLabel = "FILE", description = InputOptions.FILE)
    String file = "";

    @Mixin
    EditOptions edits = new EditOptions();

    @Mixin
    MechanismOptions mechanism = new MechanismOptions();

    @Mixin
    CsvOption csv = new CsvOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    public static void main(String... args) {
        new whatif().launch(args);
    }

    @Override
    public Integer call() {
        common.output.check(List.of(file), csv, edits);
        Mechanism chosen = mechanism.mechanism();
        return edits.isSweep() ? sweep(chosen) : edits.isNoise() ? noise(chosen) : beforeAndAfter(chosen);
    }

    private int noise(Mechanism chosen) {
        Robustness robustness =
                common.input.loadNoise(file, edits, terminal()).decide(chosen, budget(common.timeLimit));
        RobustnessReport.warnings(robustness).forEach(warning -> terminal().note("warning: " + warning));
        common.output.emit(terminal(), robustness::json, detail -> ComparisonReports.of(robustness, detail));
        edits.savePlot(() -> OutcomePlots.robustness(robustness), terminal());
        return robustness.isComplete() ? DONE : UNDECIDED;
    }

    private int sweep(Mechanism chosen) {
        SweepResult sweep = common.input.loadSweep(file, edits, terminal()).decide(chosen, budget(common.timeLimit));
        if (sweep.unfinished() > 0) {
            terminal()
                    .note("warning: " + chosen.name() + " stopped before a proof at "
                            + Names.counted(sweep.unfinished(), "value")
                            + ", so flips there may not be real. A higher --time-limit may get further.");
        }
        common.output.emit(terminal(), sweep::json, detail -> ComparisonReports.of(sweep, detail));
        edits.savePlot(() -> OutcomePlots.sweep(sweep), terminal());
        return sweep.isComplete() ? DONE : UNDECIDED;
    }

    private int beforeAndAfter(Mechanism chosen) {
        WhatIf whatIf = common.input.load(file, edits, terminal());
        Budget budget = budget(common.timeLimit);
        WhatIf.Change change;
        try {
            change = whatIf.decide(chosen, budget);
        } catch (NoOutcomeException none) {
            if (!none.isProved()) {
                throw none;
            }
            return afterAlone(none, whatIf.decideAfter(chosen, budget));
        }
        warnOf(change.before().result());
        warnOf(change.after().result());
        common.output.emit(
                terminal(),
                () -> Json.object(
                        "before",
                        change.before().json(),
                        "after",
                        change.after().json()),
                detail -> ComparisonReports.of(change, detail));
        csv.write(change.after().outcome(), terminal());
        edits.savePlot(() -> OutcomePlots.shares(change), terminal());
        return DONE;
    }

    /** Where only the edits make an outcome feasible, there is nothing to set it beside. */
    private int afterAlone(NoOutcomeException before, Decision after) {
        warnOf(after.result());
        common.output.emit(
                terminal(),
                () -> Json.object("before", ResultJson.of(before), "after", after.json()),
                detail -> DecisionReports.of(after, detail)
                        .about(new Origin(
                                before.getMessage() + " This is the decision after it.",
                                List.of(),
                                Map.of(),
                                Map.of())));
        csv.write(after.outcome(), terminal());
        edits.savePlot(() -> OutcomePlots.shares(after.outcome(), after.result().mechanism()), terminal());
        return DONE;
    }
}
