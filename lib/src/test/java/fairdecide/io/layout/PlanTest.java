package fairdecide.io.layout;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.io.Csv;
import fairdecide.testing.Mends;
import fairdecide.testing.Run;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The judgements of the reading plan, each beside the table that looks alike and means something else. */
class PlanTest {
    static Stream<Arguments> rowsThatAreNoPerson() {
        return Stream.of(
                Arguments.of("Name,Lamp,Rug\nAnn,4,1\nBo,3,2\nTotal,7,3\nAverage,3.5,1.5", "", "Lamp 43; Rug 12"),
                Arguments.of("Kdo,A,B,C\nAnn,4,1,2\nBo,3,2,2\nCy,1,5,0\nCelkem,8,8,4", "", "A 431; B 125; C 220"),
                Arguments.of(
                        "Name,A,B,C\nAnn,4,1,2\nBo,3,2,2\nCy,1,5,0\nDi,8,8,4",
                        "--ignore-row \"\"",
                        "A 4318; B 1258; C 2204"),
                Arguments.of("Name,A,B\nAnn,4,1\nBo,2,3\nCy,3,2", "", "A 423; B 132"),
                Arguments.of(
                        "Name,Bar,Pool\nAnn,ano,ne\nBo,ano,ano\nPro,2,1\nProti,0,1",
                        "",
                        "Bar: ano 11; Pool: ne 10, ano 01"),
                Arguments.of(
                        "issue,alternative,Ann,Bo\nCity,Oslo,3,1\n,Rome,1,2\nTotal,,4,3", "", "City: Oslo 31, Rome 12"),
                Arguments.of(
                        "issue,alternative,Ann,Bo\nCity,Oslo,3,1\n,Rome,1,2\n,Both,4,3",
                        "",
                        "City: Oslo 31, Rome 12, Both 43"),
                Arguments.of(
                        "issue,alternative,Ann\nDay,Mon,1\nCity,Oslo,3\n,Rome,2",
                        "--ignore-row \"oslo\"",
                        "Day: Mon 1; City: Rome 2"),
                Arguments.of(
                        "id,q1,q2\nWho,Which venue?,Which day?\n1,Barn,Mon\n2,Loft,Mon",
                        "",
                        "Which venue?: Barn 10, Loft 01; Which day?: Mon 11"),
                Arguments.of(
                        ",Lunch,,Day,\nName,Soup,Salad,Mon,Tue\nAnn,4,0,1,3\nBo,1,3,2,0",
                        "",
                        "Lunch: Soup 41, Salad 03; Day: Mon 12, Tue 30"),
                Arguments.of(
                        ",Food,,Time\nName,Lunch,Dinner,Day,Hour\nAnn,Soup,Pie,Mon,9",
                        "",
                        "Lunch: Soup 1; Dinner: Pie 1; Day: Mon 1; Hour: 9 1"));
    }

    static Stream<Arguments> columnsThatAreNoDecision() {
        return Stream.of(
                Arguments.of(
                        "Timestamp,Slot\n3/1/2026 10:01:12,3/9/2026 10:00:00\n3/1/2026 10:03:42,3/9/2026 10:00:00",
                        "",
                        "Slot: 3/9/2026 10:00:00 11"),
                Arguments.of(
                        "Name,Slot,Room\nAnn,2026-05-04 18:00,A\nBo,2026-05-05 18:00,A",
                        "",
                        "Slot: 2026-05-04 18:00 10, 2026-05-05 18:00 01; Room: A 11"),
                Arguments.of(
                        "Name,Room,Odesláno\nAnn,A,2026-05-04 18:03:11\nBo,A,2026-05-05 18:07:40", "", "Room: A 11"),
                Arguments.of(
                        "Antwort,Datum,Seite,Sprache,Startwert,Ort\n1,2026-03-01 09:01:00,1,de,44110,Saal\n2,2026-03-01 09:11:00,2,fr,91720,Park",
                        "",
                        "Ort: Saal 10, Park 01"),
                Arguments.of(
                        "Timestamp,Lamp,Rug,Email\n2026-03-01 09:01:00,5,2,a@example.org\n2026-03-01 09:02:00,3,4,b@example.org",
                        "--format goods",
                        "Lamp 53; Rug 24"),
                Arguments.of(
                        "Name,Lunch,Day,Notes\nAnn,Soup,Mon,late\nBo,Pie,Mon,late",
                        "--only-column \"Notes\" --only-column 2",
                        "Lunch: Soup 10, Pie 01; Notes: late 11"),
                Arguments.of(
                        "Name,Trip [Hall],Trip [Park],Day [Mon],Day [Tue]\nAnn,5,2,3,4",
                        "--ignore-column \"Trip\"",
                        "Day: Mon 3, Tue 4"));
    }

