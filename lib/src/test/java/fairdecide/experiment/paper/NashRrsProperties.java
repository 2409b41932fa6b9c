package fairdecide.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairdecide.Fair;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.search.Ties;
import fairdecide.testing.Brute;
import fairdecide.testing.Samples;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bound and the family of docs/nash-and-rrs.md. */
class NashRrsProperties {
    private static Optional<Ratio> claimed(Result result) {
        return result.guarantees().stream()
                .filter(promise -> promise.axiom().equals(Axioms.RRS))
                .map(Requirement::ratio)
                .map(ratio -> Ratio.of(ratio, BigFraction.ONE))
                .findFirst();
    }

    private static Ratio exactly(String fraction) {
        return Ratio.of(Fractions.parse(fraction), BigFraction.ONE);
    }

    /** These samples have zeros, ties, unserved players and fewer goods than players. */
    @Property(seed = "1", tries = 200)
    void everyOptimumHasSmallBundlesAndKeepsTheBound(@ForAll long seed) {
        Instance instance = Samples.goods(seed);
        Ratio bound = claimed(Fair.mnw().decide(instance)).orElseThrow();
        assertThat(Brute.optima("mnw", instance))
                .isNotEmpty()
                .allMatch(SampledClaims::hasSmallBundles)
                .allMatch(optimum -> Brute.ratio("rrs", optimum).isAtLeast(bound));
    }

    @Property(seed = "2", tries = 300)
    void theBoundHoldsNearTheFamily(@ForAll long seed) {
        Result result = Fair.mnw().decide(PaperInstances.nearNashRrs(Seeds.random(seed)));
        assertThat(Brute.ratio("rrs", result.outcome()))
                .isGreaterThanOrEqualTo(claimed(result).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,2/3", "3,3/5", "4,123/208", "50,123/208"})
    void theLargerBoundIsClaimed(int players, String bound) {
        assertThat(claimed(Fair.mnw().decide(Samples.goods(players, 3, (i, g) -> 1))))
                .contains(exactly(bound));
    }

    @Test
    void itIsClaimedOnlyWhereItIsProved() {
        Instance instance = Fair.example("nash-rrs");
        assertThat(claimed(Fair.mnw().decide(instance.withWeights(Map.of("p2", 9)))))
                .isEmpty();
        assertThat(claimed(Fair.mnw().decide(instance.withAtMost(1, "p1")))).isEmpty();
        Result hurried = Fair.mnw().decide(Fair.points(20, 60).generate(0), Fair.seconds(0));
        assertThat(hurried.isOptimal()).isFalse();
        assertThat(claimed(hurried)).isEmpty();
    }

    @Test
    void plotsMarkTheBoundOnGoods() {
        var runs = Fair.experiment(Fair.points(6, 12))
                .mechanisms(Fair.mnw())
                .runs(2)
                .run();
        assertThat(runs.summary().guarantee(Fair.mnw(), Axioms.RRS)).contains(BigFraction.of(123, 208));
    }

    @ParameterizedTest
    @CsvSource({
        "nash-rrs:n=2,100000/149999",
        "nash-rrs,150000/249997",
        "'nash-rrs:n=6,delta=1/600',300/499",
        "nash-rrs:n=42,2100000/3549937"
    })
    void theFamilyHasOneOptimumWithALowRatio(String example, String ratio) {
        Result result = Fair.mnw().decide(Fair.example(example));
        assertThat(Brute.ratio("rrs", result.outcome())).isEqualTo(exactly(ratio));
        assertThat(result.ties(1, Budget.standard())).isEqualTo(new Ties(List.of(), Ties.More.NO));
    }

    @ParameterizedTest
    @CsvSource({"2,2/3", "6,3/5", "42,42/71"})
    void atDeltaZeroItsAllocationIsStillOptimal(int n, String ratio) {
        Outcome outcome = PaperInstances.nashRrs(n, BigFraction.ZERO);
        Result result = Fair.mnw().decide(outcome.instance());
        assertThat(result.isOptimal()).isTrue();
        assertThat(outcome.served()).isEqualTo(n);
        assertThat(outcome.nashProduct()).isEqualByComparingTo(result.outcome().nashProduct());
        assertThat(Brute.ratio("rrs", outcome)).isEqualTo(exactly(ratio));
    }

    /** The search is too slow here, so optimality rests on the page's argument, which needs these bundles. */
    @Test
    void theLargestMemberReaches301Over509() {
        Outcome outcome = PaperInstances.nashRrs(1806, BigFraction.ZERO);
        assertThat(outcome.served()).isEqualTo(1806);
        for (int g = 0; g < 4 * 1806; g++) {
            assertThat(outcome.utility(outcome.choice(g)))
                    .isEqualByComparingTo(
                            outcome.instance().top(0, g).reciprocal().add(1));
        }
        assertThat(SampledClaims.ratio(Axioms.RRS, outcome)).isEqualTo(Ratio.of(301, 509));
    }

    @Test
    void otherParametersAreRefused() {
        assertThatThrownBy(() -> Fair.example("nash-rrs:n=5")).hasMessageContaining("2, 6, 42 or 1806");
        assertThatThrownBy(() -> Fair.example("nash-rrs:delta=1/2")).hasMessageContaining("from 0 to 1/100");
    }
}
