package fairdecide.search;

import fairdecide.model.Instance;
import fairdecide.model.UtilityMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The alternatives with the largest sum of utilities. */
public final class Welfare {
    /** Far more than the rounding error of a sum over all players. Nearer totals are compared exactly. */
    private static final double MARGIN = 1e-9;

    private final Instance instance;
    private final UtilityMatrix matrix;
    private final double[] unit;

    public Welfare(Instance instance) {
        this.instance = instance;
        matrix = instance.matrix();
        unit = new double[instance.playerCount()];
        Arrays.setAll(unit, i -> matrix.unit(i).doubleValue());
    }

    /** An issue's best alternatives, in input order. */
    public IntStream best(int issue) {
        int from = matrix.firstOption(issue);
        int to = matrix.firstOption(issue + 1);
        if (from == to) {
            return IntStream.range(0, instance.alternatives(issue).size());
        }
        double[] sums = new double[to - from];
        double highest = 0;
        for (int option = from; option < to; option++) {
            for (int e = matrix.firstEntry(option), end = matrix.firstEntry(option + 1); e < end; e++) {
                sums[option - from] += matrix.isNarrow()
                        ? unit[matrix.player(e)] * (double) matrix.narrowUnits(e)
                        : matrix.utility(e).doubleValue();
            }
            highest = Math.max(highest, sums[option - from]);
        }
        double least = highest * (1 - MARGIN);
        int[] near = IntStream.range(from, to)
                .filter(option -> sums[option - from] >= least)
                .toArray();
        return (near.length == 1 ? IntStream.of(near) : exactlyBest(near)).map(matrix::alternative);
    }

    private IntStream exactlyBest(int[] options) {
        BigFraction[] sums = new BigFraction[options.length];
        Arrays.setAll(
                sums,
                k -> IntStream.range(matrix.firstEntry(options[k]), matrix.firstEntry(options[k] + 1))
                        .mapToObj(matrix::utility)
                        .reduce(BigFraction.ZERO, BigFraction::add));
        BigFraction highest = Arrays.stream(sums).max(BigFraction::compareTo).orElseThrow();
        return IntStream.range(0, options.length)
                .filter(k -> sums[k].compareTo(highest) == 0)
                .map(k -> options[k]);
    }
}
