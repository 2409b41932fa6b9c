package fairdecide.mechanisms;

import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.Solution;
import fairdecide.search.problem.FeasibleSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Algorithm 1 of the paper (Theorem 14): PPS and Pareto optimality for goods, in O(n^2 m^2) steps.
 *
 * <p>As printed it divides by zero, and with zero values "p goods each" can contradict Pareto optimality. So a player
 * with z goods worth 0 to her has the quota max(0, p - z), and only goods that their receiver values count and move.
 * Hall's condition shows that the quotas can be met. Without zeros this is the paper's algorithm.
 */
final class PpsPo extends BuiltIn {
    private final boolean tracing;

    PpsPo(boolean tracing) {
        super("pps-po", Trait.TAKES_TRACE);
        this.tracing = tracing;
    }

    @Override
    Optional<String> obstacle(Instance instance) {
        return unlessPlainGoods(instance);
    }

    @Override
    String description() {
        return "weighted bids: each item goes to the highest bidder, and the bids of people who have too few items are scaled up until they have enough";
    }

    @Override
    Explainer explainer(Result result, FeasibleSet feasible, Budget budget) {
        Reason bids = new Reason.WeightedBids(result.weighting().orElseThrow().weights());
        return (issue, alternative, limit) -> bids;
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        Instance instance = feasible.instance;
        int goods = instance.issueCount();
        int[] quota = new int[instance.playerCount()];
        Arrays.setAll(
                quota,
                i -> Math.max(0, goods / quota.length - (goods - instance.tops().count(i))));
        WeightedMarket market = new WeightedMarket(instance, tracing);
        IntPredicate isNeedy = i -> market.count(i) < quota[i];
        int iterations = 0;
        while (IntStream.range(0, quota.length).anyMatch(isNeedy)) {
            if (clock.isOver()) {
                Solution partial = new Solution(market.outcome(), false, 1, "it is Pareto optimal, but PPS may fail");
                return new Result(
                        this, partial, clock, new Result.Weighting(market.weights(), iterations, market.trace));
            }
            if (!market.transfer(i -> market.count(i) > quota[i], isNeedy)) {
                throw new IllegalStateException("The quotas cannot be met, against Hall's condition.");
            }
            iterations++;
        }
        Result.Weighting weighting = new Result.Weighting(market.weights(), iterations, market.trace);
        return new Result(this, Solution.proved(market.outcome()), clock, weighting);
    }

    @Override
    String freeGuarantees(Instance instance) {
        return "pps,po";
    }
}
