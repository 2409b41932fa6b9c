package fairdecide.search;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import fairdecide.search.problem.ExactSum;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.welfare.SumSearch;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Maximises the sum of the players' utilities, each multiplied by the player's weight. Without constraints, each issue
 * can be decided by itself. The sums are first computed in doubles, and those that are close to the highest are then
 * compared exactly.
 */
public final class Welfare {
    /**
     * Sums within this relative distance of the highest are compared exactly. It is far above the rounding error of
     * such a sum.
     */
    private static final double MARGIN = 1e-9;

    private final FeasibleSet feasible;
    private final UtilityMatrix matrix;
    private final BigFraction[] exactUnit;

    /**
     * For each player, what one of her units adds to the sum. If the units are too large for a long, this holds the
     * logarithm.
     */
    private final double[] unit;

    public Welfare(Instance instance) {
        this(FeasibleSet.all(instance));
    }

    /** Considers only the alternatives that the pins and bans allow. Not promised to users. */
    public Welfare(FeasibleSet feasible) {
        this(feasible, perUnit(feasible.instance));
    }

    /** Returns what one unit of each player adds to the sum. */
    static IntFunction<BigFraction> perUnit(Instance instance) {
        return instance.isWeighted()
                ? i -> instance.matrix().unit(i).multiply(instance.weights().whole(i))
                : instance.matrix()::unit;
    }

    /** Maximises another sum, to which one unit of player i adds {@code weight(i)}. Not promised to users. */
    public Welfare(FeasibleSet feasible, IntFunction<BigFraction> weight) {
        this.feasible = feasible;
        matrix = feasible.instance.matrix();
        exactUnit = new BigFraction[feasible.instance.playerCount()];
        Arrays.setAll(exactUnit, weight);
        unit = new double[exactUnit.length];
        Arrays.setAll(unit, i -> matrix.isNarrow() ? exactUnit[i].doubleValue() : Fractions.log(exactUnit[i]));
    }

    /** Returns the best alternatives of an issue in input order. It ignores the instance's constraints. */
    public IntStream best(int issue) {
        int[] options = feasible.options(issue);
        return options.length == 0 ? feasible.alternatives(issue) : IntStream.of(bestOf(options));
    }

    /** Returns the alternatives of the best of these options. It overwrites the array. */
    private int[] bestOf(int[] options) {
        double[] sums = new double[options.length];
        double highest = 0;
        for (int k = 0; k < options.length; k++) {
            sums[k] = approximateSum(options[k]);
            highest = Math.max(highest, sums[k]);
        }
        // Sums beyond the range of doubles are all compared exactly.
        double least = highest > 1e-280 && highest < 1e280 ? highest * (1 - MARGIN) : 0;
        int near = 0;
        for (int k = 0; k < options.length; k++) {
            if (!(sums[k] < least)) {
                options[near++] = options[k];
            }
        }
        int[] best = near == 1 ? new int[] {options[0]} : exactlyBest(Arrays.copyOf(options, near));
        for (int k = 0; k < best.length; k++) {
            best[k] = matrix.alternative(best[k]);
        }
        return best;
    }

    private double approximateSum(int option) {
        if (matrix.isNarrow()) {
            return matrix.weightedUnits(option, unit);
        }
        double sum = 0;
        int end = matrix.firstEntry(option + 1);
        for (int e = matrix.firstEntry(option); e < end; e++) {
            sum += Math.exp(unit[matrix.player(e)] + Fractions.log(matrix.units(e)));
        }
        return sum;
    }

    private int[] exactlyBest(int[] options) {
        List<ExactSum.Total> sums = IntStream.of(options).mapToObj(this::sum).toList();
        ExactSum.Total highest = Collections.max(sums);
        return IntStream.range(0, options.length)
                .filter(k -> sums.get(k).compareTo(highest) == 0)
                .map(k -> options[k])
                .toArray();
    }

    private ExactSum.Total sum(int option) {
        ExactSum sum = new ExactSum();
        for (int e = matrix.firstEntry(option); e < matrix.firstEntry(option + 1); e++) {
            BigFraction each = exactUnit[matrix.player(e)];
            sum.add(each.getNumerator().multiply(matrix.units(e)), each.getDenominator());
        }
        return sum.total();
    }

    /** Takes a best alternative on each issue, and prefers that of {@code other} on a tie. Not promised to users. */
    public Outcome bestNearest(Outcome other) {
        return Outcome.choosing(feasible.instance, t -> bestNearest(t, other.choice(t)));
    }

    private int bestNearest(int issue, int preferred) {
        int[] options = feasible.options(issue);
        if (options.length == 0) {
            return feasible.allows(issue, preferred)
                    ? preferred
                    : best(issue).findFirst().orElseThrow();
        }
        int[] best = bestOf(options);
        return Arrays.binarySearch(best, preferred) >= 0 ? preferred : best[0];
    }

    /** Returns the feasible outcome with the largest sum, and the preferred outcome on a tie. Not promised to users. */
    public Solution bestFeasible(Outcome preferred, Budget budget) {
        Outcome free = bestNearest(preferred);
        return free.isFeasible()
                ? Solution.proved(free)
                : SumSearch.maximise(feasible, i -> exactUnit[i], preferred, budget);
    }
}
