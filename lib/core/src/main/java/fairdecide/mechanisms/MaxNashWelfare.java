package fairdecide.mechanisms;

import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.search.Deadline;
import fairdecide.search.NashSearch;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.welfare.Powers;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Serves as many players as possible, then maximises the product of their utilities. Where the paper takes any largest
 * set of players, this takes the best across all of them. With weights it serves the most weight, and each utility is raised to its weight. Theorems 4, 8 and 10. NP-hard.
 */
final class MaxNashWelfare extends BuiltIn {
    MaxNashWelfare() {
        super("mnw", Trait.HAS_OBJECTIVE, Trait.IGNORES_SCALES, Trait.SERVES_AT_ANY_COST);
    }

    @Override
    String description() {
        return "maximum Nash welfare: it works out each person's total of points, multiplies those totals together, and takes the outcome with the highest result. "
                + "Multiplying protects whoever has least: going from 1 to 2 doubles the result, while going from 50 to 51 hardly changes it. "
                + "If some people have to get nothing, the rule makes them as few as it can, and multiplies the others";
    }

    @Override
    Optional<Margin> margin(Outcome own, Outcome other) {
        Instance instance = own.instance();
        Powers ownOverOther = new Powers();
        BigInteger served = BigInteger.ZERO;
        BigInteger lost = BigInteger.ZERO;
        double logarithm = 0;
        for (int i = 0; i < instance.playerCount(); i++) {
            BigInteger weight = instance.weights().whole(i);
            served = own.units(i).signum() > 0 ? served.add(weight) : served;
            if (!own.units(i).equals(other.units(i))) {
                lost = lost.add(weight.multiply(BigInteger.valueOf(
                        own.units(i).signum() - other.units(i).signum())));
                BigFraction quotient = factor(own, i).divide(factor(other, i));
                ownOverOther.multiply(quotient.getNumerator(), weight);
                ownOverOther.multiply(quotient.getDenominator(), weight.negate());
                logarithm += instance.weights().part(i).doubleValue() * Fractions.log(quotient);
            }
        }
        if (lost.signum() != 0) {
            return Optional.of(Margin.outright(lost.signum(), Margin.Ground.PLAYERS_SERVED));
        }
        int order = Integer.signum(ownOverOther.compareToOne());
        double mean = logarithm * Ratio.of(instance.weights().total, served).doubleValue();
        // Rounding must not give the fraction another sign than the exact order has.
        double fraction = order == 0 ? 0 : order * Math.max(Double.MIN_NORMAL, order * -Math.expm1(-mean));
        return Optional.of(new Margin(order, Margin.Ground.GEOMETRIC_MEAN, OptionalDouble.of(fraction)));
    }

    /** A player who gets nothing is left out of the product. */
    private static BigFraction factor(Outcome outcome, int player) {
        return outcome.units(player).signum() == 0 ? BigFraction.ONE : outcome.utility(player);
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        return Result.of(this, NashSearch.maximise(feasible, clock.remaining()), clock);
    }

    @Override
    String freeGuarantees(Instance instance) {
        if (instance.isWeighted()) {
            return "po";
        }
        int n = instance.playerCount();
        if (!instance.isGoods()) {
            return "prop1,rrs:1/" + n + ",pps:1/" + n + ",po";
        }
        // Theorem 10's bound is the larger up to three players. docs/nash-and-rrs.md proves the other.
        String rrs = n <= 3 ? n + "/" + (2 * n - 1) : "123/208";
        return "prop1,rrs:" + rrs + ",pps,po,ef1";
    }

    @Override
    Ties ties(TieSearch search, Outcome chosen) {
        return search.sameNashWelfare();
    }
}
