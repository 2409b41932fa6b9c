package fairdecide.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairdecide.Fair;
import fairdecide.axioms.Axioms;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class ExperimentTest {
    private final Experiment experiment =
            Fair.experiment(Fair.uniform(3, 6, 2), Fair.points(4, 3)).runs(15).seed(4);

    private static List<String> withoutSeconds(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("results.csv")).stream()
                .map(line -> line.replaceFirst("^((?:[^,]*,){17})[^,]*", "$1"))
                .toList();
    }

    private static Summary runInto(Experiment experiment, Path folder) {
        return experiment.runInto(folder, experiment::runHere, done -> {});
    }

    @Test
    void rowsDoNotDependOnThreadsOrOnWhereAKillFell(@TempDir Path first, @TempDir Path second) throws IOException {
        runInto(experiment.threads(1), first);
        runInto(experiment.threads(5), second);
        assertThat(withoutSeconds(second)).hasSize(121).isEqualTo(withoutSeconds(first));
        byte[] whole = Files.readAllBytes(second.resolve("results.csv"));
        for (int length : new int[] {0, 20, 150, 700, whole.length / 2, whole.length - 1, whole.length}) {
            Files.write(second.resolve("results.csv"), Arrays.copyOf(whole, length));
            assertThat(runInto(experiment, second).of(Fair.mnw()).runs()).isEqualTo(30);
            assertThat(withoutSeconds(second)).isEqualTo(withoutSeconds(first));
        }
    }

    @Test
    void aFolderWithOtherResultsIsLeftAlone(@TempDir Path folder) throws IOException {
        runInto(experiment, folder);
        List<String> before = withoutSeconds(folder);
        assertThatThrownBy(() -> runInto(experiment.seed(5), folder)).hasMessageContaining("different experiment");
        Files.delete(folder.resolve("experiment.json"));
        assertThatThrownBy(() -> runInto(experiment, folder)).hasMessageContaining("not this experiment's");
        assertThat(withoutSeconds(folder)).isEqualTo(before);
    }

    @Test
    void aFolderOfFormatOneResumes(@TempDir Path folder, @TempDir Path fresh) throws IOException {
        for (String name : List.of("experiment.json", "results.csv")) {
            Files.copy(Run.RESOURCES.resolve("format-1").resolve(name), folder.resolve(name));
        }
        Experiment stored = Fair.experiment(Stream.of("uniform", "approval", "blocs", "euclidean", "mallows", "points")
                        .map(kind -> Generator.of(kind, 3, 4, 3))
                        .toArray(Family[]::new))
                .runs(2)
                .mechanisms(Fair.roundRobin());
        runInto(stored, folder);
        runInto(stored, fresh);
        assertThat(withoutSeconds(fresh).get(0)).endsWith(",pf1");
        assertThat(withoutSeconds(folder))
                .isEqualTo(withoutSeconds(fresh).stream()
                        .map(line -> line.substring(0, line.lastIndexOf(',')))
                        .toList());
    }

    @Test
    void infiniteUnfinishedAndInapplicableRunsAreCounted() {
        Summary summary = experiment
                .mechanisms(Fair.mnw(), Fair.mechanism("pps-po"))
                .run()
                .summary();
        assertThat(summary.of(Fair.mnw()).of(Axioms.RRS).infinite()).isEqualTo(15);
        assertThat(summary.of(Fair.mechanism("pps-po")).skipped()).isEqualTo(15);
        assertThat(summary.guarantee(Fair.mnw(), Axioms.RRS)).contains(BigFraction.of(1, 3));
        assertThat(Fair.experiment(Fair.uniform(6, 30, 3))
                        .runs(3)
                        .timeLimit(0)
                        .run()
                        .summary()
                        .of(Fair.leximin())
                        .unfinished())
                .isEqualTo(3);
    }

    @Test
    void aLambdaRunsBesideTheBuiltInRules() {
        Mechanism dictator = instance -> Outcome.choosing(instance, t -> instance.favourite(0, t));
        Runs runs = Fair.experiment(Fair.blocs(5, 10, 2))
                .mechanisms(Fair.leximin(), Fair.named("mine", dictator))
                .runs(200)
                .run();
        Table mine = runs.table().where(runs.table().stringColumn("mechanism").isEqualTo("mine"));
        double[] sorted = DoubleStream.of(mine.doubleColumn("prop1").asDoubleArray())
                .sorted()
                .toArray();
        Distribution summed =
                runs.summary().of(runs.summary().mechanisms().get(1)).of(Axioms.PROP1);
        assertThat(summed.quantile(0)).isEqualTo(sorted[0]).isLessThan(1);
        assertThat(summed.quantile(0.5)).isCloseTo(sorted[100], within(0.002 * sorted[100]));
        assertThat(summed.holds())
                .isEqualTo(DoubleStream.of(sorted).filter(ratio -> ratio >= 1).count());
    }

    @Test
    void generatorsKeepTheirPromises() {
        Instance points = Fair.points(5, 17).withSparsity(0.5).generate(1);
        assertThat(IntStream.range(0, 5).mapToObj(points.shares()::prop)).containsOnly(BigFraction.of(200));
        Instance borda = Fair.mallows(6, 3, 4).generate(1);
        assertThat(IntStream.range(0, 4).map(a -> borda.utility(5, 2, a).intValue()))
                .containsExactlyInAnyOrder(0, 1, 2, 3);
        Instance unanimous = Fair.mallows(6, 3, 4).withCorrelation(1).generate(1);
        assertThat(Fair.utilitarian().choose(unanimous).utilities()).containsOnly(BigFraction.of(9));
        Instance opposed = Fair.blocs(10, 4, 2).withCorrelation(1).generate(1);
        assertThat(Fair.utilitarian().choose(opposed).served()).isEqualTo(6);
        assertThat(Fair.euclidean(3, 3, 3).generate(1, 2))
                .isEqualTo(Fair.euclidean(3, 3, 3).generate(1, 2))
                .isNotEqualTo(Fair.euclidean(3, 3, 3).generate(2, 1));
    }
}
