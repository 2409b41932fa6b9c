package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Guesses an allocation that meets floors with few players on a ladder of seats, where each rung is much dearer than the one above.
 * It settles the fullest bundle of the best {@link BundleMix} until the mix is whole, and so gets several leximin levels right at once.
 */
public final class BundleDive {
    public static final int RUNGS = 12;

    private static final double STEEPNESS = 2.5;
    /** For a buyer who goes short, in seats on the lowest rung. */
    private static final double PENALTY = 10;
    /** In seats on the highest rung. */
    private static final double GOOD_WORTH = 0.1;

    private static final double ENOUGH = 0.5;
    private static final double SHORT = 1e-3;
    private static final int MOST_RETREATS = 5;

    private final Market market;
    private final BundleMix mix;
    private final Capacities capacities;

    /** The rungs are the side rows before {@code ladderEnd}, lowest first. */
    public BundleDive(Problem problem, Demand demand, Capacities capacities, int ladderEnd) {
        this.capacities = capacities;
        market = new Market(problem, demand);
        double[] worth = new double[problem.rows + demand.goods];
        Arrays.fill(worth, 0, demand.buyers, PENALTY * Math.pow(STEEPNESS, RUNGS - 1));
        for (int rung = 0; rung < RUNGS; rung++) {
            worth[ladderEnd - 1 - rung] = Math.pow(STEEPNESS, rung);
        }
        Arrays.fill(worth, problem.rows, worth.length, GOOD_WORTH);
        mix = new BundleMix(problem, market, worth);
    }

    public long work() {
        return market.work + mix.work();
    }

    /** A choice in a node, which it uses up; or none. */
    public int @Nullable [] run(Node root, Deadline deadline) {
        Node node = root;
        Node retreat = null;
        double[] price = new double[market.surplus.length];
        node.price = new double[node.issues];
        for (int retreats = 0; node.issues > 0; ) {
            market.offers.load(node, market.demand, capacities);
            market.offers.readPrices(node, price);
            double bound = mix.solve(node, price, ENOUGH, deadline);
            market.offers.writePrices(price, node);
            if (bound >= 0 && mix.shortfall() < SHORT) {
                retreat = settle(mix.fullestBundle(), node);
                if (retreat == null) {
                    break;
                }
            } else if (retreat != null && retreats++ < MOST_RETREATS) {
                node = retreat;
                retreat = null;
            } else {
                return null;
            }
        }
        int[] picked = new int[node.issues];
        for (int k = 0; k < node.issues; k++) {
            picked[k] = node.option[node.leader(k)];
        }
        return node.complete(picked);
    }

    /** Returns the node as it was, less the bundle's least favoured option; or none if the bundle has no open option. */
    private static @Nullable Node settle(int[] bundle, Node node) {
        Node other = node.copy();
        int weakest = -1;
        for (int option : bundle) {
            int slot = Arrays.binarySearch(other.option, 0, other.slots(), option);
            if (slot >= 0) {
                weakest = weakest < 0 || node.share[slot] < node.share[weakest] ? slot : weakest;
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
