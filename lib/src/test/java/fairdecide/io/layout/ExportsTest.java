package fairdecide.io.layout;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.Fair;
import fairdecide.experiment.Decision;
import fairdecide.io.Loaded;
import fairdecide.io.Loader;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.testing.Mends;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import scripts.decide;

/** Made-up answers in the layouts that form and poll tools export. */
class ExportsTest {
    private static final Path EXPORTS = Run.RESOURCES.resolve("exports");
    private static final String OUTING = "Which venue?: Barn 110, Loft 001; Which month?: May 110, June 001";
    private static final String RATINGS = "%s: Barn 541, Loft 125; %s: May 451, June 214";
    private static final String SCORES = "--scores \"Good=2,Fair=1,Poor=0\"";
    private static final String RATED = "Rate the venues: Hall 210, Park 022";
    private static final String MEALS = "Rank the meals: Soup 210, Curry 100, Pie 020";

    private enum Bare {
        READS,
        ASKS,
        WARNS
    }

    private static Arguments row(String file, String options, Bare bare, String expected) {
        return Arguments.of(
                file, options.isEmpty() ? List.of() : Mends.in(options).get(0), bare, expected);
    }

    static Stream<Arguments> exports() {
        return Stream.of(
                row("qualtrics.csv", "", Bare.READS, OUTING),
                row("surveymonkey.csv", "", Bare.READS, OUTING),
                row("limesurvey.csv", "", Bare.READS, OUTING),
                row("form.csv.zip", "", Bare.READS, OUTING),
                row(
                        "form-german.csv",
                        "",
                        Bare.READS,
                        "Welcher Ort?: Scheune 110, Dachboden 001; Welcher Monat?: Mai 110, Juni 001"),
                row("surveymonkey-matrix.csv", "", Bare.READS, RATINGS.formatted("Rate each venue", "Rate each month")),
                row("headings-with-dots.csv", "", Bare.READS, RATINGS.formatted("Venue", "Month")),
                row("headings-with-bangs.csv", "", Bare.READS, "Chair: Ada 540, Ben 015; Clerk: Cai 450, Dee 105"),
                row(
                        "free-text.csv",
                        "--ignore-column \"Why did you pick that?\" --ignore-column \"Anything else we should know?\"",
                        Bare.WARNS,
                        OUTING),
                row(
                        "rank-grid.csv",
                        "--ranks",
                        Bare.ASKS,
                        "Rank the venues (1 = best): Barn 2222, Loft 1101, Cellar 0010"),
                row("rank-goods.csv", "--ranks", Bare.WARNS, "Attic room 201; Garden room 120; Box room 012"),
                row(
                        "ranking-in-a-cell.csv",
                        "--split \";\" --ranks",
                        Bare.ASKS,
                        "Put the venues in order: Cellar 3001, Barn 2333, Loft 1212, Hall 0120"),
                row(
                        "checkbox.csv",
                        "--split \",\"",
                        Bare.ASKS,
                        "Which venues suit you?: Cellar 1000, Barn 0111, Loft 0101, Hall 0011; Which month?: May 1100, June 0011"),
                row(
                        "checkbox-semicolon.csv",
                        "--split \";\"",
                        Bare.ASKS,
                        "Which venues suit you?: Cellar 1000, Barn 0111, Loft 0101, Hall 0011"),
                row(
                        "linear-scale.csv",
                        "--one-issue \"Choice\"",
                        Bare.WARNS,
                        "Choice: How much do you want the Barn? 541, How much do you want the Loft? 125"),
                row(
                        "numeric-votes.csv",
                        "--format choices",
                        Bare.WARNS,
                        "How many nights?: 2 110, 3 001; How many rooms?: 4 100, 3 011"));
    }

    static Stream<Arguments> withoutNamesOrHeadings() {
        return Stream.of(
                row(
                        "anonymous.csv",
                        "--anonymous",
                        Bare.ASKS,
                        "Venue: Barn 110, Loft 001; Month: May 100, June 011; Meal: Soup 100, Stew 011"),
                row("anonymous-goods.csv", "--anonymous", Bare.ASKS, "Lamp 551; Rug 261; Clock 127"),
                row(
                        "anonymous-first-unique.csv",
                        "--anonymous",
                        Bare.WARNS,
                        "Venue: Barn 100, Cellar 010, Loft 001; Month: May 100, June 011; Meal: Soup 100, Stew 011"),
                row(
                        "party-first.csv",
                        "--anonymous --group-column \"Party\"",
                        Bare.ASKS,
                        "New bridge: y 110, n 001; Late buses: n 110, y 001"),
                row(
                        "bare-matrix.csv",
                        "--header-rows 0 --anonymous",
                        Bare.ASKS,
                        "column 1 500100; column 2 300250; column 3 200650"));
    }

