package fairdecide.mechanisms.majority;

import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Tops;
import fairdecide.model.UtilityMatrix;
import fairdecide.model.rules.Projects;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.NoOutcomeException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Computes the most that each player can get from any outcome that meets the constraints, in her units.
 *
 * <p>She gets her top on each issue that no constraint mentions. The other issues are a welfare search for her alone,
 * which is shared by players who value them alike. An election has thousands of different ballots with a few projects
 * each, so there a plain depth-first knapsack comes first. If time runs out, the sum of her tops stands in as an upper
 * bound.
 */
final class PersonalBests {
    private static final int MOST_KNAPSACK_NODES = 200_000;
    private static final int MOST_KNAPSACK_ITEMS = 500;
    private static final int MOST_COST_BITS = 45;

    final BigInteger[] best;
    /** How many players have only the upper bound. */
    int unproved;

    private final Instance instance;
    private final Tops tops;
    private final Deadline deadline;
    private final BitSet constrained = new BitSet();
    private final Map<List<BigInteger>, Optional<BigInteger>> searched = new HashMap<>();

    /** Each project's cost and, last, the budget, as whole numbers. Empty if the knapsack does not apply. */
    private final long[] money;

    private int nodes;

    PersonalBests(Instance instance, Budget budget) {
        this.instance = instance;
        tops = instance.tops();
        deadline = budget.start();
        instance.sums().forEach(sum -> IntStream.of(sum.issue).forEach(constrained::set));
        money = money(instance);
        best = new BigInteger[instance.playerCount()];
        for (int i = 0; i < best.length; i++) {
            int player = i;
            Optional<BigInteger> proved = knapsack(i).or(() -> search(player));
            best[i] = proved.orElse(tops.total(i));
            unproved += proved.isPresent() ? 0 : 1;
        }
    }

    private static long[] money(Instance instance) {
        Optional<Projects> projects = Projects.of(instance);
        if (projects.isEmpty()
                || !Projects.hasOnlyBudget(instance)
                || !instance.matrix().isNarrow()) {
            return new long[0];
        }
        List<BigFraction> amounts = new ArrayList<>(List.of(projects.get().cost));
        amounts.add(projects.get().budget);
        BigInteger common = amounts.stream().map(BigFraction::getDenominator).reduce(BigInteger.ONE, Fractions::lcm);
        List<BigInteger> whole = amounts.stream()
                .map(amount -> Fractions.floor(amount.multiply(common)))
                .toList();
        return whole.stream().allMatch(amount -> amount.bitLength() <= MOST_COST_BITS)
                ? whole.stream().mapToLong(BigInteger::longValue).toArray()
                : new long[0];
    }

    private Optional<BigInteger> knapsack(int player) {
        if (money.length == 0) {
            return Optional.empty();
        }
        long budget = money[money.length - 1];
        long cost = 0;
        for (int rank = 0; rank < tops.count(player); rank++) {
            cost += money[tops.issue(player, rank)];
        }
        if (cost <= budget) {
            return Optional.of(tops.total(player));
        }
        if (tops.count(player) > MOST_KNAPSACK_ITEMS || deadline.isOver()) {
            return Optional.empty();
        }
        long[] values = new long[tops.count(player)];
        Arrays.setAll(values, rank -> tops.units(player, rank).longValue());
        nodes = 0;
        long total = tops.total(player).longValue();
        long lost = leastLoss(player, values, 0, cost - budget, total);
        return nodes > MOST_KNAPSACK_NODES ? Optional.empty() : Optional.of(BigInteger.valueOf(total - lost));
    }

    /**
     * Returns the least value that she must give up to save the excess cost, by dropping projects from this rank on. If
     * that is not below the bound, it returns the bound.
     */
    private long leastLoss(int player, long[] values, int from, long excess, long bound) {
        if (excess <= 0) {
            return 0;
        }
        long least = bound;
        for (int rank = from; rank < values.length && ++nodes <= MOST_KNAPSACK_NODES; rank++) {
            if (values[rank] < least) {
                long rest = excess - money[tops.issue(player, rank)];
                least = values[rank] + leastLoss(player, values, rank + 1, rest, least - values[rank]);
            }
        }
        return least;
    }

    private Optional<BigInteger> search(int player) {
        UtilityMatrix matrix = instance.matrix();
        BigInteger free = tops.total(player);
        List<BigInteger> ballot = new ArrayList<>();
        for (int rank = 0; instance.isConstrained() && rank < tops.count(player); rank++) {
            int t = tops.issue(player, rank);
            if (constrained.get(t)) {
                free = free.subtract(tops.units(player, rank));
                for (int option = matrix.firstOption(t); option < matrix.firstOption(t + 1); option++) {
                    int entry = matrix.entry(player, t, matrix.alternative(option));
                    if (entry >= 0) {
                        Collections.addAll(ballot, BigInteger.valueOf(option), matrix.units(entry));
                    }
                }
            }
        }
        return ballot.isEmpty()
                ? Optional.of(free)
                : searched.computeIfAbsent(ballot, fresh -> searchAlone(player)).map(free::add);
    }

    private Optional<BigInteger> searchAlone(int player) {
        if (deadline.isOver()) {
            return Optional.empty();
        }
        try {
            Result alone =
                    Mechanisms.named("utilitarian").decide(instance.alone(player, constrained), deadline.part(0.5));
            return alone.isOptimal()
                    ? Optional.of(Fractions.floor(alone.outcome().utility(0)))
                    : Optional.empty();
        } catch (NoOutcomeException none) {
            return Optional.empty();
        }
    }
}
