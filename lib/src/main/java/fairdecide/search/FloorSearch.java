package fairdecide.search;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers questions of {@link Floors}: tree search and repair take turns, and CP-SAT joins in if they take long. */
final class FloorSearch {
    static final long NO_LIMIT = Long.MAX_VALUE;
    /** The effort for a question that is asked only in the hope of a short cut. */
    static final long HOPEFUL_EFFORT = 3_000_000;

    private static final long FIRST_TURN = 200_000;
    private static final long LONGEST_TURN = 20_000_000;
    private static final double REPAIR_PART = 0.2;
    /** Some seconds of our own search; it wins on most questions, and needs no native library. */
    private static final long SAT_AFTER = 4_000_000_000L;

    private static final double WORK_PER_SAT_SECOND = 4e9;

    /** Entries visited, over all questions so far. */
    long work;

    private final Deadline deadline;
    private final Supplier<String> status;

    FloorSearch(Deadline deadline, Supplier<String> status) {
        this.deadline = deadline;
        this.status = status;
    }

    /** Looks for one choice, starting from a hint, for at most about this much work. */
    Answer find(Floors floors, int[] hint, long effort) {
        FloorGoal goal = new FloorGoal(floors, choice -> true);
        BranchAndBound<FloorGoal> tree = tree(floors, goal, new Symmetry(floors.problem, false));
        Answer answer = find(floors, hint, effort, tree);
        work += tree.work();
        return answer;
    }

    private Answer find(Floors floors, int[] hint, long effort, BranchAndBound<FloorGoal> tree) {
        FloorGoal goal = tree.first.goal;
        Node root = new Node(floors.problem, hint);
        if (!root.compact() || !tree.first.survey(root, 0) || goal.isMet()) {
            return answer(goal, true);
        }
        Repair repair = new Repair(floors, root, hint);
        tree.start(root.copy());
        long solverTurn = SAT_AFTER;
        for (long turn = FIRST_TURN;
                tree.work() < effort && !tree.mustStop();
                turn = Math.min(2 * turn, LONGEST_TURN)) {
            repair.run((long) (turn * REPAIR_PART), goal);
            tree.advance(turn, () -> deadline.report(status));
            if (tree.isFinished()) {
                return answer(goal, true);
            }
            if (tree.work() >= solverTurn && CpSat.suits(floors.problem) && !deadline.isOver()) {
                Answer answer = new CpSat(floors, root).solve(solverTurn / WORK_PER_SAT_SECOND, deadline);
                if (answer.decided) {
                    return answer;
                }
                solverTurn *= 4;
            }
        }
        return Answer.UNKNOWN;
    }

    /** Shows the visitor every choice that meets the floors, some more than once, until it says yes to one. */
    Answer visit(Floors floors, Predicate<int[]> isLast) {
        BranchAndBound<FloorGoal> tree = startListing(floors, null, isLast);
        tree.advance(NO_LIMIT, () -> deadline.report(status));
        return answer(tree.first.goal, tree.isFinished());
    }

    /**
     * Collects the choices that meet the floors, up to symmetry and cut to their first issues, in a thread-safe set.
     * The answer is decided if they are all there.
     */
    Answer list(Floors floors, int issues, int most, Set<int[]> listed, long effort) {
        BranchAndBound<FloorGoal> tree = startListing(floors, new Symmetry(floors.problem, false), choice -> {
            listed.add(Arrays.copyOf(choice, issues));
            return false;
        });
        while (!tree.isFinished() && !tree.mustStop() && tree.work() < effort && listed.size() < most) {
            tree.advance(Math.min(effort, BranchAndBound.ROUND), () -> deadline.report(status));
        }
        work += tree.work();
        return answer(tree.first.goal, tree.isFinished());
    }

    private BranchAndBound<FloorGoal> startListing(
            Floors floors, @Nullable Symmetry symmetry, Predicate<int[]> isLast) {
        FloorGoal goal = new FloorGoal(floors, isLast);
        BranchAndBound<FloorGoal> tree = tree(floors, goal, symmetry);
        Node root = new Node(floors.problem, floors.problem.bestResponse(new double[floors.problem.rows]));
        if (root.compact()) {
            tree.start(root);
        }
        return tree;
    }

    private BranchAndBound<FloorGoal> tree(Floors floors, FloorGoal goal, @Nullable Symmetry symmetry) {
        // Stating a question takes about this many passes over it.
        work += 10L * floors.problem.entries() + 100L * floors.problem.rows;
        return new BranchAndBound<>(floors.problem, goal, symmetry, deadline);
    }

    private static Answer answer(FloorGoal goal, boolean finished) {
        return goal.found != null ? Answer.of(goal.found) : finished ? Answer.NONE : Answer.UNKNOWN;
    }
}
