package fairdecide.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.io.Loaded;
import fairdecide.io.Loader;
import fairdecide.io.ReadOptions;
import fairdecide.io.grid.Folder;
import fairdecide.model.Instance;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolisTest {
    private static final Path DOWNLOAD = Run.RESOURCES.resolve("exports/polis-download");
    private static final String PREFIX = "2026-03-01-0900-r1abc-";
    private static final String EXPECTED =
            "Close the lane on Sundays: agree 110, disagree 001; Plant limes on the square: agree 110, disagree 001";

    private static Loaded load(Path path) {
        return Loader.load(path, ReadOptions.defaults());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", PREFIX + "participant-votes.csv", PREFIX + "votes.csv", PREFIX + "comments.csv"})
    void aDownloadKeepsItsWordingAndModeration(String file) {
        Loaded loaded = load(DOWNLOAD.resolve(file));
        assertThat(Run.digest(loaded.instance())).isEqualTo(EXPECTED);
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void aZipIsReadLikeItsFolder() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (String name : Folder.of(DOWNLOAD).names()) {
            files.put("export/" + name.replace(PREFIX, ""), Files.readAllBytes(DOWNLOAD.resolve(name)));
        }
        Instance instance = Run.read(Run.zip(files), ReadOptions.defaults()).instance();
        assertThat(Run.digest(instance)).isEqualTo(EXPECTED);
        assertThat(instance.groups())
                .containsExactly(Map.entry("group 0", List.of("1", "2")), Map.entry("group 1", List.of("3")));
    }

    @Test
    void commentsAreMatchedByConversation(@TempDir Path folder) throws IOException {
        Path votes = Files.copy(DOWNLOAD.resolve(PREFIX + "votes.csv"), folder.resolve(PREFIX + "votes (1).csv"));
        String comments = Files.readString(DOWNLOAD.resolve(PREFIX + "comments.csv"));
        Files.writeString(folder.resolve("2026-03-01-0900-r9zzz-comments.csv"), comments.replace("lane", "pool"));
        assertThat(load(votes).warnings()).singleElement().asString().contains("No comments file");
        Path own = Files.writeString(folder.resolve("2026-03-01-0902-r1abc-comments.csv"), comments);
        assertThat(Run.digest(load(folder).instance())).isEqualTo(EXPECTED);
        assertThat(Loader.filesRead(folder)).contains(votes, own);
        Files.writeString(own, comments.replace(",2,1,1,", ",20,9,1,"));
        assertThat(load(votes).warnings()).singleElement().asString().contains("differ by 52");
        Files.copy(votes, folder.resolve("2026-03-01-0900-r9zzz-votes.csv"));
        assertThatThrownBy(() -> load(folder)).hasMessageContainingAll("several", "r9zzz");
    }

    @Test
    void flagsAndFlippedSignsAreNoVotes() {
        assertThatThrownBy(() -> load(DOWNLOAD.resolve(PREFIX + "participant-importance.csv")))
                .hasMessageContainingAll("important", "participant-votes");
        assertThatThrownBy(() -> load(DOWNLOAD.resolveSibling("polis-flipped")))
                .hasMessageContainingAll("signs", "comments.csv");
    }
}
