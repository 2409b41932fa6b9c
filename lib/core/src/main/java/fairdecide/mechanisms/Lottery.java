package fairdecide.mechanisms;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Seeds;
import fairdecide.model.UtilityMatrix;
import fairdecide.search.Budget;
import fairdecide.search.FractionalNash;
import fairdecide.search.problem.FeasibleSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The randomised maximum Nash welfare solution (Section 5 of the paper): a distribution per issue that maximises the
 * sum of log expected utilities over the players who value anything. It is computed in floating point. Prop holds in
 * expectation; a drawn outcome need not satisfy it.
 */
public final class Lottery {
    /** What the check of Prop allows for floating point. */
    public static final double TOLERANCE = 1e-6;

    private final Instance instance;
    private final FractionalNash solution;
    private final double[] expected;
    private final FeasibleSet outcomes;

    private Lottery(Instance instance, FractionalNash solution) {
        this.instance = instance;
        this.solution = solution;
        outcomes = FeasibleSet.all(instance);
        UtilityMatrix matrix = instance.matrix();
        expected = new double[instance.playerCount()];
        for (int t = 0; t < instance.issueCount(); t++) {
            Map<Integer, Double> chances = solution.probabilities().get(t);
            for (int option = matrix.firstOption(t); option < matrix.firstOption(t + 1); option++) {
                double chance = chances.getOrDefault(matrix.alternative(option), 0.0);
                for (int e = matrix.firstEntry(option); chance > 0 && e < matrix.firstEntry(option + 1); e++) {
                    expected[matrix.player(e)] += chance * matrix.approximate(e);
                }
            }
        }
    }

    public static Lottery of(Instance instance, Budget budget) {
        return new Lottery(instance, FractionalNash.solve(instance, budget));
    }

    public Instance instance() {
        return instance;
    }

    /** The duality gap: the sum of log expected utilities is within this of its maximum. */
    public double gap() {
        return solution.gap();
    }

    /** Each alternative of an issue that has a positive probability, in input order. */
    public Map<String, Double> probabilities(int issue) {
        Map<String, Double> named = new LinkedHashMap<>();
        chances(issue)
                .forEach((a, chance) -> named.put(instance.alternatives(issue).get(a), chance));
        return Collections.unmodifiableMap(named);
    }

    private Map<Integer, Double> chances(int issue) {
        OptionalInt taker = outcomes.taker(issue);
        return taker.isPresent()
                ? Map.of(taker.getAsInt(), 1.0)
                : solution.probabilities().get(issue);
    }

    public double expectedUtility(int player) {
        return expected[player];
    }

    /** The smallest ratio of expected utility to proportional share. */
    public double propRatio() {
        return IntStream.range(0, expected.length)
                .filter(i -> instance.shares().prop(i).signum() > 0)
                .mapToDouble(i -> expected[i] / instance.shares().prop(i).doubleValue())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether Prop holds in expectation, up to the {@link #TOLERANCE}. */
    public boolean isProportional() {
        return propRatio() >= 1 - TOLERANCE;
    }

    /** Draws each issue independently. The same seed gives the same outcome. */
    public Outcome draw(long seed) {
        Random random = Seeds.random(seed);
        return Outcome.choosing(instance, t -> {
            double left = random.nextDouble();
            int drawn = 0;
            for (Map.Entry<Integer, Double> chance : chances(t).entrySet()) {
                drawn = left >= 0 ? chance.getKey() : drawn;
                left -= chance.getValue();
            }
            return drawn;
        });
    }

    @Override
    public String toString() {
        return "lottery over " + instance;
    }
}
