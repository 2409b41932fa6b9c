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
 * Solves the parts of a division of goods that need no tree search, for both Nash's rule and leximin. What it cannot
 * solve is left as a smaller {@link Reduction}, called the <em>rest</em>. Other instances pass through unchanged. There
 * are three special cases.
 *
 * <ul>
 *   <li>Each player values all the goods that she wants equally. The possible numbers of goods per player then form a
 *       polymatroid, on which the greedy algorithm is optimal. It gives one good at a time to the player with the
 *       strongest claim.
 *   <li>Some group of players wants fewer goods than it has members. A maximum matching finds these <em>contested</em>
 *       goods (the Dulmage-Mendelsohn decomposition). Both rules serve as many players as possible, so each contested
 *       good goes to a different member of the group. That is an assignment problem, for the {@link HungarianMethod}.
 *       The other players can all be served from the other goods.
 *   <li>All players agree on the value of every good. That is a {@link NumberPartition}.
 * </ul>
 */
public final class GoodsPresolve {
    /** For each issue of the instance, its alternative if the presolve has decided it. */
    private final int[] decided;

    private Reduction rest;
    /** The best split that a {@link NumberPartition} found before it gave up, or null. */
    private int @Nullable [] evenest;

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
        } else if (goods
                && IntStream.range(0, problem.options())
                        .allMatch(e -> problem.exact(e).bitLength() == 1)) {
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
     * Whether leximin's floors are sure to survive the assignment of the contested goods, which ignores them. A floor
     * of 0 always does. So does a floor up to the round robin share, as {@link #start} shows, unless weights, pins or
     * bans change the turns. A higher floor may need several contested goods.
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

    /** Returns false if time ran out during the presolve. */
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

    /** Returns a choice on the rest that serves all its rows. The rest must be a division of goods. */
    public int[] servingEveryone() {
        return evenest != null ? evenest : largestMatching(rest.problem).choice();
    }

    /** Returns a choice on the rest from which local search can start. It need not meet any floors. */
    public int[] guess() {
        return evenest != null ? evenest : rest.problem.initialChoice(rest.count);
    }

    /** Returns a choice on the rest that meets the floors, given an outcome of the whole instance that does. */
    public int[] start(Outcome whole) {
        if (!reduced) {
            return rest.choice(whole);
        }
        // That outcome may rely on contested goods, so take turns again on the rest. More players than goods have left,
        // so each player's k-th pick is still at least as good as the one that her round robin share counts.
        int[] choices = decided.clone();
        IntStream.range(0, rest.problem.issues).forEach(t -> choices[rest.instanceIssue(t)] = Turns.OPEN);
        return rest.choice(Turns.take(rest.feasible, rest.player, choices));
    }

    private static AugmentingPaths largestMatching(Problem problem) {
        AugmentingPaths matching = new AugmentingPaths(problem);
        for (int i = 0; i < problem.rows; i++) {
            matching.augment(i);
        }
        return matching;
    }

    private void settle(int[] choice) {
        System.arraycopy(rest.outcome(choice).choices(), 0, decided, 0, decided.length);
        settled = true;
    }

    private void partition(Scoring scoring, Deadline deadline) {
        NumberPartition partition = new NumberPartition(rest.problem, scoring.isProduct, deadline);
        settled = partition.solve();
        if (settled) {
            System.arraycopy(outcome(partition.choice()).choices(), 0, decided, 0, decided.length);
        } else if (!partition.priceBoundIsFaster()) {
            evenest = partition.choice();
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
        settle(choice);
        if (!allMatched) {
            boolean[] taken = new boolean[decided.length];
            IntStream.of(contested).forEach(g -> taken[rest.instanceIssue(g)] = true);
            rest = Reduction.of(rest.feasible, scoring::kind, t -> !taken[t]);
            settled = false;
            reduced = true;
        }
    }
}
