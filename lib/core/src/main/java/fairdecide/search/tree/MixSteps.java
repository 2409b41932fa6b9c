package fairdecide.search.tree;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Prices from a {@link BundleMix} in which a good is worth its first price. */
final class MixSteps implements PriceSteps {
    /** For a buyer who goes short, in mean bundles. With too little, the mix would hide that floors cannot be met. */
    private static final double PENALTY = 100;
    /** In mean goods. */
    private static final double SEAT_WORTH = 0.25;

    private static final double ENOUGH = 1e-3;

    private final Problem problem;
    private final Market market;
    private final Deadline deadline;
    private @Nullable BundleMix mix;
    private boolean due;

    MixSteps(Problem problem, Market market, Deadline deadline) {
        this.problem = problem;
        this.market = market;
        this.deadline = deadline;
    }

    @Override
    public void begin(Node node) {
        due = true;
    }

    @Override
    public boolean goesOn() {
        return due;
    }

    @Override
    public double descend(Node node, double[] price) {
        due = false;
        mix = mix != null ? mix : new BundleMix(problem, market, worth(node, price));
        return mix.solve(node, price, ENOUGH, deadline);
    }

    private double[] worth(Node node, double[] price) {
        Demand demand = market.demand;
        double[] worth = new double[problem.rows + demand.goods];
        Arrays.fill(worth, 0, demand.buyers, PENALTY * (1 + (double) demand.goods / demand.buyers));
        Arrays.fill(worth, demand.buyers, problem.rows, SEAT_WORTH);
        Arrays.fill(worth, problem.rows, worth.length, 1);
        double mean = Arrays.stream(price, 0, market.offers.goods).average().orElse(0);
        for (int k = 0; mean > 0 && k < market.offers.goods; k++) {
            worth[problem.rows + node.issue(k)] = price[k] / mean;
        }
        return worth;
    }

    @Override
    public long work() {
        return mix == null ? 0 : mix.work();
    }
}
