package fairdecide.mechanisms;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Shares;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.NashSearch;
import fairdecide.search.Solution;
import fairdecide.search.problem.FeasibleSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The variant of Algorithm 1 at the end of Section 4 of the paper: players who have their proportional share pass
 * goods towards a player who fails Prop1. It is not known to terminate, so on a repeated allocation or a dead end this
 * falls back on maximum Nash welfare, which is Prop1 and Pareto optimal too (Theorem 4).
 */
final class Prop1Po extends BuiltIn {
    /** Weights may keep changing under an allocation that comes back; this many returns count as a cycle. */
    private static final int MOST_RETURNS = 8;

    private final boolean tracing;

    private record State(Outcome outcome, List<BigFraction> relativeWeights) {}

    Prop1Po(boolean tracing) {
        super("prop1-po", Trait.TAKES_TRACE);
        this.tracing = tracing;
    }

    @Override
    Optional<String> obstacle(Instance instance) {
        return unlessPlainGoods(instance);
    }

    @Override
    String description() {
        return "weighted bids: each item goes to the highest bidder, and the bids of people who have too little are scaled up until everyone is within one item of an equal share";
    }

    @Override
    Explainer explainer(Result result, FeasibleSet feasible, Budget budget) {
        Result.Weighting weighting = result.weighting().orElseThrow();
        return weighting.fellBack()
                ? result.as(new MaxNashWelfare(), feasible).explainer(budget)
                : (issue, alternative, limit) -> new Reason.WeightedBids(weighting.weights());
    }

    /** After a fallback, any outcome of maximum Nash welfare could have come out. */
    @Override
    Verdict.Status couldGive(Outcome outcome, Result own, Budget budget) {
        boolean fellBack = own.weighting().orElseThrow().fellBack();
        return RuleCheck.tiesWith(
                outcome, fellBack ? own.as(new MaxNashWelfare(), FeasibleSet.all(own.instance())) : own);
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        Instance instance = feasible.instance;
        WeightedMarket market = new WeightedMarket(instance, tracing);
        Set<State> seen = new HashSet<>();
        Map<Outcome, Integer> visits = new LinkedHashMap<>();
        for (int iterations = 0; ; iterations++) {
            Outcome outcome = market.outcome();
            Verdict prop1 = Axioms.PROP1.check(outcome);
            List<BigFraction> weights = market.weights();
            if (prop1.holds()) {
                return new Result(
                        this, Solution.proved(outcome), clock, new Result.Weighting(weights, iterations, market.trace));
            }
            State state = new State(
                    outcome, weights.stream().map(w -> w.divide(weights.get(0))).toList());
            boolean repeated = !seen.add(state) || visits.merge(outcome, 1, Integer::sum) > MOST_RETURNS;
            if (repeated || clock.isOver() || !transfer(market, outcome, prop1)) {
                String reason = repeated ? "The state repeats" : clock.isOver() ? "Time is up" : "No good can move";
                List<String> trace = new ArrayList<>(market.trace);
                trace.add(reason + ": falling back on maximum Nash welfare.");
                Solution exact = NashSearch.maximise(instance, clock.remaining());
                return new Result(
                        this, exact, clock, new Result.Weighting(List.of(), iterations, tracing ? trace : List.of()));
            }
        }
    }

    private static boolean transfer(WeightedMarket market, Outcome outcome, Verdict prop1) {
        Shares shares = outcome.instance().shares();
        return market.transfer(
                i -> outcome.utility(i).compareTo(shares.prop(i)) >= 0,
                i -> prop1.standings().get(i).gets().compareTo(shares.prop(i)) < 0);
    }

    @Override
    String freeGuarantees(Instance instance) {
        return "prop1,po";
    }
}
