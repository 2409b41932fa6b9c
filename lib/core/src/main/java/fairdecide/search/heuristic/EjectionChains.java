package fairdecide.search.heuristic;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Local search on goods by ejection chains. A good moves from its owner to a second player, who passes one of her own
 * goods to a third, and so on. The chain ends with a player who only receives, or it closes into a cycle at the first
 * owner. Chains are grown like shortest paths: the best chain that ends in each good is kept, and no player is in a
 * chain twice.
 */
public final class EjectionChains {
    private final Problem problem;
    private final Gain objective;
    private final Node node;
    private final int[] picked;
    private final double[] totals;
    private final int[] firstOwned;
    private final int[] nextOwned;
    /** The rows whose goods have changed in this sweep. Any other chain through them is out of date. */
    private final boolean[] changed;

    private final boolean[] inChain;
    private final @Nullable Chain[] best;
    private final Deque<Chain> queue = new ArrayDeque<>();
    private boolean improved;
    long work;

    /**
     * A chain that ends with {@code good} being taken from {@code owner}.
     *
     * @param option the option by which that owner received the good of the earlier chain
     * @param gain the total gain of the players who have both received and given a good
     * @param firstLoss the change for the first owner, who has only given
     */
    private record Chain(
            int good, int owner, int option, @Nullable Chain earlier, double gain, double firstLoss) {}

    /**
     * Prepares one sweep, which changes the given picked options and totals in place. The problem must be a division of
     * goods, in which an option's number also indexes its one entry.
     */
    public EjectionChains(Gain objective, Node node, int[] picked, double[] totals) {
        this.objective = objective;
        this.node = node;
        this.picked = picked;
        this.totals = totals;
        problem = node.problem;
        firstOwned = new int[problem.rows];
        nextOwned = new int[node.issues];
        changed = new boolean[problem.rows];
        inChain = new boolean[problem.rows];
        best = new Chain[node.issues];
        Arrays.fill(firstOwned, -1);
        for (int k = 0; k < node.issues; k++) {
            nextOwned[k] = firstOwned[problem.row[picked[k]]];
            firstOwned[problem.row[picked[k]]] = k;
        }
    }

    /**
     * Applies the improving chains that one sweep finds, and returns whether there were any.
     *
     * @param forCycles whether to rank chains without the first owner's loss, which closing the cycle would make good
     */
    public boolean sweep(boolean forCycles, Deadline deadline) {
        for (int k = 0; k < node.issues; k++) {
            int owner = problem.row[picked[k]];
            best[k] = new Chain(k, owner, -1, null, 0, gain(owner, -problem.value[picked[k]]));
            queue.add(best[k]);
        }
        for (int grown = 1;
                !queue.isEmpty() && grown < 4 * node.issues && (grown % 32 != 0 || !deadline.isOver());
                grown++) {
            Chain chain = queue.remove();
            if (chain.gain() == Objects.requireNonNull(best[chain.good()]).gain()) {
                grow(chain, forCycles);
            }
        }
        return improved;
    }

    private void grow(Chain chain, boolean forCycles) {
        Chain first = chain;
        boolean stale = false;
        for (Chain link = chain; link != null; link = link.earlier()) {
            inChain[link.owner()] = true;
            stale |= changed[link.owner()];
            first = link;
        }
        for (int slot = node.start[chain.good()]; !stale && slot < node.start[chain.good() + 1]; slot++) {
            int option = node.option[slot];
            int taker = problem.row[option];
            boolean closes = taker == first.owner() && chain.earlier() != null;
            if (changed[taker] || (inChain[taker] && !closes)) {
                continue;
            }
            double end = closes
                    ? gain(taker, problem.value[option] - problem.value[picked[first.good()]])
                    : chain.firstLoss() + gain(taker, problem.value[option]);
            if (chain.gain() + end > LocalSearch.MIN_GAIN) {
                apply(chain, option);
                stale = true;
            } else if (!closes) {
                passOn(chain, option, forCycles);
            }
        }
        for (Chain link = chain; link != null; link = link.earlier()) {
            inChain[link.owner()] = false;
        }
    }

    private void passOn(Chain chain, int option, boolean forCycles) {
        int taker = problem.row[option];
        for (int given = firstOwned[taker]; given >= 0; given = nextOwned[given]) {
            double gain = chain.gain() + gain(taker, problem.value[option] - problem.value[picked[given]]);
            Chain rival = Objects.requireNonNull(best[given]);
            if (gain - rival.gain() + (forCycles ? 0 : chain.firstLoss() - rival.firstLoss()) > LocalSearch.MIN_GAIN) {
                best[given] = new Chain(given, taker, option, chain, gain, chain.firstLoss());
                queue.add(best[given]);
            }
        }
    }

    private void apply(Chain chain, int lastOption) {
        int option = lastOption;
        changed[problem.row[option]] = true;
        for (Chain link = chain; link != null; link = link.earlier()) {
            problem.move(picked[link.good()], option, totals);
            picked[link.good()] = option;
            changed[link.owner()] = true;
            option = link.option();
        }
        improved = true;
    }

    private double gain(int row, double difference) {
        work += 20;
        return objective.gain(row, totals[row], totals[row] + difference);
    }
}
