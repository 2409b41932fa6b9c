package fairdecide.search;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.floors.FloorSearch;
import fairdecide.search.floors.Floors;
import fairdecide.search.floors.Level;
import fairdecide.search.floors.LockedLevels;
import fairdecide.search.problem.Dominance;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import fairdecide.search.welfare.HarmonicSearch;
import fairdecide.search.welfare.SumSearch;
import fairdecide.search.welfare.WelfareGoal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Lists the outcomes that are exactly as good as a chosen one under some rule.
 *
 * <p>For a rule with an objective, it runs the rule's search again, but prunes only nodes that are strictly worse and
 * does not skip symmetric choices. Each candidate is compared exactly. It says that there are no more ties only if that
 * search finished. If the chosen outcome turns out not to be optimal, it throws an {@link InputException}.
 *
 * <p>The presolve loses no tie. It drops an alternative only for another that is the same to every constraint and at
 * least as good for every player. If the other is better for someone, the dropped one is in no optimum, since each
 * rule prefers a Pareto improvement. If the two are equal for everyone, {@link #addWithEquivalents} puts the dropped one
 * back.
 *
 * <p>The methods that add outcomes return true when the search should stop, because enough are known or time is up.
 */
public final class TieSearch {
    /** Printing a tie takes about this long for each issue and each player. That time counts against the limit too. */
    private static final double SECONDS_PER_NAME = 1e-6;

    /** Up to this many ties are recorded without a look at the clock. */
    private static final int FREE_TIES = 16;

    private final FeasibleSet feasible;
    private final Outcome chosen;
    private final Instance instance;
    private final int limit;
    /** How many outcomes settle the answer: the chosen one, the ties to list, and one to show that there are more. */
    private final int enough;

    private final Deadline deadline;
    private final Set<Outcome> found = new LinkedHashSet<>();
    private boolean outOfTime;

    /** Prepares to list at most {@code limit} outcomes other than the chosen one. */
    public TieSearch(Outcome chosen, int limit, Budget budget) {
        this(FeasibleSet.all(chosen.instance()), chosen, limit, budget);
    }

    /** Does the same within pins and bans. Not promised to users. */
    public TieSearch(FeasibleSet feasible, Outcome chosen, int limit, Budget budget) {
        if (limit < 0) {
            throw new InputException("The number of ties to list must be 0 or more, not " + limit + ".");
        }
        this.feasible = feasible;
        this.chosen = chosen;
        this.limit = Math.min(limit, Integer.MAX_VALUE - 2);
        enough = this.limit + 2;
        instance = chosen.instance();
        deadline = budget.start();
        found.add(chosen);
    }

    public Ties sameNashWelfare() {
        Reduction reduction = Reduction.forTies(feasible, Scoring.nash(instance)::kind);
        int[] optimal = chosenIn(reduction);
        Predicate<int[]> stopsAt = choice -> addWithEquivalents(reduction.outcome(choice));
        return result(addWithEquivalents(chosen)
                || addSwappedBundles()
                || NashSearch.visitTies(reduction, optimal, stopsAt, deadline));
    }

    public Ties sameHarmonicWelfare() {
        Reduction reduction = Reduction.forTies(feasible, i -> 0);
        int[] optimal = chosenIn(reduction);
        Predicate<int[]> stopsAt = choice -> addWithEquivalents(reduction.outcome(choice));
        return result(addWithEquivalents(chosen) || HarmonicSearch.visitTies(reduction, optimal, stopsAt, deadline));
    }

    /**
     * Lists the outcomes that meet the floors and have the same sorted ratios. The arguments are as for
     * {@link LeximinSearch}.
     */
    public Ties sameLeximinVector(IntFunction<BigFraction> scale, IntFunction<BigFraction> floor) {
        Scoring scoring = Scoring.leximin(instance, scale, floor);
        Reduction reduction = Reduction.forTies(feasible, scoring::kind);
        LockedLevels lockedLevels = new LockedLevels(reduction, scoring);
        BigFraction highest = BigFraction.ZERO;
        requireOptimal(scoring.floorsAreMetBy(chosen));
        List<Level> levels = Level.under(chosenIn(reduction), reduction, scoring);
        for (Level level : levels) {
            if (deadline.isOver()) {
                return result(false);
            }
            lockedLevels.lock(level);
            highest = level.ratio();
        }
        // The locked levels account for every player, so allow no further exemptions.
        Floors floors = lockedLevels.floorsFor(new Level(highest, 0));
        Predicate<int[]> stopsAt = choice -> {
            requireOptimal(Level.compare(Level.under(choice, reduction, scoring), levels) == 0);
            return addWithEquivalents(reduction.outcome(choice));
        };
        return result(
                addWithEquivalents(chosen) || search().visit(floors, stopsAt).decided());
    }

    /**
     * Lists the outcomes with the same weighted sum of utilities. Without constraints, these are all the combinations
     * of each issue's best alternatives.
     */
    public Ties sameWelfare() {
        if (!feasible.isSeparable()) {
            Reduction reduction = Reduction.forTies(feasible, i -> 0);
            int[] optimal = chosenIn(reduction);
            Predicate<int[]> stopsAt = choice -> addWithEquivalents(reduction.outcome(choice));
            return result(addWithEquivalents(chosen)
                    || SumSearch.visitTies(reduction, Welfare.perUnit(instance), optimal, stopsAt, deadline));
        }
        Welfare welfare = new Welfare(feasible);
        requireOptimal(welfare.bestNearest(chosen).equals(chosen));
        addCombinations(welfare::best);
        return result(true);
    }

    /**
     * Lists the outcomes that give each player the very same utility, for a rule that has no objective. The chosen
     * outcome need not be optimal, so this keeps dominated alternatives and solves a floor problem with its totals as
     * the floors.
     */
    public Ties sameUtilities() {
        Reduction reduction = Reduction.keepingDominated(feasible, i -> 0, enough);
        BigInteger[] totals = reduction.totals(chosen);
        FloorSearch.Attempt attempt = search().visit(
                        new Floors(reduction.constraints, reduction.problem, totals),
                        choice -> Arrays.equals(reduction.problem.exactTotals(choice), totals)
                                && add(reduction.outcome(choice)));
        // The reduction may drop alternatives that nobody values. The list is complete if it dropped none, or kept
        // enough to fill the list.
        return result(attempt.decided() && (enough <= Reduction.maxUnvalued(instance) || reduction.isComplete()));
    }

    /**
     * Adds the ties in which two consecutive players swap their bundles and thereby swap their utilities. Finding these
     * in the tree could take as long as finding the optimum.
     */
    private boolean addSwappedBundles() {
        boolean full = false;
        for (int i = 1;
                !full
                        && instance.isGoods()
                        && !instance.isWeighted()
                        && i < instance.playerCount()
                        && !deadline.isOver();
                i++) {
            int one = i - 1;
            int other = i;
            Outcome swapped = Outcome.choosing(
                    instance,
                    g -> chosen.choice(g) == one ? other : chosen.choice(g) == other ? one : chosen.choice(g));
            full = swapped.utility(one).equals(chosen.utility(other))
                    && swapped.utility(other).equals(chosen.utility(one))
                    && feasible.contains(swapped)
                    && add(swapped);
        }
        return full;
    }

    /** Converts the chosen outcome to a choice. If that gives anyone more, the outcome used a dominated alternative. */
    private int[] chosenIn(Reduction reduction) {
        requireOptimal(feasible.contains(chosen));
        int[] choice = reduction.choice(chosen);
        requireOptimal(Arrays.equals(reduction.problem.exactTotals(choice), reduction.totals(chosen)));
        return choice;
    }

    private static void requireOptimal(boolean mayBeOptimal) {
        if (!mayBeOptimal) {
            throw WelfareGoal.notOptimal();
        }
    }

    private FloorSearch search() {
        return new FloorSearch(deadline, () -> "looking for ties");
    }

    /**
     * Adds an outcome and its variants. The reduction keeps only one of any alternatives that are equal for everyone,
     * and this puts the others back.
     */
    private boolean addWithEquivalents(Outcome outcome) {
        return addCombinations(t -> feasible.alternatives(t)
                .filter(a -> Dominance.covers(feasible, t, a, outcome.choice(t))
                        && Dominance.covers(feasible, t, outcome.choice(t), a)));
    }

    private boolean addCombinations(IntFunction<IntStream> allowed) {
        int[][] choices = new int[instance.issueCount()][];
        Arrays.setAll(choices, t -> allowed.apply(t).limit(enough).toArray());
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

    /**
     * Records a tie. Returns true if the search should stop, because time is up or more ties than the limit are known.
     */
    private boolean add(Outcome outcome) {
        found.add(outcome);
        double toPrint = SECONDS_PER_NAME * found.size() * (instance.issueCount() + instance.playerCount());
        outOfTime |= found.size() > FREE_TIES
                && (deadline.isOver() || deadline.remaining().seconds() < toPrint);
        return outOfTime || found.size() >= enough;
    }

    /** The search is conclusive if it finished or if it stopped on purpose. */
    private Ties result(boolean conclusive) {
        List<Outcome> others = new ArrayList<>(found).subList(1, Math.min(found.size(), limit + 1));
        return new Ties(
                others,
                found.size() >= enough ? Ties.More.YES : conclusive && !outOfTime ? Ties.More.NO : Ties.More.UNKNOWN);
    }
}
