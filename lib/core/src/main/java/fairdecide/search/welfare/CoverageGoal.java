package fairdecide.search.welfare;

import fairdecide.search.floors.DualizedConstraints;
import fairdecide.search.heuristic.CoverageGuide;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.problem.ConstraintRows;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.RowWeights;
import fairdecide.search.tree.Goal;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The goal of maximising the total weight of the players whose utility is above 0. This is the first stage of maximum
 * Nash welfare, and is a weighted maximum coverage problem.
 *
 * <p>It works on the problem's <em>support</em>, a copy in which every positive utility is replaced by 1. A row's term
 * in the objective is then {@code weight * min(total, 1)}. With a multiplier m, a row that is already served adds its
 * weight to the Lagrangian bound. Any other row adds {@code max(0, weight - m)}, from a total of 0 or 1. The incumbent
 * is replaced only by a feasible choice that serves more weight in exact arithmetic.
 */
public final class CoverageGoal implements Goal<CoverageGoal> {
    private final DualizedConstraints dualized;
    /** The incumbent, and the weight that it serves. */
    public int[] choice;

    public double served;

    private final Problem support;
    private final RowWeights rowWeights;
    private double[] totals;
    private boolean servesEveryone;
    /**
     * If this is not null, it collects each choice that serves as much weight as the incumbent. The tree's two threads
     * share it.
     */
    private @Nullable Set<int[]> enumerated;

    /** The start becomes the first incumbent, so it must be feasible. */
    public CoverageGoal(Reduction reduction, RowWeights rowWeights, int[] start) {
        this(new DualizedConstraints(reduction.constraints, reduction.problem.support()), rowWeights, start);
    }

    private CoverageGoal(DualizedConstraints dualized, RowWeights rowWeights, int[] start) {
        this.dualized = dualized;
        this.rowWeights = rowWeights;
        support = dualized.problem;
        take(start, support.totals(start));
    }

    private void take(int[] better, double[] reached) {
        choice = better;
        totals = reached;
        served = rowWeights.served(reached);
        servesEveryone = rowWeights.unserved(reached) == 0;
    }

    /**
     * Returns a copy that collects all the choices that serve as much weight as this incumbent, which must be optimal.
     */
    public CoverageGoal enumerating(Set<int[]> into) {
        CoverageGoal copy = fork();
        copy.enumerated = into;
        return copy;
    }

    /** Whether a choice is wanted, given how it compares with the incumbent. A tie is wanted only when enumerating. */
    private boolean isWanted(double[] candidate) {
        int order = rowWeights.compareServed(candidate, totals);
        return order > 0 || (order == 0 && enumerated != null);
    }

    @Override
    public Problem problem() {
        return support;
    }

    /**
     * Unequal sums of weights differ by at least the granularity, so a better choice must exceed the incumbent by that
     * much. The error term covers rounding.
     */
    @Override
    public double cutoff() {
        return served + (enumerated == null ? rowWeights.granularity : 0) - rowWeights.error;
    }

    @Override
    public boolean isMet() {
        return servesEveryone && enumerated == null;
    }

    @Override
    public boolean mayAccept(double[] candidate) {
        return dualized.constraints.mayBeMetBy(candidate) && isWanted(candidate);
    }

    @Override
    public void offer(int[] candidate) {
        double[] reached = support.totals(candidate);
        if (!isWanted(reached) || !dualized.constraints.areMetBy(candidate)) {
            return;
        }
        if (enumerated == null) {
            take(candidate, reached);
        } else {
            enumerated.add(candidate);
        }
    }

    @Override
    public CoverageGoal fork() {
        CoverageGoal copy = new CoverageGoal(dualized.fork(), rowWeights, choice);
        copy.enumerated = enumerated;
        return copy;
    }

    @Override
    public void absorb(CoverageGoal other) {
        if (!Arrays.equals(other.choice, choice)) {
            offer(other.choice);
        }
    }

    /**
     * Removes dominated options, and then propagates the constraints. An option that serves nobody new and is in no
     * constraint is dominated by any other option of its issue that is in no constraint. So it is removed as long as
     * another such option remains. This is skipped when enumerating, since it would lose ties.
     */
    @Override
    public boolean propagate(Node node) {
        ConstraintRows constraints = dualized.constraints;
        for (int k = 0; enumerated == null && k < node.issues; k++) {
            int left = 0;
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                left += constraints.involve(node.option[slot]) ? 0 : 1;
            }
            for (int slot = node.start[k]; left > 1 && slot < node.start[k + 1]; slot++) {
                if (!constraints.involve(node.option[slot]) && !servesSomeoneNew(node, node.option[slot])) {
                    node.remove(slot);
                    left--;
                }
            }
        }
        return node.compact() && dualized.propagate(node) && (rowWeights.error == 0 || mayHoldWantedChoice(node));
    }

    private boolean servesSomeoneNew(Node node, int option) {
        for (int e = support.firstEntry[option]; e < support.firstEntry[option + 1]; e++) {
            if (node.fixedTotal[support.row[e]] == 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * Checks exactly whether the node would beat the incumbent, or tie when enumerating, if all its open options were
     * taken. This prunes ties where the weights are too large for doubles to tell apart.
     */
    private boolean mayHoldWantedChoice(Node node) {
        double[] most = node.fixedTotal.clone();
        for (int slot = 0; slot < node.slots(); slot++) {
            support.add(node.option[slot], 1, most);
        }
        return isWanted(most);
    }

    @Override
    public Guide guide() {
        return dualized.guide(new CoverageGuide(rowWeights.weight));
    }

    @Override
    public double conjugate(Node node) {
        double sum = 0;
        // The margin for rounding is proportional to the sum of the absolute values of all the bound's terms.
        double magnitude = rowWeights.total;
        for (int i = 0; i < rowWeights.weight.length; i++) {
            sum += node.fixedTotal[i] > 0
                    ? rowWeights.weight[i]
                    : Math.max(0, rowWeights.weight[i] - node.multiplier[i]);
            magnitude += node.multiplier[i] * support.maxTotal[i];
        }
        return dualized.conjugate(node, sum + support.roundoff * magnitude);
    }
}
