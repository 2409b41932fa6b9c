package fairdecide.search.problem;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The presolve step: turns a {@link FeasibleSet} into a smaller {@link Problem}, and maps choices back to outcomes.
 *
 * <p>It drops players who value nothing, and drops dominated alternatives. It also merges identical players into one
 * row. Those are players with the same utility for every alternative, each in her own unit, so they have the same total
 * in every outcome. All this is safe because every feasible outcome still has a choice that is at least as good for
 * each player and each constraint. So any objective that rises with every player's utility keeps its optimum.
 */
public final class Reduction {

    /**
     * The most alternatives that nobody values which are ever kept. An instance stores them implicitly, so it may have
     * too many to list.
     */
    private static final int MAX_UNVALUED = 5_000_000;

    public final FeasibleSet feasible;
    public final Instance instance;
    /** The problem with the players' rows alone. The constraints' rows are kept apart, in {@link #constraints}. */
    public final Problem problem;

    public final ConstraintRows constraints;
    /** Row i stands for {@code count[i]} identical players, of whom the first is {@code player[i]}. */
    public final int[] player;

    public final int[] count;
    /** For each player, her row, or -1 if she was dropped. */
    private final int[] rowOf;

    /** The instance's issue for each issue of the problem, and its alternative for each option. */
    private final int[] issue;

    private final int[] alternative;
    private volatile @Nullable Capacities capacities;

