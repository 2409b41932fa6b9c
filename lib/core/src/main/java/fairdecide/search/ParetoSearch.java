package fairdecide.search;

import fairdecide.model.InputException;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import fairdecide.search.floors.FloorSearch;
import fairdecide.search.floors.Floors;
import fairdecide.search.heuristic.EjectionChains;
import fairdecide.search.heuristic.Gain;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.ProblemBuilder;
import fairdecide.search.problem.Reduction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds a Pareto improvement of an outcome, or proves that there is none. An improvement is a feasible outcome that is
 * at least as good for every player and better for one. The problem is NP-hard.
 *
 * <p>Cheap tests settle most cases. A switch on a single issue or a trading cycle of goods may be an improvement. An
 * outcome with the largest sum of weight times utility has none, since an improvement would raise that sum.
 *
 * <p>Otherwise the question becomes a floor problem for {@link FloorSearch}: keep every player's total, and raise the
 * sum of the totals by at least 1. Totals are whole numbers, so its solutions are exactly the improvements. For goods,
 * the search may ask instead whether each player in turn can gain 1, because the price bound applies to that form.
 */
public final class ParetoSearch {
    /** Building the floor problem takes about this long for each entry, and cannot be interrupted. */
    private static final double SETUP_SECONDS_PER_ENTRY = 2e-7;
    /**
     * The penalty for making any player worse off. It outweighs the gains of a trading cycle, which are at most 1 for
     * each row.
     */
    private static final double LOSS = 1e7;

    private final Reduction reduction;
    private final Problem problem;
    private final Problem withSum;
    private final Deadline deadline;
    private final FloorSearch search;
    private final boolean goods;
    /**
     * The rows below this index are proved unable to gain. That stays true after an improvement, which only raises the
     * floors.
     */
    private int maximalRows;

    private ParetoSearch(FeasibleSet feasible, Deadline deadline) {
        this.deadline = deadline;
        // Only utilities matter here, so any identical players may be merged.
        reduction = Reduction.of(feasible, i -> 0);
        problem = reduction.problem;
        goods = reduction.isGoods();
        withSum = withSumRow(problem);
        search = new FloorSearch(deadline, () -> "looking for a Pareto improvement");
    }

    /** Looks for a feasible outcome that Pareto dominates the given one. */
    public static Finding dominating(Outcome outcome, Budget budget) {
        Deadline deadline = budget.start();
        FeasibleSet feasible = FeasibleSet.all(outcome.instance());
        Outcome switched = bySingleSwitches(feasible, outcome);
        if (switched.dominates(outcome) && switched.isFeasible()) {
            return new Finding(true, switched);
        }
        if (hasLargestWelfare(feasible, outcome)) {
            return new Finding(true, null);
        }
        return hasTime(outcome, deadline)
                ? new ParetoSearch(feasible, deadline).anyGain(outcome)
                : new Finding(false, null);
    }

    /** Improves a feasible outcome until it is Pareto optimal or time is up. No player loses utility. */
    public static Solution improve(Outcome start, Budget budget) {
        return improve(FeasibleSet.all(start.instance()), start, budget);
    }

    /** Does the same within pins and bans. Not promised to users. */
    public static Solution improve(FeasibleSet feasible, Outcome start, Budget budget) {
        if (!start.isFeasible()) {
            throw new InputException("The outcome breaks the constraint "
                    + Names.quoted(start.broken().get(0).name()) + ", so it cannot be improved. Mend that first.");
        }
        if (!feasible.contains(start)) {
            throw new InputException("The outcome breaks a pin or a ban, so it cannot be improved within them.");
        }
        Deadline deadline = budget.start();
        Outcome outcome = bySingleSwitches(feasible, start);
        if (hasLargestWelfare(feasible, outcome)) {
            return Solution.proved(outcome);
        }
        return hasTime(outcome, deadline)
                ? new ParetoSearch(feasible, deadline).improveFully(outcome)
                : unfinished(outcome);
    }

    private static boolean hasTime(Outcome outcome, Deadline deadline) {
        return !deadline.isOver()
                && deadline.remaining().seconds()
                        > SETUP_SECONDS_PER_ENTRY * outcome.instance().matrix().entryCount();
    }

    private static Solution unfinished(Outcome outcome) {
        return new Solution(outcome, false, 1, "further Pareto improvements may exist");
    }