    static Stream<Arguments> variants() {
        return Stream.of(
                row("resubmitted.csv", "--keep last", Bare.ASKS, "Which venue?: Loft 11"),
                row("one-category.cat", "", Bare.READS, "Lamp 100; Rug 010; Desk 011"),
                row("err-in-comment.xlsx", "", Bare.READS, "Lunch: Soup 41, Salad 03; City: Oslo 15, Rome 62"),
                row("tools/google-quiz.csv", "", Bare.READS, "Largest planet?: Jupiter 101, Saturn 010"),
                row("tools/msforms-quiz.csv", "", Bare.READS, "Largest planet?: Jupiter 101, Saturn 010"),
                row("tools/qualtrics-legacy.csv", "", Bare.READS, "Which venue?: 1 100, 2 011"),
                row("tools/framadate-classic-fr.csv", "", Bare.READS, "Choice: Soupe 202, Curry 120, Tarte 021"),
                row(
                        "tools/framadate-date.csv",
                        "",
                        Bare.READS,
                        "When: 2026-03-02, 09:00 202, 2026-03-02, afternoon 120, 2026-03-03 021"),
                row("tools/rallly-old.csv", "", Bare.READS, "When: Mon 2 Mar 202, Tue 3 Mar 120"),
                row("tools/nextcloud-text-csv.csv", "", Bare.READS, "Choice: Soup 202, Pie 120"),
                row("tools/nextcloud-text-sheet.csv", "", Bare.READS, "Picnic: Soup 202, Pie 120"));
    }

    private static Mends.Attempt read(String file, List<String> args) throws IOException {
        return Mends.Attempt.of(Files.readAllBytes(EXPORTS.resolve(file)), args);
    }