    private Reduction(FeasibleSet feasible, IntFunction<?> kind, IntFunction<int[]> kept) {
        this.feasible = feasible;
        instance = feasible.instance;
        UtilityMatrix matrix = instance.matrix();
        int[][] alternatives =
                IntStream.range(0, instance.issueCount()).mapToObj(kept).toArray(int[][]::new);
        issue = IntStream.range(0, alternatives.length)
                .filter(t -> alternatives[t].length > 0)
                .toArray();
        int[] representative = IdenticalPlayers.representatives(instance, kind);
        rowOf = new int[representative.length];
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
                    if (representative[i] == i) {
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
        for (int i = 0; i < representative.length; i++) {
            rowOf[i] = rowOf[representative[i]];
            if (rowOf[i] >= 0) {
                player[rowOf[i]] = representative[i];
                count[rowOf[i]]++;
            }
        }
        constraints = ConstraintRows.of(this, feasible.integerConstraints());
    }

    /** Returns, for each row, the sum of a number over the row's players. */
    public BigFraction[] sumsByRow(IntFunction<BigFraction> ofPlayer) {
        BigFraction[] sums = new BigFraction[problem.rows];
        Arrays.fill(sums, BigFraction.ZERO);
        for (int i = 0; i < rowOf.length; i++) {
            if (rowOf[i] >= 0) {
                sums[rowOf[i]] = sums[rowOf[i]].add(ofPlayer.apply(i));
            }
        }
        return sums;
    }

    public RowWeights rowWeights() {
        return new RowWeights(instance.weights(), rowOf, problem);
    }

    /**
     * Reduces as far as possible, for a search that needs one best outcome.
     *
     * @param kind for each player a key, such as her scale and floor, that must be equal for two players to be merged
     */
    public static Reduction of(FeasibleSet feasible, IntFunction<?> kind) {
        return of(feasible, kind, t -> true);
    }

    public static Reduction of(FeasibleSet feasible, IntFunction<?> kind, IntPredicate includedIssues) {
        return new Reduction(
                feasible, kind, t -> includedIssues.test(t) ? Dominance.kept(feasible, t, false) : new int[0]);
    }

    /**
     * Reduces for a search for ties. An alternative is dropped only if the one that dominates it adds the same amounts
     * to every constraint. Otherwise it might be equally good for the players and just cost more, and still be in a
     * tie.
     */
    public static Reduction forTies(FeasibleSet feasible, IntFunction<?> kind) {
        return new Reduction(feasible, kind, t -> Dominance.kept(feasible, t, true));
    }

    /**
     * Keeps dominated alternatives too. Of the alternatives that matter to no player and no constraint, it keeps up to
     * {@code unvalued} on each issue, within {@link #maxUnvalued}.
     */
    public static Reduction keepingDominated(FeasibleSet feasible, IntFunction<?> kind, int unvalued) {
        int most = Math.min(unvalued, maxUnvalued(feasible.instance));
        return new Reduction(feasible, kind, t -> {
            IntStream others = feasible.alternatives(t).filter(a -> Dominance.isIrrelevant(feasible, t, a));
            return IntStream.concat(Dominance.relevant(feasible, t), others.limit(most))
                    .toArray();
        });
    }

    /** Returns how many unvalued alternatives of one issue {@link #keepingDominated} can keep. */
    public static int maxUnvalued(Instance instance) {
        UtilityMatrix matrix = instance.matrix();
        long issues = IntStream.range(0, instance.issueCount())
                .filter(t -> instance.alternatives(t).size() > 1 + matrix.firstOption(t + 1) - matrix.firstOption(t))
                .count();
        return MAX_UNVALUED / (int) Math.max(1, issues);
    }

    /** Whether no allowed alternative is left out. */
    public boolean isComplete() {
        return problem.options()
                == IntStream.range(0, instance.issueCount())
                        .mapToLong(t -> feasible.narrowed.alternatives(t).size())
                        .sum();
    }

    /**
     * Whether this is a division of goods with no constraints and no merged players, for which there are special
     * algorithms.
     */
    public boolean isGoods() {
        return constraints.isEmpty() && problem.isPrivate() && hasSingleTakers();
    }

    /**
     * Whether the price bound applies. That needs a division of goods in which every entry of a constraint is 1 or -1.
     */
    public boolean suitsPriceBound() {
        return constraints.isEmpty()
                ? isGoods()
                : instance.isGoods()
                        && hasSingleTakers()
                        && Arrays.stream(constraints.problem.maxEntry).allMatch(largest -> largest <= 1);
    }

    /** Returns the limits on the number of goods that each player may hold. It requires {@link #suitsPriceBound}. */
    public Capacities capacities() {
        Capacities known = capacities;
        if (known == null) {
            known = constraints.isEmpty() ? Capacities.NONE : Capacities.of(problem, constraints);
            capacities = known;
        }
        return known;
    }

    /** Whether each row is a single player and has at most one entry on each issue. */
    private boolean hasSingleTakers() {
        int[] latestIssue = new int[problem.rows];
        for (int t = 0; t < problem.issues; t++) {
            for (int e = problem.firstEntry[problem.firstOption[t]];
                    e < problem.firstEntry[problem.firstOption[t + 1]];
                    e++) {
                if (latestIssue[problem.row[e]] > t || count[problem.row[e]] > 1) {
                    return false;
                }
                latestIssue[problem.row[e]] = t + 1;
            }
        }
        return true;
    }

    public int instanceIssue(int problemIssue) {
        return issue[problemIssue];
    }

    public int instanceAlternative(int option) {
        return alternative[option];
    }

    /** Converts a choice to an outcome. The issues that the reduction left out are decided as in {@code others}. */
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

    /** Returns each row's total under an outcome. */
    public BigInteger[] totals(Outcome outcome) {
        return Arrays.stream(player).mapToObj(outcome::units).toArray(BigInteger[]::new);
    }

    /**
     * Converts an outcome that respects the pins and bans to a choice that is at least as good for each player and each
     * constraint.
     */
    public int[] choice(Outcome outcome) {
        int[] choice = new int[issue.length];
        for (int t = 0; t < issue.length; t++) {
            int option = problem.firstOption[t];
            while (!Dominance.covers(feasible, issue[t], alternative[option], outcome.choice(issue[t]))) {
                option++;
            }
            choice[t] = option;
        }
        return choice;
    }
}
