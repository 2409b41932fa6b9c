package fairdecide.search;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds outcomes that are as good for everyone and better for someone. Single switches, the largest welfare and, for
 * goods, trading cycles settle most cases. The rest is a question of {@link Floors}: everyone's present total, and more
 * than the present sum. For goods, where bundles bound better than a sum, it is also asked player by player.
 */
public final class ParetoSearch {
    /** Stating the question takes about this long an entry, and cannot be cut short. */
    private static final double SETUP_SECONDS_PER_ENTRY = 2e-7;
    /** Outweighs any gain of a trading cycle, in which each row gains at most 1. */
    private static final double LOSS = 1e7;

    private final Reduction reduction;
    private final Problem problem;
    private final Problem withSum;
    private final Deadline deadline;
    private final FloorSearch search;
    private final boolean goods;
    /** The first rows, of which it is proved that they cannot gain. Improvements only raise floors, so that lasts. */
    private int maximalRows;

    private ParetoSearch(Instance instance, Deadline deadline) {
        this.deadline = deadline;
        reduction = Reduction.of(instance, t -> true, i -> 0);
        problem = reduction.problem;
        goods = reduction.isGoods();
        withSum = withSumRow(problem);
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
        return hasTime(outcome, deadline)
                ? new ParetoSearch(outcome.instance(), deadline).anyGain(outcome)
                : new Finding(false, null);
    }

    /** Improves an outcome until it is Pareto optimal or time is up. Nobody loses by it. */
    public static Solution improve(Outcome start, Budget budget) {
        Deadline deadline = budget.start();
        Outcome outcome = bySingleSwitches(start);
        if (hasLargestWelfare(outcome)) {
            return Solution.proved(outcome);
        }
        return hasTime(outcome, deadline)
                ? new ParetoSearch(start.instance(), deadline).climb(outcome)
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

    private Solution climb(Outcome start) {
        Outcome outcome = start;
        // Asking for gains that double keeps the number of questions small.
        BigInteger gain = BigInteger.ONE;
        while (!deadline.isOver()) {
            boolean least = gain.equals(BigInteger.ONE);
            Finding finding = least ? anyGain(outcome) : gainInSum(outcome, gain, FloorSearch.HOPEFUL_EFFORT);
            Outcome better = finding.outcome();
            if (better != null) {
                gain = goods
                        ? BigInteger.ONE
                        : sum(better).subtract(sum(outcome)).shiftLeft(1);
                outcome = better;
            } else if (!least) {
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
        Outcome traded = byTradingCycles(outcome);
        Finding finding = traded.dominates(outcome)
                ? new Finding(true, traded)
                : gainInSum(outcome, BigInteger.ONE, FloorSearch.HOPEFUL_EFFORT);
        while (!finding.decided() && !deadline.isOver()) {
            BigInteger[] floors =
                    Arrays.stream(reduction.player).mapToObj(outcome::units).toArray(BigInteger[]::new);
            floors[maximalRows] = floors[maximalRows].add(BigInteger.ONE);
            finding = ask(new Floors(problem, floors, problem.rows, problem.issues), outcome, FloorSearch.NO_LIMIT);
            if (!finding.decided() || finding.outcome() != null || ++maximalRows == problem.rows) {
                return finding;
            }
            finding = new Finding(false, null);
        }
        return finding;
    }

    private Outcome byTradingCycles(Outcome outcome) {
        // Not compacted, so that a picked option is a choice.
        int[] choice = reduction.choice(outcome);
        Node node = new Node(problem, choice);
        Gain unlessAnyoneLoses = (row, from, to) -> to < from ? -LOSS : (to - from) / problem.reach[row];
        boolean traded = true;
        while (traded && !deadline.isOver()) {
            traded = new ExchangeChains(unlessAnyoneLoses, node, choice, problem.totals(choice)).sweep(true, deadline)
                    && !problem.isWide();
        }
        return reduction.outcome(choice, outcome.choices());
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

    private Finding gainInSum(Outcome outcome, BigInteger gain, long effort) {
        BigInteger[] floors = new BigInteger[withSum.rows];
        Arrays.setAll(
                floors,
                i -> i < problem.rows
                        ? outcome.units(reduction.player[i])
                        : sum(outcome).add(gain));
        return ask(new Floors(withSum, floors), outcome, effort);
    }

    private Finding ask(Floors floors, Outcome outcome, long effort) {
        Answer answer = search.find(floors, reduction.choice(outcome), effort);
        return new Finding(
                answer.decided, answer.choice == null ? null : reduction.outcome(answer.choice, outcome.choices()));
    }
}
