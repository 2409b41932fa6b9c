package fairdecide.mechanisms;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.ParetoSearch;
import fairdecide.search.matching.Turns;
import fairdecide.search.problem.FeasibleSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Round robin, then Pareto improvements until none is left (Section 3 of the paper). Prop1 may be lost on the way. */
final class RoundRobinPo extends BuiltIn {
    private final RoundRobin roundRobin;

    RoundRobinPo(List<String> order) {
        super("round-robin-po", Trait.TAKES_ORDER);
        roundRobin = new RoundRobin(order);
    }

    @Override
    Optional<String> obstacle(Instance instance) {
        return ifConstrained(instance);
    }

    @Override
    String description() {
        return "taking turns, then improving: each person in turn picks what they value most, and then changes are made for as long as they help someone and hurt nobody";
    }

    @Override
    Explainer explainer(Result result, FeasibleSet feasible, Budget budget) {
        return roundRobin.explainer(result, feasible, budget);
    }

    /** The rule does not say which improvements to make, so it can end at any Pareto optimal one. */
    @Override
    Verdict.Status couldGive(Outcome outcome, Result own, Budget budget) {
        Verdict.Status efficient = Axioms.PO.check(outcome, budget).status();
        if (efficient == Verdict.Status.FAILS) {
            return efficient;
        }
        Instance instance = outcome.instance();
        Predicate<int[]> givesNobodyMore = choices -> IntStream.range(0, instance.playerCount())
                .allMatch(i -> IntStream.range(0, choices.length)
                                .filter(t -> choices[t] != Turns.OPEN)
                                .mapToObj(t -> instance.utility(i, t, choices[t]))
                                .reduce(BigFraction.ZERO, BigFraction::add)
                                .compareTo(outcome.utility(i))
                        <= 0);
        Verdict.Status improves = givesNobodyMore.test(
                        roundRobin.decide(instance, budget).outcome().choices())
                ? Verdict.Status.HOLDS
                : roundRobin.canReach(instance, givesNobodyMore, budget);
        return improves == Verdict.Status.HOLDS ? efficient : improves;
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        return Result.of(
                this,
                ParetoSearch.improve(feasible, roundRobin.run(feasible, clock).outcome(), clock.remaining()),
                clock);
    }

    @Override
    String freeGuarantees(Instance instance) {
        return instance.isWeighted() ? "rrs,pps,po" : "prop1:1/2,rrs,pps,po";
    }
}
