package fairdecide.search.floors;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Outcome;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.search.tree.Tuning;
import fairdecide.testing.Brute;
import fairdecide.testing.Budgets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Solutions planted with no room to spare, among values of 30 to 60 bits and more outcomes than can be listed. */
class PlantedProperties {

    /** Each player values each bundle of the allocation at exactly her total, or the others' at 1 less. */
    private static Outcome plantedWithoutEnvy(Random random, int players, int goodsEach) {
        long total = (1L << (30 + random.nextInt(31))) + random.nextInt(1000);
        InstanceBuilder builder = Instance.goodsBuilder();
        for (int i = 0; i < players; i++) {
            builder.addPlayer("p" + i);
            for (int holder = 0; holder < players; holder++) {
                long[] parts = split(total - (holder == i ? 0 : random.nextInt(2)), goodsEach, random);
                for (int k = 0; k < goodsEach; k++) {
                    builder.value("p" + i, "g" + (holder * goodsEach + k), parts[k]);
                }
            }
        }
        return Outcome.choosing(builder.build(), g -> g / goodsEach);
    }

    /** Parts that are close to tenths of the whole, so that near misses abound. */
    private static long[] split(long total, int count, Random random) {
        long[] parts = new long[count];
        Arrays.setAll(parts, k -> total / 10 * (1 + random.nextInt(9 / count)) + random.nextInt(3));
        parts[0] += total - LongStream.of(parts).sum();
        return parts;
    }

    private static void assertFound(Instance instance, List<Requirement> requirements, Tuning tuning) {
        Finder.Answer answer =
                Finder.find(instance, requirements, Budget.standard().withTuning(tuning));
        assertThat(answer.status()).isEqualTo(Finder.Status.FOUND);
        assertThat(requirements)
                .allMatch(
                        requirement -> Brute.meets(requirement, answer.outcome().orElseThrow(), List.of()));
    }

    @Property(seed = "1", tries = 150)
    void anEnvyFreeSplitIsFound(@ForAll long seed) {
        Random random = Seeds.random(seed);
        assertFound(
                plantedWithoutEnvy(random, 3 + random.nextInt(2), 3).instance(),
                Requirement.parse("ef"),
                Budgets.any(random));
    }

    @Property(seed = "2", tries = 150)
    void anExactProp1RatioIsFound(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Instance instance = plantedWithoutEnvy(random, 3 + random.nextInt(2), 3).instance();
        Outcome planted = Mechanisms.named("mnw").choose(instance);
        Requirement prop1 =
                new Requirement(Axioms.PROP1, Brute.ratio("prop1", planted).fraction());
        assertFound(instance, List.of(prop1, new Requirement(Axioms.EF1)), Budgets.withoutHeuristics());
    }

    @Property(seed = "3", tries = 100)
    void leximinReachesAPlantedLevelAndParetoSeesOneUnit(@ForAll long seed) {
        Random random = Seeds.random(seed);
        long level = (1L << (30 + random.nextInt(31))) + random.nextInt(1000);
        InstanceBuilder builder = Instance.builder();
        // Each issue splits a fixed sum, so only an even split reaches the level. The last has a unit more on offer.
        for (int i = 0; i < 4; i++) {
            long[] parts = split(level, 3, random);
            for (int k = 0; k < parts.length; k++) {
                String issue = "t" + (3 * i + k);
                long kept = random.nextInt(3);
                builder.utility("p" + i, issue, "other", kept)
                        .utility("p" + (i + 1 + random.nextInt(3)) % 4, issue, "other", parts[k] - kept)
                        .utility("p" + i, issue, "planted", parts[k]);
            }
        }
        Instance even = builder.build();
        Result result =
                Mechanisms.named("leximin-raw").decide(even, Budget.standard().withTuning(Budgets.any(random)));
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.outcome().utilities()).containsOnly(BigFraction.of(level));

        Instance uneven = even.withUtility(
                "p0", "t0", "planted", even.utility("p0", "t0", "planted").add(1));
        List<Outcome> all = Brute.outcomes(uneven);
        Outcome other =
                Outcome.choosing(uneven, t -> t < 3 ? 0 : result.outcome().choice(t));
        assertThat(Axioms.PO.check(other).holds()).isEqualTo(Brute.isParetoOptimal(other, all));
    }

    @Test
    void aGainTooSmallForDoublesIsNotLostToTheClimb() {
        long unit = 281474976711148L;
        int[][] times = {{2, 2, 3, 0, 5, 1}, {2, 1, 3, 0, 4, 0}, {3, 1, 3, 1, 4, 0}, {2, 1, 3, 0, 4, 0}};
        int[][] more = {{2, 2, 5, 1, 6, 1}, {2, 2, 5, 1, 4, 2}, {4, 3, 4, 3, 4, 0}, {4, 2, 4, 2, 6, 1}};
        InstanceBuilder builder = Instance.goodsBuilder();
        IntStream.range(0, 24)
                .forEach(k -> builder.value("p" + k / 6, "g" + k % 6, times[k / 6][k % 6] * unit + more[k / 6][k % 6]));
        Result result = Mechanisms.named("leximin").decide(builder.build(), Budgets.ofLooks(100_000, Tuning.STANDARD));
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.outcome()).isIn(Brute.optima("leximin", result.instance()));
    }
}