    private Solution improveFully(Outcome start) {
        Outcome outcome = start;
        // To keep the floor problems few, ask for twice the last gain, and for an eighth as much after a failure. For
        // goods always ask for 1, so that the price bound can be used. Only a failure to gain 1 proves anything.
        BigInteger gain = BigInteger.ONE;
        while (!deadline.isOver()) {
            boolean asksForAnyGain = gain.equals(BigInteger.ONE);
            Finding finding = asksForAnyGain
                    ? anyGain(outcome)
                    : gainInSum(outcome, gain, deadline.tuning().probeWork());
            Outcome better = finding.outcome();
            if (better != null) {
                gain = goods
                        ? BigInteger.ONE
                        : sum(better).subtract(sum(outcome)).shiftLeft(1);
                outcome = better;
            } else if (!asksForAnyGain) {
                gain = BigInteger.ONE.max(gain.shiftRight(3));
            } else {
                return finding.decided() ? Solution.proved(outcome) : unfinished(outcome);
            }
        }
        return unfinished(outcome);
    }

    private Finding anyGain(Outcome outcome) {
        if (!goods) {
            return gainInSum(outcome, BigInteger.ONE, FloorSearch.NO_LIMIT);
        }
        Outcome traded = deadline.tuning().heuristics() ? byTradingCycles(outcome) : outcome;
        Finding finding = traded.dominates(outcome)
                ? new Finding(true, traded)
                : gainInSum(outcome, BigInteger.ONE, deadline.tuning().probeWork());
        while (!finding.decided() && !deadline.isOver()) {
            int gainer = reduction.player[maximalRows];
            Floors floors =
                    new Floors(reduction, i -> outcome.units(i).add(i == gainer ? BigInteger.ONE : BigInteger.ZERO));
            finding = solve(floors, outcome, FloorSearch.NO_LIMIT);
            if (!finding.decided() || finding.outcome() != null || ++maximalRows == problem.rows) {
                return finding;
            }
            finding = new Finding(false, null);
        }
        return finding;
    }

    private Outcome byTradingCycles(Outcome outcome) {
        // The chains index their array by open issue. This node is never compacted, so all issues are open and the
        // array is a whole choice.
        int[] choice = reduction.choice(outcome);
        Node node = new Node(problem, choice);
        Gain unlessAnyoneLoses = (row, from, to) -> to < from ? -LOSS : (to - from) / problem.maxTotal[row];
        boolean traded = true;
        while (traded && !deadline.isOver()) {
            // In a wide problem one sweep must do, since rounding could make cycles seem to gain for ever.
            traded = new EjectionChains(unlessAnyoneLoses, node, choice, problem.totals(choice)).sweep(true, deadline)
                    && !problem.isWide();
        }
        return reduction.outcome(choice, outcome.choices());
    }

    private static Outcome bySingleSwitches(FeasibleSet feasible, Outcome outcome) {
        UtilityMatrix matrix = outcome.instance().matrix();
        return Outcome.choosing(outcome.instance(), t -> {
            if (feasible.integerConstraints().involve(t)) {
                return outcome.choice(t);
            }
            int chosen = matrix.option(t, outcome.choice(t));
            for (int option : feasible.options(t)) {
                if (chosen < 0 || (matrix.covers(option, chosen) && !matrix.covers(chosen, option))) {
                    chosen = option;
                }
            }
            return chosen < 0 ? outcome.choice(t) : matrix.alternative(chosen);
        });
    }

    private static boolean hasLargestWelfare(FeasibleSet feasible, Outcome outcome) {
        Welfare welfare = new Welfare(feasible);
        return IntStream.range(0, outcome.instance().issueCount())
                .allMatch(t -> welfare.best(t).anyMatch(a -> a == outcome.choice(t)));
    }

    private static Problem withSumRow(Problem problem) {
        boolean wide = problem.isWide() || Arrays.stream(problem.maxTotal).sum() >= 0x1p52;
        ProblemBuilder builder = new ProblemBuilder(wide, problem.entries() + problem.options());
        return builder.rewrite(problem, problem.rows + 1, option -> {
            BigInteger sum = BigInteger.ZERO;
            long narrowSum = 0;
            for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
                builder.copy(problem, e, problem.row[e], 1);
                sum = wide ? sum.add(problem.exact(e)) : sum;
                narrowSum += wide ? 0 : (long) problem.value[e];
            }
            builder.entry(problem.rows, sum.add(BigInteger.valueOf(narrowSum)));
        });
    }

    private BigInteger sum(Outcome outcome) {
        return Arrays.stream(reduction.player).mapToObj(outcome::units).reduce(BigInteger.ZERO, BigInteger::add);
    }

    private Finding gainInSum(Outcome outcome, BigInteger gain, long maxWork) {
        BigInteger[] floors = Arrays.copyOf(reduction.totals(outcome), withSum.rows);
        floors[problem.rows] = sum(outcome).add(gain);
        return solve(new Floors(reduction.constraints, withSum, floors), outcome, maxWork);
    }

    private Finding solve(Floors floors, Outcome outcome, long maxWork) {
        int[] hint = reduction.choice(outcome);
        FloorSearch.Attempt attempt = search.find(floors, hint, maxWork);
        return new Finding(
                attempt.decided(),
                attempt.choice() == null ? null : reduction.outcome(attempt.choice(), outcome.choices()));
    }
}
