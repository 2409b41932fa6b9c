package fairdecide.experiment.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.Fair;
import fairdecide.axioms.Axioms;
import fairdecide.experiment.Hunt;
import fairdecide.model.Goods;
import fairdecide.model.Instance;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import fairdecide.testing.Brute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HuntTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2})
    void theHuntFindsTheKnownFailures(long seed) {
        Hunt.Catch waste = Fair.hunt(Fair.roundRobin(), Axioms.PO).seed(seed).run();
        assertThat(waste.found()).isTrue();
        assertThat(Brute.isParetoOptimal(Brute.roundRobin(waste.instance()), Brute.outcomes(waste.instance())))
                .isFalse();
        assertThat(waste.instance().issueCount()).isLessThanOrEqualTo(4);

        Hunt.Catch pps =
                Fair.hunt(Fair.mnw(), Axioms.PPS).seed(seed).evaluations(4000).run();
        assertThat(pps.found()).isTrue();
        assertThat(Brute.ratio("pps", pps.outcome().orElseThrow()))
                .isEqualTo(pps.ratio().orElseThrow())
                .isLessThan(Ratio.ONE);

        Hunt.Catch rrs = Fair.hunt(Fair.mnw(), Axioms.RRS)
                .onGoods(2, 4)
                .seed(seed)
                .evaluations(4000)
                .run();
        assertThat(rrs.outcome().orElseThrow()).isIn(Brute.optima("mnw", rrs.instance()));
        assertThat(Brute.ratio("rrs", rrs.outcome().orElseThrow())).isLessThanOrEqualTo(Ratio.of(7, 10));
    }

    @Test
    void theHuntReachesWorstCasesThatTakeManyGoods() {
        Hunt.Catch caught = Fair.hunt(Fair.mnw(), Axioms.RRS)
                .onGoods(6, 18)
                .seed(3)
                .evaluations(10_000)
                .run(Budget.ofSeconds(3600));
        assertThat(caught.found()).isTrue();
        assertThat(Brute.ratio("rrs", Fair.mnw().choose(caught.instance())))
                .isEqualTo(caught.ratio().orElseThrow())
                .isLessThan(Ratio.of(9, 14));
    }

    @Test
    void theDocumentedFindHoldsForEveryOptimum() {
        Instance tight = Goods.of(new int[][] {
            {1, 1, 1, 1, 1, 1, 1, 8, 8, 1, 1, 1, 1, 1}, {12, 12, 12, 12, 12, 12, 12, 98, 0, 12, 12, 12, 12, 12}
        });
        assertThat(Brute.optima("leximin", tight))
                .map(outcome -> Brute.ratio("prop1", outcome))
                .containsOnly(Ratio.of(10, 11));
    }

    @Test
    void theHuntReportsNothingWhereThereIsNothing() {
        Hunt.Catch caught =
                Fair.hunt(Fair.leximin(), Axioms.RRS).evaluations(300).run();
        assertThat(caught.found()).isFalse();
        assertThat(caught.evaluations()).isBetween(270L, 300L);
        assertThat(Fair.hunt("rrs,po").evaluations(100).run().found()).isFalse();
    }

    @Test
    void theHuntFindsRequirementsThatCannotBeMet() {
        Hunt.Catch caught = Fair.hunt("prop").onGoods(2, 3).evaluations(500).run();
        assertThat(caught.found()).isTrue();
        assertThat(Brute.outcomes(caught.instance()))
                .noneMatch(outcome -> Brute.ratio("prop", outcome).isAtLeast(Ratio.ONE));

        Hunt.Catch large = Fair.hunt("prop,po").onGoods(2, 30).evaluations(2000).run();
        assertThat(large.found()).isTrue();
        assertThat(Brute.outcomes(large.instance()))
                .noneMatch(outcome -> Brute.ratio("prop", outcome).isAtLeast(Ratio.ONE));
    }
}
