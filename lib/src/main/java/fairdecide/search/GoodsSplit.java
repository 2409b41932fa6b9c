package fairdecide.search;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Tops;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Settles the part of an instance that needs no search, for Nash's rule and leximin alike.
 *
 * <p>If each player values all her goods equally, the counts of goods form a polymatroid, and giving one good at a
 * time to the strongest claim is optimal. Otherwise, a largest matching shows the goods for which too many players
 * compete (Dulmage and Mendelsohn). Serving the most players gives those goods to different players, which is an
 * {@link Assignment}. The other players can all be served from the other goods.
 */
final class GoodsSplit {
    private final int[] decided;
    private Reduction rest;
    private boolean settled;
    private boolean reduced;
    private boolean exact = true;

    private GoodsSplit(Reduction whole) {
        rest = whole;
        decided = new int[whole.instance.issueCount()];
    }

    static GoodsSplit of(Instance instance, Preference preference, Deadline deadline) {
        Reduction whole = Reduction.of(instance, t -> true, preference::kind);
        Problem problem = whole.problem;
        GoodsSplit split = new GoodsSplit(whole);
        if (problem.options() == problem.issues) {
            split.settle(IntStream.range(0, problem.issues).toArray());
        } else if (whole.isGoods()
                && IntStream.range(0, problem.options())
                        .allMatch(e -> problem.exact(e).bitLength() == 1)) {
            split.settle(split.byStrongestClaim(preference, deadline));
        } else if (whole.isGoods()) {
            split.assignContested(preference, deadline);
        }
        return split;
    }

    /** Whether nothing is left to search. */
    boolean isSettled() {
        return settled;
    }

    /** False if time ran out. */
    boolean isExact() {
        return exact;
    }

    Reduction rest() {
        return rest;
    }

    Solution solution() {
        Outcome outcome = Outcome.of(rest.instance, decided);
        return exact ? Solution.proved(outcome) : new Solution(outcome, false, 1, "nothing is proved");
    }

    /** The whole outcome, for a choice on the rest. */
    Outcome outcome(int[] choice) {
        return rest.outcome(choice, decided);
    }

    /** A choice on the rest, if that is goods, that serves all its rows. */
    int[] servingEveryone() {
        return largestMatching(rest.problem).choice();
    }

    /** A choice on the rest that gives its players their round robin shares, from an outcome of the whole that does. */
    int[] keepingShares(Outcome whole) {
        if (!reduced) {
            return rest.choice(whole);
        }
        // That outcome may lean on contested goods. Taking turns anew does not: fewer goods are gone than players.
        Instance instance = rest.instance;
        Tops tops = instance.tops();
        int[] choices = whole.choices();
        BitSet open = new BitSet();
        IntStream.range(0, rest.problem.issues).map(rest::instanceIssue).forEach(open::set);
        int[] rank = new int[instance.playerCount()];
        Deque<Integer> turns = IntStream.of(rest.player).boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!turns.isEmpty()) {
            int i = turns.remove();
            while (rank[i] < tops.count(i) && !open.get(tops.issue(i, rank[i]))) {
                rank[i]++;
            }
            if (rank[i] < tops.count(i)) {
                int good = tops.issue(i, rank[i]);
                choices[good] = instance.favourite(i, good);
                open.clear(good);
                turns.add(i);
            }
        }
        return rest.choice(Outcome.of(instance, choices));
    }

    private static Transfers largestMatching(Problem problem) {
        Transfers matching = new Transfers(problem);
        for (int i = 0; i < problem.rows; i++) {
            matching.augment(i);
        }
        return matching;
    }

    private void settle(int[] choice) {
        System.arraycopy(rest.outcome(choice).choices(), 0, decided, 0, decided.length);
        settled = true;
    }

    private int[] byStrongestClaim(Preference preference, Deadline deadline) {
        int[] player = rest.player;
        int[] has = new int[player.length];
        Transfers transfers = new Transfers(rest.problem);
        PriorityQueue<Integer> claims = new PriorityQueue<>((a, b) -> {
            int order = preference.compareClaims(player[a], has[a], player[b], has[b]);
            return order != 0 ? order : Integer.compare(a, b);
        });
        IntStream.range(0, has.length).forEach(claims::add);
        while (!claims.isEmpty() && !deadline.isOver()) {
            int row = claims.remove();
            if (transfers.augment(row)) {
                has[row]++;
                claims.add(row);
            }
        }
        exact = claims.isEmpty();
        return transfers.choice();
    }

    private void assignContested(Preference preference, Deadline deadline) {
        Problem problem = rest.problem;
        Transfers matching = largestMatching(problem);
        boolean allMatched = IntStream.of(matching.held).noneMatch(option -> option == Transfers.FREE);
        int[] contested = IntStream.range(0, problem.issues)
                .filter(g -> allMatched || matching.stuckGood[g])
                .toArray();
        if (contested.length == 0) {
            return;
        }
        int[] choice = matching.choice();
        Assignment assignment = new Assignment(rest, preference, contested, i -> allMatched || matching.stuckRow[i]);
        exact = assignment.solveInto(choice, deadline);
        settle(choice);
        if (!allMatched) {
            boolean[] taken = new boolean[decided.length];
            IntStream.of(contested).forEach(g -> taken[rest.instanceIssue(g)] = true);
            rest = Reduction.of(rest.instance, t -> !taken[t], preference::kind);
            settled = false;
            reduced = true;
        }
    }
}
