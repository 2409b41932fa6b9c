package fairdecide.search;

import static fairdecide.testing.Brute.frontier;
import static fairdecide.testing.Samples.goods;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairdecide.axioms.Axioms;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Seeds;
import fairdecide.search.tree.Tuning;
import fairdecide.testing.Budgets;
import fairdecide.testing.Samples;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** The entry points that have no package of their own, and their time limits. */
class SearchProperties {
    @Property(seed = "10", tries = 60)
    void theFrontierOfTwoPlayersIsComplete(@ForAll long seed) {
        Instance instance = Samples.uniform(2, 5, 3, 10, seed);
        assertThat(Frontier.of(instance).stream()
                        .map(point -> List.of(point.first(), point.second()))
                        .toList())
                .containsExactlyInAnyOrderElementsOf(
                        frontier(instance).stream().map(Outcome::utilities).toList());
    }

    @Property(seed = "13", tries = 1)
    void cancellingStopsASearchWithItsBestOutcome(@ForAll long seed) {
        Budget budget = Budget.standard();
        Result result = Mechanisms.named("leximin")
                .decide(Samples.uniform(40, 300, 4, 10, seed), budget.withProgress(line -> budget.cancel()));
        assertThat(budget.isCancelled()).isTrue();
        assertThat(result.status()).isEqualTo("feasible");
        assertThat(result.proved()).contains("levels are proved");
        assertThat(Axioms.RRS.check(result.outcome()).holds()).isTrue();
    }

    @Property(seed = "14", tries = 1)
    void listingTiesStopsWithTheClock(@ForAll long seed) {
        // Over 10^12 outcomes are as good as each other.
        Instance instance = goods(2, 40, (i, g) -> 0);
        for (String name : List.of("mnw", "leximin", "utilitarian", "round-robin")) {
            Ties ties = Mechanisms.named(name)
                    .decide(instance)
                    .ties(Integer.MAX_VALUE, Budgets.ofLooks(500, Tuning.STANDARD));
            assertThat(ties.more()).isEqualTo(Ties.More.UNKNOWN);
            assertThat(ties.outcomes()).hasSizeBetween(1, 500);
        }
    }

    @Property(seed = "15", tries = 3)
    void theLargestTotalIsExactAmongThousandsOfDenominators(@ForAll long seed) {
        Random random = Seeds.random(seed);
        InstanceBuilder builder = Instance.builder();
        for (int i = 0; i < 3000; i++) {
            BigFraction value = BigFraction.of(1, 100_000 + random.nextInt(900_000));
            builder.utility("p" + i, "t", "first", value).utility("p" + i, "t", "second", value);
        }
        Instance instance = builder.utility(
                        "last", "t", "second", BigFraction.of(10).pow(-30))
                .build();
        Outcome chosen = Mechanisms.named("utilitarian").choose(instance);
        assertThat(chosen.choice("t")).isEqualTo("second");
        assertThat(chosen.roundedWelfare().doubleValue())
                .isCloseTo(
                        chosen.utilities().stream()
                                .mapToDouble(BigFraction::doubleValue)
                                .sum(),
                        within(1e-12));
    }

    @Property(seed = "16", tries = 1)
    void tiesAmongUnvaluedAlternativesAreAllListedOnALargeInstance(@ForAll long seed) {
        InstanceBuilder builder =
                Instance.builder().issue("open", Names.numbered("a", 60).toArray(String[]::new));
        Names.numbered("t", 99_999).forEach(issue -> builder.utility("p", issue, "only", 1));
        Ties ties = Mechanisms.named("round-robin").decide(builder.build()).ties(100, Budget.ofSeconds(600));
        assertThat(ties.outcomes()).hasSize(59);
        assertThat(ties.more()).isEqualTo(Ties.More.NO);
    }
}
