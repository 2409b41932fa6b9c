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

/** Finds a choice that meets the constraints, or those of them that conflict. */
public final class Feasibility {
    /** The part of the time left that may go to making a conflict smaller. */
    private static final double SHRINKING_PART = 0.5;

    private final Reduction reduction;
    private final ConstraintRows constraints;

    private Feasibility(Reduction reduction) {
        this.reduction = reduction;
        constraints = reduction.constraints;
    }

    /**
     * The wish itself if it is feasible, and else another choice that is.
     *
     * @throws NoOutcomeException if there is none, or none is found in time
     */
    public static int[] choice(Reduction reduction, int[] hint, Deadline deadline) {
        return reduction.constraints.areMetBy(hint) ? hint : new Feasibility(reduction).find(hint, deadline);
    }

    /** Any feasible outcome, on the same terms. */
    public static Outcome outcome(FeasibleSet feasible, Deadline deadline) {
        Reduction reduction = Reduction.of(feasible, i -> 0);
        return reduction.outcome(choice(reduction, reduction.problem.initialChoice(reduction.count), deadline));
    }

    private int[] find(int[] hint, Deadline deadline) {
        // Under a budget this is to spend nothing, which needs no time at all.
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

    /** The largest sum of any allowed outcome, or with a sign of -1 the least. */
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
