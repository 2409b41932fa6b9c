package fairdecide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.Fair;
import fairdecide.io.InstanceTables;
import fairdecide.io.Loader;
import fairdecide.model.Instance;
import fairdecide.report.Display;
import fairdecide.report.Report;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scripts.audit;
import scripts.compare;
import scripts.decide;
import scripts.find;
import scripts.generate;
import scripts.inspect;
import scripts.lottery;
import scripts.whatif;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class ReadingCommandsTest {
    private static final Path EXPORTS = Run.RESOURCES.resolve("exports");
    private static final Path SCALE = EXPORTS.resolve("linear-scale.csv");
    private static final String BARN = "How much do you want the Barn?";
    private static final String OPENING = "Read linear-scale.csv as goods";

    @Test
    void everyResultOpensWithItsWarningsAndSaysHowItsFileWasRead(@TempDir Path folder) throws IOException {
        Path outcome = Files.writeString(
                folder.resolve("outcome.json"),
                Run.of(new decide(), SCALE, "--json").out());
        Path page = folder.resolve("page.html");
        List<Map.Entry<Supplier<Script>, List<Object>>> commands = List.of(
                Map.entry(decide::new, List.of()),
                Map.entry(compare::new, List.of()),
                Map.entry(lottery::new, List.of()),
                Map.entry(inspect::new, List.of()),
                Map.entry(audit::new, List.of("--outcome", outcome)),
                Map.entry(find::new, List.of("--require", "po")),
                Map.entry(find::new, List.of("--require", "ef")),
                Map.entry(whatif::new, List.of("--drop-player", "Joost")),
                Map.entry(whatif::new, List.of("--sweep", "Ines," + BARN + ",Ines=0..2")));
        for (var command : commands) {
            Function<List<Object>, Run> run = more -> Run.of(
                    command.getKey().get(),
                    Stream.of(List.of(SCALE), command.getValue(), more)
                            .flatMap(List::stream)
                            .toArray());
            Run text = run.apply(List.of("--html", page));
            assertThat(text.out().strip().lines().skip(1).findFirst().orElse(""))
                    .as("%s", command.getValue())
                    .contains("Warning:");
            assertThat(text.prose())
                    .containsOnlyOnce("Warning: The columns were read as goods")
                    .contains(OPENING);
            assertThat(page).content().contains("</h1>\n<p class=\"warning\">", OPENING);
            assertThat(run.apply(List.of("--json"))
                            .json()
                            .at("/reading/warnings/0")
                            .asText())
                    .contains("--one-issue");
        }
    }

    @Test
    void soDoesAResultInJava() {
        Instance edited = Loader.load(SCALE, Fair.options())
                .instance()
                .withoutPlayer("Joost")
                .normalized();
        assertThat(Display.reportOn(Fair.mnw().decide(edited), Report.Detail.BRIEF)
                        .orElseThrow()
                        .toString())
                .contains(OPENING, "Warning:");
        assertThat(Run.of(new decide(), "example:town", "--json").json().has("reading"))
                .isFalse();
    }

    @Test
    void inspectGivesEachColumnsRoleAndTheRowsLeftOut() {
        Run run = Run.of(
                new inspect(),
                EXPORTS.resolve("tools/qualtrics-choice-text.csv"),
                "--json",
                "--ranks",
                "--split",
                ",",
                "--scores",
                "Good=2,Fair=1,Poor=0");
        assertThat(run.json().get("columns").findValuesAsText("role").subList(16, 25))
                .containsExactly(
                        "left out",
                        "player",
                        "alternative of \"Rate the venues\"",
                        "alternative of \"Rate the venues\"",
                        "alternative of \"Rank the meals\"",
                        "alternative of \"Rank the meals\"",
                        "alternative of \"Rank the meals\"",
                        "issue",
                        "left out");
        assertThat(run.json().at("/rowsLeftOut/0/number").asInt()).isEqualTo(4);
        assertThat(Run.of(new inspect(), EXPORTS.resolve("doodle.csv")).prose())
                .contains("10 Count a tally of the others", "Ines Joost Kemal")
                .doesNotContain("optimal");
    }

    @Test
    void inspectShowsHowFarARefusedFileGot() {
        Run run = Run.of(new inspect(), EXPORTS.resolve("checkbox.csv"));
        assertThat(run.status()).isEqualTo(Script.BAD_INPUT);
        assertThat(run.prose()).contains("Timestamp left out times", "--split \",\"");
        assertThat(Fair.inspect(EXPORTS.resolve("checkbox.csv").toString()).loaded())
                .isEmpty();
    }

    @Test
    void aTemplateKeepsTimesAndDatesWholeAndMarksItsAccents(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("poll.csv");
        Run.of(
                new generate(),
                "--template",
                "--players",
                "Zoë",
                "--alternatives",
                "yes",
                "--out",
                file,
                "--issues",
                "Start:9:00|10:30,Day 1:10:00|11:00,Date:1/5|8/5,City:Oslo/Rome,Round 1:10|20,Meet at 9:00,Vote: who:A|B");
        assertThat(Files.readAllBytes(file)).startsWith(0xEF, 0xBB, 0xBF);
        assertThat(Run.digest(Loader.load(file, Fair.options()).instance()).replace(" 0", ""))
                .isEqualTo(
                        "Start: 9:00, 10:30; Day 1: 10:00, 11:00; Date: 1/5, 8/5; City: Oslo, Rome; Round 1: 10, 20; Meet at 9:00: yes; Vote: who: A, B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Issue", "alternative", "Player", "Name"})
    void aNameThatIsAlsoAHeadingSurvivesATable(String name) {
        Instance instance = Fair.builder()
                .players(name, "Bo")
                .alternative("City", "Oslo", 1, 0)
                .alternative("City", "Rome", 0, 1)
                .build();
        assertThat(Fair.table(Fair.builder().utility("Bo", name, "Oslo", 1).build(), "choices")
                        .columnNames())
                .endsWith(name);
        for (String format : List.of("long", "sheet", "survey", "choices")) {
            assertThat(InstanceTables.load(Fair.table(instance, format), Fair.options())
                            .instance())
                    .as(format)
                    .isEqualTo(instance);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"日", "한", "✅", "❌", "❤️", "👍🏽", "👩‍👩‍👧", "🇳🇴", "1️⃣", "e\u0301e", "✔✔", "𝐀𝐁", "ｱｲ"})
    void whatTakesTwoColumnsLinesUpWithTwoLetters(String name) {
        Table table = Table.create(StringColumn.create("ab", name), StringColumn.create("c", "x"));
        assertThat(Display.reportOn(table, Report.Detail.BRIEF).orElseThrow().toString())
                .contains("  --  -\n  " + name + "  x");
    }
}
