package fairdecide.search.problem;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A feasible set as a {@link Problem}, and the way back. Identical players become one row; players who value nothing,
 * and dominated alternatives, are left out. Any objective that rises with each utility keeps its optimum.
 */
public final class Reduction {
    /** Dominance compares all pairs, which pays only among a few alternatives. */
    private static final int MOST_COMPARED = 64;

    /** Alternatives that nobody values take no room in an instance, so there can be too many to list. */
    private static final int MOST_UNVALUED = 5_000_000;

    public final FeasibleSet feasible;
    public final Instance instance;
    public final Problem problem;
    /** Per row, its first player and how many players it stands for. */
    public final int[] player;

    public final int[] count;
    private final int[] issue;
    private final int[] alternative;

    private Reduction(FeasibleSet feasible, IntFunction<?> kind, IntFunction<int[]> kept) {
        this.feasible = feasible;
        instance = feasible.instance;
        UtilityMatrix matrix = instance.matrix();
        int[][] alternatives =
                IntStream.range(0, instance.issueCount()).mapToObj(kept).toArray(int[][]::new);
        issue = IntStream.range(0, alternatives.length)
                .filter(t -> alternatives[t].length > 0)
                .toArray();
        int[] twin = IdenticalPlayers.firstTwins(instance, kind);
        int[] rowOf = new int[twin.length];
        int rows = 0;
        Arrays.fill(rowOf, -1);
        ProblemBuilder builder = new ProblemBuilder(!matrix.isNarrow(), matrix.entryCount());
        alternative =
                new int[Arrays.stream(alternatives).mapToInt(a -> a.length).sum()];
        int options = 0;
        for (int t : issue) {
            for (int a : alternatives[t]) {
                int option = matrix.option(t, a);
                int end = option < 0 ? 0 : matrix.firstEntry(option + 1);
                for (int e = option < 0 ? 0 : matrix.firstEntry(option); e < end; e++) {
                    int i = matrix.player(e);
                    if (twin[i] == i) {
                        rowOf[i] = rowOf[i] < 0 ? rows++ : rowOf[i];
                        if (matrix.isNarrow()) {
                            builder.entry(rowOf[i], matrix.narrowUnits(e));
                        } else {
                            builder.entry(rowOf[i], matrix.units(e));
                        }
                    }
                }
                builder.endOption();
                alternative[options++] = a;
            }
            builder.endIssue();
        }
        problem = builder.finish(rows);
        player = new int[rows];
        count = new int[rows];
        for (int i = 0; i < twin.length; i++) {
            if (rowOf[twin[i]] >= 0) {
                player[rowOf[twin[i]]] = twin[i];
                count[rowOf[twin[i]]]++;
            }
        }
    }

    /**
     * For finding one best outcome.
     *
     * @param kind players merge only if this is equal for them, besides their utilities
     */
    public static Reduction of(FeasibleSet feasible, IntFunction<?> kind) {
        return of(feasible, kind, t -> true);
    }

    public static Reduction of(FeasibleSet feasible, IntFunction<?> kind, IntPredicate includedIssues) {
        return new Reduction(feasible, kind, t -> includedIssues.test(t) ? undominated(feasible, t) : new int[0]);
    }

    /** For listing outcomes: keeps each valued alternative, and per issue as many of the others as wanted, if they fit. */
    public static Reduction whole(FeasibleSet feasible, IntFunction<?> kind, int unvalued) {
        UtilityMatrix matrix = feasible.instance.matrix();
        int most = Math.min(unvalued, roomForUnvalued(feasible.instance));
        return new Reduction(feasible, kind, t -> {
            IntStream others = feasible.alternatives(t).filter(a -> matrix.option(t, a) < 0);
            return IntStream.concat(IntStream.of(feasible.options(t)).map(matrix::alternative), others.limit(most))
                    .toArray();
        });
    }

