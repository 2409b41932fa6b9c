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
                        "\"yes\" had more votes than \"no\" (9 against 1)",
                        "Passer-by would be left with no winning votes at all",
                        "-m harmonic",
                        "--min-votes 2");
        assertThat(decided("one-vote.csv", "-m", "harmonic"))
                .contains("Keep the library open yes 9", "This outcome does just that.")
                .doesNotContain("Warning");
        assertThat(decided("one-vote.csv", "--min-votes", 2))
                .contains("Keep the library open yes 9")
                .doesNotContain("overturns");
    }

    @Test
    void aTieIsNoMajority() {
        assertThat(decided("tie.csv"))
                .contains("Month June 1 of 2 May had as many votes.", "does just that, and breaks the ties.")
                .doesNotContain("had more", "exception");
    }

    @Test
    void theAnswerComesFirstAndWithoutJargon() {
        String text = Run.of(new decide(), "example:offsite").prose();
        assertThat(text.substring(0, text.indexOf("Technical details")))
                .containsSubsequence(
                        "4 people (Design, Engineering, Sales and Support)",
                        "City Oslo",
                        "Is it fair? Yes. Everyone gets at least a fair share",
                        "The lowest result here is 44%, for Support",
                        "Support would get 1 point of a possible 58",
                        "is 130 with this outcome, and would be 136",
                        "The rule is maximum Nash welfare")
                .doesNotContain("Prop", "RRS", "PF1", "Warning", "player", "utility", "issue", "feasible", "vacuous");
        assertThat(text)
                .containsSubsequence("21 against 18", "15 against 13", "16 against 15")
                .contains("Support would fall from 26 points to 17");
    }

    @Test
    void nashErrsInTheReferendumAndHarmonicWelfareDoesNot() {
        Run nash = Run.of(new decide(), REFERENDUM);
        assertThat(nash.prose())
                .contains(
                        "Is it fair? Not fully",
                        "overturns a lead of 997 to 1",
                        "fails PF1",
                        "participant 998 would be left with no winning votes",
                        "397 voters (all of them in Riverside)",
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
                .contains("The rule is harmonic welfare", "Is it fair? Yes", "Riverside 397 50% 33%")
                .doesNotContain("Warning");
        assertThat(Run.of(new compare(), REFERENDUM).out())
                .containsPattern("mnw +optimal +[\\d,]+ +holds +fails \\(0.74\\)")
                .containsPattern("harmonic +optimal +[\\d,]+ +holds +1.11");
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
                .contains("the 5 questions that drew the most answers")
                .doesNotContain("p300 ");
        assertThat(Display.reportOn(result, Report.Detail.EVERYONE)
                        .orElseThrow()
                        .toString())
                .contains("#80  t80", "p300 ");
        assertInOrder(
                Display.reportOn(result, Report.Detail.PAGE).orElseThrow().page(),
                "<nav",
                "<summary>Show all 80 questions",
                "Is it fair?",
                "Find your name",
                "<summary>Show all 300 voters",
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
                .containsPattern("2025 budget . \\(left out\\)");
        assertThat(Run.withInput(years, new whatif(), "-", "--drop-issue", "1").err())
                .contains("Write \"#1\"");
    }

    private static String onSheet(String rows) {
        return Run.withInput("issue,alternative," + rows, new decide(), "-").prose();
    }

    @Test
    void noSentenceClaimsMoreThanIsSo() {
        assertThat(onSheet("A,B,C\nX,soup,1,1,0\nX,steak,0,0,10"))
                .contains("No test can tell", "\"steak\" had more points", "MMS and PF1 are vacuous")
                .doesNotContain("Is it fair? Yes", "votes");
        assertThat(onSheet("A,B,C\nX,a,3,0,0\nX,b,0,2,1\nX,c,0,0,2\nY,d,1,9,0"))
                .contains("\"a\" and \"b\" had more points.", "changed to \"a\", C would be left with no points");
        assertThat(onSheet("A,B\nX,a,1.0011,0\nX,b,0,1\nY,c,5,0")).contains("(1.001 against 1)");
        assertThat(onSheet("A,B"
                        + IntStream.range(0, 6)
                                .mapToObj(t -> "\nt" + t + ",a,1,0\nt" + t + ",b,0,1")
                                .collect(Collectors.joining())))
                .contains("had as many votes.", "does just that, and breaks the ties.");
    }
}
