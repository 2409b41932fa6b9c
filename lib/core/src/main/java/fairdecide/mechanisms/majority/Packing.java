package fairdecide.mechanisms.majority;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Tops;
import fairdecide.model.UtilityMatrix;
import fairdecide.model.rules.LinearSum;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finds one player's best outcome by a depth-first branch and bound over her own ballot. An election has thousands of
 * different ballots with a few projects each, and setting up the general search for each would take far longer.
 *
 * <p>It applies to packing constraints, such as a budget: no amount is negative, no sum has to be above 0, and each
 * issue has an alternative that uses up nothing. That alternative can fill in every issue that she does not care about.
 */
final class Packing {
    private static final int MOST_NODES = 100_000;
    private static final int MOST_ISSUES_EACH = 500;
    private static final int MOST_BITS = 45;
    private static final int MOST_AMOUNTS = 1 << 20;

    private final UtilityMatrix matrix;
    private final Tops tops;
    /** What is left of each constraint's upper bound, as a whole number. */
    private final long[] room;
    /** For each option of the matrix, what it uses up of each constraint. */
    private final long[][] uses;

    /** For each issue of the ballot in hand, her utility for each of its options. */
    private long[][] ballot = new long[0][];

    private int player;
    private int nodes;
    private long incumbent;

    private Packing(Instance instance) {
        matrix = instance.matrix();
        tops = instance.tops();
        room = new long[instance.sums().size()];
        uses = new long[matrix.firstOption(instance.issueCount())][room.length];
    }

    /** Empty unless the constraints are of this kind, and the numbers are small. */
    static Optional<Packing> of(Instance instance) {
        if (!instance.matrix().isNarrow()
                || (long) instance.sums().size() * instance.matrix().firstOption(instance.issueCount())
                        > MOST_AMOUNTS) {
            return Optional.empty();
        }
        Packing packing = new Packing(instance);
        Map<Integer, Set<Integer>> costly = new HashMap<>();
        for (int k = 0; k < packing.room.length; k++) {
            if (!packing.add(k, instance.sums().get(k), costly)) {
                return Optional.empty();
            }
        }
        return costly.entrySet().stream()
                        .allMatch(issue -> issue.getValue().size()
                                < instance.alternatives(issue.getKey()).size())
                ? Optional.of(packing)
                : Optional.empty();
    }

    /** Also notes the alternatives of each issue that use something up. */
    private boolean add(int constraint, LinearSum sum, Map<Integer, Set<Integer>> costly) {
        if (!sum.constraint.allows(BigFraction.ZERO) || sum.constraint.atMost().isEmpty()) {
            return false;
        }
        BigInteger common = IntStream.range(0, sum.issue.length)
                .mapToObj(term -> sum.amount(term).getDenominator().abs())
                .reduce(BigInteger.ONE, Fractions::lcm);
        BigInteger most = Fractions.floor(sum.constraint.atMost().get().multiply(common));
        room[constraint] = most.longValue();
        for (int term = 0; term < sum.issue.length; term++) {
            BigInteger amount = Fractions.floor(sum.amount(term).multiply(common));
            if (amount.signum() < 0 || amount.bitLength() > MOST_BITS) {
                return false;
            }
            costly.computeIfAbsent(sum.issue[term], issue -> new HashSet<>()).add(sum.alternative[term]);
            int option = matrix.option(sum.issue[term], sum.alternative[term]);
            if (option >= 0) {
                uses[option][constraint] += amount.longValue();
            }
        }
        return most.bitLength() <= MOST_BITS;
    }

    /** Her best, in her units. Empty if her ballot is too hard for this search. */
    Optional<BigInteger> best(int who) {
        if (tops.count(who) > MOST_ISSUES_EACH) {
            return Optional.empty();
        }
        player = who;
        ballot = new long[tops.count(who)][];
        for (int rank = 0; rank < ballot.length; rank++) {
            int t = tops.issue(who, rank);
            ballot[rank] = new long[matrix.firstOption(t + 1) - matrix.firstOption(t)];
            for (int k = 0; k < ballot[rank].length; k++) {
                int entry = matrix.entry(who, t, matrix.alternative(matrix.firstOption(t) + k));
                ballot[rank][k] = entry < 0 ? 0 : matrix.narrowUnits(entry);
            }
        }
        nodes = 0;
        incumbent = 0;
        branch(0, 0, tops.total(who).longValue());
        return nodes > MOST_NODES ? Optional.empty() : Optional.of(BigInteger.valueOf(incumbent));
    }

    /** The issues before this rank give her {@code has}, and the others can give her at most {@code rest}. */
    private void branch(int rank, long has, long rest) {
        incumbent = Math.max(incumbent, has);
        if (has + rest <= incumbent || ++nodes > MOST_NODES) {
            return;
        }
        long top = 0;
        for (long value : ballot[rank]) {
            top = Math.max(top, value);
        }
        int first = matrix.firstOption(tops.issue(player, rank));
        for (int k = 0; k < ballot[rank].length; k++) {
            if (ballot[rank][k] > 0) {
                if (use(uses[first + k], 1)) {
                    branch(rank + 1, has + ballot[rank][k], rest - top);
                }
                use(uses[first + k], -1);
            }
        }
        branch(rank + 1, has, rest - top);
    }

    /** Takes amounts from the room, or gives them back. Returns whether every constraint is still met. */
    private boolean use(long[] amounts, int sign) {
        boolean fits = true;
        for (int k = 0; k < room.length; k++) {
            room[k] -= sign * amounts[k];
            fits &= room[k] >= 0;
        }
        return fits;
    }
}
