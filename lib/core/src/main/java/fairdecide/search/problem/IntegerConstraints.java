package fairdecide.search.problem;

import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.rules.LinearSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Rewrites an instance's constraints in the form {@code sum of amounts >= floor}, with whole numbers.
 *
 * <p>Each lower or upper bound becomes one row, and an upper bound is negated. A row is multiplied by its common
 * denominator and divided by its greatest common divisor. Its floor is rounded up, which loses no outcome because the
 * sum is whole. A bound that no allowed outcome can break gets no row.
 */
public final class IntegerConstraints {
    static final IntegerConstraints NONE = new IntegerConstraints();

    /** For each row, its floor and the position in the instance of the constraint that it came from. */
    final List<BigInteger> floors = new ArrayList<>();

    final List<Integer> source = new ArrayList<>();
    /** The non-zero amounts, by issue, then alternative, then row. */
    private final Map<Integer, Map<Integer, Map<Integer, BigInteger>>> amounts = new HashMap<>();

    private IntegerConstraints() {}

    static IntegerConstraints of(FeasibleSet feasible) {
        IntegerConstraints rows = new IntegerConstraints();
        List<LinearSum> sums = feasible.instance.sums();
        for (int c = 0; c < sums.size(); c++) {
            Constraint constraint = sums.get(c).constraint;
            if (constraint.atLeast().isPresent()) {
                rows.addRow(feasible, c, 1, constraint.atLeast().get());
            }
            if (constraint.atMost().isPresent()) {
                rows.addRow(feasible, c, -1, constraint.atMost().get());
            }
        }
        return rows;
    }

    private void addRow(FeasibleSet feasible, int constraint, int sign, BigFraction bound) {
        LinearSum sum = feasible.instance.sums().get(constraint);
        BigInteger scale = sum.constraint.terms().stream()
                .map(term -> term.amount().getDenominator())
                .reduce(BigInteger.ONE, Fractions::lcm)
                .multiply(BigInteger.valueOf(sign));
        BigInteger floor = Fractions.ceiling(bound.multiply(scale));
        BigInteger[] whole = new BigInteger[sum.issue.length];
        Arrays.fill(whole, BigInteger.ZERO);
        BigInteger worst = BigInteger.ZERO;
        BigInteger best = BigInteger.ZERO;
        for (int from = 0; from < whole.length; from = sum.endOfIssue(from)) {
            int issue = sum.issue[from];
            int[] terms = IntStream.range(from, sum.endOfIssue(from))
                    .filter(k -> feasible.allows(issue, sum.alternative[k]))
                    .toArray();
            IntStream.of(terms)
                    .forEach(k -> whole[k] = Fractions.floor(sum.amount(k).multiply(scale)));
            // If every alternative has an amount, move the largest into the floor. Propagation assumes that an issue
            // can add 0.
            BigInteger offset =
                    terms.length < feasible.narrowed.alternatives(issue).size()
                            ? BigInteger.ZERO
                            : IntStream.of(terms)
                                    .mapToObj(k -> whole[k])
                                    .max(BigInteger::compareTo)
                                    .orElseThrow();
            IntStream.of(terms).forEach(k -> whole[k] = whole[k].subtract(offset));
            floor = floor.subtract(offset);
            worst = worst.add(IntStream.of(terms).mapToObj(k -> whole[k]).reduce(BigInteger.ZERO, BigInteger::min));
            best = best.add(IntStream.of(terms).mapToObj(k -> whole[k]).reduce(BigInteger.ZERO, BigInteger::max));
        }
        if (worst.compareTo(floor) >= 0) {
            return;
        }
        BigInteger common =
                Stream.of(whole).reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
        for (int k = 0; k < whole.length; k++) {
            if (whole[k].signum() != 0) {
                amounts.computeIfAbsent(sum.issue[k], fresh -> new HashMap<>())
                        .computeIfAbsent(sum.alternative[k], fresh -> new TreeMap<>())
                        .put(floors.size(), whole[k].divide(common));
            }
        }
        // A floor that no outcome reaches is lowered to 1 above the best sum. It stays out of reach, and stays a small
        // number.
        floors.add(Fractions.ceiling(BigFraction.of(floor.min(best.add(common)), common)));
        source.add(constraint);
    }

    /** Whether there are no rows, so that every outcome within the pins and bans is feasible. */
    public boolean isEmpty() {
        return floors.isEmpty();
    }

    public boolean involve(int issue) {
        return !amounts.isEmpty() && amounts.containsKey(issue);
    }

    /** Returns an alternative's amounts by row, in ascending order of row. */
    public Map<Integer, BigInteger> of(int issue, int alternative) {
        return involve(issue) ? amounts.getOrDefault(issue, Map.of()).getOrDefault(alternative, Map.of()) : Map.of();
    }

    /** Whether {@code alternative} adds at least as much as {@code other} to every row. */
    boolean cover(int issue, int alternative, int other) {
        if (!involve(issue)) {
            return true;
        }
        Map<Integer, BigInteger> own = of(issue, alternative);
        Map<Integer, BigInteger> others = of(issue, other);
        return Stream.concat(own.keySet().stream(), others.keySet().stream())
                .allMatch(row ->
                        own.getOrDefault(row, BigInteger.ZERO).compareTo(others.getOrDefault(row, BigInteger.ZERO))
                                >= 0);
    }

    /** Whether some row's amounts are too large to be added up exactly in doubles. */
    boolean areWide() {
        BigInteger[] total = new BigInteger[floors.size()];
        Arrays.fill(total, BigInteger.ZERO);
        amounts.values()
                .forEach(issue -> issue.values()
                        .forEach(own -> own.forEach((row, amount) -> total[row] = total[row].add(amount.abs()))));
        return Stream.of(total).anyMatch(sum -> sum.bitLength() > 51);
    }
}
