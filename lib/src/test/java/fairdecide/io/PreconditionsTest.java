package fairdecide.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import fairdecide.Fair;
import fairdecide.axioms.Audit;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.testing.Run;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A call that breaks a method's assumptions gives the right answer or an error, and never a wrong answer. */
class PreconditionsTest {
    private static Instance lunch(int soup) {
        return Instance.builder()
                .players("Ann", "Bo")
                .alternative("Lunch", "Soup", soup, soup)
                .alternative("Lunch", "Pie", 0, 0)
                .build();
    }

    @Test
    void threadsMayShareALineReader() {
        Function<String, List<String>> reader = Csv.lineReader();
        List<CompletableFuture<Boolean>> threads = Stream.of("a", "bb,b", "ccc")
                .map(name -> CompletableFuture.supplyAsync(
                        () -> IntStream.range(0, 20_000)
                                .mapToObj(k -> List.of(name, "n" + k))
                                .allMatch(cells -> reader.apply(Csv.line(cells)).equals(cells)),
                        task -> new Thread(task).start()))
                .toList();
        assertThat(threads).map(CompletableFuture::join).containsOnly(true);
    }

    @Test
    void jsonWritesAnyCollectionAndRefusesAnArray() {
        assertThat(Json.text(Set.of("a"))).isEqualTo("[\"a\"]");
        assertThatIllegalArgumentException().isThrownBy(() -> Json.text(new int[] {1}));
    }

    @Test
    void aResultIsNotPrintedWithTheAuditOfAnotherOutcome() {
        Result soup = Fair.mnw().decide(lunch(1));
        Audit pie = Audit.of(Outcome.of(lunch(1), new int[] {1}), Budget.standard(), false);
        assertThatIllegalArgumentException().isThrownBy(() -> ResultJson.of(soup, pie));
    }

    @Test
    void anInspectionHasEitherAnInstanceOrARefusal() {
        Loaded loaded = Run.read("name,Lunch\nAnn,Soup\n", ReadOptions.defaults());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Inspection("x", List.of(), List.of(), Optional.of(loaded), Optional.of("no")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Inspection("x", List.of(), List.of(), Optional.empty(), Optional.empty()));
    }
}
