package fairdecide.experiment.hunt;

import fairdecide.experiment.Hunt;
import fairdecide.experiment.paper.PaperInstances;
import fairdecide.model.Goods;
import fairdecide.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An instance as small whole numbers that a {@link Hunt} can change, by issue, player and alternative. Goods have one alternative. */
public final class ValueGrid {
    static final int HIGHEST = 100;

    private final int[][][] values;
    private final boolean goods;

    private ValueGrid(int[][][] values, boolean goods) {
        this.values = values;
        this.goods = goods;
    }

    public static ValueGrid random(int players, int issues, int alternatives, boolean goods, Random random) {
        double zeros = 0.6 * random.nextDouble();
        return new ValueGrid(new int[issues][players][goods ? 1 : alternatives], goods)
                .map((t, i, a, value) -> random.nextDouble() < zeros ? 0 : 1 + random.nextInt(HIGHEST));
    }

    private interface Edit {
        int apply(int issue, int player, int alternative, int value);
    }

    private ValueGrid map(Edit edit) {
        int[][][] edited = new int[values.length][values[0].length][values[0][0].length];
        for (int t = 0; t < values.length; t++) {
            for (int i = 0; i < values[t].length; i++) {
                for (int a = 0; a < values[t][i].length; a++) {
                    edited[t][i][a] = Math.max(0, Math.min(HIGHEST, edit.apply(t, i, a, values[t][i][a])));
                }
            }
        }
        return new ValueGrid(edited, goods);
    }

    /** Worst cases are full of zeros, repeated values and near ties, so most moves make those. */
    public ValueGrid mutate(Random random) {
        int issue = random.nextInt(values.length);
        int player = random.nextInt(values[0].length);
        int alternative = random.nextInt(values[0][0].length);
        int other = random.nextInt(values.length);
        int old = values[issue][player][alternative];
        int nudge = (1 + random.nextInt(random.nextBoolean() ? 2 : 12)) * (random.nextBoolean() ? 1 : -1);
        return switch (random.nextInt(10)) {
            case 0 -> with(issue, player, alternative, 0);
            case 1 -> with(issue, player, alternative, random.nextInt(HIGHEST + 1));
            case 2 -> with(issue, player, alternative, values[other][player][random.nextInt(values[0][0].length)]);
            case 3 -> map((t, i, a, value) -> t == issue ? values[other][i][a] : value);
            case 4, 5 -> map((t, i, a, value) -> i == player && value == old ? value + nudge : value);
            case 6 -> rescaled(player, HIGHEST / 2 + random.nextInt(HIGHEST / 2 + 1));
            default -> with(issue, player, alternative, old + nudge);
        };
    }

    private ValueGrid with(int issue, int player, int alternative, int fresh) {
        return map((t, i, a, value) -> t == issue && i == player && a == alternative ? fresh : value);
    }

    private ValueGrid rescaled(int player, int top) {
        int highest = Math.max(1, highest(player));
        return map((t, i, a, value) -> i == player ? (2 * value * top + highest) / (2 * highest) : value);
    }

    private int highest(int player) {
        return Stream.of(values)
                .flatMapToInt(issue -> IntStream.of(issue[player]))
                .max()
                .orElseThrow();
    }

    /** Grids with fewer issues or smaller numbers, the boldest first. */
    public List<Supplier<ValueGrid>> simpler() {
        List<Supplier<ValueGrid>> simpler = new ArrayList<>();
        IntStream.range(0, values.length > 1 ? values.length : 0)
                .forEach(dropped -> simpler.add(() -> new ValueGrid(
                        IntStream.range(0, values.length)
                                .filter(t -> t != dropped)
                                .mapToObj(t -> values[t])
                                .toArray(int[][][]::new),
                        goods)));
        IntStream.range(0, values[0].length)
                .forEach(i -> IntStream.range(1, highest(i))
                        .filter(top -> top <= 12 || top % 5 == 0)
                        .forEach(top -> simpler.add(() -> rescaled(i, top))));
        for (IntUnaryOperator less : List.<IntUnaryOperator>of(value -> 0, value -> value / 2, value -> value - 1)) {
            map((t, i, a, value) -> {
                if (value > 0) {
                    simpler.add(() -> with(t, i, a, less.applyAsInt(value)));
                }
                return value;
            });
        }
        return simpler;
    }

    public Instance instance() {
        if (!goods) {
            return PaperInstances.numbered(values[0].length, values.length, values[0][0].length, t -> values[t]);
        }
        return Goods.of(IntStream.range(0, values[0].length)
                .mapToObj(i -> Stream.of(values).mapToInt(good -> good[i][0]).toArray())
                .toArray(int[][]::new));
    }
}
