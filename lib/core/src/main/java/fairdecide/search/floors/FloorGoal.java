package fairdecide.search.floors;

import fairdecide.search.heuristic.FloorGuide;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.prices.Knapsack;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.tree.BackOff;
import fairdecide.search.tree.Goal;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The goal of finding a choice that meets the {@link Floors}.
 *
 * <p>As an objective, each row's term is 0 at or above its floor and minus infinity below it, and the cutoff is 0. The
 * Lagrangian bound then becomes
 *
 * <pre>{@code
 * max over choices of  sum over rows i of  multiplier_i * (total_i - floor_i)
 * }</pre>
 *
 * <p>A solution would make every term 0 or more. So a negative bound proves that the node has no solution, as in
 * Farkas' lemma. A choice is accepted only after its exact totals are checked.
 */
class FloorGoal implements Goal<FloorGoal> {

    int @Nullable [] found;
    public final Floors floors;
    /** The floors in the node that was last propagated. A subclass may raise them from node to node. */
    final double[] floor;

    private final Problem problem;
    private final Predicate<int[]> stopsAt;
    final Propagation propagation;
    /**
     * When the dual simplex method gives the bounds, propagation would take most of a node's time, so it is skipped
     * while it finds nothing.
     */
    private final BackOff propagationTries = new BackOff(8);

    /** Each solution is passed to {@code stopsAt}, and the search continues until that returns true. */
    FloorGoal(Floors floors, Predicate<int[]> stopsAt) {
        this.floors = floors;
        this.stopsAt = stopsAt;
        problem = floors.problem;
        floor = floors.floor.clone();
        propagation = new Propagation(problem, floors.exactFloor, floor, 0);
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public double cutoff() {
        return 0;
    }

    @Override
    public boolean isMet() {
        return found != null;
    }

    @Override
    public boolean mayAccept(double[] totals) {
        for (int i = 0; i < totals.length; i++) {
            if (totals[i] < floor[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void offer(int[] choice) {
        if (found == null && floors.areMetBy(choice) && stopsAt.test(choice)) {
            found = choice;
        }
    }

    @Override
    public FloorGoal fork() {
        return new FloorGoal(floors, stopsAt);
    }

    @Override
    public void absorb(FloorGoal other) {
        found = found != null ? found : other.found;
    }

    @Override
    public boolean propagate(Node node) {
        if (node.warmStart != null && !propagationTries.isDue()) {
            return true;
        }
        int before = node.slots();
        boolean open = propagation.run(node);
        propagationTries.record(!open || node.slots() < before);
        return open;
    }

    @Override
    public double conjugate(Node node) {
        double sum = 0;
        // The margin for rounding is proportional to the sum of the absolute values of all the bound's terms.
        double magnitude = 0;
        for (int i = 0; i < problem.rows; i++) {
            sum += node.multiplier[i] * (node.fixedTotal[i] - floor[i]);
            magnitude += node.multiplier[i] * (2 * problem.maxTotal[i] + Math.abs(floor[i]));
        }
        return sum + problem.roundoff * magnitude;
    }

    @Override
    public @Nullable Knapsack knapsack() {
        return floors.goods > 0 ? floors.knapsack(floor) : null;
    }

    @Override
    public Guide guide() {
        return new FloorGuide(floor, floors.scale, propagation.canFall);
    }
}
