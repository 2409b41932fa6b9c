package fairdecide.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.Fair;
import fairdecide.mechanisms.Result;
import fairdecide.report.Display;
import fairdecide.report.Report;
import fairdecide.testing.Run;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scripts.audit;
import scripts.compare;
import scripts.decide;
import scripts.find;
import scripts.whatif;

/** What a report says first, of majorities, ties and groups. */
class CrowdCommandsTest {
    private static final String REFERENDUM = "example:referendum";

    private static String decided(String export, Object... options) {
        return Run.of(
                        new decide(),
                        Stream.concat(Stream.of(Run.RESOURCES.resolve("exports/" + export)), Stream.of(options))
                                .toArray())
                .prose();
    }

    @Test
    void anOverturnedVoteShowsBothSidesAndWhomItServes() {
        assertThat(decided("one-vote.csv"))
                .contains(
                        "a vote of 9 to 1",
                        "Passer-by would get nothing at all",
                        "Majority rule would have passed too",
                        "leave 1 player with nothing; this outcome leaves 0",
                        "-m harmonic",
                        "--min-votes 2");
        assertThat(decided("one-vote.csv", "-m", "harmonic"))
                .contains("Keep the library open: yes", "Cost: None.")
                .doesNotContain("Warning");
        assertThat(decided("one-vote.csv", "--min-votes", 2))
                .contains("Keep the library open: yes")
                .doesNotContain("overturns");
    }

    @Test
    void aTieIsNoMajority() {
        assertThat(decided("tie.csv"))
                .contains("2 issues are ties", "a tie of May and June", "Cost: None.")
                .doesNotContain("loses", "overturns");
    }

    @Test
    void theAnswerComesFirstAndWithoutJargon() {
        String text = Run.of(new decide(), "example:offsite").prose();
        assertThat(text.substring(0, text.indexOf("Decisions")))
                .contains("City: Oslo", "Fair? Yes", "130 instead of 136", "would have failed")
                .doesNotContain("Prop", "RRS", "PF1", "Warning");
        assertThat(text)
                .containsSubsequence("totals of 21 to 18 for", "15 to 13", "16 to 15")
                .contains("Support would get 17 of a possible 58, and 1 if");
    }

    @Test
    void nashErrsInTheReferendumAndHarmonicWelfareDoesNot() {
        Run nash = Run.of(new decide(), REFERENDUM);
        assertThat(nash.prose())
                .contains(
                        "Fair? Not fully",
                        "overturns 997 to 1",
                        "fails PF1",
                        "participant 998 would get nothing",
                        "397 players (all in Riverside)",
                        "Centre 600 50% 100%",
                        "nothing 0 3 ");
        assertThat(nash.out().lines().filter(line -> line.contains("vacuous")))
                .singleElement()
                .asString()
                .contains("Prop1, RRS, PPS and MMS");
        JsonNode json = Run.of(new decide(), REFERENDUM, "--json").json();
        assertThat(json.at("/warnings/0").asText()).contains("-m harmonic");
        assertThat(json.at("/axioms/pf1/witness/outcome/Mend the bridge").asText())
                .isEqualTo("yes");
        assertThat(json.at("/groups/0"))
                .hasToString("{\"name\":\"Centre\",\"players\":600,\"satisfaction\":0.5,\"underMajority\":1.0}");
        assertThat(Run.of(new decide(), REFERENDUM, "-m", "pav").prose())
                .contains("Decision by harmonic", "Fair? Yes", "Riverside 397 50% 33%")
                .doesNotContain("Warning");
        assertThat(Run.of(new compare(), REFERENDUM).out())
                .containsPattern("mnw +optimal +holds +fails \\(0.74\\)")
                .containsPattern("harmonic +optimal +holds +1.11");
        assertThat(Run.of(new find(), REFERENDUM, "--require", "pf1,po").status())
                .isZero();
    }

    @Test
    void pf1CanBeRequiredAtARatio(@TempDir Path folder) {
        Path chosen = folder.resolve("chosen.csv");
        Run.of(new decide(), REFERENDUM, "--csv", chosen);
        assertThat(Stream.of("pf1:0.74", "pf1:0.75")
                        .map(required -> Run.of(new audit(), REFERENDUM, "--outcome", chosen, "--require", required)
                                .status()))
                .containsExactly(0, 1);
    }

    /** AssertJ's {@code containsSubsequence} takes quadratic time, which is a minute on a page with its plotting script. */
    private static void assertInOrder(String page, String... parts) {
        int from = 0;
        for (String part : parts) {
            int found = page.indexOf(part, from);
            assertThat(found)
                    .as("the place of %s after character %d", part, from)
                    .isNotNegative();
            from = found + part.length();
        }
    }

