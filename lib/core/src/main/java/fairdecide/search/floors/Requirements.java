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
 * {@link Conditions} in the terms of the searches.
 *
 * @param isFair checks all the conditions but Pareto optimality, exactly
 * @param dominating looks for an outcome that dominates a given one
 */
public record Requirements(
        Instance instance, Conditions conditions, Predicate<Outcome> isFair, Function<Outcome, Finding> dominating) {
    public boolean concernsEnvy() {
        return conditions.envyFree() || conditions.envyFreeUpToOne();
    }

    /** Each condition implies a floor, which is what the bounds work with. */
    public BigInteger floor(int player) {
        return Scoring.units(instance, player, conditions.floors().get(player))
                .max(withOneSwitch(player).subtract(instance.tops().units(player, 0)))
                .max(
                        conditions.envyFree()
                                ? Scoring.units(
                                        instance, player, instance.shares().prop(player))
                                : BigInteger.ZERO);
    }

    /** What a player must have with her best switch, in her units. Without weights, EF1 implies Prop1 (Lemma 6). */
    BigInteger withOneSwitch(int player) {
        BigFraction part =
                concernsEnvy() && !instance.isWeighted() && conditions.prop1().compareTo(BigFraction.ONE) < 0
                        ? BigFraction.ONE
                        : conditions.prop1();
        return Scoring.units(instance, player, instance.shares().prop(player).multiply(part));
    }

    /** The players' floors, then those of the {@link EnvyRows} if there is room for them. */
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
