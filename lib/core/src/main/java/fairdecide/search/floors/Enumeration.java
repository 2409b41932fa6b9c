package fairdecide.search.floors;

import fairdecide.search.problem.Problem;
import fairdecide.search.tree.BranchAndBound;
import fairdecide.search.tree.Symmetry;
import fairdecide.search.tree.Tuning;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Lists the choices that meet floors which rise on the way. A node closed under lower floors holds nothing new under higher ones, so
 * the tree goes on from its open nodes, where a fresh question would start again.
 */
public final class Enumeration {
    private static final long VISITS_PER_CHOICE = 10;

    private final FloorSearch search;
    private final Tuning tuning;
    /** Filled by both workers, and emptied between their rounds. */
    private final Set<int[]> fresh = new ConcurrentSkipListSet<>(Arrays::compare);

    private final Set<int[]> found = new TreeSet<>(Arrays::compare);
    private final AtomicLong visits = new AtomicLong();
    private final int[] hint;
    private final int issues;
    private BranchAndBound<FloorGoal> tree;

    public Enumeration(FloorSearch search, Floors floors, int[] hint, int issues) {
        this.search = search;
        this.hint = hint;
        this.issues = issues;
        tuning = search.deadline.tuning();
        tree = treeFor(floors);
    }

    public boolean goesOn(long maxWork) {
        return tree.goesOn()
                && tree.work() < maxWork
                && found.size() < tuning.maxEnumerated()
                && visits.get() < VISITS_PER_CHOICE * tuning.maxEnumerated();
    }

    public List<int[]> advance(long maxWork) {
        tree.advance(Math.min(maxWork, tuning.round()), search::report);
        List<int[]> added = fresh.stream().filter(found::add).toList();
        fresh.clear();
        return added;
    }

    public Set<int[]> found() {
        return found;
    }

    /** Goes on under floors that are nowhere lower, on the same options and rows. */
    public void raise(Floors higher) {
        requireAbove(higher);
        BranchAndBound<FloorGoal> earlier = tree;
        search.conclude(earlier);
        tree = treeFor(higher);
        tree.takeOver(earlier);
        found.clear();
        visits.set(0);
    }

    /** True if every choice that meets the last floors has been returned, up to symmetry. */
    public boolean finish() {
        return search.conclude(tree).decided();
    }

    private void requireAbove(Floors higher) {
        Floors now = tree.goal().floors;
        Problem problem = now.problem;
        boolean above = problem.rows == higher.problem.rows
                && Arrays.equals(problem.firstEntry, higher.problem.firstEntry)
                && Arrays.equals(problem.value, higher.problem.value);
        for (int i = 0; above && i < problem.rows; i++) {
            above = higher.exactFloor[i].compareTo(now.exactFloor[i]) >= 0;
        }
        if (!above) {
            throw new IllegalArgumentException("Floors may only rise, on the same options and rows.");
        }
    }

    private BranchAndBound<FloorGoal> treeFor(Floors floors) {
        FloorGoal goal = new FloorGoal(floors, choice -> {
            visits.incrementAndGet();
            fresh.add(Arrays.copyOf(choice, issues));
            return false;
        });
        return new BranchAndBound<>(goal, new Symmetry(floors.problem, false), hint, search.deadline);
    }
}
