package fairdecide.report.plots;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.mechanisms.Mechanisms;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Mechanisms keep their colours, and any number of them can be told apart. */
class PaletteTest {
    private static List<String> withMore(List<String> names, String stem, int count) {
        return Stream.concat(names.stream(), IntStream.range(0, count).mapToObj(k -> stem + k))
                .toList();
    }

    @Test
    void theReleasedColoursStay() {
        assertThat(Palette.of(Mechanisms.names()))
                .startsWith(
                        "#0072B2", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#D55E00", "#C9BB1E", "#332288",
                        "#999999", "#882255", "#6B6B00");
        assertThat(Palette.of(withMore(List.of("mnw"), "own", 5)))
                .containsExactly("#0072B2", "#117733", "#444444", "#44AA99", "#AA7744", "#009E73");
    }

    @Test
    void furtherMechanismsGetColoursOfTheirOwn() {
        List<String> builtIn = withMore(Mechanisms.names(), "new", 20);
        List<String> plotted = withMore(builtIn, "own", 20);
        List<String> colours = plotted.stream()
                .map(name -> Palette.ofMechanism(name, plotted, builtIn))
                .toList();
        assertThat(colours).doesNotHaveDuplicates().allMatch(colour -> colour.matches("#[0-9A-F]{6}"));
        assertThat(Palette.ofMechanism("new7", List.of("new7"), builtIn))
                .isEqualTo(colours.get(plotted.indexOf("new7")));
    }
}
