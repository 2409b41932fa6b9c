package fairdecide.search.problem;

import fairdecide.model.UtilityMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds dominated alternatives. One alternative <em>covers</em> another of the same issue if it gives at least as much
 * to every player and to every constraint row. Replacing the second by the first then keeps an outcome feasible and
 * hurts nobody.
 */
public final class Dominance {
    /** The test compares all pairs, which is worth its time only on an issue with few alternatives. */
    private static final int MAX_COMPARED = 64;

    private Dominance() {}

    /**
     * Returns the allowed alternatives that no other covers, with the first of any that cover each other. With
     * {@code forTies}, an alternative is dropped only for one that adds the same amounts to every constraint.
     */
    static int[] kept(FeasibleSet feasible, int issue, boolean forTies) {
        IntegerConstraints constraints = feasible.integerConstraints();
        UtilityMatrix matrix = feasible.instance.matrix();
        int[] all;
        boolean compare;
        if (constraints.involve(issue)) {
            IntStream plain = feasible.alternatives(issue).filter(a -> isIrrelevant(feasible, issue, a));
            all = IntStream.concat(relevant(feasible, issue), plain.limit(1))
                    .sorted()
                    .toArray();
            compare = all.length <= MAX_COMPARED;
        } else {
            all = feasible.options(issue);
            for (int k = 0; k < all.length; k++) {
                all[k] = matrix.alternative(all[k]);
            }
            int from = matrix.firstOption(issue);
            int to = matrix.firstOption(issue + 1);
            // With one entry for each option, as for goods, comparing would seldom remove anything.
            compare = to - from <= MAX_COMPARED && matrix.firstEntry(to) - matrix.firstEntry(from) > to - from;
        }
        int[] kept = new int[all.length];
        int size = 0;
        for (int a : all) {
            boolean dominated = false;
            for (int k = 0; compare && !dominated && k < all.length; k++) {
                dominated = all[k] != a
                        && covers(feasible, issue, all[k], a)
                        && (!forTies || constraints.cover(issue, a, all[k]))
                        && (all[k] < a || !covers(feasible, issue, a, all[k]));
            }
            if (!dominated) {
                kept[size++] = a;
            }
        }
        return Arrays.copyOf(kept, size);
    }

    /** Whether no player values an alternative and no constraint mentions it. */
    static boolean isIrrelevant(FeasibleSet feasible, int issue, int alternative) {
        return feasible.instance.matrix().option(issue, alternative) < 0
                && feasible.integerConstraints().of(issue, alternative).isEmpty();
    }

    /** Returns the allowed alternatives that are not irrelevant, in input order. */
    static IntStream relevant(FeasibleSet feasible, int issue) {
        return feasible.integerConstraints().involve(issue)
                ? feasible.alternatives(issue).filter(a -> !isIrrelevant(feasible, issue, a))
                : IntStream.of(feasible.options(issue)).map(feasible.instance.matrix()::alternative);
    }

    /** Whether {@code alternative} is at least as good as {@code other} for every player and every constraint. */
    public static boolean covers(FeasibleSet feasible, int issue, int alternative, int other) {
        UtilityMatrix matrix = feasible.instance.matrix();
        int covered = matrix.option(issue, other);
        int option = matrix.option(issue, alternative);
        return (covered < 0 || (option >= 0 && matrix.covers(option, covered)))
                && feasible.integerConstraints().cover(issue, alternative, other);
    }
}
