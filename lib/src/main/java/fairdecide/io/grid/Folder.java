package fairdecide.io.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Files that lie together, on disk or in a zip. */
public interface Folder {
    /** In alphabetical order. Those in a zip include their folders. */
    List<String> names();

    Source open(String name);

    /** A folder that may not be listed looks empty. */
    static Folder of(Path directory) {
        return new Folder() {
            @Override
            public List<String> names() {
                try (Stream<Path> files = Files.list(directory)) {
                    return files.filter(Files::isRegularFile)
                            .map(file -> String.valueOf(file.getFileName()))
                            .sorted()
                            .toList();
                } catch (IOException unlisted) {
                    return List.of();
                }
            }

            @Override
            public Source open(String name) {
                return Source.of(directory.resolve(name));
            }
        };
    }
}
