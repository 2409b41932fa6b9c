package fairdecide.search;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An instance as a {@link Problem}, and the way back. Identical players become one row; players who value nothing,
 * and dominated alternatives, are left out. Any objective that rises with each utility keeps its optimum.
 */
final class Reduction {
    /** Dominance compares all pairs, which pays only among a few alternatives. */
    private static final int MOST_COMPARED = 64;

    final Instance instance;
    final Problem problem;
    /** Per row, its first player and how many players it stands for. */
    final int[] player;

    final int[] count;
    private final int[] issue;
    private final int[] alternative;

    private Reduction(Instance instance, IntPredicate included, IntFunction<?> kind, IntFunction<int[]> kept) {
        this.instance = instance;
        UtilityMatrix matrix = instance.matrix();
        int[][] alternatives = IntStream.range(0, instance.issueCount())
                .mapToObj(t -> included.test(t) ? kept.apply(t) : new int[0])
                .toArray(int[][]::new);
        issue = IntStream.range(0, alternatives.length)
                .filter(t -> alternatives[t].length > 0)
                .toArray();
        int[] twin = IdenticalPlayers.firstTwins(instance, kind);
        int[] rowOf = new int[twin.length];
        int rows = 0;
        Arrays.fill(rowOf, -1);
        Draft draft = new Draft(!matrix.isNarrow(), matrix.entryCount());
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
                            draft.entry(rowOf[i], matrix.narrowUnits(e));
                        } else {
                            draft.entry(rowOf[i], matrix.units(e));
                        }
                    }
                }
                draft.endOption();
                alternative[options++] = a;
            }
            draft.endIssue();
        }
        problem = draft.finish(rows);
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
    static Reduction of(Instance instance, IntPredicate includedIssues, IntFunction<?> kind) {
        return new Reduction(instance, includedIssues, kind, t -> undominated(instance.matrix(), t));
    }

    /** For listing outcomes: keeps each valued alternative, and per issue up to {@code unvalued} of the others. */
    static Reduction whole(Instance instance, IntFunction<?> kind, int unvalued) {
        UtilityMatrix matrix = instance.matrix();
        return new Reduction(
                instance,
                t -> true,
                kind,
                t -> IntStream.concat(
                                IntStream.range(matrix.firstOption(t), matrix.firstOption(t + 1))
                                        .map(matrix::alternative),
                                IntStream.range(0, instance.alternatives(t).size())
                                        .filter(a -> matrix.option(t, a) < 0)
                                        .limit(unvalued))
                        .toArray());
    }

    private static int[] undominated(UtilityMatrix matrix, int t) {
        int from = matrix.firstOption(t);
        int to = matrix.firstOption(t + 1);
        // As many entries as options: goods, or as good as.
        boolean compare = to - from <= MOST_COMPARED && matrix.firstEntry(to) - matrix.firstEntry(from) > to - from;
        int[] kept = new int[to - from];
        int size = 0;
        for (int option = from; option < to; option++) {
            boolean dominated = false;
            for (int other = from; compare && !dominated && other < to; other++) {
                dominated = other != option
                        && covers(matrix, other, option)
                        && (other < option || !covers(matrix, option, other));
            }
            if (!dominated) {
                kept[size++] = matrix.alternative(option);
            }
        }
        return Arrays.copyOf(kept, size);
    }

    /** Whether one option is as good as another for everyone. */
    static boolean covers(UtilityMatrix matrix, int option, int other) {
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
    boolean isGoods() {
        if (!problem.isPrivate(problem.issues) || Arrays.stream(count).anyMatch(c -> c > 1)) {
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

    int instanceIssue(int problemIssue) {
        return issue[problemIssue];
    }

    int instanceAlternative(int option) {
        return alternative[option];
    }

    /** The outcome for a choice. Issues that were left out are decided as in {@code others}. */
    Outcome outcome(int[] choice, int[] others) {
        int[] choices = others.clone();
        for (int t = 0; t < issue.length; t++) {
            choices[issue[t]] = alternative[choice[t]];
        }
        return Outcome.of(instance, choices);
    }

    Outcome outcome(int[] choice) {
        return outcome(choice, new int[instance.issueCount()]);
    }

    /** A choice that is as good for every row as the outcome. */
    int[] choice(Outcome outcome) {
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
