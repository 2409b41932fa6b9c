package fairdecide.search.floors;

import fairdecide.search.problem.Node;
import fairdecide.search.tree.BranchAndBound;
import fairdecide.search.tree.Symmetry;
import fairdecide.search.tree.Tuning;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;

/**
 * Lists the choices that meet floors which rise on the way. A node closed under lower floors holds nothing new under higher ones, so
 * the tree goes on from its open nodes, where a fresh question would start again.
 */
public final class RisingFloors {
    private final FloorSearch search;
    private final Function<int[], Optional<Floors>> visitor;
    /** Filled by both workers, and emptied between their rounds. */
    private final Set<int[]> fresh = new ConcurrentSkipListSet<>(Arrays::compare);

    private final Set<int[]> sinceLastRise = new ConcurrentSkipListSet<>(Arrays::compare);

    /** The visitor may answer a choice with floors that are nowhere lower than the last, on the same options and rows. */
    public RisingFloors(FloorSearch search, Function<int[], Optional<Floors>> visitor) {
        this.search = search;
        this.visitor = visitor;
    }

    /** True if the visitor has seen, up to symmetry, every choice that meets the last floors. It gives up if they are many. */
    public boolean list(Floors start, int[] hint) {
        Tuning tuning = search.deadline.tuning();
        BranchAndBound<FloorGoal> tree = treeFor(start);
        Node root = new Node(start.problem, hint);
        if (root.compact()) {
            tree.start(root);
        }
        while (!tree.isFinished() && !tree.mustStop() && sinceLastRise.size() < tuning.mostListed()) {
            tree.advance(tuning.round(), search::report);
            Optional<Floors> higher = showFresh();
            if (higher.isPresent()) {
                BranchAndBound<FloorGoal> earlier = tree;
                search.conclude(earlier);
                tree = treeFor(higher.get());
                tree.takeOver(earlier);
                sinceLastRise.clear();
            }
        }
        return search.conclude(tree).decided();
    }

    private Optional<Floors> showFresh() {
        Optional<Floors> highest = Optional.empty();
        for (int[] choice : fresh) {
            Optional<Floors> higher = sinceLastRise.add(choice) ? visitor.apply(choice) : Optional.empty();
            highest = higher.isPresent() ? higher : highest;
        }
        fresh.clear();
        return highest;
    }

    private BranchAndBound<FloorGoal> treeFor(Floors floors) {
        FloorGoal goal = new FloorGoal(floors, choice -> {
            fresh.add(choice);
            return false;
        });
        return new BranchAndBound<>(floors.problem, goal, new Symmetry(floors.problem, false), search.deadline);
    }
}
