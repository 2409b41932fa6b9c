package fairdecide.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.Fair;
import fairdecide.axioms.Axioms;
import fairdecide.model.Instance;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scripts.audit;
import scripts.compare;
import scripts.decide;
import scripts.experiment;
import scripts.find;
import scripts.generate;
import scripts.hunt;
import scripts.lottery;
import scripts.repl;
import scripts.whatif;

class CommandsTest {
    private static final Path SHEET = Run.RESOURCES.resolve("same/sheet.csv");

    @TempDir
    Path folder;

    private static List<Path> filesIn(String name) throws IOException {
        try (Stream<Path> files = Files.list(Run.RESOURCES.resolve(name))) {
            return files.toList();
        }
    }

    @Test
    void oneDecisionInManyFormsHasOneOutcome() throws IOException {
        for (Path file : filesIn("same")) {
            JsonNode json = Run.of(new decide(), file, "--json").json();
            assertThat(json.get("outcome").valueStream().map(JsonNode::asText))
                    .containsExactly(
                            "Oslo", "May", "Central", "Grill, outdoors", "Karting", "Morning", "Train", "Four days");
            assertThat(json.get("players").findValuesAsText("utility")).containsExactly("26", "34", "53/2", "69/2");
            assertThat(json.at("/players/2/name").asText()).isEqualTo("Légal");
        }
    }

