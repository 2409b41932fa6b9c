///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Print a seeded random instance or an empty sheet.

package scripts;

import fairdecide.cli.GeneratorOptions;
import fairdecide.cli.Script;
import fairdecide.io.Format;
import fairdecide.io.InstanceWriter;
import fairdecide.io.SafeFiles;
import fairdecide.model.Instance;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description = "Print a seeded random instance or an empty sheet.",
        footer =
                "  generate --generator blocs --players 10 --issues 20 --seed 1 --format sheet%n  generate --template --players Ann,Bo --issues 'City:Oslo|Rome,Month:May|June' --out poll.xlsx")
public final class generate extends Script {
    @Mixin
    GeneratorOptions generators = new GeneratorOptions();

    @Option(
            names = "--run",
            paramLabel = "R",
            description = "Give the instance of this run of an experiment (default: 0).")
    int run;

    @Option(
            names = "--template",
            description =
                    "Leave the utilities blank. Players and issues may then be lists of names, and an issue may be NAME:ALTERNATIVE|ALTERNATIVE.")
    boolean template;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "json (the default), long, sheet, survey, choices or goods.")
    @Nullable
    String formatName;

    @Option(names = "--json", description = "The same as --format json.")
    boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to a file; .xlsx gives a workbook.")
    @Nullable
    String out;

    public static void main(String... args) {
        new generate().launch(args);
    }

    @Override
    public Integer call() {
        if (run < 0) {
            return refuse("Runs count from 0, so --run cannot be " + run + ".");
        }
        Instance instance = template ? generators.blank() : generators.single().generate(generators.seed(), run);
        String suggested = json ? ".json" : out != null ? out : template ? ".csv" : ".json";
        Format format = formatName != null ? Format.named(formatName) : InstanceWriter.formatFor(instance, suggested);
        InstanceWriter writer =
                template ? InstanceWriter.template(instance, format) : InstanceWriter.of(instance, format);
        if (out == null) {
            writer.write(terminal().out());
        } else if (template && Files.isRegularFile(SafeFiles.path(out))) {
            return refuse(out + " exists, and may have been filled in. Delete it, or choose another name.");
        } else {
            writer.save(SafeFiles.path(out));
            terminal().note("Wrote " + out + ".");
        }
        return DONE;
    }
}
