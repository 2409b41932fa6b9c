package fairdecide.search.partition;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.model.Goods;
import fairdecide.model.Instance;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.testing.Brute;
import fairdecide.testing.Samples;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MaximinProperties {
    @Property(seed = "4", tries = 300)
    void maximinSharesAreExactWhereGreedySplitsAreNot(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int[][] values = new int[2 + random.nextInt(3)][];
        int goods = 6 + random.nextInt(5);
        Arrays.setAll(values, i -> random.ints(goods, 20, 60).toArray());
        Instance instance = Goods.of(values);
        Standing standing =
                Axioms.MMS.check(Samples.outcome(instance, seed)).standings().get(0);
        assertThat(standing.owedAtLeast())
                .isEqualTo(standing.owedAtMost())
                .isEqualByComparingTo(Brute.share("mms", instance, 0));
    }

    @Property(seed = "5", tries = 5)
    void aMaximinShareOutOfTimeIsOnlyBounded(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int[][] values = new int[12][];
        Arrays.setAll(values, i -> random.ints(70, 1, 1_000_000_000).toArray());
        Instance instance = Goods.of(values);
        Verdict verdict = Axioms.MMS.check(Brute.roundRobin(instance), Budget.ofSeconds(0));
        assertThat(verdict.ratio()).isEmpty();
        for (int i = 0; i < values.length; i++) {
            Standing standing = verdict.standings().get(i);
            assertThat(List.of(
                            instance.shares().rrs(i),
                            standing.owedAtLeast(),
                            standing.owedAtMost(),
                            instance.shares().prop(i)))
                    .isSorted();
        }
    }

    @Property(seed = "1", tries = 1)
    void swapsStopAtTheirLimitEvenIfNoneHelps(@ForAll long seed) {
        BigInteger[] items = new BigInteger[6001];
        Arrays.fill(items, BigInteger.TEN);
        GreedySplit split = new GreedySplit(items, 2);
        assertThat(split.smallestSum(BigInteger.valueOf(30_005), 1000)).isEqualTo(30_000);
        assertThat(split.steps).isLessThan(1000 + items.length);
    }
}
