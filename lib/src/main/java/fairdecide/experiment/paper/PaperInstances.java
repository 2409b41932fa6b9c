package fairdecide.experiment.paper;

import fairdecide.model.Fractions;
import fairdecide.model.Goods;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** The instances of Conitzer, Freeman and Shah, "Fair Public Decision Making" (EC 2017), and one family of ours. */
public final class PaperInstances {
    /** Each is k(k + 1) for the k before it, so that the bundles of {@link #nashRrs} number exactly n. */
    private static final List<Integer> KINDS = List.of(1, 2, 6, 42, 1806);

    private PaperInstances() {}

    public static Instance example1() {
        return numbered(2, 2, 2, t -> new int[][] {{1, 0}, {0, 1}});
    }

    public static Instance example2() {
        return numbered(2, 8, 2, t -> new int[][] {{1, 0}, {0, t < 4 ? 1 : 0}});
    }

    public static Instance example3() {
        return Goods.of(new int[][] {{4, 4, 1, 1}, {3, 3, 2, 2}});
    }

    /** From Section 3: round robin picks two extremes, though both players prefer two compromises worth 2/3 each. */
    public static Instance compromise(BigFraction value) {
        return Instance.builder()
                .players("p1", "p2")
                .alternative("t1", "extreme", 1, 0)
                .alternative("t1", "compromise", value, value)
                .alternative("t2", "extreme", 0, 1)
                .alternative("t2", "compromise", value, value)
                .build();
    }

    /** The paper's x is irrational; it is rounded to six decimals, and d is the next millionth above both its bounds. */
    public static Instance theorem8(int n) {
        long million = 1_000_000;
        BigFraction x = BigFraction.of(
                Math.round(million * (StrictMath.log(n) - StrictMath.log(StrictMath.log(n))) / n), million);
        BigFraction equation7 = x.add(1)
                .pow(n - 1)
                .subtract(1)
                .add(BigFraction.of(1, n))
                .multiply(n)
                .reciprocal();
        BigFraction equation8 = x.divide(x.add(n));
        BigFraction bound = Collections.max(List.of(equation7, equation8));
        BigFraction d = BigFraction.of(Fractions.floor(bound.multiply(million)).add(BigInteger.ONE))
                .divide(million);
        InstanceBuilder builder = Instance.builder();
        for (int t = 1; t <= n; t++) {
            builder.utility("p1", "t" + t, "a1", 1).utility("p1", "t" + t, "a2", d);
        }
        for (int i = 2; i <= n; i++) {
            builder.utility("p" + i, "t1", "a2", x).utility("p" + i, "t" + i, "a2", 1);
        }
        return builder.build();
    }

    /** The EF1 allocation in the proof. Player 1's n best goods are worth {@code big}, which is 1 in the paper. */
    public static Outcome lemma9(int n, BigFraction big) {
        IntFunction<BigFraction> first = g -> g < n ? big : BigFraction.of(1, n - 1);
        return allocation(n, n * n, first, g -> g < n ? Math.max(1, g) : g < 2 * n ? 0 : g / n);
    }

    public static Instance theorem10(BigFraction delta) {
        BigFraction nearlyOne = BigFraction.ONE.subtract(delta);
        return Instance.goodsBuilder()
                .value("p1", "g1", nearlyOne)
                .value("p1", "g2", nearlyOne)
                .value("p1", "g3", 0.5)
                .value("p1", "g4", 0.5)
                .value("p2", "g1", 1)
                .value("p2", "g2", 1)
                .build();
    }

    /**
     * Theorem 10's instance carried to more players, as in docs/nash-and-rrs.md. The allocation has maximum Nash welfare,
     * and no other has if delta is above 0.
     */
    public static Outcome nashRrs(int n, BigFraction delta) {
        if (n == 1 || !KINDS.contains(n)) {
            throw new InputException("The parameter n must be 2, 6, 42 or 1806.");
        }
        if (delta.signum() < 0 || delta.compareTo(BigFraction.of(1, 100)) > 0) {
            throw new InputException("The parameter delta must be from 0 to 1/100.");
        }
        return lowered(n, g -> delta);
    }

    /** That family for six players, with values on either side of those at which player 1 wins another good. */
    static Instance nearNashRrs(Random random) {
        int centre = random.nextInt(201) - 100;
        return lowered(6, g -> BigFraction.of(centre + random.nextInt(21) - 10, 1000))
                .instance();
    }

    /** Player 1 values n goods at each 1/k and holds the last kind. The others hold the rest, k + 1 to a bundle. */
    private static Outcome lowered(int n, IntFunction<BigFraction> delta) {
        int contested = n * KINDS.indexOf(n);
        IntFunction<BigFraction> first = g ->
                g < contested ? BigFraction.of(1, KINDS.get(g / n)).subtract(delta.apply(g)) : BigFraction.of(1, n);
        return allocation(n, contested + n, first, g -> {
            int k = KINDS.get(g / n);
            // The kinds before this one fill n - n/k bundles.
            return g < contested ? 1 + n - n / k + g % n / (k + 1) : 0;
        });
    }

    /** The RRS allocation in the proof, whose k is floor(m/n). */
    public static Outcome theorem15(int n, int m) {
        int k = m / n;
        IntFunction<BigFraction> first = g -> BigFraction.of(g == 0 ? (k - 1) * n + 1 : g < k * n - 1 ? n : 1);
        return allocation(n, m, first, g -> g == 0 ? 0 : 1 + g % (n - 1));
    }

    /** Player 1 has the given values, and every other player values just the goods that she gets, at 1. */
    private static Outcome allocation(int players, int goods, IntFunction<BigFraction> first, IntUnaryOperator owner) {
        InstanceBuilder builder = Instance.goodsBuilder();
        Names.numbered("p", players).forEach(builder::addPlayer);
        for (int g = 0; g < goods; g++) {
            builder.value("p" + (owner.applyAsInt(g) + 1), "g" + (g + 1), 1).value("p1", "g" + (g + 1), first.apply(g));
        }
        return Outcome.choosing(builder.build(), owner);
    }

    /** A public decision with names p1, t1, a1 and so on, from each issue's utilities by player and alternative. */
    public static Instance numbered(int players, int issues, int alternatives, IntFunction<int[][]> utilities) {
        InstanceBuilder builder = Instance.builder();
        Names.numbered("p", players).forEach(builder::addPlayer);
        String[] names = Names.numbered("a", alternatives).toArray(String[]::new);
        for (int t = 0; t < issues; t++) {
            builder.issue("t" + (t + 1), names);
            int[][] values = utilities.apply(t);
            for (int a = 0; a < alternatives; a++) {
                for (int i = 0; i < players; i++) {
                    if (values[i][a] != 0) {
                        builder.set(i, t, a, values[i][a]);
                    }
                }
            }
        }
        return builder.build();
    }
}
