package fairdecide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Checks that whatever a release made public is still there, unchanged. */
class ReleasedApiTest {
    private static final Path LIST = Path.of("src/test/resources/released-api.txt");

    /** With {@code -Drelease}, today's API then becomes the stored list. It holds all of the old one by then. */
    @Test
    void everyReleasedSignatureAndOptionIsUnchanged() throws IOException {
        List<String> released = Files.readAllLines(LIST);
        Set<String> present = ReleasedApi.facts();
        Set<String> releasedTypes = released.stream().map(ReleasedApiTest::type).collect(Collectors.toSet());
        assertThat(releasedTypes).contains("fairdecide.Fair", "fairdecide.model.Constraint", "command");
        assertThat(released.stream().filter(line -> !present.contains(line)))
                .as("removed or changed")
                .isEmpty();
        assertThat(present.stream()
                        .filter(line -> line.contains(ReleasedApi.ABSTRACT) && releasedTypes.contains(type(line)))
                        .filter(line -> !released.contains(line)))
                .as("new abstract methods, which break those who implement the type")
                .isEmpty();
        if (Boolean.getBoolean("release")) {
            Files.writeString(LIST, String.join("\n", present) + "\n");
        }
    }

    private static String type(String line) {
        return line.substring(0, line.indexOf(' '));
    }
}
