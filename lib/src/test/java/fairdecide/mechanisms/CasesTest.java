package fairdecide.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.Fair;
import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Verdict;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.NoOutcomeException;
import fairdecide.testing.Brute;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CasesTest {
    @TestFactory
    Stream<DynamicTest> everyCaseMatchesItsEnumeratedAnswers() throws IOException {
        return Files.readAllLines(Run.RESOURCES.resolve("small.jsonl")).stream()
                .map(Run::parse)
                .map(known -> DynamicTest.dynamicTest(known.get("name").asText(), () -> check(known)));
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    private static void check(JsonNode known) {
        Instance instance = Run.read(known.get("instance").toString());
        Outcome nash = Fair.mnw().choose(instance);
        assertThat(nash.served()).isEqualTo(known.at("/mnw/served").asInt());
        assertThat(Fractions.text(nash.nashProduct()))
                .isEqualTo(known.at("/mnw/product").asText());
        assertThat(Brute.objective("leximin", instance).apply(Fair.leximin().choose(instance)).stream()
                        .map(Fractions::text)
                        .toList())
                .isEqualTo(texts(known.get("leximin")));
        Audit audit = Fair.audit(Fair.roundRobin().decide(instance));
        assertThat(IntStream.of(audit.outcome().choices())
                        .mapToObj(String::valueOf)
                        .toList())
                .isEqualTo(texts(known.at("/roundRobin/outcome")));
        assertThat(audit.holds(Axioms.PO)).isEqualTo(known.at("/roundRobin/po").asBoolean());
        for (String name : List.of("prop", "rrs", "pps", "mms", "prop1")) {
            Verdict verdict = audit.verdict(Axioms.named(name));
            assertThat(verdict.ratio().orElseThrow())
                    .hasToString(known.get("roundRobin").get(name).asText());
            assertThat(verdict.standings().stream()
                            .map(standing -> Fractions.text(standing.owedAtMost()))
                            .toList())
                    .isEqualTo(texts(known.get("shares").get(name.replace("1", ""))));
        }
    }

    @TestFactory
    Stream<DynamicTest> casesWithGroupsWeightsAndConstraintsMatchTheirEnumeratedAnswers() throws IOException {
        return Files.readAllLines(Run.RESOURCES.resolve("extended.jsonl")).stream()
                .map(Run::parse)
                .map(known -> DynamicTest.dynamicTest(known.get("name").asText(), () -> checkExtended(known)));
    }

    private static void checkExtended(JsonNode known) {
        Instance instance = Run.read(known.get("instance").toString());
        for (String share : List.of("prop", "rrs", "pps")) {
            assertThat(Axioms.named(share).check(Outcome.choosing(instance, t -> 0)).standings().stream()
                            .map(standing -> Fractions.text(standing.owedAtMost()))
                            .toList())
                    .isEqualTo(texts(known.get("shares").get(share)));
        }
        if (!known.get("feasible").asBoolean()) {
            for (Mechanism mechanism : Mechanisms.applyingTo(instance)) {
                assertThatThrownBy(() -> mechanism.decide(instance))
                        .isInstanceOfSatisfying(
                                NoOutcomeException.class,
                                none -> assertThat(none.isProved()).isTrue());
            }
            return;
        }
        for (String name : List.of("harmonic", "utilitarian")) {
            assertThat(Fractions.text(Brute.objective(name, instance)
                            .apply(proved(name, instance))
                            .get(0)))
                    .isEqualTo(known.get(name).asText());
        }
        Outcome nash = proved("mnw", instance);
        List<Integer> served = IntStream.range(0, instance.playerCount())
                .filter(i -> nash.utility(i).signum() > 0)
                .boxed()
                .toList();
        assertThat(Fractions.text(Brute.weight(instance, served)))
                .isEqualTo(known.at("/mnw/served").asText());
        assertThat(Fractions.text(served.stream()
                        .map(i -> nash.utility(i).pow(instance.weight(i).intValue()))
                        .reduce(BigFraction.ONE, BigFraction::multiply)))
                .isEqualTo(known.at("/mnw/product").asText());
        assertThat(Brute.objective("leximin", Brute.feasible(instance)).apply(proved("leximin", instance)).stream()
                        .map(Fractions::text)
                        .toList())
                .isEqualTo(texts(known.get("leximin")));
        if (!instance.isConstrained()) {
            assertThat(IntStream.of(Fair.roundRobin().choose(instance).choices())
                            .mapToObj(String::valueOf)
                            .toList())
                    .isEqualTo(texts(known.get("roundRobin")));
        }
        Outcome given = Brute.outcomes(instance).stream()
                .filter(outcome -> outcome.utilities().stream()
                        .map(Fractions::text)
                        .toList()
                        .equals(texts(known.at("/pf1/utilities"))))
                .findFirst()
                .orElseThrow();
        assertThat(Axioms.PF1.check(given).ratio().orElseThrow())
                .hasToString(known.at("/pf1/ratio").asText());
    }

    private static Outcome proved(String mechanism, Instance instance) {
        Result result = Fair.mechanism(mechanism).decide(instance);
        assertThat(result.isOptimal() && Brute.isFeasible(result.outcome()))
                .as(mechanism)
                .isTrue();
        return result.outcome();
    }
}
