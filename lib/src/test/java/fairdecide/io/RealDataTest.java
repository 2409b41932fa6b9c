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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Checks on published votes and bids, which are not part of the project. They run if the folder is there. */
class RealDataTest {
    private static final Path DATA = Path.of(System.getProperty("fairdecide.data", "../../shared/data"));

    // Several tests need the same large files, and two need the same outcomes.
    private static final Map<Path, Instance> INSTANCES = new HashMap<>();
    private static final Map<Path, Result> MNW = new HashMap<>();

    private static Instance load(Path file) {
        return INSTANCES.computeIfAbsent(
                file, path -> Loader.load(path, ReadOptions.defaults()).instance());
    }

    private static Result mnw(Path file) {
        return MNW.computeIfAbsent(file, path -> Fair.mnw().decide(load(path)));
    }

    @AfterAll
    static void freeTheMemory() {
        INSTANCES.clear();
        MNW.clear();
    }

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.isRegularFile(DATA.resolve("expected.csv")));
    }

    @Test
    void theKnownOptimaAreProved() throws IOException {
        List<String> lines = Files.readAllLines(DATA.resolve("expected.csv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] known = line.split(",");
            Instance instance = load(DATA.resolve(known[0]));
            Result result = mnw(DATA.resolve(known[0]));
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
                Instance instance = load(file);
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
                .toList();
        assertThat(votes).isNotEmpty();
        for (String[] known : votes) {
            Instance instance = load(DATA.resolve(known[0]));
            Result result = Fair.harmonic().decide(instance);
            assertThat(result.isOptimal()).as(known[0]).isTrue();
            double welfare = IntStream.range(0, instance.playerCount())
                    .filter(i -> instance.tops().count(i) > 0)
                    .boxed()
                    .mapToDouble(i -> harmonic(result.outcome()
                            .utility(i)
                            .divide(instance.top(i, instance.tops().issue(i, 0)))
                            .doubleValue()))
                    .sum();
            assertThat(List.of(instance.playerCount(), instance.issueCount()))
                    .containsExactly(Integer.valueOf(known[1]), Integer.valueOf(known[2]));
            assertThat(welfare - Double.parseDouble(known[3]))
                    .as(known[0])
                    .isBetween(-1e-6, known[4].equals("yes") ? 1e-6 : 10);
            assertThat(Display.reportOn(mnw(DATA.resolve(known[0])), Report.Detail.BRIEF)
                            .orElseThrow()
                            .toString()
                            .lines()
                            .count())
                    .as(known[0])
                    .isLessThan(instance.issueCount() > 60 && !instance.isConstrained() ? 160 : 200);
        }
    }

    private static double harmonic(double steps) {
        return IntStream.rangeClosed(1, (int) Math.ceil(steps))
                .mapToDouble(k -> Math.min(1, steps - k + 1) / k)
                .sum();
    }

    @Test
    void equalSharesGivesThePublishedResultWhereItWasTheRule() {
        for (String name : List.of("Netherlands_Assen_2024.pb", "Poland_Swiecie_2023.pb")) {
            Instance instance = load(DATA.resolve("pabulib").resolve(name));
            assertThat(instance.published()).contains(Fair.equalShares().choose(instance));
        }
    }
}
