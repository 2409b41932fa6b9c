package fairdecide.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.testing.Shortened;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** The market against a plain twin, which scans every good at every step and uses no doubles. */
class WeightedMarketProperties {
    private static final BigInteger HUGE = BigInteger.TEN.pow(30);

    @Shortened
    @Property(seed = "1", tries = 200)
    void transfersMatchThePlainTwinWhoeverGivesAndTakes(@ForAll long seed) {
        Random random = new Random(seed);
        BigFraction[][] values = values(random);
        WeightedMarket market = new WeightedMarket(instance(values), true);
        Twin twin = new Twin(values);
        for (int round = 0; round < 25; round++) {
            int[] role = random.ints(values.length, 0, 4).toArray();
            assertThat(market.transfer(i -> role[i] == 0, i -> role[i] == 1))
                    .isEqualTo(twin.transfer(i -> role[i] == 0, i -> role[i] == 1));
            assertThat(market.weights()).containsExactly(twin.weight);
            assertThat(market.outcome().choices()).isEqualTo(twin.owner);
        }
        assertThat(market.trace).isEqualTo(twin.trace);
    }

    @Property(seed = "2", tries = 200)
    void ppsPoMatchesThePlainTwin(@ForAll long seed) {
        BigFraction[][] values = values(new Random(seed));
        long[] quota = Arrays.stream(values)
                .mapToLong(own -> own.length / values.length
                        - Arrays.stream(own).filter(BigFraction.ZERO::equals).count())
                .map(left -> Math.max(0, left))
                .toArray();
        Twin twin = new Twin(values);
        IntPredicate isNeedy = i -> twin.count(i) < quota[i];
        int transfers = 0;
        for (; IntStream.range(0, quota.length).anyMatch(isNeedy); transfers++) {
            assertThat(twin.transfer(i -> twin.count(i) > quota[i], isNeedy)).isTrue();
        }
        Result result = Mechanisms.named("pps-po", List.of(), true).decide(instance(values));
        assertThat(result.outcome().choices()).isEqualTo(twin.owner);
        assertThat(result.weighting()).contains(new Result.Weighting(List.of(twin.weight), transfers, twin.trace));
    }

    /** Few distinct values make ties, and huge ones that differ by little make ties in doubles alone. */
    private static BigFraction[][] values(Random random) {
        BigFraction[][] values = new BigFraction[2 + random.nextInt(6)][1 + random.nextInt(24)];
        int distinct = List.of(1, 2, 4, 50).get(random.nextInt(4));
        BigInteger size = List.of(BigInteger.ONE, BigInteger.TEN.pow(12), HUGE).get(random.nextInt(3));
        int noise = 1 + random.nextInt(3);
        double zeros = 0.3 * random.nextInt(3);
        for (BigFraction[] own : values) {
            BigFraction scale = BigFraction.of(1 + random.nextInt(3), 1 + random.nextInt(3));
            Arrays.setAll(
                    own,
                    g -> random.nextDouble() < zeros
                            ? BigFraction.ZERO
                            : BigFraction.of(size)
                                    .multiply(1 + random.nextInt(distinct))
                                    .add(random.nextInt(noise))
                                    .multiply(scale));
        }
        return values;
    }

    private static Instance instance(BigFraction[][] values) {
        InstanceBuilder builder = Instance.goodsBuilder();
        for (int i = 0; i < values.length; i++) {
            for (int g = 0; g < values[i].length; g++) {
                builder.value("p" + i, "g" + g, values[i][g]);
            }
        }
        return builder.build();
    }

    private static final class Twin {
        final BigFraction[] weight;
        final int[] owner;
        final List<String> trace = new ArrayList<>();
        private final BigFraction[][] values;

        Twin(BigFraction[][] values) {
            this.values = values;
            weight = new BigFraction[values.length];
            Arrays.fill(weight, BigFraction.of(1, values.length));
            owner = new int[values[0].length];
            for (int g = 0; g < owner.length; g++) {
                for (int i = 0; i < values.length; i++) {
                    owner[g] = values[i][g].compareTo(values[owner[g]][g]) > 0 ? i : owner[g];
                }
            }
        }

        long count(int player) {
            return IntStream.range(0, owner.length)
                    .filter(g -> owner[g] == player && values[player][g].signum() > 0)
                    .count();
        }

        boolean transfer(IntPredicate isDonor, IntPredicate isNeedy) {
            List<Integer> lowered = IntStream.range(0, weight.length)
                    .filter(isDonor)
                    .boxed()
                    .collect(Collectors.toCollection(ArrayList::new));
            List<Integer> offered = new ArrayList<>(goodsOf(isDonor));
            int[] tiedFor = new int[weight.length];
            Arrays.fill(tiedFor, -1);
            int joiner;
            do {
                joiner = -1;
                int good = -1;
                for (int i = 0; i < weight.length; i++) {
                    for (int g : offered) {
                        if (!lowered.contains(i)
                                && values[i][g].signum() > 0
                                && (joiner < 0 || ratio(i, g).compareTo(ratio(joiner, good)) < 0)) {
                            joiner = i;
                            good = g;
                        }
                    }
                }
                if (joiner < 0) {
                    return false;
                }
                lower(lowered, joiner, good);
                lowered.add(joiner);
                tiedFor[joiner] = good;
                offered.addAll(goodsOf(Integer.valueOf(joiner)::equals));
            } while (!isNeedy.test(joiner));
            for (int taker = joiner; tiedFor[taker] >= 0; ) {
                int giver = owner[tiedFor[taker]];
                trace.add("Move g" + tiedFor[taker] + " from p" + giver + " to p" + taker + ".");
                owner[tiedFor[taker]] = taker;
                taker = giver;
            }
            return true;
        }

        private List<Integer> goodsOf(IntPredicate isOwner) {
            return IntStream.range(0, owner.length)
                    .filter(g -> isOwner.test(owner[g]))
                    .boxed()
                    .toList();
        }

        private BigFraction ratio(int player, int good) {
            return weight[owner[good]]
                    .multiply(values[owner[good]][good])
                    .divide(weight[player].multiply(values[player][good]));
        }

        private void lower(List<Integer> lowered, int joiner, int good) {
            BigFraction factor = ratio(joiner, good);
            if (!factor.equals(BigFraction.ONE)) {
                lowered.forEach(i -> weight[i] = weight[i].divide(factor));
                String changes = lowered.stream()
                        .sorted()
                        .map(i -> "p" + i + " to " + Fractions.text(weight[i]))
                        .collect(Collectors.joining(", "));
                trace.add("Divide weights by " + Fractions.text(factor) + " (" + changes + "): p" + joiner
                        + " now ties for g" + good + ".");
            }
        }
    }
}
