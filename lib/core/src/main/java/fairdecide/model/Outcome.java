package fairdecide.model;

import fairdecide.model.rules.Positions;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One alternative for each issue of an instance, and the exact utility that each player has from it. Immutable. */
public final class Outcome {
    private final Instance instance;
    private final int[] choices;
    private final BigInteger[] units;

    private Outcome(Instance instance, int[] choices) {
        this.instance = instance;
        this.choices = choices;
        UtilityMatrix matrix = instance.matrix();
        long[] small = new long[instance.playerCount()];
        units = new BigInteger[small.length];
        Arrays.fill(units, BigInteger.ZERO);
        for (int t = 0; t < choices.length; t++) {
            if (choices[t] < 0 || choices[t] >= instance.alternatives(t).size()) {
                throw new InputException("\"" + instance.issues().get(t) + "\" has no alternative at position "
                        + choices[t] + ". Positions count from 0.");
            }
            int option = matrix.option(t, choices[t]);
            if (option < 0) {
                continue;
            }
            if (matrix.isNarrow()) {
                matrix.addUnits(option, small);
                continue;
            }
            for (int e = matrix.firstEntry(option); e < matrix.firstEntry(option + 1); e++) {
                units[matrix.player(e)] = units[matrix.player(e)].add(matrix.units(e));
            }
        }
        if (matrix.isNarrow()) {
            Arrays.setAll(units, i -> BigInteger.valueOf(small[i]));
        }
    }

    /** From the position of the chosen alternative of each issue. */
    public static Outcome of(Instance instance, int... choices) {
        if (choices.length != instance.issueCount()) {
            throw new InputException("An outcome needs one choice for each of the " + instance.issueCount()
                    + " issues, not " + choices.length + ".");
        }
        return new Outcome(instance, choices.clone());
    }

    /** From a function that maps the position of an issue to that of its chosen alternative. */
    public static Outcome choosing(Instance instance, IntUnaryOperator choice) {
        return new Outcome(
                instance, IntStream.range(0, instance.issueCount()).map(choice).toArray());
    }

    /** From the name of the chosen alternative of each issue. */
    public static Outcome of(Instance instance, Map<String, String> decisions) {
        Positions positions = new Positions(instance);
        int[] choices = new int[instance.issueCount()];
        Arrays.fill(choices, -1);
        decisions.forEach((issue, alternative) -> {
            int t = positions.issue(issue);
            if (choices[t] >= 0) {
                throw new InputException("The outcome decides \"" + issue + "\" twice. Keep one of the two.");
            }
            choices[t] = instance.alternativeIndex(t, alternative);
        });
        for (int t = 0; t < choices.length; t++) {
            if (choices[t] < 0) {
                throw new InputException(
                        "The outcome does not decide \"" + instance.issues().get(t) + "\". Add a choice for it.");
            }
        }
        return new Outcome(instance, choices);
    }

    public Instance instance() {
        return instance;
    }

    /** The position of the alternative chosen on an issue; for a good, of the player who gets it. */
    public int choice(int issue) {
        return choices[issue];
    }

    public String choice(String issue) {
        return chosenName(instance.issueIndex(issue));
    }

    public int[] choices() {
        return choices.clone();
    }

    /** Each issue with its chosen alternative, in input order. */
    public Map<String, String> decisions() {
        Map<String, String> decisions = new LinkedHashMap<>();
        for (int t = 0; t < choices.length; t++) {
            decisions.put(instance.issues().get(t), chosenName(t));
        }
        return Collections.unmodifiableMap(decisions);
    }

    public BigFraction utility(int player) {
        return instance.matrix().worth(player, units[player]);
    }

    public BigFraction utility(String player) {
        return utility(instance.playerIndex(player));
    }

    public List<BigFraction> utilities() {
        return IntStream.range(0, units.length).mapToObj(this::utility).toList();
    }

