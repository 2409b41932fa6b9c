package fairdecide.report;

import static fairdecide.Fair.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairdecide.experiment.SweepResult;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

class TablesTest {
    private final Instance flatmates = example("flatmates");

    private static List<String> rows(Table table, String... columns) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(r -> Stream.of(columns)
                        .map(name -> String.valueOf(table.column(name).get(r)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void outcomesResultsAndAnswersGiveTheirDecisionsOrPlayers() {
        Result result = utilitarian().decide(flatmates);
        assertThat(rows(table(result), "issue", "alternative"))
                .hasSize(6)
                .startsWith("Walls Sage", "Pet Cat")
                .isEqualTo(rows(table(result.outcome()), "issue", "alternative"));
        assertThat(rows(table(result, "players"), "player", "utility", "prop"))
                .containsExactly("Ines 30.0 19.0", "Jonas 22.0 18.5");
        assertThat(table(find(flatmates, PROP), "players")
                        .doubleColumn("prop ratio")
                        .min())
                .isGreaterThanOrEqualTo(1);
        assertThatThrownBy(() -> table(result, "flips")).hasMessageContaining("decisions or players");
        assertThatThrownBy(() -> table(whatIf(flatmates))).hasMessageContaining("after decide");
    }

    @Test
    void severalOutcomesAreToldApartByTheFirstColumn() {
        assertThat(rows(table(compare(flatmates, mnw(), utilitarian()), "players"), "mechanism", "player", "utility"))
                .containsExactly("mnw Ines 27.0", "mnw Jonas 25.0", "utilitarian Ines 30.0", "utilitarian Jonas 22.0");
        assertThat(rows(table(whatIf(flatmates).pin("Walls", "White").decide(mnw())), "when", "issue", "alternative"))
                .contains("before Walls Sage", "after Walls White");
        SweepResult sweep =
                whatIf(flatmates).sweep("Ines", "Walls", "White", 9, 11).decide(utilitarian());
        assertThat(rows(table(sweep), "value", "player", "utility"))
                .hasSize(6)
                .contains("9.0 Ines 30.0", "11.0 Ines 35.0");
        assertThat(rows(table(sweep, "flips"), "issue", "from", "to", "before", "after", "tie"))
                .containsExactly("Walls 9.0 10.0 Sage White yes");
        assertThat(table(lottery(flatmates)).doubleColumn("probability").sum()).isCloseTo(6, within(1e-9));
    }

    @Test
    void rulesOfOneNameStayApartAndAnAnswerKeepsItsAxiom() {
        assertThat(table(compare(flatmates, roundRobin("Ines"), roundRobin("Jonas")))
                        .stringColumn("mechanism"))
                .containsOnly("round-robin", "round-robin (2)");
        assertThat(rows(table(find(flatmates, shareAxiom("twenty", (instance, player) -> 20)), "players"), "twenty"))
                .containsExactly("20.0", "20.0");
    }

    @Test
    void aFormsBlankIsNoSummaryAndATinyNumberIsNotZero() {
        Table form = Table.create(DoubleColumn.create("Day [Mon]", 1e-7, Double.NaN));
        assertThat(Display.reportOn(form, Report.Detail.BRIEF).orElseThrow().toString())
                .contains("0.0000001")
                .doesNotContain("summary");
    }

    @Test
    void aTableLinesUpAndIsWholeOnAPage() {
        Table table = Table.create(IntColumn.indexColumn("n", 50, 1001));
        assertThat(Display.reportOn(table, Report.Detail.BRIEF).orElseThrow().toString())
                .startsWith("     n\n  ----\n  1001")
                .doesNotContain("1050");
        assertThat(Display.reportOn(table, Report.Detail.PAGE).orElseThrow().page())
                .contains("1050");
    }

    @Test
    void aPathLoadsAndSaves(@TempDir Path folder) {
        save(flatmates, folder.resolve("flat.csv"));
        assertThat(load(folder.resolve("flat.csv"))).isEqualTo(flatmates);
    }
}
