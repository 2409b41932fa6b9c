package scripts.workspace;

import fairdecide.cli.Script;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/** Where the library that is running has its files. */
public final class Home {
    public static final String ROOT_SOURCE = "lib/src/main/java/fairdecide/package-info.java";
    public static final String JAR = "lib/target/fairdecide-all.jar";
    /** The main sources of the two modules, from the root of a clone. */
    public static final List<String> SOURCES = List.of("lib/core/src/main/java", "lib/src/main/java");

    private Home() {}

    /** The clone whose wrapper started this process, or else one around the running jar or the working folder. */
    public static Optional<Path> findClone() {
        return Stream.of(Script.home(), location(Script.class))
                .flatMap(start -> Stream.iterate(start, Objects::nonNull, Path::getParent))
                .filter(Home::isClone)
                .findFirst();
    }

    public static boolean isClone(Path folder) {
        return Files.isRegularFile(folder.resolve(ROOT_SOURCE));
    }

    /** The runnable jar, if that is what is running. */
    public static Optional<Path> runnableJar() {
        return Optional.of(location(Script.class)).filter(jar -> jar.equals(location(Table.class)));
    }

    private static Path location(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException malformed) {
            throw new IllegalStateException(malformed);
        }
    }
}