    /** A player's utility as a multiple of her {@link UtilityMatrix#unit}. For algorithms; not promised to users. */
    public BigInteger units(int player) {
        return units[player];
    }

    /** The sum of all utilities, each times its player's weight. */
    public BigFraction welfare() {
        return weightedUtilities().stream().reduce(BigFraction.ZERO, BigFraction::add);
    }

    private List<BigFraction> weightedUtilities() {
        return instance.weights().areOnes()
                ? utilities()
                : IntStream.range(0, units.length)
                        .mapToObj(i -> utility(i).multiply(instance.weight(i)))
                        .toList();
    }

    /** What the terms of each of the instance's constraints add up to, by its name. */
    public Map<String, BigFraction> sums() {
        Map<String, BigFraction> sums = new LinkedHashMap<>();
        instance.sums().forEach(sum -> sums.put(sum.constraint.name(), sum.under(this)));
        return Collections.unmodifiableMap(sums);
    }

    /** The constraints that it does not meet. */
    public List<Constraint> broken() {
        return instance.sums().stream()
                .filter(sum -> !sum.constraint.allows(sum.under(this)))
                .map(sum -> sum.constraint)
                .toList();
    }

    public boolean isFeasible() {
        return !instance.isConstrained() || broken().isEmpty();
    }

    /** The same for display: past a denominator of 300 digits it is rounded, at 150 decimals. Not promised to users. */
    public BigFraction roundedWelfare() {
        BigInteger grain = BigInteger.ONE.shiftLeft(500);
        BigFraction sum = BigFraction.ZERO;
        for (BigFraction next : weightedUtilities()) {
            boolean exact = sum.getDenominator().bitLength() <= 1000;
            sum = next.add(exact ? sum : BigFraction.of(Fractions.floor(sum.multiply(grain)), grain));
        }
        return sum;
    }

    /** How many players have a positive utility. */
    public int served() {
        return (int) Arrays.stream(units).filter(u -> u.signum() > 0).count();
    }

    /** The product of the positive utilities, whatever the weights. */
    public BigFraction nashProduct() {
        BigInteger above = BigInteger.ONE;
        BigInteger below = BigInteger.ONE;
        for (BigFraction utility : utilities()) {
            if (utility.signum() > 0) {
                above = above.multiply(utility.getNumerator());
                below = below.multiply(utility.getDenominator());
            }
        }
        return BigFraction.of(above, below);
    }

    /** Whether this is as good as the other for everyone, and better for someone. Each counts in its own instance. */
    public boolean dominates(Outcome other) {
        if (instance.matrix() != other.instance.matrix()) {
            if (!instance.players().equals(other.instance.players())) {
                throw new InputException("Outcomes can be compared only if their instances have the same players.");
            }
            // A player's unit differs between instances, so the counts of units below cannot be compared.
            int[] order = IntStream.range(0, units.length)
                    .map(i -> utility(i).compareTo(other.utility(i)))
                    .toArray();
            return IntStream.of(order).allMatch(sign -> sign >= 0)
                    && IntStream.of(order).anyMatch(sign -> sign > 0);
        }
        return IntStream.range(0, units.length).allMatch(i -> units[i].compareTo(other.units[i]) >= 0)
                && !Arrays.equals(units, other.units);
    }

    /** A copy with one decision changed. */
    public Outcome with(int issue, int alternative) {
        int[] changed = choices();
        changed[issue] = alternative;
        return new Outcome(instance, changed);
    }

    /** A copy with one decision changed. */
    public Outcome with(String issue, String alternative) {
        int t = instance.issueIndex(issue);
        return with(t, instance.alternativeIndex(t, alternative));
    }

    private String chosenName(int issue) {
        return instance.alternatives(issue).get(choices[issue]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outcome that && Arrays.equals(choices, that.choices) && instance.equals(that.instance);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(choices);
    }

    @Override
    public String toString() {
        return Listing.of(choices.length, t -> instance.issues().get(t) + ": " + chosenName(t));
    }
}
