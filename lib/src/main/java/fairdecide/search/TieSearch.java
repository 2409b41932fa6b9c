package fairdecide.search;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Lists the outcomes that tie with a given one. For the rules that optimise, that one must be optimal. */
public final class TieSearch {
    private final Outcome chosen;
    private final Instance instance;
    private final int limit;
    private final Deadline deadline;
    private final Set<Outcome> found = new LinkedHashSet<>();

    /** Lists at most {@code limit} others. */
    public TieSearch(Outcome chosen, int limit, Budget budget) {
        this.chosen = chosen;
        this.limit = Math.min(limit, Integer.MAX_VALUE - 2);
        instance = chosen.instance();
        deadline = budget.start();
        found.add(chosen);
    }

    public Ties sameNashWelfare() {
        Reduction reduction = Reduction.of(instance, t -> true, Preference.nash(instance)::kind);
        boolean finished = addWithEquivalents(chosen)
                || NashSearch.visitTies(
                        reduction,
                        reduction.choice(chosen),
                        choice -> addWithEquivalents(reduction.outcome(choice)),
                        deadline);
        return result(finished);
    }

    public Ties sameLeximinVector(IntFunction<BigFraction> scale, IntFunction<BigFraction> floor) {
        Preference preference = Preference.leximin(instance, scale, floor);
        Reduction reduction = Reduction.of(instance, t -> true, preference::kind);
        Seating seating = new Seating(reduction, preference);
        BigFraction highest = BigFraction.ZERO;
        for (Level level : Level.under(reduction.choice(chosen), reduction, preference)) {
            seating.lock(level);
            highest = level.ratio();
        }
        Floors floors = seating.question(new Level(highest, 0));
        return result(addWithEquivalents(chosen)
                || search().visit(floors, choice -> addWithEquivalents(reduction.outcome(choice))).decided);
    }

    public Ties sameWelfare() {
        Welfare welfare = new Welfare(instance);
        addCombinations(welfare::best);
        return result(true);
    }

    /** Outcomes that give each player the very same utility. */
    public Ties sameUtilities() {
        Reduction reduction = Reduction.whole(instance, i -> 0, limit + 2);
        BigInteger[] totals =
                Arrays.stream(reduction.player).mapToObj(chosen::units).toArray(BigInteger[]::new);
        Answer answer = search().visit(
                        new Floors(reduction.problem, totals),
                        choice -> Arrays.equals(reduction.problem.exactTotals(choice), totals)
                                && add(reduction.outcome(choice)));
        return result(answer.decided);
    }

    private FloorSearch search() {
        return new FloorSearch(deadline, () -> "looking for ties");
    }

    /** The searches keep one of any alternatives that are worth the same to everyone; this puts the others back. */
    private boolean addWithEquivalents(Outcome outcome) {
        UtilityMatrix matrix = instance.matrix();
        return addCombinations(t -> {
            int option = matrix.option(t, outcome.choice(t));
            return option < 0
                    ? IntStream.range(0, instance.alternatives(t).size())
                    : IntStream.range(matrix.firstOption(t), matrix.firstOption(t + 1))
                            .filter(other ->
                                    Reduction.covers(matrix, other, option) && Reduction.covers(matrix, option, other))
                            .map(matrix::alternative);
        });
    }

    private boolean addCombinations(IntFunction<IntStream> allowed) {
        int[][] choices = new int[instance.issueCount()][];
        Arrays.setAll(choices, t -> allowed.apply(t).limit(limit + 2L).toArray());
        int[] at = new int[choices.length];
        while (!add(Outcome.choosing(instance, t -> choices[t][at[t]]))) {
            int t = 0;
            while (t < at.length && ++at[t] == choices[t].length) {
                at[t++] = 0;
            }
            if (t == at.length) {
                return false;
            }
        }
        return true;
    }

    /** True once one more than the limit is known. */
    private boolean add(Outcome outcome) {
        found.add(outcome);
        return found.size() > limit + 1;
    }

    private Ties result(boolean finished) {
        List<Outcome> others = new ArrayList<>(found).subList(1, Math.min(found.size(), limit + 1));
        return new Ties(others, found.size() > limit + 1 ? Ties.More.YES : finished ? Ties.More.NO : Ties.More.UNKNOWN);
    }
}
