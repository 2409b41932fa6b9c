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
 * A feasible set as a {@link Problem}, and the way back. Identical players become one row; players who value nothing,
 * and dominated alternatives, are left out. Any objective that rises with each utility keeps its optimum.
 */
public final class Reduction {

    /** Alternatives that nobody values take no room in an instance, so there can be too many to list. */
    private static final int MAX_UNVALUED = 5_000_000;

    public final FeasibleSet feasible;
    public final Instance instance;
    /** Its rows are the players'. */
    public final Problem problem;

    public final ConstraintRows constraints;
    /** Per row, its first player and how many players it stands for. */
    public final int[] player;

    public final int[] count;
    /** Per player, her row, or -1. */
    private final int[] rowOf;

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

    /** Per row, the sum of some number over its players. */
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
     * For finding one best outcome.
     *
     * @param kind players merge only if this is equal for them, besides their utilities
     */
    public static Reduction of(FeasibleSet feasible, IntFunction<?> kind) {
        return of(feasible, kind, t -> true);
    }

    public static Reduction of(FeasibleSet feasible, IntFunction<?> kind, IntPredicate includedIssues) {
        return new Reduction(
                feasible, kind, t -> includedIssues.test(t) ? Dominance.kept(feasible, t, false) : new int[0]);
    }

    /** For listing the best outcomes: an alternative stands in only for those that are the same to every constraint. */
    public static Reduction forTies(FeasibleSet feasible, IntFunction<?> kind) {
        return new Reduction(feasible, kind, t -> Dominance.kept(feasible, t, true));
    }

    /** For listing outcomes: keeps each alternative that is valued or constrained, and per issue as many of the others as wanted, if they fit. */
    public static Reduction whole(FeasibleSet feasible, IntFunction<?> kind, int unvalued) {
        int most = Math.min(unvalued, maxUnvalued(feasible.instance));
        return new Reduction(feasible, kind, t -> {
            IntStream others = feasible.alternatives(t).filter(a -> Dominance.isIrrelevant(feasible, t, a));
            return IntStream.concat(Dominance.relevant(feasible, t), others.limit(most))
                    .toArray();
        });
    }

    /** The most unvalued alternatives of one issue that {@link #whole} keeps. */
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

    /** Whether this is a division of goods among single players without constraints, which has algorithms of its own. */
    public boolean isGoods() {
        return constraints.isEmpty() && problem.isPrivate() && hasSingleTakers();
    }

    /** Whether prices bound it well: it is a division of goods, and any constraints only count them. */
    public boolean suitsPriceBound() {
        return constraints.isEmpty()
                ? isGoods()
                : instance.isGoods()
                        && hasSingleTakers()
                        && Arrays.stream(constraints.problem.maxEntry).allMatch(largest -> largest <= 1);
    }

    /** For a reduction that {@link #suitsPriceBound}. */
    public Capacities capacities() {
        Capacities known = capacities;
        if (known == null) {
            known = constraints.isEmpty() ? Capacities.NONE : Capacities.of(problem, constraints);
            capacities = known;
        }
        return known;
    }

    /** Whether each row is one player, with at most one entry on each issue. */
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

    /** The outcome for a choice. Issues that were left out are decided as in {@code others}. */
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

    /** Per row, what its players have from an outcome. */
    public BigInteger[] totals(Outcome outcome) {
        return Arrays.stream(player).mapToObj(outcome::units).toArray(BigInteger[]::new);
    }

    /** A choice that is as good for every row, and for every constraint, as an outcome that keeps to the pins and bans. */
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
