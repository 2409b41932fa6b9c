package scripts.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Shares;
import fairdecide.model.UtilityMatrix;
import fairdecide.model.rules.Projects;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Reduction;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The integer programs that other tools use, on a general solver with a zero gap. For MNW it is that of Caragiannis et
 * al. (EC 2016), after a program that finds how many players can be served. For leximin it is Ogryczak and Sliwinski's. For harmonic welfare it has a variable for each whole step of each player.
 */
final class Textbook {
    static final List<String> SOLVERS = List.of("HIGHS", "SCIP");
    private static final double LEVEL_SLACK = 1e-5;
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** The MNW program has a constraint for every other unit of utility. */
    private static final int MOST_UNITS = 1_000_000;

    private final Instance instance;
    private final UtilityMatrix matrix;
    private final MPSolver solver;
    private final Deadline deadline;
    private final MPVariable[] chosen;
    /** Per player, how many she stands for: under a budget, equal ballots are merged into the first. */
    private final int[] count;
    /** Per player, her utility in her units. */
    private final MPVariable[] utility;

    private final int[] caring;
    private @Nullable Outcome latest;

    /** The outcome is the last one that the solver gave, if it gave any. */
    record Attempt(@Nullable Outcome outcome, boolean finished) {}

    private Textbook(Instance instance, String solverName, double seconds) {
        this.instance = instance;
        deadline = Budget.ofSeconds(seconds).start();
        matrix = instance.matrix();
        solver = MPSolver.createSolver(solverName);
        if (solverName.equals("HIGHS")) {
            solver.setSolverSpecificParametersAsString("output_flag=false\nmip_rel_gap=0");
        }
        count = instance.isConstrained()
                ? mergedBallots()
                : IntStream.range(0, instance.playerCount()).map(i -> 1).toArray();
        caring = IntStream.range(0, instance.playerCount())
                .filter(i -> count[i] > 0 && instance.tops().count(i) > 0)
                .toArray();
        chosen = solver.makeBoolVarArray(matrix.firstOption(instance.issueCount()));
        utility = new MPVariable[instance.playerCount()];
        MPConstraint[] sums = new MPConstraint[utility.length];
        int[] stated =
                IntStream.range(0, utility.length).filter(i -> count[i] > 0).toArray();
        IntStream.of(stated).forEach(i -> utility[i] = solver.makeNumVar(0, INFINITY, ""));
        IntStream.of(stated).forEach(i -> sums[i] = constraint(0, 0, utility[i], -1));
        for (int t = 0; t < instance.issueCount(); t++) {
            MPConstraint one = solver.makeConstraint(
                    matrix.firstOption(t) < matrix.firstOption(t + 1) && !instance.isConstrained() ? 1 : 0, 1);
            for (int option = matrix.firstOption(t); option < matrix.firstOption(t + 1); option++) {
                one.setCoefficient(chosen[option], 1);
                for (int e = matrix.firstEntry(option); e < matrix.firstEntry(option + 1); e++) {
                    if (count[matrix.player(e)] > 0) {
                        sums[matrix.player(e)].setCoefficient(
                                chosen[option], matrix.units(e).doubleValue());
                    }
                }
            }
        }
        Projects.of(instance).ifPresent(this::addBudget);
    }

    /** Whether there is a program here for a mechanism on an instance. */
    static boolean covers(String mechanism, Instance instance) {
        return !instance.isWeighted()
                && (!instance.isConstrained()
                        || (mechanism.equals("harmonic")
                                && Mechanisms.named("equal-shares").appliesTo(instance)));
    }

    private int[] mergedBallots() {
        Reduction merged = Reduction.of(FeasibleSet.all(instance), i -> 0);
        int[] counts = new int[instance.playerCount()];
        IntStream.range(0, merged.player.length).forEach(row -> counts[merged.player[row]] = merged.count[row]);
        return counts;
    }

    private void addBudget(Projects projects) {
        MPConstraint budget = solver.makeConstraint(0, projects.budget.doubleValue());
        for (int t = 0; t < instance.issueCount(); t++) {
            if (matrix.firstOption(t) < matrix.firstOption(t + 1)) {
                budget.setCoefficient(chosen[matrix.firstOption(t)], projects.cost[t].doubleValue());
            }
        }
    }

