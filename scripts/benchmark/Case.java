package scripts.benchmark;

import fairdecide.model.Instance;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An instance of the benchmark, and the file that it came from, if any. */
public record Case(String name, Instance instance, @Nullable Path file) {
    public Case(String name, Instance instance) {
        this(name, instance, null);
    }
}
