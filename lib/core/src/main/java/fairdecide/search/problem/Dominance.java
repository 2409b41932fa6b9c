package fairdecide.search.problem;

import fairdecide.model.UtilityMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Which alternatives of an issue are as good as others, for every player and for every constraint. */
public final class Dominance {
    /** It compares all pairs, which pays only among a few alternatives. */
    private static final int MAX_COMPARED = 64;

    private Dominance() {}

    /** The allowed alternatives that no other stands in for. With {@code forTies}, one stands in only if its amounts are the same. */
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
            // As many entries as options: goods, or as good as.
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

    /** Whether an alternative is nothing to any player or constraint. */
    static boolean isIrrelevant(FeasibleSet feasible, int issue, int alternative) {
        return feasible.instance.matrix().option(issue, alternative) < 0
                && feasible.integerConstraints().of(issue, alternative).isEmpty();
    }

    /** The allowed alternatives that are not plain, in input order. */
    static IntStream relevant(FeasibleSet feasible, int issue) {
        return feasible.integerConstraints().involve(issue)
                ? feasible.alternatives(issue).filter(a -> !isIrrelevant(feasible, issue, a))
                : IntStream.of(feasible.options(issue)).map(feasible.instance.matrix()::alternative);
    }

    /** Whether one alternative is as good as another. */
    public static boolean covers(FeasibleSet feasible, int issue, int alternative, int other) {
        UtilityMatrix matrix = feasible.instance.matrix();
        int covered = matrix.option(issue, other);
        int option = matrix.option(issue, alternative);
        return (covered < 0 || (option >= 0 && matrix.covers(option, covered)))
                && feasible.integerConstraints().cover(issue, alternative, other);
    }
}
