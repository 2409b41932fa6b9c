package fairdecide.cli;

import fairdecide.io.ResultJson;
import fairdecide.io.Version;
import fairdecide.mechanisms.Result;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.report.DecisionReports;
import fairdecide.report.sections.HowDecided;
import fairdecide.search.Budget;
import fairdecide.search.NoOutcomeException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command does alike: parsing, exit statuses, errors without stack traces, and Ctrl-C. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, footerHeading = "%nExample:%n")
public abstract class Script implements Callable<Integer> {
    public static final int DONE = 0;
    public static final int NOT_MET = 1;
    public static final int BAD_INPUT = 2;
    public static final int UNDECIDED = 3;
    public static final int DEFECT = 70;
    public static final int OUTPUT_LOST = 74;
    private static final int WIND_UP_SECONDS = 30;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 1000,
            description = "Show this help.")
    boolean help;

    private Terminal terminal =
            new Terminal(InputStream.nullInputStream(), Writer.nullWriter(), Writer.nullWriter(), false);
    private volatile @Nullable Budget budget;
    private boolean json;

    /** Runs the command as a program, and exits. */
    public final void launch(String... args) {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> windUp(status)));
        try {
            status.complete(execute(Terminal.system(), args));
        } finally {
            // Even if reporting a failure fails: left to the JVM that would be status 1, which is a verdict.
            status.complete(DEFECT);
            System.exit(status.join());
        }
    }

    /** On Ctrl-C a search stops, and the command gets the time to print its best outcome. */
    private void windUp(CompletableFuture<Integer> status) {
        Budget running = budget;
        if (running != null && running.isInUse() && !status.isDone()) {
            running.cancel();
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(UNDECIDED, WIND_UP_SECONDS, TimeUnit.SECONDS)
                            .join());
        }
    }

    /** Runs the command, and returns its exit status. */
    public final int execute(Terminal streams, String... args) {
        terminal = streams;
        int status = guarded(() -> {
            CommandLine line = parser();
            CommandLine.ParseResult parsed = line.parseArgs(args);
            json = parsed.hasMatchedOption("--json");
            terminal.command(line.getCommandName(), args);
            if (parsed.isVersionHelpRequested()) {
                terminal.print(Version.NAMED + "\n");
                return DONE;
            }
            if (parsed.isUsageHelpRequested()) {
                line.usage(terminal.out(), CommandLine.Help.Ansi.OFF);
                return DONE;
            }
            return call();
        });
        int last = guarded(() -> {
            terminal.whenDone.run();
            return status;
        });
        if (terminal.hasLostOutput()) {
            terminal.note("error: standard output could not be written. The disk may be full, or the pipe closed.");
            return OUTPUT_LOST;
        }
        return last;
    }

    private int guarded(IntSupplier step) {
        try {
            return step.getAsInt();
        } catch (CommandLine.ParameterException usage) {
            String similar = usage instanceof CommandLine.UnmatchedArgumentException unmatched
                            && !unmatched.getSuggestions().isEmpty()
                    ? " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?"
                    : "";
            return refuse(usage.getMessage() + "." + similar + " See --help.");
        } catch (NoOutcomeException none) {
            if (json) {
                terminal.printJson(ResultJson.of(none));
            } else {
                terminal.print("\n" + DecisionReports.of(none));
            }
            return none.isProved() ? NOT_MET : UNDECIDED;
        } catch (InputException refusal) {
            return refuse(String.valueOf(refusal.getMessage()));
        } catch (RuntimeException | Error failure) {
            Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
            if (cause instanceof OutOfMemoryError) {
                return refuse(
                        "Java ran out of memory. Give it more, as with JAVA_TOOL_OPTIONS=-Xmx8g, or use a smaller instance.");
            }
            terminal.note(
                    cause instanceof LinkageError
                            ? "error: a library is missing or could not be loaded. Check the installation. The cause:"
                            : "This is a defect in fairdecide. Please report it with the following:");
            failure.printStackTrace(terminal.err());
            terminal.err().flush();
            return DEFECT;
        }
    }

    @Override
    public abstract Integer call();

    /** The clone whose wrapper started this process, or else the working folder. */
    public static Path home() {
        return Path.of(System.getenv().getOrDefault("FAIRDECIDE_HOME", "")).toAbsolutePath();
    }

    /** A parser that fills in this command's options. */
    protected final CommandLine parser() {
        // Names may start with @, and must not be taken for files of arguments.
        CommandLine line = new CommandLine(this).setExpandAtFiles(false);
        // A user's own command may have an option of this name already.
        if (line.getCommandSpec().findOption("--version") == null) {
            line.getCommandSpec()
                    .addOption(CommandLine.Model.OptionSpec.builder("--version")
                            .versionHelp(true)
                            .order(1001)
                            .description("Show the version.")
                            .build());
        }
        return line;
    }

    protected final Terminal terminal() {
        return terminal;
    }

    /** A budget that shows progress and that Ctrl-C cancels. */
    protected final Budget budget(TimeLimit limit) {
        Budget started = Budget.ofSeconds(limit.seconds).withProgress(terminal::progress);
        budget = started;
        return started;
    }

    protected final int refuse(String message) {
        terminal.note("error: " + message);
        return BAD_INPUT;
    }

    /** Runs a step on each file. A bad file is reported and does not stop the others; the worst status is returned. */
    protected final int forEach(List<String> files, ToIntFunction<String> step) {
        List<Integer> bySeverity = List.of(DONE, UNDECIDED, NOT_MET, BAD_INPUT, DEFECT);
        int worst = DONE;
        for (String file : files) {
            int status = terminal.hasLostOutput()
                    ? DONE
                    : isInterrupted() ? skip(file) : guarded(() -> step.applyAsInt(file));
            worst = bySeverity.indexOf(status) > bySeverity.indexOf(worst) ? status : worst;
        }
        return worst;
    }

    /** The same on the instance in each file. */
    protected final int forEach(List<String> files, InputOptions input, ToIntFunction<Instance> step) {
        return forEach(files, file -> {
            Instance instance = input.load(file, terminal);
            return isInterrupted() ? skip(file) : step.applyAsInt(instance);
        });
    }

    private boolean isInterrupted() {
        Budget running = budget;
        return running != null && running.isCancelled();
    }

    private int skip(String file) {
        terminal.note("warning: " + file + " was not decided, as the command was interrupted.");
        return UNDECIDED;
    }

    /** Warns of a result that is not proved optimal, or that came from a fallback. */
    protected final void warnOf(Result result) {
        HowDecided.warning(result).ifPresent(warning -> terminal.note("warning: " + warning));
        if (result.weighting().filter(Result.Weighting::fellBack).isPresent()) {
            terminal.note("note: " + result.mechanism().name() + " fell back on maximum Nash welfare.");
        }
    }
}
