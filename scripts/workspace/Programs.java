package scripts.workspace;

import fairdecide.model.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Runs Maven and Jupyter. */
public final class Programs {
    public static final String MAVEN = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";

    private Programs() {}

    /** With this process's own streams. */
    public static void run(Path folder, List<String> command) throws IOException, InterruptedException {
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
    public static Optional<String> output(String... command) throws InterruptedException {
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
