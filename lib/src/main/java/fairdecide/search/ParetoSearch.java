package fairdecide.search;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds outcomes that are as good for everyone and better for someone. Single switches and the largest welfare settle
 * most cases. The rest is a question of {@link Floors}: everyone's present total, and more than the present sum.
 */
public final class ParetoSearch {
    private static final long HOPEFUL_EFFORT = 3_000_000;

    private final Reduction reduction;
    private final Problem withSum;
    private final FloorSearch search;

    private ParetoSearch(Instance instance, Deadline deadline) {
        reduction = Reduction.of(instance, t -> true, i -> 0);
        withSum = withSumRow(reduction.problem);
        search = new FloorSearch(deadline, () -> "looking for a Pareto improvement");
    }

    /** An outcome that dominates the given one, if there is one. */
    public static Finding dominating(Outcome outcome, Budget budget) {
        Deadline deadline = budget.start();
        Outcome switched = bySingleSwitches(outcome);
        if (switched.dominates(outcome)) {
            return new Finding(true, switched);
        }
        if (hasLargestWelfare(outcome)) {
            return new Finding(true, null);
        }
        if (deadline.isOver()) {
            return new Finding(false, null);
        }
        return new ParetoSearch(outcome.instance(), deadline).ask(outcome, BigInteger.ONE, FloorSearch.NO_LIMIT);
    }

    /** Improves an outcome until it is Pareto optimal or time is up. Nobody loses by it. */
    public static Solution improve(Outcome start, Budget budget) {
        Deadline deadline = budget.start();
        Outcome outcome = bySingleSwitches(start);
        if (hasLargestWelfare(outcome)) {
            return Solution.proved(outcome);
        }
        ParetoSearch search = new ParetoSearch(start.instance(), deadline);
        // Asking for gains that double keeps the number of questions small.
        BigInteger gain = BigInteger.ONE;
        while (!deadline.isOver()) {
            boolean least = gain.equals(BigInteger.ONE);
            Finding finding = search.ask(outcome, gain, least ? FloorSearch.NO_LIMIT : HOPEFUL_EFFORT);
            Outcome better = finding.outcome();
            if (better != null) {
                gain = search.sum(better).subtract(search.sum(outcome)).shiftLeft(1);
                outcome = better;
            } else if (!least) {
                gain = BigInteger.ONE.max(gain.shiftRight(3));
            } else if (finding.decided()) {
                return Solution.proved(outcome);
            } else {
                break;
            }
        }
        return new Solution(outcome, false, 1, "further Pareto improvements may exist");
    }

    private static Outcome bySingleSwitches(Outcome outcome) {
        UtilityMatrix matrix = outcome.instance().matrix();
        return Outcome.choosing(outcome.instance(), t -> {
            int chosen = matrix.option(t, outcome.choice(t));
            for (int option = matrix.firstOption(t); option < matrix.firstOption(t + 1); option++) {
                if (chosen < 0
                        || (Reduction.covers(matrix, option, chosen) && !Reduction.covers(matrix, chosen, option))) {
                    chosen = option;
                }
            }
            return chosen < 0 ? outcome.choice(t) : matrix.alternative(chosen);
        });
    }

    private static boolean hasLargestWelfare(Outcome outcome) {
        Welfare welfare = new Welfare(outcome.instance());
        return IntStream.range(0, outcome.instance().issueCount())
                .allMatch(t -> welfare.best(t).anyMatch(a -> a == outcome.choice(t)));
    }

    private static Problem withSumRow(Problem problem) {
        boolean wide = problem.isWide() || Arrays.stream(problem.reach).sum() >= 0x1p52;
        Draft draft = new Draft(wide, problem.entries() + problem.options());
        for (int t = 0; t < problem.issues; t++) {
            for (int option = problem.firstOption[t]; option < problem.firstOption[t + 1]; option++) {
                BigInteger sum = BigInteger.ZERO;
                long narrowSum = 0;
                for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
                    if (wide) {
                        draft.entry(problem.row[e], problem.exact(e));
                        sum = sum.add(problem.exact(e));
                    } else {
                        draft.entry(problem.row[e], (long) problem.value[e]);
                        narrowSum += (long) problem.value[e];
                    }
                }
                draft.entry(problem.rows, sum.add(BigInteger.valueOf(narrowSum)));
                draft.endOption();
            }
            draft.endIssue();
        }
        return draft.finish(problem.rows + 1);
    }

    private BigInteger sum(Outcome outcome) {
        return Arrays.stream(reduction.player).mapToObj(outcome::units).reduce(BigInteger.ZERO, BigInteger::add);
    }

    private Finding ask(Outcome outcome, BigInteger gain, long effort) {
        BigInteger[] floors = new BigInteger[withSum.rows];
        Arrays.setAll(
                floors,
                i -> i < floors.length - 1
                        ? outcome.units(reduction.player[i])
                        : sum(outcome).add(gain));
        Answer answer = search.find(new Floors(withSum, floors), reduction.choice(outcome), effort);
        return new Finding(
                answer.decided, answer.choice == null ? null : reduction.outcome(answer.choice, outcome.choices()));
    }
}
