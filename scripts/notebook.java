///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//SOURCES workspace/CellValues.java workspace/Home.java workspace/KernelLauncher.java
//SOURCES workspace/KernelSetup.java workspace/Programs.java
//DESCRIPTION Open the lessons, or your own notebooks, in Jupyter.

package scripts;

import fairdecide.cli.Script;
import fairdecide.io.SafeFiles;
import fairdecide.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import scripts.workspace.Home;
import scripts.workspace.KernelSetup;
import scripts.workspace.Programs;

@Command(
        name = "notebook",
        description = "Open the lessons, or your own notebooks, in Jupyter.",
        footer = "  notebook%n  notebook mine.ipynb -- --port 9999")
public final class notebook extends Script {
    private static final List<String> BUILD_INPUTS = List.of(
            "lib/pom.xml",
            "lib/core/pom.xml",
            "lib/core/src/main",
            "lib/fairdecide.pom.xml",
            "lib/licenses",
            "lib/src/main",
            "scripts");

    private static final String INSTALL =
            "Install it, as with \"pip install jupyterlab\" or \"apt install jupyter-notebook\", and run this again.";

    /** Jupyter's usual options that take no value. */
    private static final List<String> FLAGS = List.of("--no-browser", "--allow-root", "--debug", "-y");

    @Option(names = "--setup-only", description = "Build the jar and register the kernel, but do not start Jupyter.")
    boolean setupOnly;

    @Parameters(
            paramLabel = "JUPYTER_ARG",
            description =
                    "A notebook or a folder to open instead of the lessons, and after -- any options for Jupyter.")
    List<String> jupyterArguments = new ArrayList<>();

    public static void main(String... args) {
        new notebook().launch(args);
    }

    @Override
    public Integer call() {
        try {
            Optional<Path> clone = Home.findClone();
            List<String> arguments = setupOnly ? List.of() : arguments(clone);
            Optional<String> kernels = Programs.output("jupyter", "kernelspec", "list", "--json");
            if (kernels.isEmpty()) {
                return refuse("Jupyter is not installed. " + INSTALL);
            }
            if (clone.isPresent() && isStale(clone.get())) {
                terminal().note("Building " + Home.JAR + " ...");
                Programs.run(
                        clone.get(), List.of(Programs.MAVEN, "-q", "-B", "-f", "lib", "-Dmaven.test.skip", "package"));
            }
            KernelSetup.ensure(kernels.get(), terminal()::note);
            return setupOnly ? DONE : startJupyter(arguments);
        } catch (IOException | InterruptedException failed) {
            return refuse(failed.getMessage() + ". This command needs Maven and Jupyter on the path.");
        }
    }

    /** Paths are the caller's. A lesson may go by its name alone, and without any path the lessons are opened. */
    private List<String> arguments(Optional<Path> clone) {
        Optional<Path> lessons = clone.map(root -> root.resolve("notebooks"));
        List<String> arguments = new ArrayList<>();
        boolean placed = false;
        boolean mayBeValue = false;
        for (String argument : jupyterArguments) {
            boolean option = argument.startsWith("-");
            boolean isPath = !option
                    && (!mayBeValue || argument.endsWith(".ipynb") || Files.isDirectory(SafeFiles.path(argument)));
            arguments.add(isPath && !mayBeValue ? existing(argument, lessons) : argument);
            placed |= isPath || argument.matches("--(notebook-dir|\\w+App\\.(root|notebook)_dir)\\b.*");
            mayBeValue = option && !argument.contains("=") && !FLAGS.contains(argument);
        }
        if (!placed) {
            arguments.add(
                    0,
                    lessons.orElseThrow(
                                    () -> new InputException(
                                            "The lessons are in a clone of fairdecide. Run this there, set FAIRDECIDE_HOME to it, or name a notebook of your own."))
                            .toString());
        }
        return arguments;
    }

    private static String existing(String path, Optional<Path> lessons) {
        if (Files.exists(SafeFiles.path(path))) {
            return path;
        }
        return lessons.map(folder -> folder.resolve(path))
                .filter(Files::exists)
                .map(Path::toString)
                .orElseThrow(() -> new InputException(
                        path + ": there is no such notebook or folder. The command \"new NAME.ipynb\" starts one."));
    }

    /** A folder's time tells of a file that was removed from it. */
    private static boolean isStale(Path clone) throws IOException {
        long built = clone.resolve(Home.JAR).toFile().lastModified();
        for (String source : BUILD_INPUTS) {
            try (Stream<Path> files = Files.walk(clone.resolve(source))) {
                if (files.anyMatch(file -> file.toFile().lastModified() >= built)) {
                    return true;
                }
            }
        }
        return false;
    }

    private int startJupyter(List<String> arguments) throws IOException, InterruptedException {
        for (String frontEnd : List.of("lab", "notebook")) {
            if (Programs.output("jupyter", frontEnd, "--version").isPresent()) {
                Programs.run(
                        Path.of("").toAbsolutePath(),
                        Stream.concat(Stream.of("jupyter", frontEnd), arguments.stream())
                                .toList());
                return DONE;
            }
        }
        return refuse("The kernel is ready, but neither JupyterLab nor Jupyter Notebook is installed. " + INSTALL);
    }
}
