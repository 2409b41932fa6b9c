package fairdecide.search.welfare;

import static fairdecide.testing.Brute.assertRulesOptimal;
import static fairdecide.testing.Samples.goods;
import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Seeds;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Tie proofs, and players who cannot all be served. */
class WelfareProperties {
    @Property(seed = "3", tries = 40)
    void tiesAmongSmallValuesAreProvedExactly(@ForAll long seed) {
        Random random = Seeds.random(seed);
        assertRulesOptimal(goods(4, 8, (i, g) -> random.nextInt(3)));
    }

    @Property(seed = "12", tries = 3)
    void massiveTiesAreProved(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int[] common = random.ints(40, 1, 21).toArray();
        InstanceBuilder camps = Instance.builder();
        IntStream.range(0, 100 * 200)
                .forEach(k -> camps.utility("p" + k % 100, "t" + k / 100, k % 100 < 60 ? "yes" : "no", 1));
        assertThat(Stream.of(
                                goods(10, 40, (i, g) -> common[g]),
                                goods(12, 50, (i, g) -> 5),
                                goods(50, 150, (i, g) -> (i * g + i + g) % 3),
                                camps.build())
                        .map(Mechanisms.named("harmonic")::decide))
                .allMatch(Result::isOptimal);
        for (String name : List.of("mnw", "leximin")) {
            List<Result> results = Stream.of(
                            goods(10, 40, (i, g) -> common[g]),
                            goods(12, 50, (i, g) -> 5),
                            camps.build(),
                            goods(50, 200, (i, g) -> random.nextInt(2)),
                            goods(200, 100, (i, g) -> random.nextInt(101)))
                    .map(Mechanisms.named(name)::decide)
                    .toList();
            assertThat(results).allMatch(Result::isOptimal);
            assertThat(results.get(1).outcome().utilities()).containsOnly(BigFraction.of(20), BigFraction.of(25));
            assertThat(results.get(2).outcome().utility(0)).isEqualTo(BigFraction.of(name.equals("mnw") ? 120 : 100));
            assertThat(results.get(4).outcome().served()).isEqualTo(100);
        }
    }
}
