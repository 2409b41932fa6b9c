///usr/bin/env jbang "$0" "$@" ; exit $?
//JAVA 17+
//DEPS ../lib/src/main/java/fairdecide/package-info.java
//DESCRIPTION Open the notebooks in Jupyter.

package scripts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fairdecide.cli.Script;
import fairdecide.io.Json;
import fairdecide.io.SafeFiles;
import fairdecide.model.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "notebook", description = "Open the notebooks in Jupyter.", footer = "  notebook")
public final class notebook extends Script {
    private static final String KERNEL = "io.github.padreati:rapaio-jupyter-kernel:3.0.1";
    private static final String KERNEL_JAR = "rapaio-jupyter-kernel-3.0.1.jar";
    private static final String INSTALL =
            "Install it, as with \"pip install jupyterlab\" or \"apt install jupyter-notebook\", and run this again.";
    private static final String MAVEN = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";

    @Option(names = "--setup-only", description = "Build the jar and register the kernel, but do not start Jupyter.")
    boolean setupOnly;

    @Parameters(paramLabel = "JUPYTER_ARG", description = "After --, arguments for Jupyter.")
    List<String> jupyterArguments = new ArrayList<>();

    public static void main(String... args) {
        new notebook().launch(args);
    }

    @Override
    public Integer call() {
        try {
            Path clone = findClone();
            Optional<String> kernels = output("jupyter", "kernelspec", "list", "--json");
            if (kernels.isEmpty()) {
                return refuse("Jupyter is not installed. " + INSTALL);
            }
            terminal().note("Building lib/target/fairdecide-all.jar ...");
            run(clone, MAVEN, "-q", "-B", "-f", "lib", "-Dmaven.test.skip", "package");
            registerKernel(new ObjectMapper().readTree(kernels.get()).path("kernelspecs"));
            return setupOnly ? DONE : startJupyter(clone);
        } catch (IOException | InterruptedException failed) {
            return refuse(failed.getMessage() + ". This command needs Maven and Jupyter on the path.");
        }
    }

    private static Path findClone() {
        for (Path folder = home(); folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("notebooks")) && Files.isRegularFile(folder.resolve("lib/pom.xml"))) {
                return folder;
            }
        }
        throw new InputException(
                "The notebooks are in a clone of fairdecide. Run this there, or set FAIRDECIDE_HOME to it.");
    }

    private void registerKernel(JsonNode kernels) throws IOException, InterruptedException {
        for (Map.Entry<String, JsonNode> kernel : kernels.properties()) {
            if (kernel.getKey().equals("java")
                    || kernel.getValue().path("spec").path("language").asText().equalsIgnoreCase("java")) {
                terminal()
                        .note("Keeping your Java kernel \"" + kernel.getKey()
                                + "\". Choose it if Jupyter asks for one.");
                return;
            }
        }
        Path folder = Path.of(output("jupyter", "--data-dir").orElseThrow().strip(), "kernels", "java");
        run(
                Files.createDirectories(folder),
                MAVEN,
                "-q",
                "-B",
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy",
                "-Dartifact=" + KERNEL,
                "-DoutputDirectory=.");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        SafeFiles.write(
                folder.resolve("kernel.json"),
                Json.text(Json.object(
                        "argv",
                        List.of(
                                java,
                                "-Dfile.encoding=UTF-8",
                                "-jar",
                                folder.resolve(KERNEL_JAR).toString(),
                                "{connection_file}"),
                        "display_name",
                        "Java",
                        "language",
                        "java",
                        "interrupt_mode",
                        "message",
                        "env",
                        Json.object(
                                "RJK_CLASSPATH",
                                "",
                                "RJK_COMPILER_OPTIONS",
                                "",
                                "RJK_INIT_SCRIPT",
                                "",
                                "RJK_TIMEOUT_MILLIS",
                                "-1"))));
        terminal().note("Registered a Java kernel in " + folder + ".");
    }

    private int startJupyter(Path clone) throws IOException, InterruptedException {
        for (String frontEnd : List.of("lab", "notebook")) {
            if (output("jupyter", frontEnd, "--version").isPresent()) {
                run(
                        clone.resolve("notebooks"),
                        Stream.concat(Stream.of("jupyter", frontEnd), jupyterArguments.stream())
                                .toArray(String[]::new));
                return DONE;
            }
        }
        return refuse("The kernel is ready, but neither JupyterLab nor Jupyter Notebook is installed. " + INSTALL);
    }

    private static void run(Path folder, String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new InputException("\"" + String.join(" ", command) + "\" failed; its messages are above.");
        }
    }

    /** Empty if the command is missing or fails. */
    private static Optional<String> output(String... command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.waitFor() == 0 ? Optional.of(printed) : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
