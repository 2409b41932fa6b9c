package fairdecide.search;

import fairdecide.model.Instance;
import fairdecide.model.UtilityMatrix;
import fairdecide.search.problem.FeasibleSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The alternatives with the largest sum of utilities. */
public final class Welfare {
    /** Far more than the rounding error of a sum over all players. Nearer totals are compared exactly. */
    private static final double MARGIN = 1e-9;

    private final FeasibleSet feasible;
    private final UtilityMatrix matrix;
    private final double[] unit;

    public Welfare(Instance instance) {
        this(FeasibleSet.all(instance));
    }

    /** Among the alternatives that are allowed. Not promised to users. */
    public Welfare(FeasibleSet feasible) {
        this.feasible = feasible;
        Instance instance = feasible.instance;
        matrix = instance.matrix();
        unit = new double[instance.playerCount()];
        Arrays.setAll(unit, i -> matrix.unit(i).doubleValue());
    }

    /** An issue's best alternatives, in input order. */
    public IntStream best(int issue) {
        int[] options = feasible.options(issue);
        if (options.length == 0) {
            return feasible.alternatives(issue);
        }
        double[] sums = new double[options.length];
        double highest = 0;
        for (int k = 0; k < options.length; k++) {
            for (int e = matrix.firstEntry(options[k]), end = matrix.firstEntry(options[k] + 1); e < end; e++) {
                sums[k] += matrix.isNarrow()
                        ? unit[matrix.player(e)] * (double) matrix.narrowUnits(e)
                        : matrix.approximate(e);
            }
            highest = Math.max(highest, sums[k]);
        }
        // Sums beyond the range of doubles are all compared exactly.
        double least = highest > 1e-280 && highest < 1e280 ? highest * (1 - MARGIN) : 0;
        int[] near = IntStream.range(0, options.length)
                .filter(k -> !(sums[k] < least))
                .map(k -> options[k])
                .toArray();
        return (near.length == 1 ? IntStream.of(near) : exactlyBest(near)).map(matrix::alternative);
    }

    private IntStream exactlyBest(int[] options) {
        List<Sum> sums = IntStream.of(options)
                .mapToObj(option -> sum(matrix.firstEntry(option), matrix.firstEntry(option + 1)))
                .toList();
        Sum highest = Collections.max(sums, Sum::compare);
        return IntStream.range(0, options.length)
                .filter(k -> sums.get(k).compare(highest) == 0)
                .map(k -> options[k]);
    }

    /** A fraction that is never reduced: with thousands of different denominators, that would take minutes. */
    private record Sum(BigInteger above, BigInteger below) {
        int compare(Sum other) {
            return above.multiply(other.below).compareTo(other.above.multiply(below));
        }
    }

    private Sum sum(int from, int to) {
        if (to == from + 1) {
            BigFraction each = matrix.unit(matrix.player(from));
            return new Sum(each.getNumerator().multiply(matrix.units(from)), each.getDenominator());
        }
        Sum left = sum(from, (from + to) / 2);
        Sum right = sum((from + to) / 2, to);
        return left.below.equals(right.below)
                ? new Sum(left.above.add(right.above), left.below)
                : new Sum(
                        left.above.multiply(right.below).add(right.above.multiply(left.below)),
                        left.below.multiply(right.below));
    }
}
