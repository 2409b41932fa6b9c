///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//SOURCES workspace/Home.java
//FILES scripts/templates/script.java.qute=templates/script.java.qute
//FILES scripts/templates/script.jsh.qute=templates/script.jsh.qute
//DESCRIPTION Write a script or a notebook of your own to start from.

package scripts;

import fairdecide.cli.Script;
import fairdecide.io.Json;
import fairdecide.io.SafeFiles;
import fairdecide.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scripts.workspace.Home;

/** The command {@code new}, which cannot be the name of a class. */
@Command(
        name = "new",
        description = "Write a script or a notebook of your own to start from.",
        footer = "  new mine.java")
public final class starter extends Script {
    private static final String LIBRARY = "{home}/" + Home.ROOT_SOURCE;

    @Parameters(paramLabel = "FILE", description = "A .java, .jsh or .ipynb file that does not exist yet.")
    String file = "";

    @Option(
            names = "--home",
            paramLabel = "CLONE",
            description =
                    "The folder of a clone, or the address at which one is served (default: the one that is running).")
    @Nullable
    String home;

    public static void main(String... args) {
        new starter().launch(args);
    }

    @Override
    public Integer call() {
        Path target = SafeFiles.path(file);
        Matcher name = Pattern.compile("(.+)\\.(java|jsh|ipynb)").matcher(String.valueOf(target.getFileName()));
        if (!name.matches()) {
            return refuse(file + ": end the name with .java, .jsh or .ipynb.");
        }
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return refuse(file + ": it exists already, and is left as it is. Choose another name.");
        }

        boolean served = home != null && home.matches("https?://.*");
        Optional<Path> clone = served ? Optional.empty() : findClone();
        String jbang =
                clone.map(root -> quoted(root.resolve("jbang").toString())).orElse("jbang");
        if (name.group(2).equals("ipynb")) {
            SafeFiles.write(
                    target,
                    notebook(clone.map(root -> root.resolve(Home.JAR))
                            .or(Home::runnableJar)
                            .orElseThrow(starter::lost)));
            String command = clone.isPresent()
                    ? jbang
                    : "java -jar " + quoted(Home.runnableJar().orElseThrow().toString());
            terminal().note("Wrote " + file + ". Open it with: " + command + " notebook " + quoted(file));
            return DONE;
        }
        String library = served
                ? Objects.requireNonNull(home).replaceAll("/+$", "") + "/" + Home.ROOT_SOURCE
                : clone.map(root -> root.resolve(Home.ROOT_SOURCE))
                        .or(Home::runnableJar)
                        .orElseThrow(starter::lost)
                        .toString();
        String base = name.group(1).replaceAll("[\"\\\\]", "_");
        SafeFiles.write(
                target,
                template(name.group(2))
                        .replace("{baseName}", base)
                        .replace("env jbang", "env " + jbang)
                        .replace(LIBRARY, library));
        boolean runnable = clone.isPresent() && target.toFile().setExecutable(true);
        String path = target.getParent() == null ? "./" + file : file;
        terminal().note("Wrote " + file + ". Run it with: " + (runnable ? quoted(path) : jbang + " " + quoted(file)));
        return DONE;
    }

    private Optional<Path> findClone() {
        if (home == null) {
            return Home.findClone();
        }
        Path named = SafeFiles.path(home).toAbsolutePath().normalize();
        if (!Home.isClone(named)) {
            throw new InputException(
                    home + ": this is not a clone of fairdecide. Name the folder that holds lib and scripts.");
        }
        return Optional.of(named);
    }

    private static InputException lost() {
        return new InputException(
                "The new file must say where fairdecide is. Add --home with the folder of a clone; a script also takes the address at which one is served.");
    }

    /** For a shell. */
    private static String quoted(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static String template(String ending) {
        String name = "/scripts/templates/script." + ending + ".qute";
        try (InputStream in = Objects.requireNonNull(starter.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The paragraphs of the JShell script as cells, with its plot shown and not saved. */
    private static String notebook(Path jar) {
        String code = template("jsh")
                .replaceAll("(?m)^//(/|DEPS).*\n", "")
                .replaceAll("(?s)(sweepPlot\\(sweep\\)).*", "show($1);");
        List<String> sources = Stream.concat(Stream.of("%jars " + jar), Stream.of(code.split("\n\n")))
                .toList();
        Stream<Object> cells = IntStream.range(0, sources.size()).mapToObj(k -> {
            Map<String, Object> cell = Json.object("cell_type", "code", "id", "cell-" + k, "metadata", Json.object());
            cell.putAll(Json.object("source", sources.get(k), "execution_count", Json.NULL, "outputs", List.of()));
            return cell;
        });
        Map<String, Object> kernel = Json.object("display_name", "Java", "language", "java", "name", "java");
        Map<String, Object> metadata = Json.object("kernelspec", kernel, "language_info", Json.object("name", "java"));
        return Json.text(Json.object("cells", cells, "metadata", metadata, "nbformat", 4, "nbformat_minor", 5)) + "\n";
    }
}
