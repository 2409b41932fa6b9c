package fairdecide.mechanisms;

import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.matching.TurnTies;
import fairdecide.search.matching.Turns;
import fairdecide.search.problem.FeasibleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Players take turns; each takes the undecided issue with her highest top and picks her best alternative. Ties go to
 * the first in input order. She keeps a good even if it is worth 0 to her. Theorem 1 of Conitzer, Freeman and Shah.
 */
final class RoundRobin extends BuiltIn {
    private final List<String> order;

    /** The named players go first, in that order, and the others follow in input order. */
    RoundRobin(List<String> order) {
        super("round-robin", Trait.TAKES_ORDER);
        this.order = List.copyOf(order);
    }

    @Override
    Optional<String> obstacle(Instance instance) {
        return ifConstrained(instance);
    }

    @Override
    String description() {
        return "taking turns: each person in turn picks what they value most among the things that are still undecided";
    }

    @Override
    Explainer explainer(Result result, FeasibleSet feasible, Budget budget) {
        List<Integer> players = new ArrayList<>();
        int[] turnOf = new int[feasible.instance.issueCount()];
        Outcome picked = take(feasible, (player, issue) -> {
            turnOf[issue] = players.size();
            players.add(player);
        });
        return (issue, alternative, limit) ->
                new Reason.Turn(turnOf[issue] + 1, players.get(turnOf[issue]), picked.choice(issue));
    }

    @Override
    Verdict.Status couldGive(Outcome outcome, Result own, Budget budget) {
        return outcome.equals(own.outcome())
                ? Verdict.Status.HOLDS
                : canReach(
                        outcome.instance(),
                        choices -> IntStream.range(0, choices.length)
                                .allMatch(t -> choices[t] == Turns.OPEN || choices[t] == outcome.choice(t)),
                        budget);
    }

    /** Whether some way of breaking ties passes the test at every turn. */
    Verdict.Status canReach(Instance instance, Predicate<int[]> promising, Budget budget) {
        List<Integer> players = new ArrayList<>();
        take(FeasibleSet.all(instance), (player, issue) -> players.add(player));
        return TurnTies.canReach(instance, players, promising, budget.start())
                .map(can -> can ? Verdict.Status.HOLDS : Verdict.Status.FAILS)
                .orElse(Verdict.Status.UNKNOWN);
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        return Result.exact(this, take(feasible, (player, issue) -> {}), clock);
    }

    private Outcome take(FeasibleSet feasible, Turns.Observer observer) {
        Instance instance = feasible.instance;
        int[] choices = new int[instance.issueCount()];
        Arrays.fill(choices, Turns.OPEN);
        return Turns.take(feasible, turns(instance), choices, observer);
    }

    private int[] turns(Instance instance) {
        int[] named = order.stream().mapToInt(instance::playerIndex).toArray();
        Set<Integer> seen = new HashSet<>();
        for (int player : named) {
            if (!seen.add(player)) {
                throw new InputException("The order names "
                        + Names.quoted(instance.players().get(player)) + " twice. Name each player once.");
            }
        }
        return IntStream.concat(
                        IntStream.of(named),
                        IntStream.range(0, instance.playerCount()).filter(i -> !seen.contains(i)))
                .toArray();
    }

    @Override
    String freeGuarantees(Instance instance) {
        return instance.isGoods() && !instance.isWeighted() ? "prop1,rrs,pps,ef1" : "prop1,rrs,pps";
    }
}
