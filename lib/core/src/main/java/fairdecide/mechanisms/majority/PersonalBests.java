package fairdecide.mechanisms.majority;

import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Tops;
import fairdecide.model.UtilityMatrix;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.NoOutcomeException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Computes the most that each player can get from any outcome that meets the constraints, in her units.
 *
 * <p>She gets her top on each issue that no constraint mentions. The other issues are a welfare search for her alone,
 * which is shared by players who value them alike. Where {@link Packing} applies, it comes first. If time runs out, the sum of her tops stands in
 * as an upper bound.
 */
final class PersonalBests {

    final BigInteger[] best;
    /** How many players have only the upper bound. */
    int unproved;

    private final Instance instance;
    private final Tops tops;
    private final Deadline deadline;
    private final BitSet constrained = new BitSet();
    private final Map<List<BigInteger>, Optional<BigInteger>> searched = new HashMap<>();

    PersonalBests(Instance instance, Budget budget) {
        this.instance = instance;
        tops = instance.tops();
        deadline = budget.start();
        instance.sums().forEach(sum -> IntStream.of(sum.issue).forEach(constrained::set));
        Optional<Packing> packing = Packing.of(instance);
        best = new BigInteger[instance.playerCount()];
        for (int i = 0; i < best.length; i++) {
            int player = i;
            Optional<BigInteger> proved = deadline.isOver()
                    ? Optional.empty()
                    : packing.flatMap(quick -> quick.best(player)).or(() -> search(player));
            best[i] = proved.orElse(tops.total(i));
            unproved += proved.isPresent() ? 0 : 1;
        }
    }

    private Optional<BigInteger> search(int player) {
        UtilityMatrix matrix = instance.matrix();
        BigInteger free = tops.total(player);
        List<BigInteger> ballot = new ArrayList<>();
        for (int rank = 0; rank < tops.count(player); rank++) {
            int t = tops.issue(player, rank);
            if (constrained.get(t)) {
                free = free.subtract(tops.units(player, rank));
                for (int option = matrix.firstOption(t); option < matrix.firstOption(t + 1); option++) {
                    int entry = matrix.entry(player, t, matrix.alternative(option));
                    if (entry >= 0) {
                        Collections.addAll(ballot, BigInteger.valueOf(option), matrix.units(entry));
                    }
                }
            }
        }
        return ballot.isEmpty()
                ? Optional.of(free)
                : searched.computeIfAbsent(ballot, fresh -> searchAlone(player)).map(free::add);
    }

    private Optional<BigInteger> searchAlone(int player) {
        if (deadline.isOver()) {
            return Optional.empty();
        }
        try {
            Result alone =
                    Mechanisms.named("utilitarian").decide(instance.alone(player, constrained), deadline.part(0.5));
            return alone.isOptimal()
                    ? Optional.of(Fractions.floor(alone.outcome().utility(0)))
                    : Optional.empty();
        } catch (NoOutcomeException none) {
            return Optional.empty();
        }
    }
}
