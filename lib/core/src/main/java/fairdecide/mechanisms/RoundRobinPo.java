package fairdecide.mechanisms;

import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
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
