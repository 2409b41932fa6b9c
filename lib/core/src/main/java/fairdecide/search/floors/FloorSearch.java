package fairdecide.search.floors;

import fairdecide.model.Instance;
import fairdecide.search.Deadline;
import fairdecide.search.Finding;
import fairdecide.search.heuristic.Repair;
import fairdecide.search.prices.DivingHeuristic;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Reduction;
import fairdecide.search.tree.BranchAndBound;
import fairdecide.search.tree.Symmetry;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves floor problems: finds a choice that gives every row at least its floor, or proves that there is none.
 *
 * <p>It alternates between branch and bound on a {@link FloorGoal} and the {@link Repair} heuristic, in turns of
 * growing length. Either may find a solution, which is checked exactly. "There is none" is said only when the tree is
 * finished.
 */
public final class FloorSearch {
    public static final long NO_LIMIT = Long.MAX_VALUE;

    private static final double FIRST_TURN_ROUNDS = 0.2;
    private static final int LONGEST_TURN_ROUNDS = 20;
    /** The work that the heuristic gets, as a fraction of the tree's. */
    private static final double REPAIR_PART = 0.2;

    /**
     * With rows for envy or constraints, the bounds say little until most goods are placed. The heuristic then gets as
     * much work as the tree.
     */
    private static final double REPAIR_PART_IF_BOUND_IS_WEAK = 1;

    /** The work spent on all the floor problems so far. */
    public long work;

    final Deadline deadline;
    private final Supplier<String> status;

    /**
     * The answer to a floor problem.
     *
     * @param decided false if the search ran out of work, time or memory
     * @param choice a solution; if it is null and the attempt is decided, it is proved that there is none
     */
    @SuppressWarnings("ArrayRecordComponent") // Attempts are never compared.
    public record Attempt(boolean decided, int @Nullable [] choice) {}

    /** The status is the line of progress that is reported during a long search. */
    public FloorSearch(Deadline deadline, Supplier<String> status) {
        this.deadline = deadline;
        this.status = status;
    }

    /**
     * Looks for a feasible outcome that gives each player at least her floor, counted in her own units. No tree is
     * needed to rule out a floor above a player's best total, or a positive floor for a player who can get nothing.
     */
    public Finding find(FeasibleSet feasible, IntFunction<BigInteger> floor) {
        Instance instance = feasible.instance;
        if (IntStream.range(0, instance.playerCount())
                .anyMatch(i -> floor.apply(i).compareTo(instance.tops().total(i)) > 0
                        || (floor.apply(i).signum() > 0
                                && feasible.narrowed.tops().count(i) == 0))) {
            return new Finding(true, null);
        }
        Reduction reduction = Reduction.of(feasible, floor);
        Attempt attempt =
                find(new Floors(reduction, floor), reduction.problem.initialChoice(reduction.count), NO_LIMIT);
        return new Finding(attempt.decided(), attempt.choice() == null ? null : reduction.outcome(attempt.choice()));
    }

    /**
     * Looks for one solution, for at most about this much work. The hint is any choice, from which the heuristics
     * start.
     */
    public Attempt find(Floors floors, int[] hint, long maxWork) {
        return find(new FloorGoal(floors, choice -> true), new Symmetry(floors.problem), hint, maxWork);
    }

    /**
     * Does the same for a goal that may ask for more than its floors. If the symmetry is null, only this thread uses
     * the goal.
     */
    Attempt find(FloorGoal goal, @Nullable Symmetry symmetry, int[] hint, long maxWork) {
        Floors floors = goal.floors;
        BranchAndBound<FloorGoal> tree = new BranchAndBound<>(goal, symmetry, hint, deadline);
        if (!tree.tightenRoot(0) || goal.isMet()) {
            return conclude(tree);
        }
        Repair repair = new Repair(floors.floor, floors.scale, tree.root, hint, floors.goods > 0);
        tree.restart();
        long round = deadline.tuning().round();
        double part = !deadline.tuning().heuristics()
                ? 0
                : floors.hasRowsWithoutPrices() ? REPAIR_PART_IF_BOUND_IS_WEAK : REPAIR_PART;
        for (long turn = 1 + (long) (FIRST_TURN_ROUNDS * round);
                tree.work() < maxWork && tree.goesOn();
                turn = Math.min(2 * turn, LONGEST_TURN_ROUNDS * round)) {
            repair.run((long) (turn * part), goal, deadline);
            tree.advance(turn, this::report);
        }
        return conclude(tree);
    }

    /**
     * Runs the {@link DivingHeuristic} on {@link LockedLevels#nextLevels}. The result is only a proposal, and may be
     * null.
     */
    public int @Nullable [] dive(Floors nextLevels, int[] hint) {
        DivingHeuristic dive =
                new DivingHeuristic(nextLevels.problem, nextLevels.knapsack(nextLevels.floor), nextLevels.ownRows);
        Node root = new Node(nextLevels.problem, hint);
        int[] found = root.compact() ? dive.run(root, deadline) : null;
        work += dive.work();
        return found;
    }

    /**
     * Passes every solution to {@code stopsAt}, some more than once, until that returns true. Symmetric solutions are
     * included.
     */
    public Attempt visit(Floors floors, Predicate<int[]> stopsAt) {
        BranchAndBound<FloorGoal> tree =
                new BranchAndBound<>(new FloorGoal(floors, stopsAt), null, floors.problem.firstOptions(), deadline);
        tree.advance(NO_LIMIT, this::report);
        return conclude(tree);
    }

    void report() {
        deadline.report(status);
    }

    Attempt conclude(BranchAndBound<FloorGoal> tree) {
        FloorGoal goal = tree.goal();
        // Building a floor problem costs about this much work besides the search.
        work += tree.work() + 10L * goal.floors.problem.entries() + 100L * goal.floors.problem.rows;
        return new Attempt(tree.isFinished(), goal.found);
    }
}
