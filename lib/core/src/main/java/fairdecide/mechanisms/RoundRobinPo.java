package fairdecide.mechanisms;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.ParetoSearch;
import fairdecide.search.problem.FeasibleSet;
import java.util.List;
import java.util.Optional;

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
        Outcome start = roundRobin.decide(outcome.instance(), budget).outcome();
        return outcome.dominates(start) || outcome.utilities().equals(start.utilities())
                ? Axioms.PO.check(outcome, budget).status()
                : Verdict.Status.FAILS;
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
