package fairdecide.cli;

import picocli.CommandLine.Mixin;

/** The options of every command that reads an instance and reports on it. */
public final class CommonOptions {
    @Mixin
    public TimeLimit timeLimit = new TimeLimit();

    @Mixin
    public OutputOptions output = new OutputOptions();

    @Mixin
    public InputOptions input = new InputOptions();
}
