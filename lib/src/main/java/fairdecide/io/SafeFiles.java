package fairdecide.io;

import fairdecide.model.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;

/** Writes files whole or not at all, and never over an input. */
public final class SafeFiles {
    private SafeFiles() {}

    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new InputException(
                    name + ": not a usable path. If it has accents, run under a UTF-8 locale.", invalid);
        }
    }

    /** Refuses a target that cannot be written or is one of the inputs; worth calling before long work. */
    public static void checkTarget(Path target, List<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
                    throw new InputException(
                            target + ": this is an input, and would be overwritten. Choose another name.");
                }
            }
        } catch (IOException unreadable) {
            throw failure(target, "checked", unreadable);
        }
        Path folder = target.toAbsolutePath().getParent();
        if (Files.isDirectory(target) || folder == null || !Files.isDirectory(folder)) {
            throw new InputException(target + ": cannot be written. Name a file in a folder that exists.");
        }
    }

    public static void write(Path target, String text) {
        write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path target, Content content) {
        checkTarget(target, List.of());
        try {
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                // A device or a pipe must be written to, not replaced.
                try (OutputStream out = Files.newOutputStream(target)) {
                    content.writeTo(out);
                }
                return;
            }
            replace(Files.exists(target) ? target.toRealPath() : target, content);
        } catch (IOException unwritable) {
            throw failure(target, "written", unwritable);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(".fairdecide-" + UUID.randomUUID() + ".part");
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                content.writeTo(out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** An I/O failure in the user's terms. */
    public static InputException failure(Path path, String done, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file. Check the name and the folder."
                : cause instanceof AccessDeniedException
                        ? "permission to have it " + done + " is denied. Check its permissions."
                        : "cannot be " + done + " (" + cause.getMessage() + ").";
        return new InputException(path + ": " + reason, cause);
    }
}
