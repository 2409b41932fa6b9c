///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//SOURCES workspace/Home.java
//RUNTIME_OPTIONS --add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED
//DESCRIPTION Open JShell with the library ready.

package scripts;

import fairdecide.cli.Script;
import fairdecide.cli.Snippets;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jdk.jshell.tool.JavaShellToolBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import scripts.workspace.Home;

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
            if (offerJavadoc()) {
                terminal()
                        .note("After an opening bracket, Tab shows a method's signatures, and Tab again its Javadoc.");
            }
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

    /** JShell reads Javadoc from sources, and has no public way to be given any but the JDK's. */
    private static boolean offerJavadoc() throws IOException {
        Optional<Path> clone = Home.findClone();
        if (clone.isEmpty()) {
            return false;
        }
        List<Path> sources =
                new ArrayList<>(Home.SOURCES.stream().map(clone.get()::resolve).toList());
        Path jdk = Path.of(System.getProperty("java.home"), "lib", "src.zip");
        if (Files.isReadable(jdk)) {
            // It stays open for as long as the shell runs.
            try (Stream<Path> modules =
                    Files.list(FileSystems.newFileSystem(jdk).getPath("/"))) {
                modules.forEach(sources::add);
            }
        }
        try {
            Field field =
                    Class.forName("jdk.jshell.SourceCodeAnalysisImpl").getDeclaredField("availableSourcesOverride");
            field.setAccessible(true);
            field.set(null, sources);
            return true;
        } catch (ReflectiveOperationException | InaccessibleObjectException otherJdk) {
            return false;
        }
    }
}
