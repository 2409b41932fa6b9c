package fairdecide.search.matching;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Deadline;
import fairdecide.search.Solution;
import fairdecide.search.partition.NumberPartition;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the parts of a division of goods that need no tree search, for Nash's rule and for leximin. What it cannot
 * solve is left as a smaller {@link Reduction}, called the <em>rest</em>. Any instance is solved outright if its
 * reduction has one option on each issue and no constraints. Apart from that there are three special cases. All need
 * goods without constraints, and under Nash's rule they need equal weights.
 *
 * <p><b>Equal values.</b> Each player values all the goods that she wants equally. The possible numbers of goods per
 * player then form a polymatroid, on which the greedy algorithm is optimal. It adds one good at a time, along an
 * augmenting path that may reassign earlier goods. The good goes to a player below her floor, or else to the player for
 * whom it improves the objective most.
 *
 * <p><b>Agreeing players.</b> The players agree on each good's value. That is a {@link NumberPartition}.
 *
 * <p><b>Contested goods.</b> Some group of players wants fewer goods than it has members. A maximum matching finds
 * these goods (the Dulmage-Mendelsohn decomposition). Both rules serve as many players as possible, so each such good
 * goes to a different member of the group. That is an assignment problem, for the {@link HungarianMethod}. The other
 * players can all be served from the other goods. If the matching uses every good, then for the same reason the whole
 * instance is an assignment problem.
 *
 * <p>Leximin's caller may demand floors, and assigning the contested goods must leave those reachable. So this case is
 * used only if no floor is above the player's round robin share, which for n players is the sum of her n-th, 2n-th,
 * 3n-th, ... best goods. Such floors stay reachable:
 *
 * <ul>
 *   <li>A member of the group wants fewer than n goods, so her share is 0.
 *   <li>The group takes c goods and has more than c members, so the r other players have {@code c + r <= n}. If they
 *       take turns on the rest, a player's k-th pick is at worst her {@code (c + k * r)}-th best good. That is no worse
 *       than her {@code (k * n)}-th.
 *   <li>If the matching uses every good, there are at most n goods. With fewer, every share is 0. With n, each player
 *       gets one good, and her share is her worst.
 * </ul>
 */
public final class GoodsPresolve {
    /** For each issue of the instance, its alternative if the presolve has decided it. */
    private final int[] decided;

    private Reduction rest;
    /** The best split that a {@link NumberPartition} found before it gave up, or null. */
    private int @Nullable [] bestPartition;

    private boolean settled;
    /** Whether contested goods were taken out of the rest. */
    private boolean reduced;

    private boolean exact = true;

    private GoodsPresolve(Reduction whole) {
        rest = whole;
        decided = whole.feasible.firstChoices();
    }

    public static GoodsPresolve of(FeasibleSet feasible, Scoring scoring, Deadline deadline) {
        Reduction whole = Reduction.of(feasible, scoring::kind);
        Problem problem = whole.problem;
        GoodsPresolve presolve = new GoodsPresolve(whole);
        boolean weighted = feasible.instance.isWeighted();
        boolean goods = whole.isGoods() && !(weighted && scoring.isProduct);
        if (problem.options() == problem.issues && whole.constraints.isEmpty()) {
            presolve.settle(IntStream.range(0, problem.issues).toArray());
        } else if (goods && hasOnlyOnes(problem)) {
            presolve.settle(presolve.byStrongestClaim(scoring, deadline));
        } else if (goods && floorsNeedNoContestedGood(feasible, scoring)) {
            presolve.assignContested(scoring, deadline);
        }
        if (!presolve.settled && presolve.exact && NumberPartition.suits(presolve.rest, scoring)) {
            presolve.partition(scoring, deadline);
        }
        return presolve;
    }

    /**
     * Whether every floor is 0 or within the round robin share. Weights, pins and bans change the turns, so with those
     * only 0 will do.
     */
    private static boolean floorsNeedNoContestedGood(FeasibleSet feasible, Scoring scoring) {
        Instance instance = feasible.instance;
        boolean turnsGiveRrs = feasible.isAll() && !instance.isWeighted();
        return IntStream.range(0, instance.playerCount())
                .allMatch(i -> scoring.floor[i].signum() == 0
                        || (turnsGiveRrs
                                && scoring.floor[i].compareTo(Scoring.units(
                                                instance, i, instance.shares().rrs(i)))
                                        <= 0));
    }

    /** Whether nothing is left to search. */
    public boolean isSettled() {
        return settled;
    }

