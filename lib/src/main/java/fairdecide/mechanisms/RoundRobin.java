package fairdecide.mechanisms;

import fairdecide.axioms.Requirement;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Tops;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Players take turns; each takes the undecided issue with her highest top and picks her best alternative. Ties go to
 * the first in input order. She keeps a good even if it is worth 0 to her. Theorem 1 of Conitzer, Freeman and Shah.
 */
final class RoundRobin extends BuiltIn {
    private final List<String> order;

    /** The named players go first, in that order, and the others follow in input order. */
    RoundRobin(List<String> order) {
        super("round-robin");
        this.order = List.copyOf(order);
    }

    @Override
    Result run(Instance instance, Budget budget) {
        Deadline clock = budget.start();
        int[] turns = turns(instance);
        Tops tops = instance.tops();
        int[] choices = new int[instance.issueCount()];
        boolean[] decided = new boolean[choices.length];
        int[] rank = new int[turns.length];
        int firstOpen = 0;
        for (int turn = 0; turn < choices.length; turn++) {
            int player = turns[turn % turns.length];
            while (rank[player] < tops.count(player) && decided[tops.issue(player, rank[player])]) {
                rank[player]++;
            }
            while (decided[firstOpen]) {
                firstOpen++;
            }
            int issue = rank[player] < tops.count(player) ? tops.issue(player, rank[player]) : firstOpen;
            decided[issue] = true;
            choices[issue] = instance.favourite(player, issue);
        }
        return Result.exact(this, Outcome.of(instance, choices), clock);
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
    public List<Requirement> guarantees(Instance instance) {
        return Requirement.parse(instance.isGoods() ? "prop1,rrs,pps,ef1" : "prop1,rrs,pps");
    }
}
