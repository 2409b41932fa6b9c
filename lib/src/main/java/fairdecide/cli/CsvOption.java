package fairdecide.cli;

import fairdecide.io.OutcomeFile;
import fairdecide.io.SafeFiles;
import fairdecide.model.InputException;
import fairdecide.model.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --csv}. */
public final class CsvOption {
    @Option(names = "--csv", paramLabel = "FILE", description = "Also write the outcome, in the form that audit reads.")
    @Nullable
    String file;

    /** Refuses the option unless there will be exactly one outcome; the reason completes the message. */
    public void requireOneOutcome(boolean one, String reason) {
        if (file != null && !one) {
            throw new InputException("--csv writes one outcome, so " + reason + ".");
        }
    }

    public void write(Outcome outcome, Terminal terminal) {
        if (file != null) {
            OutcomeFile.write(outcome, SafeFiles.path(file));
            terminal.note("Wrote " + file + ".");
        }
    }
}
