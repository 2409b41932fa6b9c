package fairdecide.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.Fair;
import fairdecide.experiment.Claim;
import fairdecide.experiment.Paper;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Outcome;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class PaperTest {
    @Test
    void thePapersClaimsHold() {
        assertThat(Fair.paper().claims())
                .allMatch(Claim::holds)
                .extracting(Claim::id)
                .contains("theorem-8", "table-1", "section-4", "nash-rrs", "nash-rrs-sizes", "nash-rrs-bound");
    }

    @Test
    void aBrokenMechanismMakesItsClaimsFail() {
        Paper paper = Paper.check(
                true,
                0,
                name -> name.equals("mnw")
                        ? Fair.roundRobin()
                        : name.equals("leximin") ? Fair.utilitarian() : Fair.mechanism(name));
        assertThat(paper.holds()).isFalse();
        assertThat(paper.claims().stream().filter(claim -> !claim.holds()).map(Claim::id))
                .containsExactlyInAnyOrder(
                        "theorem-2", "theorem-4", "theorem-8", "theorem-10", "table-1", "nash-rrs", "nash-rrs-sizes");
    }

    @Test
    void aNashRuleThatSlightsOnePlayerFailsTheBound() {
        Mechanism slighting = instance -> Outcome.of(
                instance,
                Fair.mnw()
                        .choose(instance.withWeights(Map.of(instance.players().get(0), 0.9)))
                        .choices());
        SampledClaims sampled = new SampledClaims(name -> name.equals("mnw") ? slighting : Fair.mechanism(name), 0, 30);
        assertThat(sampled.all().stream().filter(claim -> !claim.holds()).map(Claim::id))
                .contains("nash-rrs-sizes", "nash-rrs-bound");
    }

    @Test
    void theReductionsCarryACoverThrough() {
        assertThat(Fair.example("lemma-12").playerCount()).isEqualTo(11);
        assertThat(Fair.find(Fair.example("theorem-11"), "pps,po")
                        .outcome()
                        .orElseThrow()
                        .utilities())
                .containsOnly(BigFraction.ONE);
        assertThat(Fair.find(Fair.example("theorem-11:cover=0"), "pps,po")
                        .outcome()
                        .orElseThrow()
                        .utilities())
                .contains(BigFraction.of(15, 16));
        assertThatThrownBy(() -> Fair.example("theorem-8:k=3")).hasMessageContaining("It takes n");
    }
}