    @Test
    void badFilesGetOneMessageAndDoNotStopTheOthers() throws IOException {
        for (Path file : filesIn("refused")) {
            Run run = Run.of(new decide(), file, "example:town", "--json");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err().lines().findFirst().orElseThrow())
                    .contains(file.toString())
                    .containsPattern("row \\d|at \\$");
            assertThat(run.out()).hasLineCount(1);
        }
    }

    @Test
    void theJsonHasItsDocumentedKeys() {
        String dinner = "{\"players\":[\"north\",\"south\"],\"issues\":[{\"name\":\"dinner\",\"alternatives\":["
                + "{\"name\":\"thai\",\"utilities\":[3,\"2/3\"]},{\"name\":\"pizza\",\"utilities\":[0,2.5]}]}]}";
        JsonNode json = Run.withInput(dinner, new decide(), "-", "--json").json();
        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly(
                        "mechanism", "status", "gap", "solveSeconds", "outcome", "players", "axioms", "reading");
        assertThat(json.at("/players/1"))
                .hasToString(
                        "{\"name\":\"south\",\"utility\":\"2/3\",\"prop\":\"5/4\",\"rrs\":\"0\",\"pps\":\"0\",\"mms\":\"0\"}");
        assertThat(json.at("/axioms/prop"))
                .hasToString(
                        "{\"verdict\":\"fails\",\"ratio\":\"8/15\",\"witness\":{\"player\":\"south\",\"shortfall\":\"7/12\"}}");
        assertThat(json.at("/axioms/rrs/ratio").asText()).isEqualTo("inf");
        assertThat(Run.withInput(dinner, new decide(), "-").prose()).contains("vacuous", "fewer issues than players");
        assertThat(Run.of(new decide(), "example:estate", "-m", "pps-po", "--json")
                        .json()
                        .get("weights"))
                .hasToString("[\"3/10\",\"3/10\",\"1/3\"]");
    }

    @Test
    void theTextExplainsAndSummarises() {
        assertThat(Run.of(new decide(), "example:offsite").prose())
                .contains("City Oslo Lisbon had more points.", "better for Support (by 25 points)");
        String crowd = Run.of(new generate(), "-g", "blocs", "--players", 200, "--issues", 5)
                .out();
        assertThat(Run.withInput(crowd, new decide(), "-").prose())
                .contains("Voters who get This outcome")
                .doesNotContain("Their best (");
        assertThat(Run.withInput(crowd, new decide(), "-", "--all").out()).contains("p1 ", "p200 ");
        assertThat(Run.of(new decide(), "example:example-1", "--ties", 3).prose())
                .contains("Tie 1:", "No further outcome");
        assertThat(Run.of(new decide(), "example:estate", "-m", "round-robin", "--order", "Chen,Bruno", "--json")
                        .json()
                        .at("/outcome/Piano")
                        .asText())
                .isEqualTo("Chen");
    }

    @Test
    void runningOutOfTimeIsSaidAndClaimsNothing() {
        Run run = Run.withInput(
                Run.of(new generate(), "--players", 8, "--issues", 40).out(),
                new decide(),
                "-",
                "-m",
                "leximin",
                "--time-limit",
                0);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning");
        assertThat(run.prose()).contains("feasible", "not claimed").doesNotContain("optimal", "always gives");
    }

    @Test
    void auditReadsWhatDecideWrites() throws IOException {
        Path table = folder.resolve("outcome.csv");
        Run decided = Run.of(new decide(), "example:compromise", "-m", "round-robin", "--csv", table, "--json");
        Path json = Files.writeString(folder.resolve("outcome.json"), decided.out());
        assertThat(Run.of(new audit(), "example:compromise", "--outcome", table, "--require", "rrs,prop1")
                        .status())
                .isZero();
        Run failed =
                Run.of(new audit(), "example:compromise", "--outcome", json, "--require", "po", "--improve", "--json");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.json().at("/axioms/po/witness/outcome"))
                .isEqualTo(failed.json().at("/improved/outcome"))
                .hasToString("{\"t1\":\"compromise\",\"t2\":\"compromise\"}");
    }

    @Test
    void findSaysFoundNoneOrUnknown() {
        assertThat(Run.of(new find(), "example:example-3", "--require", "rrs,po,ef1")
                        .status())
                .isZero();
        Run none = Run.of(new find(), "example:example-1", "--require", "prop:3/2", "--json");
        assertThat(List.of(none.status(), none.out())).containsExactly(1, "{\"status\":\"none\"}\n");
        String hard = Run.of(new generate(), "-g", "points", "--players", 12, "--issues", 30)
                .out();
        assertThat(Run.withInput(hard, new find(), "-", "--require", "ef,po", "--time-limit", 0)
                        .status())
                .isEqualTo(3);
        assertThat(Run.of(new find(), "example:town", "--require", "ef").err()).contains("private goods only");
    }

    @Test
    void aPinIsAuditedAgainstTheWholeInstance() {
        JsonNode json = Run.of(
                        new whatif(),
                        "example:compromise",
                        "--pin",
                        "t1=extreme",
                        "--forbid",
                        "t2=compromise",
                        "--json")
                .json();
        assertThat(json.at("/before/axioms/po/verdict").asText()).isEqualTo("holds");
        assertThat(json.at("/after/axioms/po/verdict").asText()).isEqualTo("fails");
        JsonNode goods = Run.of(
                        new whatif(), "example:estate", "--pin", "Piano=Chen", "--set", "Bruno,Ring=90", "--json")
                .json()
                .get("after");
        assertThat(List.of(
                        goods.at("/outcome/Piano").asText(),
                        goods.at("/outcome/Ring").asText()))
                .containsExactly("Chen", "Bruno");
        assertThat(goods.get("axioms").has("ef1")).isTrue();
    }

    @Test
    void editsTakeNamesWithCommasAndSuggestTheNearest() {
        assertThat(Run.of(new whatif(), SHEET, "--set", "Support,Dinner,Grill, outdoors=0", "--drop-issue", "Talks")
                        .prose())
                .contains("Dinner Grill, outdoors Tapas", "Talks Morning (left out)", "Talks is left out.");
        assertThat(Run.of(new whatif(), SHEET, "--drop-player", "Sails").err()).contains("Did you mean \"Sales\"?");
    }

    @Test
    void anEditComesBeforeScaling() {
        JsonNode json = Run.of(new whatif(), SHEET, "--set", "Design,City,Oslo=3", "--normalize", "--json")
                .json();
        assertThat(json.at("/after/players")).isEqualTo(json.at("/before/players"));
        assertThat(json.at("/after/players/0/utility").asText()).contains("/");
    }

    @Test
    void generateGivesTheInstanceOfARow() throws IOException {
        Run.of(
                new experiment(),
                "-g",
                "euclidean",
                "--players",
                "2..3",
                "--issues",
                5,
                "--seed",
                9,
                "--runs",
                3,
                "-m",
                "leximin",
                "--out",
                folder);
        List<String> last =
                List.of(Files.readAllLines(folder.resolve("results.csv")).get(6).split(","));
        Instance instance = Run.read(
                Run.of(new generate(), "-g", "euclidean", "--players", 3, "--issues", 5, "--seed", 9, "--run", 2)
                        .out());
        assertThat(last.subList(0, 8)).containsExactly("euclidean", "3", "5", "3", "9", "2", "leximin", "optimal");
        assertThat(Double.parseDouble(last.get(8)))
                .isCloseTo(
                        Fair.audit(Fair.leximin().decide(instance))
                                .ratio(Axioms.PROP)
                                .doubleValue(),
                        within(1e-12));
        assertThat(folder.resolve("report.html")).content().contains("RRS ratio against the number of players");
        assertThat(Run.of(new experiment(), Run.RESOURCES.resolve("same"), "--out", folder.resolve("files"))
                        .prose())
                .contains("8 instance files");
    }

    @Test
    void aTemplateIsBlankAndReadsBack() {
        String sheet = Run.of(new generate(), "--template", "--players", "Ann,Bo", "--issues", "City:Oslo|Rome")
                .out();
        assertThat(sheet).isEqualTo("issue,alternative,Ann,Bo\nCity,Oslo,,\nCity,Rome,,\n");
        assertThat(Run.read(sheet).alternatives(0)).containsExactly("Oslo", "Rome");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path input = Files.copy(SHEET, folder.resolve("in.csv"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), input);
        assertThat(Run.of(new decide(), input, "--csv", link).status()).isEqualTo(2);
        assertThat(Run.of(new compare(), input, "--html", folder.resolve("./in.csv"))
                        .err())
                .contains("is an input");
        assertThat(input).hasSameBinaryContentAs(SHEET);
    }

    @Test
    void namesCannotSteerTheTerminalOrThePage() throws IOException {
        Path page = folder.resolve("page.html");
        Run run = Run.withInput(
                "issue,alternative,</script><img src=x>,B\u001b[2Jo\nt,a,1,2\n", new compare(), "-", "--html", page);
        assertThat(run.out()).contains("B\\u001b[2Jo").doesNotContain("\u001b");
        assertThat(Files.readString(page)).contains("&lt;/script&gt;&lt;img").doesNotContain("<img src=x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void outputIsTheSameInEveryLocale(String tag) throws IOException {
        Path page = folder.resolve("page.html");
        Locale usual = Locale.getDefault();
        List<String> outputs = new ArrayList<>();
        try {
            for (Locale locale : List.of(Locale.ROOT, Locale.forLanguageTag(tag))) {
                Locale.setDefault(locale);
                String text = Files.readString(SHEET).replace("issue,alternative", "ISSUE,ALTERNATIVE");
                outputs.add(Run.withInput(text, new lottery(), "-", "--draw", 1, "--html", page)
                                .out()
                        + Files.readString(page));
            }
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(outputs.get(0).equals(outputs.get(1))).isTrue();
        assertThat(outputs.get(1)).contains("11.63");
    }

    @Test
    void huntPrintsAnInstanceThatDecideReads() {
        JsonNode caught = Run.of(new hunt(), "-m", "utilitarian", "--axiom", "rrs", "--evaluations", 500, "--json")
                .json();
        JsonNode again = Run.withInput(
                        caught.get("instance").toString(), new decide(), "-", "-m", "utilitarian", "--json")
                .json();
        assertThat(caught.get("found").asBoolean()).isTrue();
        assertThat(again.at("/axioms/rrs/ratio")).isEqualTo(caught.get("ratio"));
    }

    @Test
    void aOneLinerFailsOnAnyError() {
        assertThat(Run.of(new repl(), "-c", "var x = example(\"town\"); x.playerCount()")
                        .status())
                .isZero();
        assertThat(Stream.of("example(\"nowhere\")", "nonsense()", "mnw(")
                        .map(code -> Run.of(new repl(), "-c", code).status()))
                .containsOnly(2);
    }
}
