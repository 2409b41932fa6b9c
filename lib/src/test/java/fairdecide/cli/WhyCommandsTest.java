package fairdecide.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.Fair;
import fairdecide.io.InstanceWriter;
import fairdecide.io.Json;
import fairdecide.io.Version;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scripts.audit;
import scripts.decide;
import scripts.whatif;
import scripts.why;

/** The commands and the parts of a page by which people question and check a result. */
class WhyCommandsTest {
    private static final String TRIP = "example:offsite";
    private static final String BOOKS = "project,cost,Amy,Bo\nDune,1,1,5\nEmma,1,5,0\nStoner,1,4,0\n";
    private static final String ELECTION = """
            META
            key;value
            description;Green streets
            unit;Madeupton
            instance;2030
            budget;3000
            currency;EUR
            vote_type;approval
            PROJECTS
            project_id;cost;name;selected
            17;2000;Trees;1
            1;1500;Benches;0
            9;1000;Lamps;1
            VOTES
            voter_id;vote
            a;17,1
            b;17
            c;9,1
            """;

    @TempDir
    Path folder;

    @Test
    void aLoserGetsItsMarginAndTheOtherOutcome() {
        JsonNode json = Run.of(new why(), TRIP, "City=Lisbon", "--json").json();
        assertThat(Stream.of("/chosen", "/status", "/tie", "/instead/outcome/City", "/changes/Outing")
                        .map(key -> json.at(key).asText()))
                .containsExactly("false", "optimal", "false", "Lisbon", "Escape room");
        assertThat(json.get("margin").asDouble())
                .isCloseTo(1 - Math.pow(33.0 * 36 * 34 * 25 / (38 * 35 * 31 * 26), 0.25), within(1e-12));
        assertThat(Run.of(new why(), TRIP, "lisbon").prose())
                .contains(
                        "Why was Lisbon not chosen for City? Lisbon had more points than Oslo (21 against 18)",
                                "by choosing Lisbon for City is 1.5% worse",
                        "Outing Sailing Escape room", "worse for Design (by 5 points)");
        assertThat(Run.of(new why(), TRIP).prose())
                .containsSubsequence("City Oslo Lisbon 1.5%", "Dinner Cook together Street food 2.7%");
    }

    @Test
    void everyBuiltInRuleHasAnAnswer() {
        for (String example : List.of("estate", "village")) {
            for (Mechanism rule : Mechanisms.applyingTo(Fair.example(example))) {
                if (example.equals("estate") || !Mechanisms.has(rule, Trait.SLOW_ON_ELECTIONS)) {
                    Run run = Run.of(new why(), "example:" + example, "#2", "-m", rule.name());
                    assertThat(run.status()).isZero();
                    assertThat(run.prose())
                            .as(rule.name())
                            .containsPattern(
                                    "\\? (The best outcome that can be had|It costs|\\w+ had turn|Nobody had a higher)");
                }
            }
        }
    }

    @Test
    void whereThereIsNoMarginTheTextSaysWhy() {
        Run fewer = Run.withInput(BOOKS, new why(), "-", "Emma", "--budget", 1);
        assertThat(fewer.prose()).contains("Why was Emma not funded?", "leaves more people with nothing");
        assertThat(Run.withInput(BOOKS, new why(), "-", "Emma", "--budget", 1, "--json")
                        .json()
                        .get("margin")
                        .isNull())
                .isTrue();
        assertThat(Run.withInput(BOOKS, new why(), "-", "Emma", "--budget", 0).prose())
                .contains("funding Emma is ruled out by the budget");
        assertThat(Run.withInput(BOOKS, new why(), "-", "Emma", "--budget", 0, "--json")
                        .json()
                        .at("/conflict/0")
                        .asText())
                .isEqualTo("budget");
        assertThat(Run.withInput("Name,Day\nAnn,Mon\nBo,Tue\n", new why(), "-", "Day")
                        .prose())
                .contains("It was a toss-up.");
    }

    @Test
    void anUnknownNameGetsTheNearestMatch() {
        assertThat(Run.of(new why(), TRIP, "City=Lisboa").err()).contains("Did you mean \"Lisbon\"");
        assertThat(Run.of(new why(), TRIP, "Lisbn").err()).contains("Did you mean \"Lisbon\"");
        assertThat(Run.withInput(ELECTION, new why(), "-", "id 99").err()).contains("no issue with the id 99");
        assertThat(Run.of(new why(), TRIP, "Citty=Lisbon").err()).contains("Did you mean \"City\"");
        assertThat(Run.withInput(ELECTION, new why(), "-", "1").err()).contains("Write \"id 1\" or \"#1\"");
    }

