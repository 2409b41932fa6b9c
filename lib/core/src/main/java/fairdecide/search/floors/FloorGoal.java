package fairdecide.search.floors;

import fairdecide.search.heuristic.FloorGuide;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.tree.BackOff;
import fairdecide.search.tree.Demand;
import fairdecide.search.tree.Goal;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Any choice that meets the {@link Floors}. Weights prove a node empty when even the best weighted choice falls short of
 * the weighted floors.
 */
class FloorGoal implements Goal<FloorGoal> {

    int @Nullable [] found;
    public final Floors floors;
    /** The floors in the node that was last propagated, which a subclass may raise. */
    final double[] least;

    private final Problem problem;
    private final Predicate<int[]> isLast;
    final Propagation propagation;
    /** Beside a warm start, propagation would take most of a node's time. */
    private final BackOff narrowing = new BackOff(8);

    /** The search goes on past each choice that meets the floors until {@code isLast} says yes to one. */
    FloorGoal(Floors floors, Predicate<int[]> isLast) {
        this.floors = floors;
        this.isLast = isLast;
        problem = floors.problem;
        least = floors.least.clone();
        propagation = new Propagation(problem, floors.exact, least, 0);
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
            if (totals[i] < least[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void offer(int[] choice) {
        if (found == null && floors.areMetBy(choice) && isLast.test(choice)) {
            found = choice;
        }
    }

    @Override
    public FloorGoal fork() {
        return new FloorGoal(floors, isLast);
    }

    @Override
    public void absorb(FloorGoal other) {
        found = found != null ? found : other.found;
    }

    @Override
    public boolean propagate(Node node) {
        if (node.warmStart != null && !narrowing.isDue()) {
            return true;
        }
        int before = node.slots();
        boolean open = propagation.run(node);
        narrowing.record(!open || node.slots() < before);
        return open;
    }

    @Override
    public double conjugate(Node node) {
        double sum = 0;
        double magnitude = 0;
        for (int i = 0; i < problem.rows; i++) {
            sum += node.weight[i] * (node.base[i] - least[i]);
            magnitude += node.weight[i] * (2 * problem.reach[i] + Math.abs(least[i]));
        }
        return sum + problem.roundoff * magnitude;
    }

    @Override
    public @Nullable Demand demand() {
        return floors.goods > 0 ? new FloorDemand(floors, least) : null;
    }

    @Override
    public Capacities capacities() {
        return floors.capacities;
    }

    @Override
    public Guide guide() {
        return new FloorGuide(least, floors.scale, propagation.canFall);
    }
}
