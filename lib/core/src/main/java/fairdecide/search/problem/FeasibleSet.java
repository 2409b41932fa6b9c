package fairdecide.search.problem;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes that a search may choose from: those that meet the instance's constraints and any pins and bans. A
 * <em>pin</em> forces one alternative of an issue, and a <em>ban</em> forbids one. They restrict the outcome only. What
 * each player is owed is still computed from the whole instance.
 */
public final class FeasibleSet {
    public final Instance instance;
    /** A copy of the instance without the alternatives that are ruled out. Do not take the players' shares from it. */
    public final Instance narrowed;

    private final Map<Integer, BitSet> banned;
    private volatile @Nullable IntegerConstraints integerConstraints;

    private FeasibleSet(Instance instance, Instance narrowed, Map<Integer, BitSet> banned) {
        this.instance = instance;
        this.narrowed = narrowed;
        this.banned = banned;
    }

    public static FeasibleSet all(Instance instance) {
        return new FeasibleSet(instance, instance, Map.of());
    }

    /** Returns this set with one more pin or, if {@code pinned} is false, with one more ban. */
    public FeasibleSet restricted(String issue, String alternative, boolean pinned) {
        int t = instance.issueIndex(issue);
        int named = instance.alternativeIndex(t, alternative);
        BitSet out = new BitSet();
        out.set(0, instance.alternatives(t).size());
        alternatives(t).filter(a -> (a == named) == pinned).forEach(out::clear);
        if (out.cardinality() == instance.alternatives(t).size()) {
            throw new InputException(
                    "The pins and bans leave " + Names.quoted(issue) + " with no alternative. Remove one of them.");
        }
        if (!allows(t, named)) {
            return this;
        }
        Map<Integer, BitSet> more = new HashMap<>(banned);
        more.put(t, out);
        Instance left = pinned ? narrowed.withPinned(issue, alternative) : narrowed.withForbidden(issue, alternative);
        return new FeasibleSet(instance, left, more);
    }

    public IntegerConstraints integerConstraints() {
        IntegerConstraints known = integerConstraints;
        if (known == null) {
            known = instance.isConstrained() ? IntegerConstraints.of(this) : IntegerConstraints.NONE;
            integerConstraints = known;
        }
        return known;
    }

    /** Whether no constraint can be broken, so that each issue can be decided by itself. */
    public boolean isSeparable() {
        return integerConstraints().isEmpty();
    }

    /** Whether there is no pin or ban. */
    public boolean isAll() {
        return banned.isEmpty();
    }

    public boolean allows(int issue, int alternative) {
        BitSet out = isAll() ? null : banned.get(issue);
        return out == null || !out.get(alternative);
    }

    public boolean contains(Outcome outcome) {
        return banned.keySet().stream().allMatch(t -> allows(t, outcome.choice(t))) && outcome.isFeasible();
    }

    /** Returns the allowed alternatives of an issue, in input order. */
    public IntStream alternatives(int issue) {
        return IntStream.range(0, instance.alternatives(issue).size()).filter(a -> allows(issue, a));
    }

    /**
     * Returns the allowed alternatives of an issue that somebody values, as option numbers of the instance's utility
     * matrix.
     */
    public int[] options(int issue) {
        UtilityMatrix matrix = instance.matrix();
        int[] options = new int[matrix.firstOption(issue + 1) - matrix.firstOption(issue)];
        int size = 0;
        for (int option = matrix.firstOption(issue); option < matrix.firstOption(issue + 1); option++) {
            if (allows(issue, matrix.alternative(option))) {
                options[size++] = option;
            }
        }
        return size == options.length ? options : Arrays.copyOf(options, size);
    }

    /** Returns each issue's first allowed alternative. */
    public int[] firstChoices() {
        int[] choices = new int[instance.issueCount()];
        banned.forEach((t, out) -> choices[t] = out.nextClearBit(0));
        return choices;
    }

    /** Gives each good that nobody values to the player whom the input file named for it. No utility changes. */
    public Outcome withTakers(Outcome outcome) {
        return instance.origin().takers().isEmpty()
                ? outcome
                : Outcome.choosing(instance, good -> taker(good).orElse(outcome.choice(good)));
    }

    /** Returns the player whom the input file named for a good that nobody values, if she may have it. */
    public OptionalInt taker(int good) {
        String name = instance.origin().takers().get(instance.issues().get(good));
        boolean valued = instance.matrix().firstOption(good) < instance.matrix().firstOption(good + 1);
        int taker = name == null || valued || !instance.isGoods()
                ? -1
                : instance.players().indexOf(name);
        return taker >= 0 && allows(good, taker) && !integerConstraints().involve(good)
                ? OptionalInt.of(taker)
                : OptionalInt.empty();
    }
}
