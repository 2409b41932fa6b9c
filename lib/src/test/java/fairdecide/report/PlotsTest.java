package fairdecide.report;

import static fairdecide.Fair.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.axioms.Axiom;
import fairdecide.experiment.Runs;
import fairdecide.report.chart.Picture;
import fairdecide.report.chart.PlotlyChart;
import fairdecide.report.wording.Labels;
import fairdecide.testing.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class PlotsTest {
    private static final String HOSTILE = "</text><b>$x$ & 007";

    private final Table rows = Table.create(
            StringColumn.create("name", "b", "a", "b", "a", "c"),
            IntColumn.create("size", 10, 2, 2, 10, 2),
            DoubleColumn.create("value", 1, 2, 4, 8, Double.POSITIVE_INFINITY));

    @TempDir
    Path folder;

    private static List<JsonNode> traces(Plot plot) {
        String script = PlotlyChart.script(plot.chart, plot.frame);
        return Run.parse(script.substring("var data=".length(), script.indexOf(",layout=")))
                .valueStream()
                .toList();
    }

    private static List<String> coordinates(Plot plot) {
        return traces(plot).stream()
                .map(trace -> trace.get("name").asText() + trace.get("x") + trace.get("y"))
                .toList();
    }

    @Test
    void aTablesPlotsHoldItsNumbers() {
        assertThat(coordinates(plot(rows).lines("size", "value"))).containsExactly("[2.0,10.0][3.0,4.5]");
        assertThat(coordinates(plot(rows).by("name").points("size", "value")))
                .containsExactly("b[2.0,10.0][4.0,1.0]", "a[2.0,10.0][2.0,8.0]", "c[null][null]");
        Plot bars = plot(rows).bars("name", "value");
        assertThat(coordinates(bars)).containsExactly("[2.5,5.0][0.0,1.0]");
        assertThat(bars.chart.caption).contains("mean", "infinite or missing: 1 row");
        assertThat(coordinates(plot(rows).boxes("name", "value")))
                .anyMatch(outline -> outline.startsWith("[3.5,6.5,6.5,3.5,3.5]"));
        assertThatThrownBy(() -> plot(rows).bars("value", "name")).hasMessageContaining("[size, value]");
        assertThatThrownBy(() -> plot(rows).by("nme")).hasMessageContaining("Did you mean \"name\"");
    }

    @Test
    void datesAndFractionsAreToScaleAndABlankIsCounted() {
        DateColumn days = DateColumn.create("day", LocalDate.of(2026, 6, 1), LocalDate.of(2024, 1, 1))
                .appendMissing();
        Table table = Table.create(
                days,
                StringColumn.create("part", "1", "1/4", "0"),
                StringColumn.create("code", "007", "3", ""),
                IntColumn.indexColumn("n", 3, 1));
        Plot overTime = plot(table).lines("day", "n");
        assertThat(coordinates(overTime)).containsExactly("[\"2024-01-01T00:00:00\",\"2026-06-01T00:00:00\"][2.0,1.0]");
        assertThat(overTime.chart.caption).contains("1 row");
        assertThat(coordinates(plot(table).lines("part", "n"))).containsExactly("[0.0,0.25,1.0][3.0,2.0,1.0]");
        assertThat(coordinates(plot(table).lines("code", "n"))).containsExactly("[0.0,1.0][1.0,2.0]");
    }

    @Test
    void longNamesThatBeginAlikeStayApart() {
        String ask = "Should the council close the ";
        assertThat(Labels.of(List.of(ask + "high street to cars", ask + "old library", "Ann", "Ann"), Labels.SHORT))
                .containsExactly("...high street to cars", "...old library", "Ann", "Ann (2)");
        assertThat(Labels.of(List.of("x".repeat(50), "x".repeat(50) + "y"), Labels.SHORT))
                .containsExactly("...xxxxxx", "...xxxxxxy");
    }

    @Test
    void everyRatioPlotDrawsOwnAxiomsAndMeasures() {
        Axiom half = shareAxiom(
                "half", (instance, player) -> instance.shares().prop(player).divide(2));
        Runs runs = experiment(blocs(3, 6, 2), blocs(4, 6, 2))
                .axioms(half)
                .measure("far", result -> -1000 - result.instance().playerCount())
                .mechanisms(mnw())
                .runs(10)
                .run();
        for (Plot plot : List.of(
                ratioPlot(runs, half),
                ratioEcdf(runs, half),
                ratioHistogram(runs, half),
                ratioAgainst(runs, half, "players"))) {
            assertThat(traces(plot).get(0).get("x").get(0).isNumber()).isTrue();
        }
        assertThat(coordinates(ratioHistogram(runs, "far"))).containsExactly("mnw[-1004.0,-1003.0][50.0,50.0]");
        assertThat(coordinates(ratioAgainst(runs, "far", "players"))).contains("mnw[3.0,4.0][-1003.0,-1004.0]");
        assertThat(coordinates(ratioEcdf(runs, "far")).get(0)).endsWith("[0.0,50.0,50.0,100.0,100.0]");
        assertThat(coordinates(ratioPlot(runs, "far"))).anyMatch(median -> median.startsWith("[-1003.5,-1003.5]"));
    }

    @Test
    void aBarInAPictureIsAsLongAsItsValue() throws IOException {
        assumeTrue(Picture.obstacle().isEmpty());
        plot(rows).bars("name", "value").size(600, 300).save(folder.resolve("x.PNG"));
        BufferedImage image = ImageIO.read(folder.resolve("x.PNG").toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1200, 600);
        List<Long> lengths = IntStream.range(0, image.getHeight())
                .mapToObj(y -> IntStream.range(0, image.getWidth())
                        .filter(x -> (image.getRGB(x, y) & 0xffffff) == 0x0072B2)
                        .count())
                .filter(length -> length > 100)
                .distinct()
                .toList();
        assertThat(lengths.get(lengths.size() - 1)).isCloseTo(2 * lengths.get(0), within(4L));
    }

    @Test
    void anSvgKeepsNamesAsText() throws Exception {
        assumeTrue(Picture.obstacle().isEmpty());
        Table named = Table.create(StringColumn.create("name", HOSTILE), IntColumn.indexColumn("n", 1, 1));
        plot(named).bars("name", "n").title("Mine").axisTitles("Across", "Up").save(folder.resolve("x.svg"));
        DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
        xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        NodeList texts =
                xml.newDocumentBuilder().parse(folder.resolve("x.svg").toFile()).getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(k -> texts.item(k).getTextContent()))
                .contains(HOSTILE, "Mine", "Across");
    }

    @Test
    void plotsWithNothingOrOneValueStillDraw() {
        assumeTrue(Picture.obstacle().isEmpty());
        Runs vacuous = experiment(uniform(4, 2, 2))
                .measure("zero", result -> 0)
                .measure("none", result -> null)
                .runs(2)
                .run();
        List<Plot> plots = new ArrayList<>();
        for (String column : List.of("rrs", "zero", "none")) {
            plots.addAll(List.of(
                    ratioPlot(vacuous, column),
                    ratioEcdf(vacuous, column),
                    ratioHistogram(vacuous, column),
                    ratioAgainst(vacuous, column, "issues")));
        }
        for (TablePlots few :
                List.of(plot(rows.emptyCopy()), plot(rows.first(1)).by("name"))) {
            plots.addAll(List.of(
                    few.lines("size", "value"),
                    few.points("name", "value"),
                    few.bars("name", "value"),
                    few.boxes("size", "value")));
        }
        assertThat(plots)
                .allSatisfy(
                        plot -> assertThat(plot.size(200, 200).picture().png()).isNotEmpty());
        assertThat(plots.get(0).chart.caption).contains("No run has a finite value", "8 infinite ratios");
    }

    @Test
    void aNameNeverLiesAboutItsFile() {
        Plot plot = plot(rows).bars("name", "value");
        assertThatThrownBy(() -> plot.save(folder.resolve("x.jpg"))).hasMessageContaining(".png, .svg or .html");
        assertThatThrownBy(() -> savePage(rows, folder.resolve("x.png"))).hasMessageContaining("web page");
        assertThat(folder).isEmptyDirectory();
        plot.save(folder.resolve("page"));
        assertThat(folder.resolve("page")).content().startsWith("<!DOCTYPE html>");
    }
}
