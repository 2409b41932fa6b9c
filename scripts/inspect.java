///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Show how a file is read, and decide nothing.

package scripts;

import fairdecide.cli.InputOptions;
import fairdecide.cli.OutputOptions;
import fairdecide.cli.Script;
import fairdecide.io.Inspection;
import fairdecide.io.ResultJson;
import fairdecide.report.InspectionReport;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Show how a file is read, and decide nothing.",
        footer = "  inspect notebooks/data/club.csv")
public final class inspect extends Script {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = InputOptions.FILE)
    List<String> files = new ArrayList<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    InputOptions input = new InputOptions();

    public static void main(String... args) {
        new inspect().launch(args);
    }

    @Override
    public Integer call() {
        output.check(files);
        return forEach(files, file -> {
            Inspection inspection = input.inspect(file, terminal());
            output.emit(terminal(), () -> ResultJson.of(inspection), detail -> InspectionReport.of(inspection, detail));
            return inspection.refusal().map(this::refuse).orElse(DONE);
        });
    }
}
