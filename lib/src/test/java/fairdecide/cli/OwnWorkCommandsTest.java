package fairdecide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scripts.experiment;
import scripts.starter;
import scripts.whatif;

class OwnWorkCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aSweepGivesWhatEachSetWould() {
        JsonNode sweep = Run.of(
                        new whatif(),
                        "example:estate",
                        "--sweep",
                        "chen,Piano=20..60:2.5",
                        "--pin",
                        "Car=Bruno",
                        "--normalize",
                        "-m",
                        "utilitarian",
                        "--json")
                .json();
        assertThat(sweep.get("points")).hasSize(17);
        assertThat(sweep.get("flips")).isNotEmpty();
        for (JsonNode point : sweep.get("points")) {
            JsonNode after = Run.of(
                            new whatif(),
                            "example:estate",
                            "--set",
                            "Chen,Piano=" + point.get("value").asText(),
                            "--pin",
                            "Car=Bruno",
                            "--normalize",
                            "-m",
                            "utilitarian",
                            "--json")
                    .json()
                    .get("after");
            assertThat(point.get("outcome")).isEqualTo(after.get("outcome"));
            assertThat(point.at("/players/2/utility")).isEqualTo(after.at("/players/2/utility"));
        }
    }

    @Test
    void aSweepNamesItsFlipsAndSavesItsPlot() {
        Run run = Run.of(
                new whatif(),
                "example:offsite",
                "--sweep",
                "Support,Dinner,Cook together=0..20",
                "--plot",
                folder.resolve("x.html"));
        assertThat(run.prose()).contains("14 and 15 City Oslo Lisbon no");
        assertThat(folder.resolve("x.html")).content().contains("Street food");
    }

    @Test
    void badSweepsAndPlotsAreRefusedBeforeAnyWork() {
        Map<List<Object>, String> refusals = Map.of(
                List.of("--sweep", "Sales,City,Oslo=5"), "has no range",
                List.of("--sweep", "Sales,City=0..5"), "lacks a part",
                List.of("--sweep", "Sales,City,Oslo=0..x"), "not a number",
                List.of("--sweep", "Sales,City,Oslo=0..5", "--csv", folder.resolve("x.csv")), "cannot go with --sweep",
                List.of("--pin", "City=Oslo", "--plot", folder.resolve("x.pdf")), "cannot be written as .pdf",
                List.of("--pin", "City=Oslo", "--html", folder.resolve("x.png")), "web page");
        refusals.forEach((arguments, message) -> {
            Run run = Run.of(
                    new whatif(),
                    Stream.concat(Stream.of("example:offsite"), arguments.stream())
                            .toArray());
            assertThat(run.status()).isEqualTo(Script.BAD_INPUT);
            assertThat(run.err()).contains(message);
            assertThat(run.out()).isEmpty();
        });
        assertThat(Run.of(new experiment(), "--out", folder.resolve("runs"), "--plot", folder.resolve("x.gif"))
                        .status())
                .isEqualTo(Script.BAD_INPUT);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anExperimentPlotsPropWhereRrsSaysNothing() {
        Path plot = folder.resolve("runs/ratios.html");
        Run.of(
                new experiment(),
                "--players",
                4,
                "--issues",
                2,
                "--runs",
                3,
                "--out",
                folder.resolve("runs"),
                "--plot",
                plot);
        assertThat(plot).content().contains("Prop ratios by mechanism");
    }

    @Test
    void aStarterIsShortNamesTheLibraryAndOverwritesNothing() throws IOException {
        Path script = folder.resolve("mine.java");
        assertThat(Run.of(new starter(), script).status()).isZero();
        assertThat(Files.readAllLines(script)).hasSizeLessThan(20).contains("class Main {");
        assertThat(Path.of(Files.readAllLines(script).get(1).split("\"")[1]))
                .isAbsolute()
                .exists();
        Files.writeString(script, "mine");
        assertThat(Run.of(new starter(), script).err()).contains("exists already");
        assertThat(script).hasContent("mine");

        assertThat(Run.of(new starter(), folder.resolve("mine.py")).err()).contains(".java, .jsh or .ipynb");
    }
}
