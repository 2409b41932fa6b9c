///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Open JShell with the library ready.

package scripts;

import fairdecide.cli.Script;
import fairdecide.cli.Snippets;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import jdk.jshell.tool.JavaShellToolBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "repl",
        description = "Open JShell with the library ready.",
        footer = "  repl -c 'audit(mnw().decide(example(\"offsite\"))).table()'")
public final class repl extends Script {
    @Option(
            names = {"-c", "--code"},
            paramLabel = "EXPRESSION",
            description = "Run this instead, and show its value. An error ends with status 2.")
    @Nullable
    String code;

    public static void main(String... args) {
        new repl().launch(args);
    }

    @Override
    public Integer call() {
        // The locale may say ASCII, in which names would lose their accents.
        if (Charset.defaultCharset().equals(StandardCharsets.US_ASCII)) {
            System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8));
        }
        if (code == null) {
            return interact();
        }
        try (Snippets snippets = new Snippets()) {
            snippets.run(Snippets.IMPORTS);
            snippets.run(code);
            snippets.showLastValue();
        }
        return DONE;
    }

    private int interact() {
        try {
            Path startup = Files.writeString(Files.createTempFile("fairdecide-", ".jsh"), Snippets.IMPORTS);
            startup.toFile().deleteOnExit();
            terminal().note("fairdecide is imported. Try: show(mnw().decide(example(\"offsite\")))");
            return JavaShellToolBuilder.builder()
                    .persistence(new HashMap<>())
                    .start(
                            "--execution",
                            "local",
                            "--class-path",
                            System.getProperty("java.class.path"),
                            "--startup",
                            startup.toString());
        } catch (Exception failed) {
            return refuse("JShell could not start: " + failed.getMessage());
        }
    }
}