    static Stream<Arguments> alternativesOfOneIssue() {
        return Stream.of(
                Arguments.of(
                        ",Mondays 9:00-9:50am,Fridays 3:30pm\nAnn,OK,\nBo,OK,OK",
                        "",
                        "When: Mondays 9:00-9:50am 22, Fridays 3:30pm 02"),
                Arguments.of("Name,Lunch: Soup,Lunch: Salad\nAnn,4,0", "", "Lunch: Soup 4, Salad 0"),
                Arguments.of(
                        "Name,Lunch: Soup,Lunch: Salad\nAnn,4,0", "--format goods", "Lunch: Soup 4; Lunch: Salad 0"),
                Arguments.of("Name,lot_1,lot_2,CS-101,CS-102\nAnn,4,0,2,7", "", "lot_1 4; lot_2 0; CS-101 2; CS-102 7"),
                Arguments.of(
                        "Name,Chair (red),Chair (blue),Lamp\nAnn,4,0,2", "", "Chair (red) 4; Chair (blue) 0; Lamp 2"),
                Arguments.of(
                        "Name,Mon 4 May,Tue 5 May\nAnn,yes,no\nBo,yes,yes",
                        "--scores \"yes=5,no=1\"",
                        "When: Mon 4 May 55, Tue 5 May 15"),
                Arguments.of(
                        "Name,Mon 4 May,Tue 5 May\nAnn,Soup,Pie\nBo,Stew,Tart\nCy,Rice,Pie",
                        "",
                        "Mon 4 May: Soup 100, Stew 010, Rice 001; Tue 5 May: Pie 101, Tart 010"),
                Arguments.of("Name,1.1,1.2\nAnn,yes,no\nBo,yes,yes", "", "1.1: yes 11; 1.2: no 10, yes 01"),
                Arguments.of(
                        "alternative,Ann,Bo\nHall,3,0\nPark,1,4", "--one-issue \"Trip\"", "Trip: Hall 30, Park 14"));
    }

    static Stream<Arguments> placesListsAndRepeats() {
        return Stream.of(
                Arguments.of(
                        "Name,Day\nAnn,\"Monday, March 2, 2026, Tuesday, March 3, 2026\"\nBo,\"Tuesday, March 3, 2026, Monday, March 9, 2026\"",
                        "--split \",\"",
                        "Day: Monday, March 2, 2026 10, Tuesday, March 3, 2026 11, Monday, March 9, 2026 01"),
                Arguments.of(
                        "Name,1ST FAVOURITE (3 points),2ND FAVOURITE (1 point)\nAnn,A,B\nBo,B,C",
                        "--ranks",
                        "FAVOURITE: A 20, B 12, C 01"),
                Arguments.of(
                        "ResponseId,Status,Veg_1,Veg_7\nResponse ID,Response Type,Leek,Kale\n"
                                + Csv.line(List.of(
                                        "{\"ImportId\":\"_recordId\"}",
                                        "{\"ImportId\":\"status\"}",
                                        "{\"ImportId\":\"QID1_1\"}",
                                        "{\"ImportId\":\"QID1_2\"}"))
                                + "R_1,IP Address,1,2\nR_2,IP Address,2,1",
                        "--ranks",
                        "Veg: Leek 10, Kale 01"),
                Arguments.of(
                        "Name,T [A],T [B],T [C],T [D]\nAnn,1,1,3,\nBo,,,1,", "--ranks", "T: A 20, B 20, C 13, D 00"),
                Arguments.of("issue,alternative,Ann\nT,A,2\nT,B,1\nT,C,", "--ranks", "T: A 1, B 2, C 0"),
                Arguments.of("Name,1st choice,2nd choice\nAnn,A,B\nBo,C,", "--ranks", "choice: A 20, B 10, C 02"),
                Arguments.of(
                        "Name,City\nAnn,\"Paris, France\"\nBo,\"Lyon, France\"",
                        "",
                        "City: Paris, France 10, Lyon, France 01"),
                Arguments.of(
                        "Name,Fun\nAnn,\"Grill, outdoors, Games (chess, go)\"\nBo,\"Games (chess, go)\"",
                        "--split \",\"",
                        "Fun: Grill, outdoors 10, Games (chess, go) 11"),
                Arguments.of("Name,Lunch\nAnn,Soup\nBo,Pie\nann,Stew", "--keep first", "Lunch: Soup 10, Pie 01"),
                Arguments.of("First name,Last name,Lunch\nAnn,Lee,Soup\nAnn,Li,Pie", "", "Lunch: Soup 10, Pie 01"),
                Arguments.of("player,good,value\nAnn,Lamp,3\nBo,Lamp,1\nAnn,Lamp,0", "--keep last", "Lamp 01"),
                Arguments.of("Name,Lamp,Rug\nAnn,0,3\nBo,2,5", "--min-votes 2", "Lamp 2; Rug 5"),
                Arguments.of(
                        "# DATA TYPE: soc\n# NUMBER ALTERNATIVES: 3\n1: 2,1,3",
                        "--one-issue \"Mayor\"",
                        "Mayor: 1 1, 2 2, 3 0"));
    }