    static void load() {
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException missing) {
            throw new LinkageError("The native solvers of OR-Tools are not there for this platform.", missing);
        }
        // The loader keeps quiet about a failure, which this call turns into an error.
        OrToolsVersion.getVersionString();
    }

    static Attempt solve(String mechanism, Instance instance, String solverName, double seconds) {
        Textbook program = new Textbook(instance, solverName, seconds);
        try {
            boolean finished =
                    switch (mechanism) {
                        case "mnw" -> program.mnw();
                        case "harmonic" -> program.harmonic();
                        default -> program.leximin();
                    };
            return new Attempt(program.latest, finished);
        } finally {
            program.solver.delete();
        }
    }

    private boolean mnw() {
        MPVariable[] served = solver.makeBoolVarArray(instance.playerCount());
        for (int i = 0; i < served.length; i++) {
            constraint(0, INFINITY, utility[i], 1).setCoefficient(served[i], -1);
            solver.objective().setCoefficient(served[i], 1);
        }
        if (!maximise()) {
            return false;
        }
        long most = Math.round(solver.objective().value());
        solver.objective().clear();
        MPConstraint asMany = solver.makeConstraint((double) most, INFINITY);
        for (int i : caring) {
            asMany.setCoefficient(served[i], 1);
            served[i].setLb(most == caring.length ? 1 : 0);
            addLogarithm(i, served[i]);
        }
        return maximise();
    }

    /** The chords through k and k + 1 for odd k meet the logarithm at every whole number. Unserved, a player adds 0. */
    private void addLogarithm(int player, MPVariable served) {
        double total = instance.tops().total(player).doubleValue();
        if (total > MOST_UNITS) {
            throw new InputException(
                    "The textbook program needs small whole utilities. Give --baseline-limit 0 for this instance.");
        }
        MPVariable log = solver.makeNumVar(-INFINITY, INFINITY, "");
        for (int k = 1; k <= total; k += 2) {
            double slope = Math.log(k + 1.0) - Math.log(k);
            MPConstraint chord = constraint(-INFINITY, 0, log, 1);
            chord.setCoefficient(utility[player], -slope);
            chord.setCoefficient(served, slope * k - Math.log(k));
        }
        solver.objective().setCoefficient(log, 1);
        solver.objective().setCoefficient(served, Fractions.log(matrix.unit(player)));
    }

    private boolean harmonic() {
        for (int i : caring) {
            double step = instance.tops().units(i, 0).doubleValue();
            double total = instance.tops().total(i).doubleValue();
            MPConstraint taken = constraint(0, INFINITY, utility[i], 1);
            for (int k = 1; (k - 1) * step < total; k++) {
                MPVariable part = solver.makeNumVar(0, 1, "");
                taken.setCoefficient(part, -step);
                solver.objective().setCoefficient(part, (double) count[i] / k);
            }
        }
        return maximise();
    }

    private boolean leximin() {
        Shares shares = instance.shares();
        for (int i : caring) {
            utility[i].setLb(shares.rrs(i).divide(matrix.unit(i)).doubleValue());
        }
        for (int k = 1; k <= caring.length; k++) {
            // The sum of the k smallest ratios is the largest k r - sum of max(0, r - ratio).
            MPVariable sum = solver.makeNumVar(-INFINITY, INFINITY, "");
            MPVariable level = solver.makeNumVar(0, INFINITY, "");
            MPConstraint definition = constraint(0, 0, sum, -1);
            definition.setCoefficient(level, k);
            for (int i : caring) {
                MPVariable shortfall = solver.makeNumVar(0, INFINITY, "");
                definition.setCoefficient(shortfall, -1);
                MPConstraint below = constraint(0, INFINITY, shortfall, 1);
                below.setCoefficient(level, -1);
                below.setCoefficient(
                        utility[i], matrix.unit(i).divide(scale(instance, i)).doubleValue());
            }
            solver.objective().clear();
            solver.objective().setCoefficient(sum, 1);
            if (!maximise()) {
                return false;
            }
            sum.setLb(solver.objective().value() - LEVEL_SLACK);
        }
        return true;
    }

    static BigFraction scale(Instance instance, int player) {
        return instance.shares().rrs(player).signum() > 0
                ? instance.shares().rrs(player)
                : instance.shares().prop(player);
    }

    private MPConstraint constraint(double least, double most, MPVariable variable, double coefficient) {
        MPConstraint constraint = solver.makeConstraint(least, most);
        constraint.setCoefficient(variable, coefficient);
        return constraint;
    }

    private boolean maximise() {
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.objective().setMaximization();
        solver.setTimeLimit(Math.max(1, (long) (1000 * deadline.remaining().seconds())));
        MPSolver.ResultStatus status;
        try {
            status = solver.solve(parameters);
        } catch (IllegalArgumentException unnamedStatus) {
            // HiGHS reports its time limit by a status for which the Java binding has no constant.
            return false;
        }
        if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
            Optional<Projects> projects = Projects.of(instance);
            latest = Outcome.choosing(
                    instance,
                    t -> IntStream.range(matrix.firstOption(t), matrix.firstOption(t + 1))
                            .filter(option -> chosen[option].solutionValue() > 0.5)
                            .map(matrix::alternative)
                            .findFirst()
                            .orElse(projects.map(all -> 1 - all.fund[t]).orElse(0)));
        }
        return status == MPSolver.ResultStatus.OPTIMAL;
    }
}
