package fairdecide.mechanisms.majority;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Tops;
import fairdecide.model.UtilityMatrix;
import fairdecide.model.rules.LinearSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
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

    private final long[] nothing;
    /** For each constraint, the least that any option on the ballot in hand uses up. */
    private final long[] least;

    /** The issues on which she has to choose, from her highest top down. */
    private final List<Choice> ballot = new ArrayList<>();
    /** Entry r is the sum of the first r tops of the ballot. */
    private final long[] topsBefore = new long[MOST_ISSUES_EACH + 1];

    /** Her utility for each option of an issue, whose options are numbered from {@code first}. */
    @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
    private record Choice(int first, long[] utility) {}

    private int nodes;
    private long incumbent;

    private Packing(Instance instance) {
        matrix = instance.matrix();
        tops = instance.tops();
        room = new long[instance.sums().size()];
        nothing = new long[room.length];
        least = new long[room.length];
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
        ballot.clear();
        Arrays.fill(least, Long.MAX_VALUE);
        long certain = 0;
        for (int rank = 0; rank < tops.count(who); rank++) {
            certain +=
                    takeOrList(who, tops.issue(who, rank), tops.units(who, rank).longValue());
        }
        nodes = 0;
        incumbent = 0;
        branch(0, certain);
        return nodes > MOST_NODES ? Optional.empty() : Optional.of(BigInteger.valueOf(incumbent));
    }

    /** Returns her top on an issue if it uses up nothing. Otherwise adds the issue to the ballot, and returns 0. */
    private long takeOrList(int who, int issue, long top) {
        int first = matrix.firstOption(issue);
        long[] utility = new long[matrix.firstOption(issue + 1) - first];
        for (int k = 0; k < utility.length; k++) {
            int entry = matrix.entry(who, issue, matrix.alternative(first + k));
            utility[k] = entry < 0 ? 0 : matrix.narrowUnits(entry);
            if (utility[k] == top && Arrays.equals(uses[first + k], nothing)) {
                return top;
            }
        }
        for (int k = 0; k < utility.length; k++) {
            for (int c = 0; utility[k] > 0 && c < least.length; c++) {
                least[c] = Math.min(least[c], uses[first + k][c]);
            }
        }
        topsBefore[ballot.size() + 1] = topsBefore[ballot.size()] + top;
        ballot.add(new Choice(first, utility));
        return 0;
    }

    /** The issues before this rank give her {@code has}. The bound adds as many of the next tops as could still fit. */
    private void branch(int rank, long has) {
        incumbent = Math.max(incumbent, has);
        int fit = ballot.size() - rank;
        for (int c = 0; c < room.length; c++) {
            fit = least[c] == 0 ? fit : (int) Math.min(fit, room[c] / least[c]);
        }
        if (has + topsBefore[rank + fit] - topsBefore[rank] <= incumbent || ++nodes > MOST_NODES) {
            return;
        }
        int first = ballot.get(rank).first;
        long[] utility = ballot.get(rank).utility;
        for (int k = 0; k < utility.length; k++) {
            if (utility[k] > 0) {
                if (use(uses[first + k], 1)) {
                    branch(rank + 1, has + utility[k]);
                }
                use(uses[first + k], -1);
            }
        }
        branch(rank + 1, has);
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
