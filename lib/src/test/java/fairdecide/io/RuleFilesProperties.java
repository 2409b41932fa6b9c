package fairdecide.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.Fair;
import fairdecide.model.Constraint;
import fairdecide.model.Instance;
import fairdecide.testing.RuleSamples;
import fairdecide.testing.Run;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Weights and constraints in files, and through edits. */
class RuleFilesProperties {
    private static final String SHEET = "issue,alternative,cost,Ann,Bo\nweight,,,3,1\nVenue,Barn,12,5,1\n,Loft,,1,5\n";
    private static final String JSON = """
            {"players": ["Ann", "Bo"], "goods": ["piano"], "values": [[1], [2]], "weights": [3, 1],
             "constraints": [{"name": "stairs", "atMost": 0, "terms": [{"issue": "piano", "alternative": "Bo"}]}]}""";

    @Property(seed = "1", tries = 150)
    void aFormatKeepsThemOrRefuses(@ForAll long seed) {
        Instance instance = RuleSamples.any(seed);
        for (Format format : List.of(
                Format.JSON,
                Format.LONG,
                instance.isGoods() ? Format.GOODS : Format.SHEET,
                instance.isGoods() ? Format.JSON : Format.SURVEY)) {
            StringWriter text = new StringWriter();
            if (instance.isConstrained() && format != Format.JSON && format != Format.SHEET) {
                assertThatThrownBy(() -> InstanceWriter.of(instance, format).write(text))
                        .hasMessageContaining("cannot hold");
                continue;
            }
            InstanceWriter.of(instance, format).write(text);
            ReadOptions options = ReadOptions.defaults().format(format.toString());
            assertThat(Run.read(text.toString(), options).instance())
                    .as("%s", text)
                    .isEqualTo(instance);
            if (format != Format.JSON) {
                assertThat(InstanceTables.load(InstanceTables.table(instance, format), options)
                                .instance())
                        .isEqualTo(instance);
            }
        }
    }

    @Test
    void theExamplesComeBackFromEachKindOfFileWithoutAnOption(@TempDir Path folder) {
        for (String name : List.of("a.csv", "a.xlsx", "a.json")) {
            for (Instance instance : List.of(
                    Fair.example("offsite-budget"),
                    Fair.example("village"),
                    Fair.example("estate").withWeights(Map.of("Chen", 0.5)))) {
                Fair.save(instance, folder.resolve(name));
                assertThat(Loader.load(folder.resolve(name), ReadOptions.defaults())
                                .instance())
                        .as(name)
                        .isEqualTo(instance);
            }
        }
    }

    @Test
    void aSheetHasCostsAndWeights() {
        assertThat(Run.read(SHEET, ReadOptions.defaults().budget(10)).instance())
                .isEqualTo(Fair.builder()
                        .players("Ann", "Bo")
                        .alternative("Venue", "Barn", 5, 1)
                        .alternative("Venue", "Loft", 1, 5)
                        .weight("Ann", 3)
                        .cost("Venue", "Barn", 12)
                        .budget(10)
                        .build());
    }

    @Test
    void aColumnIsReadAsWeightsOnlyWhenAskedAndOutlastsOtherOptions() {
        String votes = "name,Weight,Venue,Food\nAnn,40,Barn,Thai\nBo,4,Loft,Thai\nCy,2,Loft,\n";
        assertThat(Run.read(votes, ReadOptions.defaults().format("choices")).warnings())
                .anyMatch(warning -> warning.contains("--weight-column"));
        Instance read = Run.read(
                        votes,
                        ReadOptions.defaults()
                                .weightColumn("weight")
                                .minVotes(2)
                                .weights("Bo=1/2"))
                .instance();
        assertThat(read.issues()).containsExactly("Venue", "Food");
        assertThat(read.weights().given).containsExactly(BigFraction.of(40), BigFraction.of(1, 2));
    }