    private static Mends.Attempt read(String table, String options) {
        return Mends.Attempt.of(
                table.getBytes(StandardCharsets.UTF_8),
                options.isEmpty() ? List.of() : Mends.in(options).get(0));
    }

    @ParameterizedTest
    @MethodSource({"rowsThatAreNoPerson", "columnsThatAreNoDecision", "alternativesOfOneIssue", "placesListsAndRepeats"
    })
    void aTableIsReadAsItIsMeant(String table, String options, String expected) {
        Mends.Attempt attempt = read(table, options);
        assertThat(attempt.message()).isEmpty();
        assertThat(Run.digest(attempt.instance())).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--anonymous", "--split \";\"", "--keep last", "--one-issue \"x\"", "--group-column \"Ann\""})
    void anOptionThatDoesNothingIsRefused(String option) {
        assertThat(read("issue,alternative,Ann\nCity,Oslo,3", option).refusal()).contains("read as sheet", option);
    }

    @Test
    void whatComesAfterTheSampleCountsToo() {
        String rows =
                IntStream.range(0, 60_000).mapToObj(i -> "p" + i + ",1,\n").collect(Collectors.joining());
        assertThat(Run.read("Name,Lamp,Rug\n" + rows + "last,0,7")
                        .top(60_000, 1)
                        .intValue())
                .isEqualTo(7);
        assertThat(Run.read("Name,Lunch,Day\n" + rows.replace(",1,", ",Soup,") + "last,Pie,Mon")
                        .issues())
                .containsExactly("Lunch", "Day");
        assertThat(read("Name,Lunch,Day\n" + rows.replace(",1,", ",Soup,") + "p7,Pie,Mon", "")
                        .refusal())
                .contains("row 60002", "row 9", "--keep last");
    }

    static Stream<Arguments> doubts() {
        String stamp = "2026-03-01 09:01:07,";
        return Stream.of(
                Arguments.of(
                        "Name,T [A],T [B],T [C]\nAnn,1,2,3\nBo,1,3,2\nCy,1,2,3\nDi,1,3,3", "", "give --ranks", 4, 1),
                Arguments.of("Name,A,B,C,D\nAnn,1,0,2,1\nBo,2,1,0,1\nCy,0,2,1,1\nDi,3,3,3,3", "", "is the sum", 4, 4),
                Arguments.of(
                        "Name,A,B,C\nAnn,10,20,5\nBo,20,10,15\nCy,10,15,20\nWert,40,45,41",
                        "",
                        "does not add up",
                        4,
                        3),
                Arguments.of(
                        "Name,Bar,Pool\nAnn,yes,no\nBo,yes,yes\nCy,no,no\nDi,no,no\nEd,no,no\nStimmen,4,1",
                        "",
                        "does not add up",
                        6,
                        2),
                Arguments.of(
                        "Name,Rank [A],Rank [B],Keen [C],Keen [D]\nAnn,1,2,2,1\nBo,2,1,1,1",
                        "--ranks",
                        "\"Keen\" were read as places too",
                        2,
                        2),
                Arguments.of("Name,Dues,Paint\nAnn,Yes,Maybe\nBo,No,If necessary", "", "give --one-issue", 2, 2),
                Arguments.of("Name,Dues,Paint\nAnn,Yes,No\nBo,No,If necessary", "", "give --format choices", 2, 1),
                Arguments.of("Name,Lake,City\nAnn,1st,2nd\nBo,2nd,1st", "", "--one-issue \"Choice\" --ranks", 2, 2),
                Arguments.of(
                        "Timestamp,Email,Name,Lunch\n" + stamp + "a@example.org,Ann,Soup\n" + stamp
                                + "a@example.org,Ann Lee,Soup",
                        "",
                        "--player-column \"Email\" --keep last",
                        2,
                        1),
                Arguments.of(
                        IntStream.range(0, 10)
                                .mapToObj(i -> "\np" + i + ",The Tale of " + i % 9 + ",Mon")
                                .collect(Collectors.joining("", "Name,Book,Day", "")),
                        "",
                        "If that is free text",
                        10,
                        2));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void aDoubtIsAWarning(String table, String options, String warning, int players, int issues) {
        Mends.Attempt attempt = read(table, options);
        assertThat(attempt.message()).contains(warning);
        assertThat(attempt.instance().players()).hasSize(players);
        assertThat(attempt.instance().issues()).hasSize(issues);
    }
}
