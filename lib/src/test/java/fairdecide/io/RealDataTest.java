package fairdecide.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fairdecide.Fair;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.report.Display;
import fairdecide.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Checks on published votes and bids, which are not part of the project. They run if the folder is there. */
class RealDataTest {
    private static final Path DATA = Path.of(System.getProperty("fairdecide.data", "../../shared/data"));

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.isRegularFile(DATA.resolve("expected.csv")));
    }

    @Test
    void theKnownOptimaAreProved() throws IOException {
        List<String> lines = Files.readAllLines(DATA.resolve("expected.csv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] known = line.split(",");
            Instance instance =
                    Loader.load(DATA.resolve(known[0]), ReadOptions.defaults()).instance();
            Result result = Fair.mnw().decide(instance);
            assertThat(result.isOptimal()).as(known[0]).isTrue();
            assertThat(List.of(
                            instance.playerCount(),
                            instance.issueCount(),
                            result.outcome().served()))
                    .isEqualTo(Stream.of(known)
                            .skip(1)
                            .limit(3)
                            .map(Integer::valueOf)
                            .toList());
            assertThat(Fractions.log(result.outcome().nashProduct()))
                    .isCloseTo(Double.parseDouble(known[4]), within(1e-7));
        }
    }

    @Test
    void everyFileLoadsAndLeximinIsProvedOnTheSmallerOnes() throws IOException {
        try (Stream<Path> files = Files.walk(DATA)) {
            for (Path file : files.filter(path ->
                            !path.getParent().equals(DATA) && path.toString().matches(".*\\.(csv|json|cat|[st]o[ci])"))
                    .toList()) {
                Instance instance = Loader.load(file, ReadOptions.defaults()).instance();
                assertThat(instance.issueCount() > 500
                                || Fair.leximin().decide(instance).isOptimal())
                        .as("%s", file)
                        .isTrue();
            }
        }
    }

    @Test
    void theLargestHarmonicWelfareOfEachVoteIsProved() throws IOException {
        List<String[]> votes = Files.readAllLines(DATA.resolve("harmonic.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .filter(known -> !known[0].endsWith(".pb"))
                .toList();
        assertThat(votes).isNotEmpty();
        for (String[] known : votes) {
            Instance instance =
                    Loader.load(DATA.resolve(known[0]), ReadOptions.defaults()).instance();
            Result result = Fair.harmonic().decide(instance);
            assertThat(result.isOptimal()).as(known[0]).isTrue();
            double welfare = result.outcome().utilities().stream()
                    .flatMapToInt(won -> IntStream.rangeClosed(1, won.intValue()))
                    .mapToDouble(k -> 1.0 / k)
                    .sum();
            assertThat(welfare).as(known[0]).isCloseTo(Double.parseDouble(known[3]), within(1e-6));
            assertThat(Display.reportOn(Fair.mnw().decide(instance), Report.Detail.BRIEF)
                            .orElseThrow()
                            .toString()
                            .lines()
                            .count())
                    .isLessThan(instance.issueCount() > 60 ? 100 : 200);
        }
    }
}
