package scripts.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import fairdecide.io.Json;
import fairdecide.io.SafeFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Registers the rapaio kernel with Jupyter, behind {@link KernelLauncher}. A kernel of the user's own is left alone. */
public final class KernelSetup {
    private static final String ARTIFACT = "io.github.padreati:rapaio-jupyter-kernel:3.0.1";
    private static final String JAR = "rapaio-jupyter-kernel-3.0.1.jar";
    private static final String LAUNCHER = KernelLauncher.class.getName();

    private KernelSetup() {}

    /** From what {@code jupyter kernelspec list --json} prints. */
    public static void ensure(String listing, Consumer<String> notes) throws IOException, InterruptedException {
        List<Map.Entry<String, JsonNode>> kernels = new ObjectMapper()
                .readTree(listing).path("kernelspecs").properties().stream()
                        .filter(kernel -> kernel.getKey().equals("java")
                                || kernel.getValue()
                                        .at("/spec/language")
                                        .asText()
                                        .equalsIgnoreCase("java"))
                        .toList();
        for (Map.Entry<String, JsonNode> kernel : kernels) {
            Path folder = Path.of(kernel.getValue().path("resource_dir").asText());
            if (kernel.getKey().equals("java") && isOurs(kernel.getValue().at("/spec/argv"), folder)) {
                renew(folder, notes);
                return;
            }
        }
        if (!kernels.isEmpty()) {
            notes.accept(
                    "Keeping your Java kernel \"" + kernels.get(0).getKey() + "\". Choose it if Jupyter asks for one.");
            return;
        }
        Path folder =
                Path.of(Programs.output("jupyter", "--data-dir").orElseThrow().strip(), "kernels", "java");
        Programs.run(
                Files.createDirectories(folder),
                List.of(
                        Programs.MAVEN,
                        "-q",
                        "-B",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy",
                        "-Dartifact=" + ARTIFACT,
                        "-DoutputDirectory=."));
        copyLauncher(folder);
        Map<String, Object> spec = Json.object("argv", launching(List.of(java(), "-Dfile.encoding=UTF-8"), folder));
        spec.putAll(Json.object("display_name", "Java", "language", "java", "interrupt_mode", "message"));
        Map<String, Object> environment = Json.object("RJK_CLASSPATH", "", "RJK_COMPILER_OPTIONS", "");
        environment.putAll(Json.object("RJK_INIT_SCRIPT", "", "RJK_TIMEOUT_MILLIS", "-1"));
        spec.put("env", environment);
        SafeFiles.write(folder.resolve("kernel.json"), Json.text(spec));
        notes.accept("Registered a Java kernel in " + folder + ".");
    }

    private static boolean isOurs(JsonNode argv, Path folder) {
        return Files.isRegularFile(folder.resolve(JAR))
                && argv.valueStream().anyMatch(word -> word.asText().endsWith(JAR));
    }

    /** Options that the user added, such as a heap size, stay. */
    private static void renew(Path folder, Consumer<String> notes) throws IOException {
        Path file = folder.resolve("kernel.json");
        ObjectMapper json = new ObjectMapper();
        ObjectNode spec = (ObjectNode) json.readTree(file.toFile());
        List<String> argv =
                spec.path("argv").valueStream().map(JsonNode::asText).toList();
        boolean changed = copyLauncher(folder);
        if (argv.contains("-jar")) {
            spec.set("argv", json.valueToTree(launching(argv.subList(0, argv.indexOf("-jar")), folder)));
            SafeFiles.write(file, spec.toString());
            changed = true;
        }
        if (changed) {
            notes.accept("Updated the Java kernel in " + folder + ".");
        }
    }

    private static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private static List<String> launching(List<String> java, Path folder) {
        String classPath = folder.resolve("launcher") + File.pathSeparator + folder.resolve(JAR);
        return Stream.concat(java.stream(), Stream.of("-cp", classPath, LAUNCHER, "{connection_file}"))
                .toList();
    }

    /** The kernel gets a copy, so that it outlives the clone. Returns whether that differs from the one there. */
    private static boolean copyLauncher(Path folder) throws IOException {
        boolean valuesChanged = copyClass(CellValues.class, folder);
        return copyClass(KernelLauncher.class, folder) || valuesChanged;
    }

    private static boolean copyClass(Class<?> type, Path folder) throws IOException {
        String name = type.getName().replace('.', '/') + ".class";
        Path copy = folder.resolve("launcher").resolve(name);
        try (InputStream in = Objects.requireNonNull(KernelSetup.class.getResourceAsStream("/" + name), name)) {
            byte[] code = in.readAllBytes();
            if (Files.isRegularFile(copy) && Arrays.equals(code, Files.readAllBytes(copy))) {
                return false;
            }
            Files.createDirectories(Objects.requireNonNull(copy.getParent()));
            SafeFiles.write(copy, out -> out.write(code));
            return true;
        }
    }
}
