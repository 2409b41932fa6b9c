package scripts;

import fairdecide.cli.Script;
import fairdecide.model.Names;
import fairdecide.report.PlainText;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

/** The entry point of {@code fairdecide-all.jar}: each command, but for the Spark one, as a subcommand. */
public final class Main {
    /** Suppliers, so that only the command that runs is loaded. */
    static final Map<String, Supplier<Script>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("decide", decide::new);
        COMMANDS.put("why", why::new);
        COMMANDS.put("inspect", inspect::new);
        COMMANDS.put("audit", audit::new);
        COMMANDS.put("compare", compare::new);
        COMMANDS.put("find", find::new);
        COMMANDS.put("lottery", lottery::new);
        COMMANDS.put("whatif", whatif::new);
        COMMANDS.put("generate", generate::new);
        COMMANDS.put("experiment", experiment::new);
        COMMANDS.put("hunt", hunt::new);
        COMMANDS.put("paper", paper::new);
        COMMANDS.put("new", starter::new);
        COMMANDS.put("repl", repl::new);
        COMMANDS.put("notebook", notebook::new);
        COMMANDS.put("bench", bench::new);
    }

    private Main() {}

    public static void main(String... args) {
        // A failure to set a command up must not end with the JVM's status 1, which is a verdict.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            System.err.println("error: the command could not start: " + failure);
            System.exit(Script.DEFECT);
        });
        Supplier<Script> command = args.length == 0 ? null : COMMANDS.get(args[0]);
        if (command != null) {
            command.get().launch(Arrays.copyOfRange(args, 1, args.length));
            return;
        }
        if (args.length > 0 && args[0].equals("--version")) {
            new decide().launch("--version");
            return;
        }
        boolean asked = args.length > 0 && List.of("-h", "--help", "help").contains(args[0]);
        PrintStream out = asked ? System.out : System.err;
        if (args.length > 0 && !asked) {
            out.println("error: there is no command " + Names.quoted(PlainText.safe(args[0])) + ".");
        }
        out.println("Usage: java -jar fairdecide-all.jar COMMAND [OPTIONS]. Each command has --help.");
        COMMANDS.forEach((name, script) -> out.printf(
                "  %-12s%s%n",
                name, script.get().getClass().getAnnotation(Command.class).description()[0]));
        out.println("Example: java -jar fairdecide-all.jar decide example:offsite");
        if (out.checkError()) {
            System.err.println("error: standard output could not be written.");
            System.exit(Script.OUTPUT_LOST);
        }
        System.exit(asked ? Script.DONE : Script.BAD_INPUT);
    }
}