    @Test
    void aFaultIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> Run.read(SHEET)).hasMessageContainingAll("row 1, column 3", "--budget");
        assertThatThrownBy(() -> Run.read(
                        SHEET.replace("3,1", "3,0"), ReadOptions.defaults().budget(1)))
                .hasMessageContainingAll("row 2, column 5", "above 0");
        assertThatThrownBy(() -> Run.read(SHEET.replace("cost", "rule: beds")))
                .hasMessageContainingAll("row 1", "no bound");
        assertThatThrownBy(() -> Run.read(JSON.replace("[3, 1]", "[3, -1]")))
                .hasMessageContainingAll("$.weights[1]", "above 0");
        assertThatThrownBy(() -> Run.read(JSON.replace(": \"Bo\"", ": \"Bob\"")))
                .hasMessageContainingAll("$.constraints[0].terms[0]", "Did you mean \"Bo\"");
        assertThatThrownBy(() -> Run.read(JSON.replace("atMost", "atmost")))
                .hasMessageContainingAll("$.constraints[0].atmost", "Did you mean");
        assertThatThrownBy(() -> Fair.builder()
                        .utility("Ann", "Pond", "fund", 1)
                        .cost("Pond", "fund", 3)
                        .build())
                .hasMessageContaining("no budget");
    }

    @Test
    void editsKeepWhatStillApplies() {
        Instance trip = Fair.example("offsite-budget");
        assertThat(trip.withUtility("Sales", "City", "Oslo", 9).normalized().constraints())
                .isEqualTo(trip.constraints());
        assertThat(trip.withoutPlayer("Design").weight(0)).isEqualTo(BigFraction.of(20));
        assertThat(trip.withoutIssue("Length").budget().orElseThrow().terms()).hasSize(12);
        assertThat(Fair.example("estate")
                        .withAtLeast(2, "*")
                        .withoutPlayer("Chen")
                        .constraints())
                .hasSize(2);
        assertThat(trip).isNotEqualTo(trip.withBudget(1)).isNotEqualTo(trip.withWeights(Map.of("Sales", 1)));
    }

    @Test
    void namesInARuleMayHoldCommasAndEqualsSigns() {
        Instance instance = Fair.builder()
                .players("Ann")
                .alternative("Tea, or not", "x=1", 1)
                .alternative("Cake", "yes, please", 1)
                .alternative("Cake", "yes", 1)
                .build();
        assertThat(instance.withNever("Tea, or not=x=1, #2=yes, please")
                        .constraints()
                        .get(0)
                        .terms())
                .extracting(Constraint.Term::alternative)
                .containsExactly("x=1", "yes, please");
    }

    @Test
    void aHeadingKeepsBothBoundsHoweverTheyAreWritten() {
        for (String heading : List.of(
                "rule: 3 <= days <= 5", "rule: days <= 5 >= 3", "Constraint: 5 >= days \u2265 3", "rule:days>=3<=5")) {
            assertThat(Run.read(SHEET.replace("cost", heading)).constraints())
                    .containsExactly(Constraint.named("days")
                            .term("Venue", "Barn", 12)
                            .atLeast(3)
                            .atMost(5));
        }
        for (String heading : List.of("rule: days < 5", "rule: days <= 3 <= 5", "rule: days <= many")) {
            assertThatThrownBy(() -> Run.read(SHEET.replace("cost", heading))).hasMessageContaining("row 1, column 3");
        }
        String german = SHEET.replace(',', ';').replace("cost", "rule: budget <= 2.000");
        assertThatThrownBy(() -> Run.read(german)).hasMessageContaining("ambiguous");
        assertThat(Run.read(german, ReadOptions.defaults().decimal("comma"))
                        .instance()
                        .budget()
                        .orElseThrow()
                        .atMost())
                .contains(BigFraction.of(2000));
    }

    @Test
    void amountsAreNeverTakenForPlayersOrForNothingUnsaid() {
        assertThatThrownBy(() -> Run.read("good,rule: kg <= 10,Ann\nRug,8,2\n"))
                .hasMessageContaining("row 1, column 2");
        assertThatThrownBy(() -> Run.read(
                        SHEET.replace("12", "?"), ReadOptions.defaults().budget(9)))
                .hasMessageContainingAll("row 3, column 3", "no amount");
        assertThat(Run.read("issue,alternative,Estimated cost,Ann\nVenue,Barn,9,1\n")
                        .origin()
                        .warnings())
                .singleElement()
                .asString()
                .contains("read as a player");
        assertThat(Run.read(JSON.replace("\"weights\"", "\"budget\"")).origin().warnings())
                .singleElement()
                .asString()
                .contains("\"budget\"");
        assertThatThrownBy(() -> Fair.table(
                        Fair.builder().utility("Ann", "Gym", "(weight)", 1).build(), "sheet"))
                .hasMessageContaining("taken for");
    }

    @Test
    void aRowPerProjectIsAnElection() {
        String projects = "project,cost,Ann,Bo\nPond,60,3,0\nBench,20,1,2\n";
        Instance read = Run.read(projects, ReadOptions.defaults().budget(70)).instance();
        assertThat(Run.digest(read)).isEqualTo("Pond: fund 30, skip 00; Bench: fund 12, skip 00");
        assertThat(Fair.equalShares().choose(read).sums()).containsEntry("budget", BigFraction.of(20));
        assertThatThrownBy(() -> Run.read(projects)).hasMessageContainingAll("row 1, column 2", "--budget");
    }
}
