package fairdecide.search.prices;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Proposes a good leximin allocation of goods, by diving on the master problem of {@link ColumnGeneration}.
 *
 * <p>It is given a floor problem in which any player may take an exemption to any of the next {@link #LEVELS} levels.
 * Each level costs several times as much as the one above it, so the linear program approximates the leximin order. The
 * dive solves that program, fixes the bundle with the largest fractional value, and repeats until no bundle is
 * fractional. This often gets several levels right at once.
 *
 * <p>The result is only a proposal, which the caller checks exactly.
 */
public final class DivingHeuristic {
    public static final int LEVELS = 12;

    /** Each level costs this many times as much as the one above it. */
    private static final double STEEPNESS = 2.5;
    /** The penalty for leaving a player short, as a multiple of the cost of the lowest level. */
    private static final double PENALTY = 10;
    /** The reward for an unused good, as a multiple of the cost of the highest level. */
    private static final double GOOD_REWARD = 0.1;

    private static final double TOLERANCE = 0.5;
    private static final double SHORT = 1e-3;
    private static final int MAX_BACKTRACKS = 5;

    private final DualFunction dual;
    private final ColumnGeneration master;

    /** The quota rows of the levels must be the last rows before {@code quotasEnd}, with the lowest level first. */
    public DivingHeuristic(Problem problem, Knapsack knapsack, int quotasEnd) {

        dual = new DualFunction(problem, knapsack);
        double[] slackValue = new double[problem.rows + knapsack.goods];
        Arrays.fill(slackValue, 0, knapsack.players, PENALTY * Math.pow(STEEPNESS, LEVELS - 1));
        for (int level = 0; level < LEVELS; level++) {
            slackValue[quotasEnd - 1 - level] = Math.pow(STEEPNESS, level);
        }
        Arrays.fill(slackValue, problem.rows, slackValue.length, GOOD_REWARD);
        master = new ColumnGeneration(problem, dual, slackValue);
    }

    public long work() {
        return dual.work + master.work();
    }

    /** Returns a choice from the given node, or null if the dive fails. It changes the node. */
    public int @Nullable [] run(Node root, Deadline deadline) {
        Node node = root;
        Node backtrack = null;
        double[] price = new double[dual.subgradient.length];
        node.price = new double[node.issues];
        for (int backtracks = 0; node.issues > 0; ) {
            dual.load(node);
            dual.items.readPrices(node, price);
            double bound = master.solve(node, price, TOLERANCE, deadline);
            dual.items.writePrices(price, node);
            if (bound >= 0 && master.shortfall() < SHORT) {
                backtrack = fix(master.fullestBundle(), node);
                if (backtrack == null) {
                    break;
                }
            } else if (backtrack != null && backtracks++ < MAX_BACKTRACKS) {
                node = backtrack;
                backtrack = null;
            } else {
                return null;
            }
        }
        int[] picked = new int[node.issues];
        for (int k = 0; k < node.issues; k++) {
            picked[k] = node.option[node.leadingSlot(k)];
        }
        return node.complete(picked);
    }

    /**
     * Fixes a bundle's options in the node. Returns the node to backtrack to, which is the earlier node without the
     * bundle's option of smallest fraction. Returns null if the bundle has no open option.
     */
    private static @Nullable Node fix(int[] bundle, Node node) {
        Node other = node.copy();
        int weakest = -1;
        for (int option : bundle) {
            int slot = Arrays.binarySearch(other.option, 0, other.slots(), option);
            if (slot >= 0) {
                weakest = weakest < 0 || node.fraction[slot] < node.fraction[weakest] ? slot : weakest;
                node.keepOnly(node.issueAt(slot), slot);
            }
        }
        if (weakest < 0) {
            return null;
        }
        other.remove(weakest);
        other.compact();
        node.compact();
        return other;
    }
}
