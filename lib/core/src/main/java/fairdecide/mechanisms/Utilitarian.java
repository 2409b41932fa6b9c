package fairdecide.mechanisms;

import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Deadline;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.Welfare;
import fairdecide.search.problem.ExactSum;
import fairdecide.search.problem.FeasibleSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** Per issue the largest total utility, the first in input order on ties. On votes this is majority rule. Under constraints it is the feasible outcome with the largest total, which is NP-hard. */
final class Utilitarian extends BuiltIn {
    Utilitarian() {
        super("utilitarian", Trait.HAS_OBJECTIVE);
    }

    @Override
    String description() {
        return "the highest total: it adds up everyone's points and takes the outcome with the largest sum, whoever gets them";
    }

    @Override
    Optional<Margin> margin(Outcome own, Outcome other) {
        return Optional.of(Margin.between(total(own), total(other), Margin.Ground.TOTAL_UTILITY));
    }

    private static ExactSum.Total total(Outcome outcome) {
        Instance instance = outcome.instance();
        ExactSum sum = new ExactSum();
        for (int i = 0; i < instance.playerCount(); i++) {
            BigFraction unit = instance.matrix().unit(i);
            sum.add(
                    unit.getNumerator()
                            .multiply(outcome.units(i))
                            .multiply(instance.weights().whole(i)),
                    unit.getDenominator());
        }
        return sum.total();
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        Welfare welfare = new Welfare(feasible);
        IntUnaryOperator first = t -> welfare.best(t).findFirst().orElseThrow();
        Outcome best = Outcome.choosing(feasible.instance, first);
        return best.isFeasible()
                ? Result.exact(this, best, clock)
                : Result.of(this, welfare.bestFeasible(best, clock.remaining()), clock);
    }

    @Override
    String freeGuarantees(Instance instance) {
        return "po";
    }

    @Override
    Ties ties(TieSearch search, Outcome chosen) {
        return search.sameWelfare();
    }
}
