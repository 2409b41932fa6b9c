package fairdecide.search.floors;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.rules.LinearSum;
import fairdecide.search.Deadline;
import fairdecide.search.NoOutcomeException;
import fairdecide.search.heuristic.GreedyRepair;
import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Reduction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finds a choice that meets the instance's constraints, or explains which of them conflict.
 *
 * <p>It tries cheap guesses first, and then solves the constraints as a floor problem. If that is proved infeasible, a
 * deletion filter shrinks the conflict. Each constraint is left out in turn, and stays out only if the others are still
 * proved infeasible.
 */
public final class Feasibility {
    /** The fraction of the remaining time that may be spent on shrinking a conflict. */
    private static final double SHRINKING_PART = 0.5;

    private final Reduction reduction;
    private final ConstraintRows constraints;

    private Feasibility(Reduction reduction) {
        this.reduction = reduction;
        constraints = reduction.constraints;
    }

    /**
     * Returns the hint if it is feasible, and otherwise some feasible choice.
     *
     * @throws NoOutcomeException if there is none, or if none is found in time
     */
    public static int[] choice(Reduction reduction, int[] hint, Deadline deadline) {
        return reduction.constraints.areMetBy(hint) ? hint : new Feasibility(reduction).find(hint, deadline);
    }

    /** Returns some feasible outcome, or throws as {@link #choice} does. */
    public static Outcome outcome(FeasibleSet feasible, Deadline deadline) {
        Reduction reduction = Reduction.of(feasible, i -> 0);
        return reduction.outcome(choice(reduction, reduction.problem.initialChoice(reduction.count), deadline));
    }

    private int[] find(int[] hint, Deadline deadline) {
        // Under a budget this choice spends nothing, so it is feasible without any search.
        int[] safest = constraints.problem.bestResponse(Arrays.stream(constraints.problem.maxTotal)
                .map(reach -> 1 / (1 + reach))
                .toArray());
        if (constraints.areMetBy(safest)) {
            return safest;
        }
        int[] repaired = deadline.tuning().heuristics() ? GreedyRepair.of(constraints, hint) : hint;
        if (constraints.areMetBy(repaired)) {
            return repaired;
        }
        Set<Integer> conflict = new TreeSet<>(constraints.source);
        FloorSearch.Attempt attempt = solve(conflict, hint, deadline);
        if (attempt.choice() != null) {
            return attempt.choice();
        }
        if (!attempt.decided()) {
            throw NoOutcomeException.outOfTime();
        }
        Deadline brief = deadline.part(SHRINKING_PART).start();
        for (int constraint : List.copyOf(conflict)) {
            conflict.remove(constraint);
            FloorSearch.Attempt without =
                    brief.isOver() ? new FloorSearch.Attempt(false, null) : solve(conflict, hint, brief);
            if (!without.decided() || without.choice() != null) {
                conflict.add(constraint);
            }
        }
        throw infeasible(conflict.stream().map(reduction.instance.sums()::get).toList());
    }

    /**
     * Solves for some of the constraints. The others get a floor that every choice meets. The presolve drops an
     * alternative only for one that is no worse in every constraint, so it keeps any feasible subset feasible.
     */
    private FloorSearch.Attempt solve(Set<Integer> included, int[] hint, Deadline deadline) {
        BigInteger[] lowest = new BigInteger[constraints.exactFloor.length];
        Arrays.fill(lowest, BigInteger.ZERO);
        for (int e = 0; e < constraints.problem.entries(); e++) {
            lowest[constraints.problem.row[e]] = lowest[constraints.problem.row[e]].add(
                    constraints.problem.exact(e).min(BigInteger.ZERO));
        }
        BigInteger[] floors = new BigInteger[lowest.length];
        Arrays.setAll(
                floors,
                row -> included.contains(constraints.source.get(row)) ? constraints.exactFloor[row] : lowest[row]);
        return new FloorSearch(deadline, () -> "looking for an outcome that meets the constraints")
                .find(new Floors(constraints.problem, floors), hint, FloorSearch.NO_LIMIT);
    }

    private NoOutcomeException infeasible(List<LinearSum> conflict) {
        List<String> names = conflict.stream().map(sum -> sum.constraint.name()).toList();
        String listed = names.stream().limit(12).map(name -> "\"" + name + "\"").collect(Collectors.joining(", "))
                + (names.size() > 12 ? " and " + (names.size() - 12) + " more" : "");
        String lead = reduction.feasible.isAll() ? "No outcome meets " : "With these pins and bans, no outcome meets ";
        return NoOutcomeException.infeasible(
                conflict.size() == 1
                        ? lead + "the constraint " + listed + ". It asks for "
                                + conflict.get(0).constraint.bounds() + ", and the sum runs from "
                                + extreme(conflict.get(0), -1) + " to " + extreme(conflict.get(0), 1) + "."
                                + noteOnFixedIssue(conflict.get(0))
                        : lead + "these constraints together: " + listed + ". Loosen or remove one of them.",
                names);
    }

    private String noteOnFixedIssue(LinearSum sum) {
        Instance instance = reduction.instance;
        return IntStream.of(sum.issue)
                .filter(t -> instance.alternatives(t).size() == 1)
                .mapToObj(t -> " " + Names.quoted(instance.issues().get(t))
                        + " has one alternative, which is always chosen; add one for going without.")
                .findFirst()
                .orElse("");
    }

    /**
     * Returns the largest value of a constraint's sum over the allowed outcomes, or the smallest if {@code sign} is -1.
     */
    private String extreme(LinearSum sum, int sign) {
        FeasibleSet feasible = reduction.feasible;
        BigFraction total = BigFraction.ZERO;
        for (int from = 0; from < sum.issue.length; from = sum.endOfIssue(from)) {
            int issue = sum.issue[from];
            List<BigFraction> amounts = IntStream.range(from, sum.endOfIssue(from))
                    .filter(k -> feasible.allows(issue, sum.alternative[k]))
                    .mapToObj(sum::amount)
                    .toList();
            Stream<BigFraction> others = Stream.of(BigFraction.ZERO)
                    .filter(zero -> amounts.size()
                            < feasible.narrowed.alternatives(issue).size());
            total = total.add(Stream.concat(amounts.stream(), others)
                    .max((a, b) -> sign * a.subtract(b).signum())
                    .orElseThrow());
        }
        return Fractions.decimalText(total);
    }
}