    @Test
    void anAnswerThatRanOutOfTimeSaysSoAndThePageRepeatsTheWarning() {
        String hard = Json.text(InstanceWriter.json(Fair.uniform(30, 60, 3).generate(1)));
        Path page = folder.resolve("why.html");
        Run run = Run.withInput(hard, new why(), "-", "t1", "-m", "leximin", "--time-limit", 0, "--html", page);
        assertThat(run.prose()).contains("not proved, since time ran out").doesNotContain("can be had", "proves");
        List<String> warnings = run.err()
                .lines()
                .filter(line -> line.startsWith("warning: "))
                .map(line -> line.substring(9))
                .toList();
        assertThat(warnings).hasSize(2);
        assertThat(page)
                .content()
                .contains("</h1>\n"
                        + warnings.stream()
                                .map(text -> "<p class=\"warning\"><b>Warning:</b> " + text + "</p>\n")
                                .collect(Collectors.joining())
                        + "<p>");
    }

    @Test
    void anElectionHasItsTitleCurrencyNumbersAndLedgers() throws IOException {
        Path file = Files.writeString(folder.resolve("it's here.pb"), ELECTION);
        Path page = folder.resolve("election.html");
        assertThat(Run.of(new decide(), file, "-m", "equal-shares", "--html", page)
                        .prose())
                .contains(
                        "Decision: Green streets, Madeupton, 2030", "The budget is 3,000 EUR.", "id 17 Trees 2,000 2");
        assertThat(Files.readString(page))
                .contains(
                        "<b>Benches (id 1):</b> It costs 1,500 EUR. Its 2 supporters together started with 2,498 EUR.",
                        "they had 498 EUR left, which was too little")
                .contains(Version.NAMED, "<code>decide '", "it'\\''s here.pb' -m equal-shares --html ")
                .contains("<code>2e8498c6e95b239d2f0b66bcbb3473578bb12ee9be9273a53c373b705a91d4ab</code>");
        assertThat(Run.of(new why(), file, "id 1", "-m", "equal-shares", "--json")
                        .json()
                        .get("ledger"))
                .hasToString(
                        "{\"cost\":\"1500\",\"supporters\":2,\"purse\":\"1249\",\"hadAtStart\":\"2498\",\"spentOn\":[{\"issue\":\"Trees\",\"amount\":\"1000\"},{\"issue\":\"Lamps\",\"amount\":\"1000\"}],\"left\":\"498\"}");
    }

    @Test
    void aPersonsBestRespectsTheBudget() {
        assertThat(Run.withInput(BOOKS, new decide(), "-", "--budget", 1).prose())
                .contains("Amy 5 1 (20%)", "Bo 5 5 (100%)");
    }

    @Test
    void pointsOnDifferentScalesAreNotAddedUp() {
        String sheet =
                "issue,alternative,Ann,Bo,Cy\nDay,Mon,4,4,0\nDay,Tue,1,1,100\nRoom,Big,4,3,60\nRoom,Small,0,1,90\n";
        assertThat(Run.withInput(sheet, new decide(), "-").prose())
                .contains("People used different scales", "Cy (from 100% to 31%)")
                .doesNotContain("add up to");
    }

    @Test
    void onlyThePageOfADecisionSearchesForTheClosestCalls() {
        Path page = folder.resolve("trip.html");
        assertThat(Run.of(new decide(), TRIP, "--html", page).out()).doesNotContain("closest calls");
        assertThat(page)
                .content()
                .contains("The closest calls", "<td>City</td><td>Oslo</td><td>Lisbon</td><td class=\"r\">1.5%</td>");
    }

    @Test
    void anOutcomeWithOneWinnerSwappedDoesNotFollowTheRule() throws IOException {
        Path chosen = folder.resolve("chosen.csv");
        for (String rule : List.of("mnw", "round-robin", "round-robin-po")) {
            Run.of(new decide(), TRIP, "-m", rule, "--csv", chosen);
            assertThat(Run.of(new audit(), TRIP, "--outcome", chosen, "-m", rule)
                            .prose())
                    .contains("Yes. Running the rule again");
            Files.writeString(chosen, Files.readString(chosen).replace("Autumn", "Spring"));
            Run swapped = Run.of(new audit(), TRIP, "--outcome", chosen, "-m", rule, "--json");
            assertThat(swapped.json().get("followsRule").asBoolean(true)).isFalse();
            assertThat(swapped.status()).isEqualTo(Script.NOT_MET);
        }
        assertThat(Run.withInput(ELECTION, new audit(), "-", "--outcome", "published", "-m", "equal-shares")
                        .status())
                .isZero();
    }

