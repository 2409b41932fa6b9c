package fairdecide.search;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Floors on OR-Tools' CP-SAT, which reasons in whole numbers. Its native library loads when this is first used. */
final class CpSat {
    /** Larger models take CP-SAT longer to load than a time limit may be overrun. */
    private static final int MOST_ENTRIES = 500_000;

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    final CpModel model;
    /** Per option, whether it is chosen. */
    final BoolVar[] chosen;
    /** Per row, its total. */
    final LinearExprBuilder[] totals;

    private final Floors floors;

    CpSat(Floors floors, Node node) {
        Loader.loadNativeLibraries();
        this.floors = floors;
        Problem problem = floors.problem;
        model = new CpModel();
        chosen = new BoolVar[problem.options()];
        Arrays.setAll(chosen, option -> model.newBoolVar(""));
        totals = new LinearExprBuilder[problem.rows];
        Arrays.setAll(totals, i -> LinearExpr.newBuilder());
        boolean[] open = node.allowed();
        for (int option = 0; option < chosen.length; option++) {
            if (!open[option]) {
                model.addEquality(chosen[option], 0);
            }
            for (int e = problem.firstEntry[option]; open[option] && e < problem.firstEntry[option + 1]; e++) {
                totals[problem.row[e]].addTerm(chosen[option], (long) problem.value[e]);
            }
        }
        for (int t = 0; t < problem.issues; t++) {
            model.addExactlyOne(Arrays.copyOfRange(chosen, problem.firstOption[t], problem.firstOption[t + 1]));
        }
        for (int i = 0; i < totals.length; i++) {
            model.addGreaterOrEqual(totals[i], (long) floors.least[i]);
        }
    }

    static boolean suits(Problem problem) {
        // CP-SAT refuses a constraint whose terms could add up to more than a long holds.
        return !problem.isWide()
                && problem.entries() <= MOST_ENTRIES
                && Arrays.stream(problem.largest).allMatch(largest -> largest * problem.options() < 0x1p60);
    }

    /**
     * Searches on one thread, so that the answer is repeatable.
     *
     * @param effort in CP-SAT's deterministic seconds
     */
    Answer solve(double effort, Deadline deadline) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setLinearizationLevel(2)
                .setMaxDeterministicTime(effort)
                .setMaxTimeInSeconds(deadline.remaining().seconds())
                // Its own handler would abort the JVM on Ctrl-C.
                .setCatchSigintSignal(false);
        CompletableFuture<CpSolverStatus> running = new CompletableFuture<>();
        BranchAndBound.SECOND_CORE.execute(() -> {
            while (!running.isDone()) {
                if (deadline.isOver()) {
                    solver.stopSearch();
                }
                LockSupport.parkNanos(POLL_NANOS);
            }
        });
        CpSolverStatus status = CpSolverStatus.UNKNOWN;
        try {
            status = solver.solve(model);
        } finally {
            running.complete(status);
        }
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return status == CpSolverStatus.INFEASIBLE ? Answer.NONE : Answer.UNKNOWN;
        }
        int[] choice = new int[floors.problem.issues];
        for (int option = 0; option < chosen.length; option++) {
            if (solver.booleanValue(chosen[option])) {
                choice[floors.problem.issueOf[option]] = option;
            }
        }
        return floors.areMetBy(choice) ? Answer.of(choice) : Answer.UNKNOWN;
    }
}
