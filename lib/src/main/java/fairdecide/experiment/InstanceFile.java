package fairdecide.experiment;

import fairdecide.io.Format;
import fairdecide.io.InstanceWriter;
import fairdecide.io.Loaded;
import fairdecide.io.Loader;
import fairdecide.io.ReadOptions;
import fairdecide.io.SafeFiles;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** A file as a family of one instance. It is read again when its turn comes, so that a folder need not fit in memory. */
record InstanceFile(Path file, ReadOptions options, String digest) implements Family {
    private static final String EXTENSIONS = "(?i)[^.~].*\\.(csv|tsv|txt|json|xlsx|cat|pb|soc|soi|toc|toi)";

    /** Reads each file once now, so that a bad one is refused before any work is done. */
    static List<InstanceFile> allIn(Path folder, ReadOptions options, Consumer<String> notes) {
        List<InstanceFile> files = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": not a folder. Name a folder of instance files.");
        }
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path path : listed.sorted().toList()) {
                if (Loader.isPolisFolder(path)
                        || (Files.isRegularFile(path)
                                && String.valueOf(path.getFileName()).matches(EXTENSIONS))) {
                    Loaded loaded = Loader.load(path, options);
                    notes.accept(path + ": " + loaded.summary() + ". " + String.join(" ", loaded.notes()));
                    files.add(new InstanceFile(path, options, digest(loaded.instance())));
                } else {
                    notes.accept(path + ": left out, as it is not named like an instance file.");
                }
            }
        } catch (IOException unreadable) {
            throw SafeFiles.failure(folder, "listed", unreadable);
        }
        if (files.isEmpty()) {
            throw new InputException(folder + ": there is no instance file in it. Add some, or use --generator.");
        }
        return files;
    }

    private static String digest(Instance instance) throws IOException {
        CheckedOutputStream sum = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
        try (Writer out = new OutputStreamWriter(sum, StandardCharsets.UTF_8)) {
            InstanceWriter.of(instance, Format.JSON).write(out);
        }
        return Long.toHexString(sum.getChecksum().getValue());
    }

    @Override
    public String name() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public Instance generate(long seed, int run) {
        return Loader.load(file, options).instance();
    }

    @Override
    public String definition() {
        return name() + " " + digest;
    }
}
