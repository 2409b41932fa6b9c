package fairdecide.search.matching;

import static fairdecide.testing.Brute.assertRulesOptimal;
import static fairdecide.testing.Samples.goods;
import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.axioms.Axioms;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.Instance;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The cases that need no search. */
class MatchingProperties {
    @Property(seed = "4", tries = 100)
    void equallyValuedGoodsGoToTheStrongestClaim(@ForAll long seed) {
        Random random = Seeds.random(seed);
        assertRulesOptimal(
                goods(2 + random.nextInt(4), 4 + random.nextInt(7), (i, g) -> random.nextInt(2) * (1 + i % 3)));
    }

    @Property(seed = "5", tries = 60)
    void contestedGoodsAreAssigned(@ForAll long seed) {
        Random random = Seeds.random(seed);
        // The first players want only the first goods, and the last two want any.
        assertRulesOptimal(goods(7, 3 + random.nextInt(3), (i, g) -> i < 5 && g >= 3 ? 0 : random.nextInt(5)));
    }

    @Property(seed = "14", tries = 300)
    void roundRobinSharesSurviveTheLossOfContestedGoods(@ForAll long seed) {
        Random random = Seeds.random(seed);
        // The last two players want only the first good, which the others want most too.
        Instance instance = goods(
                4, 4 + random.nextInt(4), (i, g) -> g == 0 ? 20 : i < 2 ? Math.max(0, random.nextInt(9) - 2 * i) : 0);
        assertThat(Axioms.RRS
                        .check(Mechanisms.named("leximin")
                                .decide(instance, Budget.ofSeconds(0))
                                .outcome())
                        .holds())
                .isTrue();
        assertRulesOptimal(instance);
    }
}
