package fairdecide.search.tree;

import static fairdecide.testing.Brute.assertRulesOptimal;
import static fairdecide.testing.Samples.goods;
import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.testing.Brute;
import fairdecide.testing.Budgets;
import fairdecide.testing.RuleSamples;
import fairdecide.testing.Samples;
import fairdecide.testing.Shortened;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Bounds, symmetry and workers, on instances made to need them. */
class TreeProperties {
    @Shortened
    @Property(seed = "1", tries = 60)
    void bundleBoundsAndExchangeChainsKeepTheOptimum(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int[] common = random.ints(10, 0, 12).toArray();
        assertRulesOptimal(goods(3, 7 + random.nextInt(2), (i, g) -> common[g] + random.nextInt(5)));
    }

    @Property(seed = "2", tries = 60)
    void identicalPlayersAndGoodsAreBranchedOnOnce(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int[][] kinds = {random.ints(3, 1, 9).toArray(), random.ints(3, 1, 9).toArray()};
        int[] kind = random.ints(9, 0, 3).toArray();
        int twins = 2 + random.nextInt(2);
        assertRulesOptimal(goods(3, 9, (i, g) -> kinds[i < twins ? 0 : 1][kind[g]]));
    }

    @Shortened
    @Property(seed = "22", tries = 60)
    void largeTotalsThatNearlyTieKeepTheOptimum(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int[] common =
                random.ints(10, 0, 6).map(k -> 5000 * k + random.nextInt(4)).toArray();

        assertRulesOptimal(goods(2, 10, (i, g) -> common[g] + (g == i ? 1 : 0)));
    }

    @Property(seed = "23", tries = 10)
    void tiesAreProvedAtLargeTotals(@ForAll long seed) {
        int[] common = Seeds.random(seed).ints(40, 2, 1000).toArray();
        // Each heir wants a keepsake that the other does not, so they are not identical.
        Instance estate = goods(2, 42, (i, g) -> g < 40 ? common[g] : g - 40 == i ? 1 : 0);

        assertThat(Mechanisms.named("mnw").decide(estate).isOptimal()).isTrue();
    }

    @Property(seed = "24", tries = 40)
    void tableausKeepTheOptimum(@ForAll long seed) {
        Instance instance = Samples.uniform(5, 7, 3, seed % 2 == 0 ? 1 : 10, seed);
        Budget budget = Budget.standard().withTuning(Budgets.tinyRounds(false));

        assertThat(Mechanisms.named("leximin").decide(instance, budget).outcome())
                .isIn(Brute.optima("leximin", instance));
    }

    @Property(seed = "25", tries = 8)
    void distancesKeptUnderTrueSlopesKeepTheOptimum(@ForAll long seed) {
        Random random = Seeds.random(seed);
        // Totals of over twelve entries each are smooth.
        InstanceBuilder builder = Instance.builder();
        Names.numbered("p", 6).forEach(builder::addPlayer);
        for (int t = 0; t < 14; t++) {
            builder.issue("t" + t, "yes", "no");
            for (int cell = 0; cell < 12; cell++) {
                builder.set(cell / 2, t, cell % 2, 900 + random.nextInt(100));
            }
        }
        Instance instance = builder.build();
        Budget budget = Budget.standard().withTuning(Budgets.withoutHeuristics());

        assertThat(Mechanisms.named("mnw").decide(instance, budget).outcome()).isIn(Brute.optima("mnw", instance));
    }

    @Property(seed = "20", tries = 60)
    void bundlesKeepToEachPlayersCapacity(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int highest = random.nextBoolean() ? 3 : 40;
        Instance instance = RuleSamples.counted(
                Samples.goods(3, 7, (i, g) -> random.nextInt(4) == 0 ? 0 : random.nextInt(highest)), random);
        List<Outcome> all = Brute.feasible(instance);
        for (String name : all.isEmpty() ? List.<String>of() : List.of("mnw", "harmonic", "leximin")) {
            Budget budget = Budget.standard().withTuning(seed % 2 == 0 ? Tuning.STANDARD : Budgets.withoutHeuristics());
            assertThat(Mechanisms.named(name).decide(instance, budget).outcome())
                    .as(name)
                    .isIn(Brute.optima(name, all));
        }
    }

    @Property(seed = "21", tries = 8)
    void capsLeaveLeximinProvableAndNeedNoTimeToBeMet(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Instance capped = Samples.goods(10, 15, (i, g) -> random.nextInt(100)).withAtMost(2, "*");
        assertThat(Mechanisms.named("leximin").decide(capped).isOptimal()).isTrue();
        assertThat(Mechanisms.named("mnw")
                        .decide(capped, Budget.ofSeconds(0))
                        .outcome()
                        .isFeasible())
                .isTrue();
    }
}
