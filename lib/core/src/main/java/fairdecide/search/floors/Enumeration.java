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
 * Enumerates all the solutions of a floor problem, up to symmetry. It runs branch and bound and records each solution
 * instead of stopping at it. It gives up if there are too many.
 *
 * <p>The caller may raise the floors between rounds. A node that was pruned under lower floors has no solution under
 * higher ones either, so the search continues from its open nodes instead of starting again.
 */
public final class Enumeration {
    /** One choice can be met many times with different exemptions, so the number of visits has a limit too. */
    private static final long VISITS_PER_CHOICE = 10;

    private final FloorSearch search;
    private final Tuning tuning;
    /** The solutions of the current round. Both workers add to it. */
    private final Set<int[]> fresh = new ConcurrentSkipListSet<>(Arrays::compare);

    /** The solutions since the floors last rose. */
    private final Set<int[]> found = new TreeSet<>(Arrays::compare);

    private final AtomicLong visits = new AtomicLong();
    private final int[] hint;
    private final int issues;
    private BranchAndBound<FloorGoal> tree;

    /**
     * Prepares an enumeration.
     *
     * @param hint any choice of the floors' problem, from which the fractional solution starts
     * @param issues the number of issues to keep of each solution, which drops leximin's exemption issues
     */
    public Enumeration(FloorSearch search, Floors floors, int[] hint, int issues) {
        this.search = search;
        this.hint = hint;
        this.issues = issues;
        tuning = search.deadline.tuning();
        tree = treeFor(floors);
    }

    /**
     * Returns false once the enumeration is finished, has found too many solutions, or has used up its time or this
     * much work.
     */
    public boolean goesOn(long maxWork) {
        return tree.goesOn()
                && tree.work() < maxWork
                && found.size() < tuning.maxEnumerated()
                && visits.get() < VISITS_PER_CHOICE * tuning.maxEnumerated();
    }

    /** Searches for one round, or for this much work if that is less. Returns the solutions that were new. */
    public List<int[]> advance(long maxWork) {
        tree.advance(Math.min(maxWork, tuning.round()), search::report);
        List<int[]> added = fresh.stream().filter(found::add).toList();
        fresh.clear();
        return added;
    }

    public Set<int[]> found() {
        return found;
    }

    /**
     * Continues with floors that are at least as high in every row. The options and rows must stay the same. A solution
     * that was returned earlier is not returned again, so the caller must keep any that it still needs.
     */
    public void raise(Floors higher) {
        requireAbove(higher);
        BranchAndBound<FloorGoal> earlier = tree;
        search.conclude(earlier);
        tree = treeFor(higher);
        tree.takeOver(earlier);
        found.clear();
        visits.set(0);
    }

    /** Ends the enumeration. Returns true if every solution under the last floors has been returned, up to symmetry. */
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
        return new BranchAndBound<>(goal, new Symmetry(floors.problem), hint, search.deadline);
    }
}
