package fairdecide.testing;

import fairdecide.model.Goods;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Outcome;
import fairdecide.model.Seeds;
import fairdecide.search.problem.FeasibleSet;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Small seeded instances of the kinds that break algorithms: zeros, ties, fractions, twins, and huge near-equal values. */
public final class Samples {
    private Samples() {}

    public static Instance any(long seed) {
        return seed % 2 == 0 ? goods(seed) : decision(seed);
    }

    public static Instance goods(long seed) {
        Random random = Seeds.random(seed);
        int players = 1 + random.nextInt(5);
        int goods = 1 + random.nextInt(new int[] {6, 10, 7, 5, 5}[players - 1]);
        BigFraction[][] values = grid(random, players, goods);
        InstanceBuilder builder = Instance.goodsBuilder();
        for (int i = 0; i < players; i++) {
            for (int g = 0; g < goods; g++) {
                builder.value("p" + i, "g" + g, values[i][g]);
            }
        }
        return builder.build();
    }

    public static Instance decision(long seed) {
        Random random = Seeds.random(seed);
        int players = 1 + random.nextInt(random.nextBoolean() ? 4 : 9);
        int most = 2 + random.nextInt(2);
        int issues = 1 + random.nextInt(most == 2 ? 9 : 6);
        BigFraction[][] values = grid(random, players, issues * most);
        boolean votes = random.nextInt(4) == 0;
        InstanceBuilder builder = Instance.builder();
        for (int t = 0; t < issues; t++) {
            int copied = random.nextInt(4) == 0 ? random.nextInt(t + 1) : t;
            int alternatives = random.nextInt(8) == 0 ? 1 : most;
            for (int i = 0; i < players; i++) {
                int side = Seeds.random(seed, i, copied).nextInt(most + 1);
                for (int a = 0; a < alternatives; a++) {
                    Number value = votes && a != side ? 0 : values[i][copied * most + a];
                    builder.utility("p" + i, "t" + t, "a" + a, value);
                }
            }
        }
        return builder.build();
    }

    public static Outcome outcome(Instance instance, long seed) {
        Random random = Seeds.random(seed, 1);
        return Outcome.choosing(
                instance, t -> random.nextInt(instance.alternatives(t).size()));
    }

    private static BigFraction[][] grid(Random random, int players, int columns) {
        int kind = random.nextInt(9);
        double zeros = new double[] {0, 0, 0.3, 0.7}[random.nextInt(4)];
        double twins = new double[] {0, 0, 0.3, 1}[random.nextInt(4)];
        BigFraction[][] grid = new BigFraction[players][columns];
        for (int i = 0; i < players; i++) {
            int copied = i > 0 && random.nextDouble() < twins ? random.nextInt(i) : i;
            BigFraction factor = random.nextInt(4) == 0 ? BigFraction.of(1 + random.nextInt(4), 3) : BigFraction.ONE;
            for (int c = 0; c < columns; c++) {
                BigFraction fresh = random.nextDouble() < zeros ? BigFraction.ZERO : value(random, kind);
                grid[i][c] = (copied < i ? grid[copied][c] : fresh).multiply(factor);
            }
        }
        return grid;
    }

    private static BigFraction value(Random random, int kind) {
        return switch (kind) {
            case 0 -> BigFraction.ONE;
            case 1, 2 -> BigFraction.of(1 + random.nextInt(3));
            case 3 -> BigFraction.of(1 + random.nextInt(10));
            case 4 -> BigFraction.of(1 + random.nextInt(1000));
            case 5 -> BigFraction.of(1 + random.nextInt(9), 1 + random.nextInt(12));
            case 6 -> BigFraction.of(1_000_000_000L + random.nextInt(3));
            case 7 -> BigFraction.of(BigInteger.TEN.pow(25).add(BigInteger.valueOf(random.nextInt(3))));
            default -> BigFraction.of(10).pow(random.nextInt(5) * 9 - 18).multiply(1 + random.nextInt(3));
        };
    }

    public static Instance goods(int players, int goods, IntBinaryOperator value) {
        return Goods.of(IntStream.range(0, players)
                .mapToObj(i -> IntStream.range(0, goods)
                        .map(g -> value.applyAsInt(i, g))
                        .toArray())
                .toArray(int[][]::new));
    }

    /** Values of 30 to 60 bits that are nearly the same, or nearly small multiples of each other. */
    public static Instance nearTies(long seed) {
        Random random = Seeds.random(seed, 3);
        long base = (1L << (28 + random.nextInt(30))) + random.nextInt(1000);
        int players = 2 + random.nextInt(3);
        int[] common = random.ints(new int[] {10, 7, 6}[players - 2], 0, 5).toArray();
        InstanceBuilder builder = Instance.goodsBuilder();
        for (int i = 0; i < players; i++) {
            for (int g = 0; g < common.length; g++) {
                builder.value("p" + i, "g" + g, (common[g] + random.nextInt(5) / 4) * base + random.nextInt(3));
            }
        }
        return builder.build();
    }

    /** One to three pins and bans. */
    public static FeasibleSet restricted(Instance instance, Random random) {
        FeasibleSet feasible = FeasibleSet.all(instance);
        for (int k = random.nextInt(3); k >= 0; k--) {
            int t = random.nextInt(instance.issueCount());
            int[] left = feasible.alternatives(t).toArray();
            feasible = feasible.restricted(
                    instance.issues().get(t),
                    instance.alternatives(t).get(left[random.nextInt(left.length)]),
                    left.length == 1 || random.nextBoolean());
        }
        return feasible;
    }
}
