package fairdecide.search;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** {@link Conditions} on CP-SAT. Pareto optimality is not stated; dominated outcomes are cut off as they turn up. */
final class ConditionModel {
    private final Reduction reduction;
    private final Problem problem;
    private final Instance instance;
    private final CpSat solver;

    ConditionModel(Reduction reduction, Floors floors, Conditions conditions) {
        this.reduction = reduction;
        problem = reduction.problem;
        instance = reduction.instance;
        solver = new CpSat(floors, new Node(problem, new int[0]));
        for (int row = 0; row < problem.rows; row++) {
            if (conditions.prop1().signum() > 0) {
                requireProp1(row, conditions.prop1());
            }
            if (conditions.concernsEnvy()) {
                forbidEnvy(row, !conditions.envyFree());
            }
        }
    }

    Answer solve(Deadline deadline) {
        return solver.solve(Double.POSITIVE_INFINITY, deadline);
    }

    /** Leaves only outcomes that are better for someone, or the same for everyone. */
    void excludeDominatedBy(Outcome outcome) {
        BoolVar[] escapes = new BoolVar[problem.rows + 1];
        BoolVar same = solver.model.newBoolVar("");
        escapes[problem.rows] = same;
        for (int row = 0; row < problem.rows; row++) {
            long units = outcome.units(reduction.player[row]).longValueExact();
            escapes[row] = solver.model.newBoolVar("");
            solver.model.addGreaterThan(solver.totals[row], units).onlyEnforceIf(escapes[row]);
            solver.model.addEquality(solver.totals[row], units).onlyEnforceIf(same);
        }
        solver.model.addBoolOr(escapes);
    }

    private void requireProp1(int row, BigFraction part) {
        int player = reduction.player[row];
        List<LinearArgument> gains = new ArrayList<>();
        for (int t = 0; t < problem.issues; t++) {
            int issue = reduction.instanceIssue(t);
            LinearExprBuilder gain =
                    LinearExpr.newBuilder().add(units(player, issue, instance.favourite(player, issue)));
            for (int option = problem.firstOption[t]; option < problem.firstOption[t + 1]; option++) {
                gain.addTerm(solver.chosen[option], -units(player, issue, reduction.instanceAlternative(option)));
            }
            gains.add(gain);
        }
        BigFraction owed = part.multiply(instance.shares().prop(player))
                .divide(instance.matrix().unit(player));
        solver.model.addGreaterOrEqual(
                LinearExpr.newBuilder().add(solver.totals[row]).add(largest(row, gains)),
                Fractions.ceiling(owed).longValueExact());
    }

    private void forbidEnvy(int row, boolean upToOne) {
        int player = reduction.player[row];
        List<List<LinearArgument>> bundles = new ArrayList<>();
        instance.players().forEach(name -> bundles.add(new ArrayList<>()));
        for (int option = 0; option < problem.options(); option++) {
            long value = units(player, reduction.instanceIssue(problem.issueOf[option]), player);
            if (value > 0 && reduction.instanceAlternative(option) != player) {
                bundles.get(reduction.instanceAlternative(option)).add(LinearExpr.term(solver.chosen[option], value));
            }
        }
        for (List<LinearArgument> bundle : bundles) {
            if (!bundle.isEmpty()) {
                LinearExprBuilder own = LinearExpr.newBuilder().add(solver.totals[row]);
                solver.model.addGreaterOrEqual(
                        upToOne ? own.add(largest(row, bundle)) : own,
                        LinearExpr.sum(bundle.toArray(LinearArgument[]::new)));
            }
        }
    }

    private IntVar largest(int row, List<LinearArgument> terms) {
        IntVar largest = solver.model.newIntVar(0, (long) problem.largest[row], "");
        solver.model.addMaxEquality(largest, terms);
        return largest;
    }

    private long units(int player, int issue, int alternative) {
        UtilityMatrix matrix = instance.matrix();
        int entry = matrix.entry(player, issue, alternative);
        return entry < 0 ? 0 : matrix.narrowUnits(entry);
    }
}
