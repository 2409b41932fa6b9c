package fairdecide.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.io.Loaded;
import fairdecide.io.ReadOptions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.testing.Run;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** On made-up elections. */
class PabulibTest {
    private static final String APPROVAL = """
            META
            key;value
            num_projects;3
            num_votes;3
            budget;10.0
            vote_type;approval
            PROJECTS
            project_id;cost;name;selected
            a;6;"Pond; with ducks";1
            b;4;"Gym" outdoors;1
            c;3;;0
            VOTES
            voter_id;vote;district;weight2
            1;a,b;North;2
            2;c,b,c;South;1
            3;;North;1.5
            """;

    private static String withPoints(String type) {
        return APPROVAL.replace("approval", type)
                .replace("weight2", "points")
                .replace(";2\n", ";5,2\n")
                .replace("South;1", "South;1,3,3")
                .replace(";1.5", ";");
    }

    private static String funds(Instance instance) {
        return Run.digest(instance).replaceAll("[^;]*: fund |, skip 000", "").replace("Pond;", "");
    }

    @Test
    void anElectionHasItsProjectsBudgetAndPublishedOutcome() {
        Loaded loaded = Run.read(
                APPROVAL, ReadOptions.defaults().groupColumn("District").weightColumn("weight2"));
        Instance instance = loaded.instance();
        assertThat(instance.issues()).containsExactly("Pond; with ducks", "\"Gym\" outdoors", "c");
        assertThat(funds(instance)).isEqualTo("600;440;030");
        assertThat(instance.budget().orElseThrow().atMost()).contains(BigFraction.of(10));
        assertThat(instance.published().orElseThrow().sums()).containsEntry("budget", BigFraction.of(10));
        assertThat(instance.groups()).containsEntry("North", List.of("1", "3"));
        assertThat(instance.weight(2)).isEqualTo(BigFraction.of(3, 2));
        assertThat(loaded.warnings()).isEmpty();
        assertThat(Run.read(APPROVAL.replace("\n", "\r\n"))).isEqualTo(Run.read(APPROVAL));
    }

    @Test
    void eachKindOfBallotHasItsWorth() {
        assertThat(funds(
                        Run.read(APPROVAL, ReadOptions.defaults().worth("vote")).instance()))
                .isEqualTo("100;110;010");
        assertThat(funds(Run.read(APPROVAL.replace("approval", "choose-1")))).isEqualTo("600;440;030");
        assertThat(funds(Run.read(APPROVAL.replace("approval", "ordinal")))).isEqualTo("200;110;020");
        assertThat(funds(Run.read(withPoints("cumulative")))).isEqualTo("500;230;040");
        assertThat(funds(Run.read(withPoints("scoring\ndefault_score;1")))).isEqualTo("511;231;141");
        assertThat(Run.digest(Run.read(withPoints("scoring").replace("5,2", "5,-2"))))
                .contains("outdoors: fund 030, skip 200");
    }

    @Test
    void whatIsNotAppliedOrMayBeMissingIsWarnedOf() {
        assertThat(Run.read(APPROVAL.replace("num_votes;3", "num_votes;4\nbudget_per_category;5,5")
                                .replace(";;0", ";;2"))
                        .origin()
                        .warnings())
                .satisfiesExactly(
                        cut -> assertThat(cut).contains("num_votes", "cut short"),
                        special -> assertThat(special).contains("\"c\""),
                        rule -> assertThat(rule).contains("budget_per_category"));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("1;a,b", "1;a,z", "row 14, column 2", "\"z\", which is not listed"),
                Arguments.of("3;;North", "1;;North", "row 16, column 1", "votes twice"),
                Arguments.of("c;3;;0", "a;3;;0", "row 11, column 1", "listed twice"),
                Arguments.of("c;3;;0", "c;-3;;0", "row 11, column 2", "negative"),
                Arguments.of("c;3;;0", "c;;;0", "row 11, column 2", "not a number"),
                Arguments.of("c;3;;0", "c;3;x;y;0", "row 11", "more cells than headings"),
                Arguments.of("budget;10.0\n", "", "row 7", "no budget"),
                Arguments.of("approval", "aproval", "row 6", "Did you mean \"approval\""),
                Arguments.of("approval", "cumulative", "row 13", "\"points\""),
                Arguments.of(APPROVAL.substring(APPROVAL.indexOf("VOTES")), "", "input", "VOTES is missing"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsRefusedWithItsPlace(String right, String wrong, String place, String cause) {
        assertThatThrownBy(() -> Run.read(APPROVAL.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void aNumberThatIsOneProjectsIdAndAnothersPlaceMustSayWhich() {
        Instance instance = Run.read(APPROVAL.replace("a;6", "2;6").replace("1;a,b", "1;2,b"));
        assertThatThrownBy(() -> instance.withNever("2=fund")).hasMessageContainingAll("\"id 2\"", "\"#2\"");
        assertThat(instance.withNever("id 2=fund,b=fund")).isEqualTo(instance.withNever("#1=fund,#2=fund"));
    }
}
