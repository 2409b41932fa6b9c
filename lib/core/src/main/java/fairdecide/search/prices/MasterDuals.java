package fairdecide.search.prices;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Updates the prices by one run of {@link ColumnGeneration} at each node. The reward for leaving a good unused is the
 * good's first price, scaled so that the average is 1.
 */
final class MasterDuals implements PriceUpdate {
    /**
     * The penalty for leaving a player short, in average bundles. If it were too low, the master would hide that the
     * floors cannot be met.
     */
    private static final double PENALTY = 100;
    /** The reward for an unused unit of a quota, in average goods. */
    private static final double QUOTA_REWARD = 0.25;

    private static final double TOLERANCE = 1e-3;

    private final Problem problem;
    private final DualFunction dual;
    private final Deadline deadline;
    private @Nullable ColumnGeneration master;
    private boolean due;

    MasterDuals(Problem problem, DualFunction dual, Deadline deadline) {
        this.problem = problem;
        this.dual = dual;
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
    public void descend(Node node, double[] price) {
        due = false;
        master = master != null ? master : new ColumnGeneration(problem, dual, slackValue(node, price));
        master.solve(node, price, TOLERANCE, deadline);
    }

    private double[] slackValue(Node node, double[] price) {
        Knapsack knapsack = dual.knapsack;
        double[] slackValue = new double[problem.rows + knapsack.goods];
        Arrays.fill(slackValue, 0, knapsack.players, PENALTY * (1 + (double) knapsack.goods / knapsack.players));
        Arrays.fill(slackValue, knapsack.players, problem.rows, QUOTA_REWARD);
        Arrays.fill(slackValue, problem.rows, slackValue.length, 1);
        double mean = Arrays.stream(price, 0, dual.items.goods).average().orElse(0);
        for (int k = 0; mean > 0 && k < dual.items.goods; k++) {
            slackValue[problem.rows + node.issue(k)] = price[k] / mean;
        }
        return slackValue;
    }

    @Override
    public long work() {
        return master == null ? 0 : master.work();
    }
}