    @Test
    void aLargeVoteIsShortInTextAndFoldedOnItsPage() {
        Result result = Fair.mnw().decide(Fair.blocs(300, 80, 2).generate(1));
        assertThat(Display.reportOn(result, Report.Detail.BRIEF).orElseThrow().toString())
                .contains("the first 5 of 80")
                .doesNotContain("p300 ");
        assertThat(Display.reportOn(result, Report.Detail.EVERYONE)
                        .orElseThrow()
                        .toString())
                .contains("  80  t80", "p300 ");
        assertInOrder(
                Display.reportOn(result, Report.Detail.PAGE).orElseThrow().page(),
                "Fair?",
                "<nav",
                "<summary>Show all 80 decisions",
                "Find your name",
                "<summary>Show all 300 players",
                "<td>p300</td>",
                "</details>");
    }

    @Test
    void groupsHaveATableAndAPlot() {
        Result result = Fair.harmonic().decide(Fair.example("referendum"));
        assertThat(Fair.table(result, "groups").doubleColumn("satisfaction").asDoubleArray())
                .containsExactly(new double[] {10.0 / 12, 0.5, 0}, within(1e-12));
        assertThat(Display.reportOn(Fair.groupsPlot(result), Report.Detail.PAGE)
                        .orElseThrow()
                        .page())
                .contains("Riverside (397)");
        assertThatThrownBy(() -> Fair.groupsPlot(Fair.mnw().decide(Fair.example("offsite"))))
                .hasMessageContaining("no groups");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#2=yes", "2=yes", "mend the=yes", "Mend the br...=yes"})
    void aWhatIfTakesAnIssueByItsNumberOrItsOpeningWords(String pin) {
        assertThat(Run.of(
                                new whatif(),
                                REFERENDUM,
                                "--drop-issue",
                                "#1",
                                "--drop-player",
                                "participant 5",
                                "--pin",
                                pin,
                                "--json")
                        .json()
                        .at("/after/outcome/Mend the bridge")
                        .asText())
                .isEqualTo("yes");
    }

    @Test
    void aWholeNameComesBeforeANumberAndDoubtIsRefused() {
        String votes = "Name,Item 10,1,Item 20\nAnn,a,a,a\nBo,b,b,b\n";
        assertThat(Run.withInput(votes, new whatif(), "-", "--drop-issue", "1", "--json")
                        .json()
                        .at("/after/outcome")
                        .fieldNames())
                .toIterable()
                .containsExactly("Item 10", "Item 20");
        assertThat(Run.withInput(votes, new whatif(), "-", "--drop-issue", "Item")
                        .err())
                .contains("2 issues begin with", "#3 \"Item 20\"");
        assertThat(Run.withInput(votes, new whatif(), "-", "--drop-issue", "Item 1")
                        .err())
                .contains("Did you mean \"Item 10\"");
        assertThat(Run.withInput(votes, new whatif(), "-", "--drop-issue", "#4").err())
                .contains("from 1 to 3");
        String years = "Name,2025 budget,1 May\nAnn,a,a\nBo,b,b\n";
        assertThat(Run.withInput(years, new whatif(), "-", "--drop-issue", "2025")
                        .prose())
                .containsPattern("2025 budget . \\(dropped\\)");
        assertThat(Run.withInput(years, new whatif(), "-", "--drop-issue", "1").err())
                .contains("Write \"#1\"");
    }

    private static String onSheet(String rows) {
        return Run.withInput("issue,alternative," + rows, new decide(), "-").prose();
    }

    @Test
    void noSentenceClaimsMoreThanIsSo() {
        assertThat(onSheet("A,B,C\nX,soup,1,1,0\nX,steak,0,0,10"))
                .contains("No test can tell", "Where the highest total loses", "MMS and PF1 are vacuous")
                .doesNotContain("Fair? Yes", "majority would pick");
        assertThat(onSheet("A,B,C\nX,a,3,0,0\nX,b,0,2,1\nX,c,0,0,2\nY,d,1,9,0"))
                .contains("(in a tie with \"b\"). If it went to \"a\", C would get nothing", "could leave");
        assertThat(onSheet("A,B\nX,a,1.0011,0\nX,b,0,1\nY,c,5,0"))
                .contains("totals of 1.001 to 1", "6 instead of 6.001");
        assertThat(onSheet("A,B"
                        + IntStream.range(0, 6)
                                .mapToObj(t -> "\nt" + t + ",a,1,0\nt" + t + ",b,0,1")
                                .collect(Collectors.joining())))
                .contains("wins 0 of 6 issues. 6 issues are ties.");
    }
}