    /** Returns false if time ran out in the greedy algorithm or the assignment, whose result is then not optimal. */
    public boolean isExact() {
        return exact;
    }

    public Reduction rest() {
        return rest;
    }

    public Solution solution() {
        Outcome outcome = Outcome.of(rest.instance, decided);
        return exact ? Solution.proved(outcome) : new Solution(outcome, false, 1, "nothing is proved");
    }

    /** Combines a choice on the rest with what the presolve decided. */
    public Outcome outcome(int[] choice) {
        return rest.outcome(choice, decided);
    }

    /**
     * Returns a choice on the rest that serves as many rows as possible, which is all of them once contested goods are
     * gone. The rest must be a division of goods.
     */
    public int[] servingEveryone() {
        return bestPartition != null
                ? bestPartition
                : largestMatching(rest.problem).choice();
    }

    /** Returns a choice on the rest from which local search can start. It need not meet any floors. */
    public int[] guess() {
        return bestPartition != null ? bestPartition : rest.problem.initialChoice(rest.count);
    }

    /** Returns a choice on the rest that meets the floors, given an outcome of the whole instance that does. */
    public int[] start(Outcome whole) {
        if (!reduced) {
            return rest.choice(whole);
        }
        // That outcome may rely on contested goods, so take turns again on the rest, as the class comment explains.
        int[] choices = decided.clone();
        IntStream.range(0, rest.problem.issues).forEach(t -> choices[rest.instanceIssue(t)] = Turns.OPEN);
        return rest.choice(Turns.take(rest.feasible, rest.player, choices));
    }

    /** Entries are in each player's own unit, so they are all 1 if she values all her goods equally. */
    private static boolean hasOnlyOnes(Problem problem) {
        return IntStream.range(0, problem.entries())
                .allMatch(e -> problem.exact(e).bitLength() == 1);
    }

    private static AugmentingPaths largestMatching(Problem problem) {
        AugmentingPaths matching = new AugmentingPaths(problem);
        for (int i = 0; i < problem.rows; i++) {
            matching.augment(i);
        }
        return matching;
    }

    private void settle(int[] choice) {
        record(choice);
        settled = true;
    }

    private void record(int[] choice) {
        System.arraycopy(outcome(choice).choices(), 0, decided, 0, decided.length);
    }

    private void partition(Scoring scoring, Deadline deadline) {
        NumberPartition partition = new NumberPartition(rest.problem, scoring.isProduct, deadline);
        settled = partition.solve();
        if (settled) {
            record(partition.choice());
        } else if (!partition.priceBoundIsFaster()) {
            bestPartition = partition.choice();
        }
    }

    private int[] byStrongestClaim(Scoring scoring, Deadline deadline) {
        int[] player = rest.player;
        int[] has = new int[player.length];
        AugmentingPaths paths = new AugmentingPaths(rest.problem);
        PriorityQueue<Integer> claims = new PriorityQueue<>((a, b) -> {
            int order = scoring.compareClaims(player[a], has[a], player[b], has[b]);
            return order != 0 ? order : Integer.compare(a, b);
        });
        IntStream.range(0, has.length).forEach(claims::add);
        while (!claims.isEmpty() && !deadline.isOver()) {
            int row = claims.remove();
            if (paths.augment(row)) {
                has[row]++;
                claims.add(row);
            }
        }
        exact = claims.isEmpty();
        return paths.choice();
    }

    private void assignContested(Scoring scoring, Deadline deadline) {
        Problem problem = rest.problem;
        AugmentingPaths matching = largestMatching(problem);
        boolean allMatched = IntStream.of(matching.held).noneMatch(option -> option == AugmentingPaths.FREE);
        // The group is the rows from which no augmenting path was found, and its goods are those that they reached.
        int[] contested = IntStream.range(0, problem.issues)
                .filter(g -> allMatched || matching.stuckGood[g])
                .toArray();
        if (contested.length == 0) {
            return;
        }
        int[] choice = matching.choice();
        HungarianMethod assignment =
                new HungarianMethod(rest, scoring, contested, i -> allMatched || matching.stuckRow[i]);
        exact = assignment.solveInto(choice, deadline);
        record(choice);
        settled = allMatched;
        if (!allMatched) {
            boolean[] taken = new boolean[decided.length];
            IntStream.of(contested).forEach(g -> taken[rest.instanceIssue(g)] = true);
            rest = Reduction.of(rest.feasible, scoring::kind, t -> !taken[t]);
            reduced = true;
        }
    }
}