    private static Run decide(String file, String... options) {
        return Run.of(
                new decide(),
                Stream.concat(Stream.of(EXPORTS.resolve(file), "--json"), Stream.of(options))
                        .toArray());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"exports", "withoutNamesOrHeadings", "variants"})
    void anExportIsReadRightOrItsMessageNamesTheOptionsThatDo(
            String file, List<String> options, Bare bare, String expected) throws IOException {
        Mends.Attempt given = read(file, options);
        assertThat(given.message()).isEmpty();
        assertThat(Run.digest(given.instance())).isEqualTo(expected);
        if (bare != Bare.READS) {
            Mends.Attempt without = read(file, List.of());
            assertThat(without.instance() == null).isEqualTo(bare == Bare.ASKS);
            assertThat(Mends.in(without.message())).contains(options);
        }
    }

    static Stream<Arguments> wholeForms() {
        return Stream.of(
                Arguments.of(
                        "qualtrics-choice-text",
                        SCORES + " --split \",\" --ranks",
                        RATED + "; " + MEALS
                                + "; What will you bring?: Bread 100, Fruit 110, Other (please specify) 010"),
                Arguments.of(
                        "surveymonkey",
                        SCORES + " --ranks --ignore-column \"Which day?\"",
                        "Rate the venues: Hall 012, Park 220; Rank the meals: Soup 012, Curry 201, Pie 120; What will you bring?: Bread 001, Fruit 011"),
                Arguments.of(
                        "limesurvey-fulltext",
                        "--scores \"Good=2,Fair=1,Poor=0,Yes=1,No=0\" --ranks",
                        "Rate the venues: Hall 210, Park 020; Rank the meals: Soup 100, Pie 010; What will you bring?: Bread 100, Fruit 110"),
                Arguments.of(
                        "limesurvey-code-and-text",
                        "--scores \"Good=2,Fair=1,Poor=0,Yes=1,No=0\" --ranks",
                        "Rate the venues: Hall 210, Park 020; Rank the meals: Soup 100, Pie 010; What will you bring?: Bread 100, Fruit 110"),
                Arguments.of(
                        "msforms-dotted-likert-de",
                        "--scores \"Gut=2,Mittel=1,Schlecht=0\" --split \";\"",
                        "Wie findest du den Ort?: Saal 210, Park 022; Was bringst du mit?: Brot 100, Obst 110"),
                Arguments.of(
                        "google-download",
                        SCORES + " --format form --split \";\" --ignore-column \"How keen are you?\"",
                        RATED
                                + "; When are you free? [Monday]: Morning 100, Evening 110; When are you free? [Tuesday]: Morning 011, Evening 001; What will you bring?: Bread 100, Salt, pepper 100, Soup 010"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("wholeForms")
    void aFormMayMixEveryKindOfQuestion(String tool, String options, String expected) throws IOException {
        assertThat(Run.digest(
                        read("tools/" + tool + ".csv", Mends.in(options).get(0)).instance()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"framadate", "framadate-two-slots", "rallly", "nextcloud", "doodle", "doodle-one-day"})
    void aDatePollIsOneIssue(String poll) throws IOException {
        Instance instance = read(poll + ".csv", List.of()).instance();
        assertThat(instance.players()).containsExactly("Ines", "Joost", "Kemal");
        assertThat(Run.digest(instance)).matches("[^;]* 222, [^;]* 002, [^;]* 100");
        assertThat(Fair.mnw().choose(instance).choices()).containsExactly(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rallly-new", "nextcloud-date-csv", "nextcloud-date-sheet"})
    void aPollsAddressesAndTimesAreNoSlots(String poll) throws IOException {
        assertThat(Run.digest(read("tools/" + poll + ".csv", List.of()).instance()))
                .matches("[^;]* 202, [^;]* 120");
    }

    @Test
    void theDecisionsAreThoseMeant() {
        assertThat(decide("rank-grid.csv", "--ranks").json().get("outcome"))
                .extracting(JsonNode::asText)
                .containsExactly("Barn");
        assertThat(decide("ranking-in-a-cell.csv", "--split", ";", "--ranks")
                        .json()
                        .get("outcome"))
                .extracting(JsonNode::asText)
                .containsExactly("Barn");
        assertThat(decide("rank-goods.csv", "--ranks").json().get("outcome"))
                .extracting(JsonNode::asText)
                .containsExactly("Ines", "Joost", "Kemal");
        assertThat(decide("linear-scale.csv", "--one-issue", "Venue")
                        .json()
                        .at("/outcome/Venue")
                        .asText())
                .contains("Barn");
        assertThat(decide("bare-matrix.csv", "--header-rows", "0", "--anonymous")
                        .json()
                        .get("players")
                        .findValuesAsText("utility"))
                .containsExactly("800", "650");
    }

    @Test
    void freeTextIsLeftOutOnceThereAreEnoughRows() throws IOException {
        List<String> lines = Files.readAllLines(EXPORTS.resolve("free-text.csv"));
        String text = lines.get(0)
                + IntStream.range(0, 12)
                        .mapToObj(i -> "\n2026/03/01 9:%02d:00,P%d,%s,May,It is %d minutes away,%s"
                                .formatted(i, i, i < 8 ? "Barn" : "Loft", i, i < 9 ? "No" : "I have " + i + " seats"))
                        .collect(Collectors.joining());
        Loaded loaded = Run.read(text, Fair.options());
        assertThat(loaded.instance().issues()).containsExactly("Which venue?", "Which month?");
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void allUnknownWordsAreListedAtOnce() throws IOException {
        assertThat(Mends.in(read("likert.csv", List.of()).refusal()))
                .contains(List.of("--scores", "Love it=?,Dislike it=?,Fine=?"));
        List<String> scores = List.of("--scores", "Love it=2,Fine=1,Dislike it=0");
        Mends.Attempt scored = read("likert.csv", scores);
        String grids = "Venue: Barn 220, Loft 012; Month: May 102, June 220";
        assertThat(Run.digest(scored.instance())).isEqualTo(grids);
        assertThat(Run.digest(read(
                                "likert.csv",
                                Mends.with(scores, Mends.in(scored.message()).get(0), word -> 0))
                        .instance()))
                .isEqualTo(grids + "; Which meal?: Soup 100, Stew 011");
    }

    @Test
    void aGroupColumnGivesGroups() throws IOException {
        assertThat(read("party-first.csv", List.of("--anonymous", "--group-column", "Party"))
                        .instance()
                        .groups())
                .containsExactly(Map.entry("Reds", List.of("row 2", "row 3")), Map.entry("Blues", List.of("row 4")));
    }

    @Test
    void aLongTableUnderOtherHeadingsIsToldWhichToUse() throws IOException {
        assertThat(read("long-other-headings.csv", List.of()).refusal())
                .contains("player,good,value")
                .doesNotContainIgnoringCase("delete");
        String renamed = Files.readString(EXPORTS.resolve("long-other-headings.csv"))
                .replace("Reviewer,Paper,Bid", "player,good,value");
        List<String> scores = Mends.in(Mends.Attempt.of(renamed.getBytes(StandardCharsets.UTF_8), List.of())
                        .refusal())
                .get(0);
        assertThat(Run.digest(Mends.Attempt.of(renamed.getBytes(StandardCharsets.UTF_8), scores)
                        .instance()))
                .isEqualTo("11 21; 12 12");
    }

    @Test
    void aGoodThatNobodyValuesDoesNotGoToOneWhoLeftItOut() {
        Instance bids =
                Loader.load(EXPORTS.resolve("unlisted.cat"), Fair.options()).instance();
        assertThat(decide("unlisted.cat").err()).contains("Nobody values \"Paper C\"");
        Stream<Outcome> chosen = Fair.compare(bids).decisions().stream().map(Decision::outcome);
        Stream<Outcome> others = Stream.of(
                Fair.find(bids, "ef").outcome().orElseThrow(),
                Fair.lottery(bids).draw(1),
                Fair.whatIf(bids)
                        .pin("Paper A", "voter 2")
                        .decide(Fair.mnw())
                        .after()
                        .outcome());
        assertThat(Stream.concat(chosen, others).map(outcome -> outcome.choice("Paper C")))
                .containsOnly("voter 2");
        assertThat(Fair.whatIf(bids)
                        .pin("Paper C", "voter 1")
                        .decide(Fair.mnw())
                        .after()
                        .outcome()
                        .choice("Paper C"))
                .isEqualTo("voter 1");
    }

    @Test
    void aStrictWorkbookIsNamedForWhatItIs() throws IOException {
        assertThat(read("strict.xlsx", List.of()).refusal()).contains("Strict Open XML");
    }
}
