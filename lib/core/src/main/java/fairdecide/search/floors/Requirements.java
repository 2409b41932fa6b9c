package fairdecide.search.floors;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Conditions;
import fairdecide.search.Finding;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Translates {@link Conditions} into floors for the search, and holds the exact tests that accept an outcome.
 *
 * @param isFair checks everything except Pareto optimality
 * @param dominating looks for an outcome that Pareto dominates a given one
 */
public record Requirements(
        Instance instance, Conditions conditions, Predicate<Outcome> isFair, Function<Outcome, Finding> dominating) {
    public boolean concernsEnvy() {
        return conditions.envyFree() || conditions.envyFreeUpToOne();
    }

    /**
     * Returns the highest floor that the conditions imply for a player, in her units. Prop1 implies her share minus her
     * largest top utility, and envy-freeness implies her whole proportional share.
     */
    public BigInteger floor(int player) {
        return Scoring.units(instance, player, conditions.floors().get(player))
                .max(withOneSwitch(player).subtract(instance.tops().units(player, 0)))
                .max(
                        conditions.envyFree()
                                ? Scoring.units(
                                        instance, player, instance.shares().prop(player))
                                : BigInteger.ZERO);
    }

    /**
     * Returns what a player must reach, in her units, if one issue is changed in her favour. With equal weights EF1
     * implies Prop1 (Lemma 6 of the paper).
     */
    BigInteger withOneSwitch(int player) {
        BigFraction part =
                concernsEnvy() && !instance.isWeighted() && conditions.prop1().compareTo(BigFraction.ONE) < 0
                        ? BigFraction.ONE
                        : conditions.prop1();
        return Scoring.units(instance, player, instance.shares().prop(player).multiply(part));
    }

    /**
     * Returns the floor problem for the root. It has the players' rows, and also the {@link EnvyRows} unless those
     * would be too large.
     */
    Floors floors(Reduction reduction, long maxEnvyEntries) {
        int[] player = reduction.player;
        boolean envyRows =
                concernsEnvy() && 2L * reduction.problem.entries() * instance.playerCount() <= maxEnvyEntries;
        Problem problem = envyRows ? EnvyRows.addedTo(reduction) : reduction.problem;
        BigInteger[] floors = new BigInteger[problem.rows];
        Arrays.setAll(floors, row -> {
            int i = player[EnvyRows.owner(row, player.length, problem.rows)];
            BigInteger forgiven = conditions.envyFree()
                    ? BigInteger.ZERO
                    : instance.tops().units(i, 0).multiply(instance.weights().whole(i));
            return row < player.length ? floor(i) : forgiven.negate();
        });
        return new Floors(
                reduction,
                problem,
                floors,
                (instance.isGoods() && reduction.constraints.isEmpty()) || reduction.suitsPriceBound());
    }
}
