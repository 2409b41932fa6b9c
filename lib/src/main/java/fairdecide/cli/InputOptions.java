package fairdecide.cli;

import fairdecide.experiment.Inputs;
import fairdecide.experiment.Sweep;
import fairdecide.experiment.WhatIf;
import fairdecide.io.Loader;
import fairdecide.io.OutcomeFile;
import fairdecide.io.ReadOptions;
import fairdecide.io.SafeFiles;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read an instance. */
public final class InputOptions {
    /** For the help of a FILE parameter. */
    public static final String FILE =
            "A table, JSON, PrefLib or Polis file or folder; - for standard input; or example:NAME.";

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "long, sheet, survey, choices, goods, polis, preflib or json (default: recognised).")
    @Nullable
    String format;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    @Nullable
    String sheet;

    @Option(
            names = "--scores",
            paramLabel = "WORD=N,...",
            description = "Utilities for words, as in \"yes=2,if need be=1,no=0\".")
    @Nullable
    String scores;

    @Option(names = "--player-column", paramLabel = "HEADING", description = "The column with the players' names.")
    @Nullable
    String playerColumn;

    @Option(names = "--ignore-column", paramLabel = "HEADING", description = "A column to leave out; repeatable.")
    List<String> ignored = new ArrayList<>();

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma; settles numbers such as 1,000.")
    @Nullable
    String decimal;

    @Option(names = "--normalize", description = "Give every player the same total utility.")
    boolean normalize;

    ReadOptions options() {
        return normalize ? unscaled().normalized() : unscaled();
    }

    private ReadOptions unscaled() {
        ReadOptions options = ReadOptions.defaults();
        options = format == null ? options : options.format(format);
        options = sheet == null ? options : options.sheet(sheet);
        options = scores == null ? options : options.scores(scores);
        options = playerColumn == null ? options : options.playerColumn(playerColumn);
        options = decimal == null ? options : options.decimal(decimal);
        for (String heading : ignored) {
            options = options.ignoreColumn(heading);
        }
        return options;
    }

    /** Reads an instance, and notes how it was read. */
    public Instance load(String file, Terminal terminal) {
        return load(file, options(), terminal);
    }

    /** Edits are in the file's own numbers, so they come before any scaling. */
    public WhatIf load(String file, EditOptions edits, Terminal terminal) {
        WhatIf whatIf = edits.on(load(file, unscaled(), terminal));
        return normalize ? whatIf.normalized() : whatIf;
    }

    public Sweep loadSweep(String file, EditOptions edits, Terminal terminal) {
        Sweep sweep = edits.sweepOn(load(file, unscaled(), terminal));
        return normalize ? sweep.normalized() : sweep;
    }

    private static Instance load(String file, ReadOptions options, Terminal terminal) {
        if (file.equals("-")) {
            return Inputs.noted("standard input", Loader.load("standard input", terminal.in, options), terminal::note);
        }
        return Inputs.noted(file, Inputs.load(file, options), terminal::note);
    }

    public static Outcome loadOutcome(Instance instance, String file, Terminal terminal) {
        return file.equals("-")
                ? OutcomeFile.read(instance, "standard input", terminal.in)
                : OutcomeFile.read(instance, SafeFiles.path(file));
    }
}
