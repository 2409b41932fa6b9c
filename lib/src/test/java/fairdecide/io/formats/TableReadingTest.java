package fairdecide.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.io.Loaded;
import fairdecide.io.Loader;
import fairdecide.io.ReadOptions;
import fairdecide.model.Goods;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReadingTest {
    private static final String SHEET =
            "issue,alternative,Zoë,Bo\nCity,Oslo,3,7.5\nCity,007,0,1\n2026-05-01,1.10,2/3,4\n";
    private static final Instance EXPECTED = Instance.builder()
            .players("Zoë", "Bo")
            .alternative("City", "Oslo", 3, 7.5)
            .alternative("City", "007", 0, 1)
            .alternative("2026-05-01", "1.10", BigFraction.of(2, 3), 4)
            .build();

    static Stream<String> sameDecision() {
        return Stream.of(
                SHEET,
                "\ufeff" + SHEET,
                SHEET.replace("\n", "\r\n"),
                SHEET.replace('\n', '\r'),
                SHEET.strip(),
                SHEET.replace(',', '\t'),
                SHEET.replace(',', ';').replace("7.5", "7,5"),
                "sep=|\n" + SHEET.replace(',', '|'),
                "Our trip, 2026\n\n" + SHEET.replace(',', ';'),
                SHEET.replace("\n", ",,\n,,,,,\n"),
                SHEET.replace(",", " ,\u00a0"),
                SHEET.replace("issue,alternative", "QUESTION,Option"),
                SHEET.replace("City,007", "city,007"),
                SHEET.replace("City,007", ",007"),
                SHEET.replace("ë", "e\u0308"),
                SHEET.replace("7.5", "\"7,5\""),
                SHEET.replace("7.5", "750%"),
                SHEET.replaceAll("(?m)^(?=.)", ","),
                SHEET.replace("City,Oslo", "City,,,\n,Oslo").replace("City,007", ",007"),
                "Voter,Score,Issue,Option\nZoë,3,City,Oslo\nBo,7.5,City,Oslo\nBO,1,City,007\nZoe\u0308,2/3,2026-05-01,1.10\nBo,4,2026-05-01,1.10\nBo,4,2026-05-01,1.10\n",
                "Timestamp,E-mail,Name,City [Oslo],City [007],2026-05-01 [1.10],Why?\nx,z@example.org,Zoë,3,,2/3,\"a\nb\"\nx,b@example.org,Bo,7.5,1,4,\n");
    }

    @ParameterizedTest
    @MethodSource("sameDecision")
    void everyWayToSaveItGivesTheSameInstance(String text) {
        assertThat(Run.read(text)).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void encodingsAreRecognised(String charset) {
        assertThat(Run.read(SHEET.getBytes(Charset.forName(charset)), ReadOptions.defaults())
                        .instance())
                .isEqualTo(EXPECTED);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of(SHEET.replace("7.5", "\"1,000\""), "row 2, column 4", "ambiguous"),
                Arguments.of(SHEET.replace(',', ';').replace("7.5", "1.000"), "row 2, column 4", "ambiguous"),
                Arguments.of(SHEET.replace("7.5", "7,5"), "row 2, column 5", "under no heading"),
                Arguments.of(SHEET.replace("Oslo", "\"Oslo"), "row 2, column 2", "never closes"),
                Arguments.of(SHEET + "Total,,3,12\n", "row 5, column 1", "sum"),
                Arguments.of(SHEET + ",,3,12\n", "row 5, column 2", "blank"),
                Arguments.of(SHEET.replace("Bo", "Total"), "row 1, column 4", "--ignore-column"),
                Arguments.of(SHEET + "City,oslo,1,1\n", "row 5, column 2", "second row"),
                Arguments.of("name,Dinner\nAnn,thai\nann,pizza\n", "row 3, column 1", "second row"),
                Arguments.of("Ann,5,2,7\nBo,1,6,3\n", "row 1", "Add a header row"),
                Arguments.of("Ann,thai,Mon\nBo,thai,Tue\nCy,pizza,Mon\n", "row 1", "Add a header row"),
                Arguments.of(SHEET.replace("Bo", "Quantity"), "row 1, column 4", "count as a player"),
                Arguments.of(SHEET.replace("Bo", "Cost"), "row 1, column 4", "--budget"),
                Arguments.of("piano,sofa\n4,1\n3,2\n", "row 1, column 1", "--player-column"),
                Arguments.of("player,piano,sofa\nAnn,4,lots\nBo,3,2\n", "row 2, column 3", "--scores"),
                Arguments.of("player,issue,alternative\n1,City,Oslo\n", "row 1", "\"utility\""),
                Arguments.of("issue,alternatve,Ann\nCity,Oslo,3\n", "row 1", "\"alternative\""),
                Arguments.of(
                        "{\"players\":[\"a\",\"a\"],\"goods\":[\"g\"],\"values\":[[1],[2]]}", "$.players[1]", "twice"),
                Arguments.of("{\"valuations\":{\"a\":{\"g\":1,\"g\":2}}}", "$.valuations.a", "Duplicate"),
                Arguments.of("{\"x\":" + "[".repeat(100_000), "$.x[0]", "64 levels"),
                Arguments.of("# NUMBER ALTERNATIVES: 2\n99999999999: 1,2\n", "line 2", "1,000,000 players"),
                Arguments.of(
                        "# NUMBER ALTERNATIVES: 200\n90000: " + String.join(",", Names.numbered("", 200)),
                        "line 2",
                        "10,000,000"),
                Arguments.of("# NUMBER ALTERNATIVES: 2\n# NUMBER VOTERS: 5\n3: 1,2\n", "line 3", "cut short"),
                Arguments.of(
                        "name,Dinner\n" + String.join(",thai\n", Names.numbered("p", 1_000_002)),
                        "row 1000002",
                        "1,000,000 players"));
    }

    @ParameterizedTest(name = "{1}: {2}")
    @MethodSource("refusals")
    void whatIsAmbiguousOrBrokenIsRefusedWithItsPlace(String text, String place, String cause) {
        assertThatThrownBy(() -> Run.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("input", place, cause);
    }

    @Test
    void thousandsAreSettledByTheUserOrByTheOtherNumbers() {
        String text = "player;piano;sofa\nAnn;1,000;2\nBo;2,125;1.234,5\n";
        assertThat(Run.read(text, ReadOptions.defaults().decimal("point"))
                        .instance()
                        .top(0, 0))
                .isEqualTo(BigFraction.of(1000));
        assertThat(Run.read(text, ReadOptions.defaults().decimal("comma"))
                        .instance()
                        .top(0, 0))
                .isEqualTo(BigFraction.ONE);
        Instance attested = Run.read(text.replace("1,000", "0,5"));
        assertThat(attested.top(1, 0)).isEqualTo(BigFraction.of(17, 8));
        assertThat(attested.top(1, 1)).isEqualTo(BigFraction.of(2469, 2));
    }

    @Test
    void choicesFoldCaseAndLeaveOutIssuesWithoutVotes() {
        Loaded loaded = Run.read(
                "Poll\nwho,Bar,Empty,Year\nAnn,Yes,,2026\nBo,yes,pass,?\nCy,No,N/A,2027\n", ReadOptions.defaults());
        assertThat(loaded.instance())
                .isEqualTo(Instance.builder()
                        .players("Ann", "Bo", "Cy")
                        .alternative("Bar", "Yes", 1, 1, 0)
                        .alternative("Bar", "No", 0, 0, 1)
                        .alternative("Year", "2026", 1, 0, 0)
                        .alternative("Year", "2027", 0, 0, 1)
                        .build());
        assertThat(loaded.notes()).anyMatch(note -> note.contains("\"Empty\""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Zeitstempel,Name,Start time\n01.05.2026 09:15:00,Ann,9:00\n01.05.2026 09:16:00,Bo,10:00\n",
                "Start time,What is your name?\n9:00,Ann\n10:00,Bo\n",
                "First name,Last name,Start time,Notes\nAnn,Lee,9:00,\nBo,Li,10:00,late\nExported on 1 May\n",
                "ID,Completion time,Email,Name,Start time\n1,5/1/26 9:15:00,a@example.org,Ann,9:00\n2,5/1/26 9:16:00,anonymous,Bo,10:00\n"
            })
    void whatFormsAddIsNeitherAPlayerNorAnIssue(String text) {
        assertThat(Run.read(text))
                .isEqualTo(Instance.builder()
                        .players("Ann", "Bo")
                        .alternative("Start time", "9:00", 1, 0)
                        .alternative("Start time", "10:00", 0, 1)
                        .build());
    }

    @Test
    void doubtfulAnswersAreNoted() {
        Loaded loaded = Run.read(
                "ID,Email,Name,Food\n1,anonymous,,Thai\n2,anonymous,,Thai.\n3,anonymous,,NA\n4,anonymous,,\"Thai, Pizza\"\n",
                ReadOptions.defaults());
        assertThat(loaded.instance().players()).containsExactly("1", "2", "3", "4");
        assertThat(String.join(" ", loaded.notes())).contains("\"Thai.\"", "\"NA\"", "\"Thai, Pizza\"");
    }

    @Test
    void goodsReadTheSameInEveryShape() {
        Instance expected = Goods.of(new int[][] {{4, 0}, {3, 2}});
        assertThat(Stream.of(
                                "player,g1,g2\np1,4,\np2,3,2",
                                ",g1,g2\np1,$4,$0\np2,3 €,2 €",
                                "Item,p1,p2\ng1,4,3\ng2,0,2",
                                "agent,item,value\np1,g1,4\np2,g1,3\np2,g2,2",
                                "{\"valuations\":{\"p1\":{\"g1\":4},\"p2\":{\"g1\":3,\"g2\":2}},\"x\":1}",
                                "{\"values\":[[4,null],[\"3\",2.0]],\"goods\":[\"g1\",\"g2\"],\"players\":[\"p1\",\"p2\"]}")
                        .map(Run::read))
                .containsOnly(expected);
        assertThat(Run.read(
                                "(weight),good,p1,p2\n1,g1,4,3\n1,g2,0,2",
                                ReadOptions.defaults().format("goods"))
                        .instance())
                .isEqualTo(expected);
        ReadOptions options = ReadOptions.defaults()
                .scores("a lot=4,some, perhaps=3")
                .playerColumn("who")
                .ignoreColumn("team");
        assertThat(Run.read("team,who,g1,g2\nx,p1,A lot,0\nx,p2,\"some, perhaps\",2", options)
                        .instance())
                .isEqualTo(expected);
    }

    @Test
    void preflibValuesFollowCategoriesAndRanks() {
        Instance ranked =
                Run.read("# DATA TYPE: toi\n# NUMBER ALTERNATIVES: 5\n# ALTERNATIVE NAME 2: Two\n2: 2,{1,3},4\n");
        assertThat(IntStream.range(0, 5).map(g -> ranked.top(1, g).intValue())).containsExactly(2, 4, 2, 1, 0);
        assertThat(ranked.issues().get(1)).isEqualTo("Two");
        Instance bids = Run.read("# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 4\n# NUMBER CATEGORIES: 4\n1: 3,{},{1,2}\n");
        assertThat(IntStream.range(0, 4).map(g -> bids.top(0, g).intValue())).containsExactly(1, 1, 3, 0);
    }

    @Test
    void polisTakesTheLatestVoteAndTheWording(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("comments.csv"),
                "comment-id,moderated,comment-body\n0,1,More trees\n1,-1,Spam\n2,0,More trees\n");
        Files.writeString(
                folder.resolve("votes.csv"),
                "timestamp,comment-id,voter-id,vote\n9,0,7,-1\n5,0,7,1\n6,1,8,1\n7,2,9,1\n8,2,7,1\n9,2,7,0\n");
        Instance expected = Instance.builder()
                .players("7", "8", "9")
                .issue("More trees", "agree")
                .alternative("More trees", "disagree", 1, 0, 0)
                .alternative("More trees (#2)", "agree", 0, 0, 1)
                .issue("More trees (#2)", "disagree")
                .build();
        assertThat(Loader.load(folder, ReadOptions.defaults()).instance()).isEqualTo(expected);
        Path matrix = Files.writeString(
                folder.resolve("participants-votes.csv"),
                "participant,group-id,n-votes,0,1,2\n7,0,2,-1,,0\n8,,1,,1,\n9,1,1,,,1\n");
        assertThat(Loader.load(matrix, ReadOptions.defaults()).instance()).isEqualTo(expected);
    }
}
