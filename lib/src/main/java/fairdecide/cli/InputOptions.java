package fairdecide.cli;

import fairdecide.experiment.Inputs;
import fairdecide.experiment.Noise;
import fairdecide.experiment.Sweep;
import fairdecide.experiment.WhatIf;
import fairdecide.io.Inspection;
import fairdecide.io.Loaded;
import fairdecide.io.Loader;
import fairdecide.io.OutcomeFile;
import fairdecide.io.ReadOptions;
import fairdecide.io.SafeFiles;
import fairdecide.io.layout.ReadSettings;
import fairdecide.mechanisms.majority.Published;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import java.nio.file.Files;
import picocli.CommandLine.Mixin;

/** Reads a command's input. The options that say how are declared in {@link ReadSettings}. */
public final class InputOptions {
    /** For the help of a FILE parameter. */
    public static final String FILE =
            "A table, JSON, PrefLib, Pabulib or Polis file or folder; - for standard input; or example:NAME.";

    @Mixin
    ReadSettings given = new ReadSettings();

    @Mixin
    ConstraintOptions constraints = new ConstraintOptions();

    ReadOptions options() {
        return given.normalize ? unscaled().normalized() : unscaled();
    }

    private ReadOptions unscaled() {
        return constraints.addedTo(layout());
    }

    /** The options without scaling, weights and constraints, which must wait for any edits. */
    private ReadOptions layout() {
        return ReadOptions.of(given.with(copy -> copy.normalize = false));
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
        return given.normalize ? whatIf.normalized() : whatIf;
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
        return given.normalize ? sweep.normalized() : sweep;
    }

    public Noise loadNoise(String file, EditOptions edits, Terminal terminal) {
        Noise noise = edits.noiseOn(load(file, unscaled(), terminal));
        return given.normalize ? noise.normalized() : noise;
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
