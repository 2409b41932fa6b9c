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

/** Serves as much mass as possible, on a problem whose players' entries are all 1. */
public final class CoverageGoal implements Goal<CoverageGoal> {
    private final DualizedConstraints dualized;
    public int[] choice;
    public double served;

    private final Problem support;
    private final RowWeights rowWeights;
    private double[] totals;
    private boolean met;
    /** If set, it collects the choices that serve as much as the incumbent, for both threads. */
    private @Nullable Set<int[]> enumerated;

    /** The start must be feasible. */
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
        met = rowWeights.unserved(reached) == 0;
    }

    /** A copy that adds each choice that serves as much as this one's, which must be the most, to a set. */
    public CoverageGoal enumerating(Set<int[]> into) {
        CoverageGoal copy = fork();
        copy.enumerated = into;
        return copy;
    }

    /** The least lead on the incumbent that is of interest. */
    private int wanted() {
        return enumerated == null ? 1 : 0;
    }

    @Override
    public Problem problem() {
        return support;
    }

    @Override
    public double cutoff() {
        return served + wanted() * rowWeights.granularity - rowWeights.error;
    }

    @Override
    public boolean isMet() {
        return met;
    }

    @Override
    public boolean mayAccept(double[] candidate) {
        return dualized.constraints.mayBeMetBy(candidate) && rowWeights.compareServed(candidate, totals) >= wanted();
    }

    @Override
    public void offer(int[] candidate) {
        double[] reached = support.totals(candidate);
        if (rowWeights.compareServed(reached, totals) < wanted() || !dualized.constraints.areMetBy(candidate)) {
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

    /** Drops options that serve nobody new, as long as the issue keeps one that is the same to the constraints. */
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
        return node.compact() && dualized.propagate(node) && (rowWeights.error == 0 || mayServeMore(node));
    }

    private boolean servesSomeoneNew(Node node, int option) {
        for (int e = support.firstEntry[option]; e < support.firstEntry[option + 1]; e++) {
            if (node.fixedTotal[support.row[e]] == 0) {
                return true;
            }
        }
        return false;
    }

    /** Where doubles cannot tell one more grain from none, this closes the nodes that could at best tie. */
    private boolean mayServeMore(Node node) {
        double[] most = node.fixedTotal.clone();
        for (int slot = 0; slot < node.slots(); slot++) {
            support.add(node.option[slot], 1, most);
        }
        return rowWeights.compareServed(most, totals) >= wanted();
    }

    @Override
    public Guide guide() {
        return dualized.guide(new CoverageGuide(rowWeights.weight));
    }

    @Override
    public double conjugate(Node node) {
        double sum = 0;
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
