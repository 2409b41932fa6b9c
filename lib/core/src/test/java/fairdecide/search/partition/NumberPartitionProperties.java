package fairdecide.search.partition;

import static fairdecide.testing.Brute.assertRulesOptimal;
import static fairdecide.testing.Samples.goods;
import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Players who agree on every value. */
class NumberPartitionProperties {
    /** Small and repeated, large, round but for one, or with giants. */
    private static int[] prices(Random random, int goods) {
        int kind = random.nextInt(4);
        return IntStream.range(0, goods)
                .map(g -> switch (kind) {
                    case 0 -> 1 + random.nextInt(7);
                    case 1 -> 1 + random.nextInt(100_000_000);
                    case 2 -> 100 * (1 + random.nextInt(9)) + (g == 0 ? 1 : 0);
                    default -> 1 + random.nextInt(1 << (1 + random.nextInt(10)));
                })
                .toArray();
    }

    /** The product, or the totals in order. */
    private static BigInteger[] worth(boolean isProduct, BigInteger[] totals) {
        return isProduct
                ? new BigInteger[] {Arrays.stream(totals).reduce(BigInteger.ONE, BigInteger::multiply)}
                : Arrays.stream(totals).sorted().toArray(BigInteger[]::new);
    }

    @Property(seed = "1", tries = 300)
    void itFindsTheBestOfAllSplits(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int players = 2 + random.nextInt(3);
        int[] prices = prices(random, players + random.nextInt(new int[] {12, 7, 4}[players - 2]));
        Instance instance = goods(players, prices.length, (i, g) -> prices[g]);
        Scoring scoring = Scoring.nash(instance);
        Reduction reduction = Reduction.of(FeasibleSet.all(instance), scoring::kind);
        boolean isProduct = random.nextBoolean();
        NumberPartition partition = new NumberPartition(
                reduction.problem, isProduct, Budget.standard().start());

        assertThat(NumberPartition.suits(reduction, scoring)).isTrue();
        assertThat(partition.solve()).isTrue();
        assertThat(worth(isProduct, reduction.problem.exactTotals(partition.choice())))
                .isEqualTo(IntStream.range(0, (int) Math.pow(players, prices.length))
                        .mapToObj(number -> {
                            int[] choice = new int[prices.length];
                            for (int g = 0, rest = number; g < choice.length; g++, rest /= players) {
                                choice[g] = g * players + rest % players;
                            }
                            return worth(isProduct, reduction.problem.exactTotals(choice));
                        })
                        .max(Arrays::compare)
                        .orElseThrow());
    }

    @Property(seed = "2", tries = 40)
    void theRulesAreOptimalWhenPlayersCountInDifferentUnits(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int[] prices = prices(random, 2 + random.nextInt(6));
        int[] unit = random.ints(3, 1, 4).toArray();

        assertRulesOptimal(goods(3, prices.length, (i, g) -> g == 1 ? 0 : unit[i] * prices[g]));
    }

    @Property(seed = "3", tries = 200)
    void subsetSumsRuleOutOnlyWhatCannotBeMade(@ForAll long seed) {
        Random random = Seeds.random(seed);
        long[] items = random.longs(10, 1, 200).toArray();
        int highest = random.nextInt(700);
        SubsetSums sums = new SubsetSums(items, highest);
        TreeSet<Long> made = new TreeSet<>(Set.of(0L));
        for (int from = items.length - 1; from >= 0; from--) {
            long item = items[from];
            made.addAll(made.stream().map(total -> total + item).toList());
            long high = random.nextInt(highest + 1);
            long low = high - random.nextInt(random.nextBoolean() ? 3 : 150);

            assertThat(sums.mayMake(from, low, high)).isEqualTo(made.floor(high) >= low);
        }
    }

    @Property(seed = "5", tries = 5)
    void swappedBundlesAreListedAsTies(@ForAll long seed) {
        int[] prices = Seeds.random(seed).ints(30, 1, 1000).toArray();
        Result result = Mechanisms.named("mnw").decide(goods(5, prices.length, (i, g) -> prices[g]));

        assertThat(result.ties(3, Budget.standard()).outcomes())
                .hasSize(3)
                .allMatch(tie -> tie.nashProduct().equals(result.outcome().nashProduct()));
    }

    @Property(seed = "4", tries = 10)
    void heirsGetAProofThoughNoSplitIsEven(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int[] prices = IntStream.range(0, 40)
                .map(g -> g == 0 ? 37 : 100 * (1 + random.nextInt(90)))
                .toArray();
        Instance estate = goods(2, prices.length, (i, g) -> prices[g]);
        Result nash = Mechanisms.named("mnw").decide(estate);
        Result leximin = Mechanisms.named("leximin").decide(estate);

        assertThat(nash.isOptimal() && leximin.isOptimal()).isTrue();
        assertThat(nash.outcome()
                        .utility(0)
                        .subtract(nash.outcome().utility(1))
                        .abs()
                        .intValue())
                .isIn(37, 63);
        assertThat(leximin.outcome().nashProduct()).isEqualTo(nash.outcome().nashProduct());
    }
}