    @Test
    void equalSharesMayBreakATieEitherWayButFundsNothingElse() throws IOException {
        String election = "project,cost,Amy,Bo\nPark,60,1,1\nPool,60,1,1\nDear,90,1,1\nStatue,10,0,0\n";
        Path outcome = folder.resolve("outcome.csv");
        for (String funded : List.of("Park", "Pool", "Dear", "Park Statue")) {
            Files.writeString(
                    outcome,
                    Stream.of("Park", "Pool", "Dear", "Statue")
                            .map(project -> project + (funded.contains(project) ? ",fund" : ",skip"))
                            .collect(Collectors.joining("\n", "issue,alternative\n", "")));
            assertThat(Run.withInput(
                                    election,
                                    new audit(),
                                    "-",
                                    "--budget",
                                    100,
                                    "--outcome",
                                    outcome,
                                    "-m",
                                    "equal-shares")
                            .status())
                    .as(funded)
                    .isEqualTo(funded.matches("Park|Pool") ? Script.DONE : Script.NOT_MET);
        }
    }

    @Test
    void aProjectThatCanNeverBeFundedForgivesNothing() {
        String election = "project,cost,Ann,Bo\nStadium,99,0,50\n"
                + IntStream.range(0, 4)
                        .mapToObj(k -> "P" + k + ",1,3,0\nR" + k + ",1,0,2\n")
                        .collect(Collectors.joining());
        assertThat(Run.withInput(election, new decide(), "-", "--budget", 4, "-m", "utilitarian")
                        .prose())
                .contains("Is it fair? Not fully. Bo (0%) gets less");
    }

    @Test
    void scaledScoresAndEarlierEditsAreStated() {
        assertThat(Run.of(new whatif(), TRIP, "--set", "Sales,City,Oslo=3", "--normalize")
                        .prose())
                .contains("scores add up to 1.", "The change The scores of Sales are changed. What happens");
        assertThat(Run.of(new whatif(), TRIP, "--noise", 5, "--draws", 2, "--pin", "City=Lisbon")
                        .prose())
                .contains("City is settled beforehand");
    }

    @Test
    void noiseIsRepeatableAndRefusesWhatMakesNoSense() {
        Function<Integer, JsonNode> noise =
                seed -> Run.of(new whatif(), TRIP, "--noise", "10%", "--draws", 20, "--seed", seed, "--json")
                        .json()
                        .get("decisions");
        assertThat(noise.apply(1)).isEqualTo(noise.apply(1)).isNotEqualTo(noise.apply(2));
        assertThat(Run.of(new whatif(), TRIP, "--noise", 0, "--draws", 3).prose())
                .contains("stayed the same in 3 of the trials", "City Oslo 100%");
        assertThat(Stream.of(
                                "--noise 101",
                                "--noise -1",
                                "--noise 5 --draws 0",
                                "--draws 5 --pin City=Oslo",
                                "--noise 5 --sweep budget=1..2")
                        .map(options -> Run.of(new whatif(), (Object[]) (TRIP + " " + options).split(" "))
                                .status()))
                .containsOnly(Script.BAD_INPUT);
    }

    @Test
    void aWhatIfSaysWhatWasChanged() {
        assertThat(Run.of(
                                new whatif(),
                                TRIP,
                                "--set",
                                "Sales,City,Oslo=9",
                                "--drop-player",
                                "Design",
                                "--pin",
                                "Season=Spring",
                                "--forbid",
                                "City=Prague")
                        .prose())
                .contains(
                        "Design is left out. Prague is ruled out for City. Sales gives Oslo (City) a score of 9 instead of 2. Season is settled beforehand");
    }

    @Test
    void theVersionIsThatOfTheBuild() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .containsPattern("(?m)^  <version>" + Pattern.quote(Fair.version()) + "</version>");
        assertThat(Run.of(new audit(), "--version")).isEqualTo(new Run(0, "fairdecide " + Fair.version() + "\n", ""));
    }
}
