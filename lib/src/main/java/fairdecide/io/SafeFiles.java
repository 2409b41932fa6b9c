package fairdecide.io;

import fairdecide.model.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** Writes files whole or not at all, and never over an input. */
public final class SafeFiles {
    private static final int MOST_LINKS = 40;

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
            FileDescriptor own = isSame(target, "/dev/stdout")
                    ? FileDescriptor.out
                    : isSame(target, "/dev/stderr") ? FileDescriptor.err : null;
            if (own != null) {
                // Opened anew, a file behind the stream would get a second position to write at.
                content.writeTo(new FileOutputStream(own));
            } else if (isStream(target)) {
                try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                    content.writeTo(out);
                }
            } else {
                List<Path> chain = linkChain(target);
                replace(chain.get(chain.size() - 1), content);
            }
        } catch (UncheckedIOException unwritable) {
            throw failure(target, "written", Objects.requireNonNull(unwritable.getCause()));
        } catch (IOException unwritable) {
            throw failure(target, "written", unwritable);
        }
    }

    private static boolean isSame(Path target, String other) throws IOException {
        return Files.exists(target) && Files.exists(Path.of(other)) && Files.isSameFile(target, Path.of(other));
    }

    /** A device, a pipe or an open descriptor such as {@code /dev/fd/3} must be written to, not replaced. */
    private static boolean isStream(Path target) throws IOException {
        for (Path link : linkChain(target)) {
            if (isSame(link.resolveSibling("."), "/dev/fd")) {
                return true;
            }
        }
        return Files.exists(target) && !Files.isRegularFile(target);
    }

    /** A path, and each to which it leads as a symbolic link. */
    private static List<Path> linkChain(Path target) throws IOException {
        List<Path> chain = new ArrayList<>(List.of(target));
        for (Path link = target; Files.isSymbolicLink(link); chain.add(link)) {
            if (chain.size() > MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            link = link.resolveSibling(Files.readSymbolicLink(link));
        }
        return chain;
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(".fairdecide-" + UUID.randomUUID() + ".part");
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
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
