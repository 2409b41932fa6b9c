package fairdecide.experiment;

import fairdecide.io.Inspection;
import fairdecide.io.Loaded;
import fairdecide.io.Loader;
import fairdecide.io.ReadOptions;
import fairdecide.io.SafeFiles;
import fairdecide.model.Instance;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Loads what a user names: a path, or {@code example:NAME}. Not promised to users. */
public final class Inputs {
    private static final String EXAMPLE = "example:";

    private Inputs() {}

    public static boolean isExample(String name) {
        return name.startsWith(EXAMPLE);
    }

    public static Loaded load(String name, ReadOptions options) {
        if (!isExample(name)) {
            return Loader.load(SafeFiles.path(name), options);
        }
        return Loader.builtIn(Examples.named(name.substring(EXAMPLE.length())), options);
    }

    public static Inspection inspect(String name, ReadOptions options) {
        return isExample(name)
                ? new Inspection(name, List.of(), List.of(), Optional.of(load(name, options)), Optional.empty())
                : Loader.inspect(SafeFiles.path(name), options);
    }

    /** Tells how an instance was read, and returns it. */
    public static Instance noted(String name, Loaded loaded, Consumer<String> notes) {
        notes.accept(name + ": " + loaded.summary());
        loaded.notes().forEach(note -> notes.accept(note.startsWith("warning: ") ? note : "  " + note));
        return loaded.instance();
    }
}
