package fairdecide.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.Fair;
import fairdecide.axioms.Requirement;
import fairdecide.io.OutcomeFile;
import fairdecide.model.Instance;
import fairdecide.search.tree.Tuning;
import fairdecide.testing.Brute;
import fairdecide.testing.Budgets;
import fairdecide.testing.Run;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scripts.whatif;

/** Stored instances whose answers turn on one unit among large values, or on a pin that changes nothing. */
class KnownProofsTest {
    private static final Path PROOFS = Run.RESOURCES.resolve("proofs");

    private static void assertFound(String file, String requirements) {
        Finder.Answer answer = Fair.find(Fair.load(PROOFS.resolve(file).toString()), requirements);
        assertThat(answer.status()).isEqualTo(Finder.Status.FOUND);
        assertThat(Requirement.parse(requirements))
                .allMatch(
                        requirement -> Brute.meets(requirement, answer.outcome().orElseThrow(), List.of()));
    }

    @Test
    void theKnownSplitsAreFound() {
        assertFound("ef-exists.csv", "ef");
        assertFound("prop1-ef1-exists.json", "prop1:2250000003/1250000002,ef1");
    }

    @Test
    void theKnownLeximinOutcomeIsReachedOrNothingIsClaimed() {
        Instance instance = Fair.load(PROOFS.resolve("leximin-one-short.json").toString());
        BigFraction known = Collections.min(OutcomeFile.read(instance, PROOFS.resolve("leximin-one-short.outcome.csv"))
                .utilities());
        Result result = Mechanisms.named("leximin-raw").decide(instance, Budgets.ofLooks(200_000, Tuning.STANDARD));
        BigFraction least = Collections.min(result.outcome().utilities());
        assertThat(known).isEqualTo(BigFraction.of(1172321883632L));
        assertThat(least.compareTo(known) >= 0 || result.proved().startsWith("0 of"))
                .isTrue();
        assertThat(known.subtract(least)).isLessThanOrEqualTo(known.multiply(BigFraction.from(result.gap())));
    }

    @ParameterizedTest
    @CsvSource({"leximin, t0=p1, 5, 4", "round-robin, t0=p0, 5, 0"})
    void theKnownIdlePinsKeepTheirUtilities(String rule, String pin, String first, String second) {
        JsonNode json = Run.of(
                        new whatif(),
                        Run.RESOURCES.resolve("proofs/idle-pin-" + rule + ".json"),
                        "-m",
                        rule,
                        "--pin",
                        pin,
                        "--json")
                .json();
        assertThat(json.at("/after/players").findValuesAsText("utility")).containsExactly(first, second);
    }
}
