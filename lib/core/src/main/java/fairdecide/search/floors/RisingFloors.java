package fairdecide.search.floors;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.tree.BranchAndBound;
import fairdecide.search.tree.Symmetry;
import fairdecide.search.tree.Tuning;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * Lists the choices that meet floors which rise on the way. A node closed under lower floors holds nothing new under higher ones, so
 * the tree goes on from its open nodes, where a fresh question would start again.
 */
public final class RisingFloors {
    private final FloorSearch search;
    private final Tuning tuning;
    /** Filled by both workers, and emptied between their rounds. */
    private final Set<int[]> fresh = new ConcurrentSkipListSet<>(Arrays::compare);

    private final Set<int[]> sinceLastRise = new TreeSet<>(Arrays::compare);
    private BranchAndBound<FloorGoal> tree;

    public RisingFloors(FloorSearch search, Floors start, int[] hint) {
        this.search = search;
        tuning = search.deadline.tuning();
        tree = treeFor(start);
        Node root = new Node(start.problem, hint);
        if (root.compact()) {
            tree.start(root);
        }
    }

    /** False once it is finished or out of time, or if the choices are too many. */
    public boolean goesOn() {
        return !tree.isFinished() && !tree.mustStop() && sinceLastRise.size() < tuning.mostListed();
    }

    /** Searches for a round, and returns the choices that it met for the first time under these floors. */
    public List<int[]> advance() {
        tree.advance(tuning.round(), search::report);
        List<int[]> met = fresh.stream().filter(sinceLastRise::add).toList();
        fresh.clear();
        return met;
    }

    /** Goes on under floors that are nowhere lower, on the same options and rows. */
    public void raise(Floors higher) {
        requireAbove(higher);
        BranchAndBound<FloorGoal> earlier = tree;
        search.conclude(earlier);
        tree = treeFor(higher);
        tree.takeOver(earlier);
        sinceLastRise.clear();
    }

    /** True if every choice that meets the last floors has been returned, up to symmetry. */
    public boolean finish() {
        return search.conclude(tree).decided();
    }

    private void requireAbove(Floors higher) {
        Floors now = tree.first.goal.floors;
        Problem problem = now.problem;
        boolean above = problem.rows == higher.problem.rows
                && Arrays.equals(problem.firstEntry, higher.problem.firstEntry)
                && Arrays.equals(problem.value, higher.problem.value);
        for (int i = 0; above && i < problem.rows; i++) {
            above = higher.exact[i].compareTo(now.exact[i]) >= 0;
        }
        if (!above) {
            throw new IllegalArgumentException("Floors may only rise, on the same options and rows.");
        }
    }

    private BranchAndBound<FloorGoal> treeFor(Floors floors) {
        FloorGoal goal = new FloorGoal(floors, choice -> {
            fresh.add(choice);
            return false;
        });
        return new BranchAndBound<>(floors.problem, goal, new Symmetry(floors.problem, false), search.deadline);
    }
}
