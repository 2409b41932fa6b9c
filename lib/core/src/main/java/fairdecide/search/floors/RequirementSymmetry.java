package fairdecide.search.floors;

import fairdecide.model.Tops;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.tree.Symmetry;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The symmetry of a search for Prop1 or envy-freeness. These axioms also depend on what a player did not get, so the
 * usual symmetry is too generous. Here two issues are symmetric only if their removed options are identical too. Two
 * identical players are symmetric only while the same goods are open to both and neither holds one.
 */
final class RequirementSymmetry extends Symmetry {
    private final Reduction reduction;
    private final Problem problem;
    /**
     * In a division of goods, a number for each player that is equal for players with the same values, floor and
     * weight. It is empty under constraints, which may tell any two players apart.
     */
    private final int[] kinds;

    RequirementSymmetry(Reduction reduction, Floors floors, IntFunction<BigInteger> floor) {
        super(floors.problem);
        this.reduction = reduction;
        problem = floors.problem;
        Tops tops = reduction.instance.tops();
        Map<List<?>, Integer> first = new HashMap<>();
        kinds = new int
                [reduction.instance.isGoods() && reduction.constraints.isEmpty()
                        ? reduction.instance.playerCount()
                        : 0];
        for (int i = 0; i < kinds.length; i++) {
            List<Object> key = new ArrayList<>(List.of(floor.apply(i), reduction.instance.weight(i)));
            for (int rank = 0; rank < tops.count(i); rank++) {
                Collections.addAll(key, tops.issue(i, rank), tops.units(i, rank));
            }
            kinds[i] = first.computeIfAbsent(key, fresh -> first.size());
        }
    }

    @Override
    protected int[] symmetricSlots(Node node, int issue, int slot) {
        int holder = reduction.instanceAlternative(node.option[slot]);
        return IntStream.range(node.start[issue], node.start[issue + 1])
                .filter(at -> at == slot || areAlike(node, holder, reduction.instanceAlternative(node.option[at])))
                .toArray();
    }

    private boolean areAlike(Node node, int player, int other) {
        if (kinds.length == 0 || kinds[player] != kinds[other]) {
            return false;
        }
        boolean[] allowed = node.allowed();
        int[] lead = new int[problem.issues];
        for (int option = 0; option < allowed.length; option++) {
            int holder = allowed[option] ? reduction.instanceAlternative(option) : -1;
            lead[problem.issueOf[option]] += holder == player ? 1 : holder == other ? -1 : 0;
        }
        return IntStream.of(lead).allMatch(difference -> difference == 0);
    }

    @Override
    protected boolean areIdenticalIssues(Node node, int issue, int other) {
        int[] first = problem.firstOption;
        int t = node.issue(issue);
        int otherIssue = node.issue(other);
        return super.areIdenticalIssues(node, issue, other)
                && first[t + 1] - first[t] == first[otherIssue + 1] - first[otherIssue]
                && IntStream.range(0, first[t + 1] - first[t])
                        .allMatch(k -> isSameOption(first[t] + k, first[otherIssue] + k));
    }
}