    /** The most unvalued alternatives of one issue that {@link #whole} keeps. */
    public static int roomForUnvalued(Instance instance) {
        UtilityMatrix matrix = instance.matrix();
        long issues = IntStream.range(0, instance.issueCount())
                .filter(t -> instance.alternatives(t).size() > 1 + matrix.firstOption(t + 1) - matrix.firstOption(t))
                .count();
        return MOST_UNVALUED / (int) Math.max(1, issues);
    }

    /** Whether no allowed alternative is left out. */
    public boolean isComplete() {
        return problem.options()
                == IntStream.range(0, instance.issueCount())
                        .mapToLong(t -> feasible.narrowed.alternatives(t).size())
                        .sum();
    }

    private static int[] undominated(FeasibleSet feasible, int t) {
        UtilityMatrix matrix = feasible.instance.matrix();
        int[] options = feasible.options(t);
        int from = matrix.firstOption(t);
        int to = matrix.firstOption(t + 1);
        // As many entries as options: goods, or as good as.
        boolean compare = to - from <= MOST_COMPARED && matrix.firstEntry(to) - matrix.firstEntry(from) > to - from;
        int[] kept = new int[options.length];
        int size = 0;
        for (int option : options) {
            boolean dominated = false;
            for (int k = 0; compare && !dominated && k < options.length; k++) {
                dominated = options[k] != option
                        && covers(matrix, options[k], option)
                        && (options[k] < option || !covers(matrix, option, options[k]));
            }
            if (!dominated) {
                kept[size++] = matrix.alternative(option);
            }
        }
        return Arrays.copyOf(kept, size);
    }

    /** Whether one option is as good as another for everyone. */
    public static boolean covers(UtilityMatrix matrix, int option, int other) {
        int at = matrix.firstEntry(option);
        int end = matrix.firstEntry(option + 1);
        for (int e = matrix.firstEntry(other); e < matrix.firstEntry(other + 1); e++) {
            while (at < end && matrix.player(at) < matrix.player(e)) {
                at++;
            }
            if (at == end || matrix.player(at) != matrix.player(e) || matrix.compare(at, e) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether this is a division of goods among single players, which has algorithms of its own. */
    public boolean isGoods() {
        if (!problem.isPrivate() || Arrays.stream(count).anyMatch(c -> c > 1)) {
            return false;
        }
        int[] latestIssue = new int[problem.rows];
        for (int option = 0; option < problem.options(); option++) {
            if (latestIssue[problem.row[option]] > problem.issueOf[option]) {
                return false;
            }
            latestIssue[problem.row[option]] = problem.issueOf[option] + 1;
        }
        return true;
    }

    public int instanceIssue(int problemIssue) {
        return issue[problemIssue];
    }

    public int instanceAlternative(int option) {
        return alternative[option];
    }

    /** The outcome for a choice. Issues that were left out are decided as in {@code others}. */
    public Outcome outcome(int[] choice, int[] others) {
        int[] choices = others.clone();
        for (int t = 0; t < issue.length; t++) {
            choices[issue[t]] = alternative[choice[t]];
        }
        return Outcome.of(instance, choices);
    }

    public Outcome outcome(int[] choice) {
        return outcome(choice, feasible.firstChoices());
    }

    /** Per row, what its players have from an outcome. */
    public BigInteger[] totals(Outcome outcome) {
        return Arrays.stream(player).mapToObj(outcome::units).toArray(BigInteger[]::new);
    }

    /** A choice that is as good for every row as a feasible outcome. */
    public int[] choice(Outcome outcome) {
        UtilityMatrix matrix = instance.matrix();
        int[] choice = new int[issue.length];
        for (int t = 0; t < issue.length; t++) {
            int chosen = matrix.option(issue[t], outcome.choice(issue[t]));
            int option = problem.firstOption[t];
            while (chosen >= 0 && !covers(matrix, matrix.option(issue[t], alternative[option]), chosen)) {
                option++;
            }
            choice[t] = option;
        }
        return choice;
    }
}
