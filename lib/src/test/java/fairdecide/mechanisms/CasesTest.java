package fairdecide.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import fairdecide.Fair;
import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Verdict;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.testing.Brute;
import fairdecide.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
}
