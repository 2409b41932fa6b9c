package fairdecide.cli;

import fairdecide.experiment.Inputs;
import fairdecide.experiment.Sweep;
import fairdecide.experiment.WhatIf;
import fairdecide.io.Inspection;
import fairdecide.io.Loaded;
import fairdecide.io.Loader;
import fairdecide.io.OutcomeFile;
import fairdecide.io.ReadOptions;
import fairdecide.io.SafeFiles;
import fairdecide.mechanisms.majority.Published;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read an instance. */
public final class InputOptions {
    /** For the help of a FILE parameter. */
    public static final String FILE =
            "A table, JSON, PrefLib, Pabulib or Polis file or folder; - for standard input; or example:NAME.";

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "long, sheet, survey, choices, form, goods, polis, preflib, pabulib or json (default: recognised).")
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

    @Option(
            names = "--only-column",
            paramLabel = "HEADING",
            description = "A column to read, leaving the others out; repeatable.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--group-column",
            paramLabel = "HEADING",
            description = "A column that describes the players, and is no issue.")
    @Nullable
    String groupColumn;

    @Option(
            names = "--ignore-row",
            paramLabel = "NAME",
            description =
                    "A row to leave out, by name or as \"row 5\"; repeatable. With \"\", no row is taken for a tally.")
    List<String> ignoredRows = new ArrayList<>();

    @Option(names = "--anonymous", description = "No column names the players; number them by row.")
    boolean anonymous;

    @Option(
            names = "--header-rows",
            paramLabel = "N",
            description = "How many rows make the header; 0 for a bare matrix.")
    @Nullable
    Integer headerRows;

    @Option(names = "--keep", paramLabel = "WHICH", description = "first or last: which of a player's rows counts.")
    @Nullable
    String keep;

    @Option(names = "--ranks", description = "Numbers are places, 1 the best.")
    boolean ranks;

    @Option(
            names = "--split",
            paramLabel = "SEPARATOR",
            description = "A cell lists several alternatives; with --ranks, best first.")
    @Nullable
    String separator;

    @Option(
            names = "--one-issue",
            paramLabel = "NAME",
            description = "The columns are the alternatives of one issue, not goods.")
    @Nullable
    String oneIssue;

    @Option(
            names = "--min-votes",
            paramLabel = "N",
            description = "Leave out players with a preference on fewer than N issues.")
    int minVotes;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma; settles numbers such as 1,000.")
    @Nullable
    String decimal;

    @Option(names = "--normalize", description = "Give every player the same total utility.")
    boolean normalize;

    @Option(names = "--weight-column", paramLabel = "HEADING", description = "A column with each player's weight.")
    @Nullable
    String weightColumn;

    @Option(
            names = "--worth",
            paramLabel = "WHAT",
            description = "cost (the default) or vote: what a funded project is worth to each who approves it.")
    @Nullable
    String worth;

    @Mixin
    ConstraintOptions constraints = new ConstraintOptions();

    ReadOptions options() {
        return normalize ? unscaled().normalized() : unscaled();
    }

    private ReadOptions unscaled() {
        return constraints.addedTo(layout());
    }

    private ReadOptions layout() {
        ReadOptions options = ReadOptions.defaults();
        options = format == null ? options : options.format(format);
        options = sheet == null ? options : options.sheet(sheet);
        options = scores == null ? options : options.scores(scores);
        options = playerColumn == null ? options : options.playerColumn(playerColumn);
        options = decimal == null ? options : options.decimal(decimal);
        options = groupColumn == null ? options : options.groupColumn(groupColumn);
        options = weightColumn == null ? options : options.weightColumn(weightColumn);
        options = worth == null ? options : options.worth(worth);
        options = anonymous ? options.anonymous() : options;
        options = headerRows == null ? options : options.headerRows(headerRows);
        options = keep == null ? options : options.keep(keep);
        options = ranks ? options.ranks() : options;
        options = separator == null ? options : options.split(separator);
        options = oneIssue == null ? options : options.oneIssue(oneIssue);
        for (String heading : ignored) {
            options = options.ignoreColumn(heading);
        }
        for (String heading : only) {
            options = options.onlyColumn(heading);
        }
        for (String name : ignoredRows) {
            options = options.ignoreRow(name);
        }
        return options.minVotes(minVotes);
    }

    /** Reads an instance, and notes how it was read. */
    public Instance load(String file, Terminal terminal) {
        return load(file, options(), terminal);
    }

    /** Edits are in the file's own numbers, so they come before any scaling. */
    public WhatIf load(String file, EditOptions edits, Terminal terminal) {
        WhatIf whatIf = edits.isEmpty() && !constraints.isEmpty()
                ? constraintsAsEdit(file, terminal)
                : edits.on(load(file, unscaled(), terminal));
        return normalize ? whatIf.normalized() : whatIf;
    }

    /** With no other edit, the weights and constraints that are given are the edit. */
    private WhatIf constraintsAsEdit(String file, Terminal terminal) {
        Instance before = load(file, constraints.forCosts(layout()), terminal);
        Instance after = constraints.appliedTo(before);
        if (after.equals(before)) {
            throw EditOptions.noEdit();
        }
        return WhatIf.on(before).edit(instance -> after);
    }

    public Sweep loadSweep(String file, EditOptions edits, Terminal terminal) {
        Sweep sweep = edits.sweepOn(load(file, unscaled(), terminal));
        return normalize ? sweep.normalized() : sweep;
    }

    private static Instance load(String file, ReadOptions options, Terminal terminal) {
        boolean piped = file.equals("-");
        Loaded loaded = piped ? Loader.load("standard input", terminal.in, options) : Inputs.load(file, options);
        terminal.origin = loaded.instance().origin();
        return Inputs.noted(piped ? "standard input" : file, loaded, terminal::note);
    }

    public Inspection inspect(String file, Terminal terminal) {
        return file.equals("-")
                ? Loader.inspect("standard input", terminal.in, options())
                : Inputs.inspect(file, options());
    }

    public static Outcome loadOutcome(Instance instance, String file, Terminal terminal) {
        if (file.equals("published") && (instance.published().isPresent() || !Files.exists(SafeFiles.path(file)))) {
            return new Published().choose(instance);
        }
        return file.equals("-")
                ? OutcomeFile.read(instance, "standard input", terminal.in)
                : OutcomeFile.read(instance, SafeFiles.path(file));
    }
}
