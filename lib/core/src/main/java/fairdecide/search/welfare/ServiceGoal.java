package fairdecide.search.welfare;

import fairdecide.search.floors.SideBound;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.ServiceGuide;
import fairdecide.search.problem.Masses;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.SideRows;
import fairdecide.search.tree.Goal;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Serves as much mass as possible, on a problem whose players' entries are all 1. */
public final class ServiceGoal implements Goal<ServiceGoal> {
    public final SideBound sideBound;
    public int[] choice;
    public double served;

    private final Problem support;
    private final Masses masses;
    private double[] totals;
    private boolean met;
    /** If set, it collects the choices that serve as much as the incumbent, for both threads. */
    private @Nullable Set<int[]> listed;

    /** The start must be feasible. */
    public ServiceGoal(Reduction reduction, Masses masses, int[] start) {
        this(new SideBound(reduction.sides, reduction.problem.support()), masses, start);
    }

    private ServiceGoal(SideBound sideBound, Masses masses, int[] start) {
        this.sideBound = sideBound;
        this.masses = masses;
        support = sideBound.problem;
        take(start, support.totals(start));
    }

    private void take(int[] better, double[] reached) {
        choice = better;
        totals = reached;
        served = masses.served(reached);
        met = masses.unserved(reached) == 0;
    }

    /** A copy that adds each choice that serves as much as this one's, which must be the most, to a set. */
    public ServiceGoal listing(Set<int[]> into) {
        ServiceGoal copy = fork();
        copy.listed = into;
        return copy;
    }

    /** The least lead on the incumbent that is of interest. */
    private int wanted() {
        return listed == null ? 1 : 0;
    }

    @Override
    public double cutoff() {
        return served + wanted() * masses.grain - masses.error;
    }

    @Override
    public boolean isMet() {
        return met;
    }

    @Override
    public boolean mayAccept(double[] candidate) {
        return sideBound.sides.mayBeMetBy(candidate) && masses.compareServed(candidate, totals) >= wanted();
    }

    @Override
    public void offer(int[] candidate) {
        double[] reached = support.totals(candidate);
        if (masses.compareServed(reached, totals) < wanted() || !sideBound.sides.areMetBy(candidate)) {
            return;
        }
        if (listed == null) {
            take(candidate, reached);
        } else {
            listed.add(candidate);
        }
    }

    @Override
    public ServiceGoal fork() {
        ServiceGoal copy = new ServiceGoal(sideBound.fork(), masses, choice);
        copy.listed = listed;
        return copy;
    }

    @Override
    public void absorb(ServiceGoal other) {
        if (!Arrays.equals(other.choice, choice)) {
            offer(other.choice);
        }
    }

    /** Drops options that serve nobody new, as long as the issue keeps one that is the same to the constraints. */
    @Override
    public boolean propagate(Node node) {
        SideRows sides = sideBound.sides;
        for (int k = 0; listed == null && k < node.issues; k++) {
            int left = 0;
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                left += sides.concern(node.option[slot]) ? 0 : 1;
            }
            for (int slot = node.start[k]; left > 1 && slot < node.start[k + 1]; slot++) {
                if (!sides.concern(node.option[slot]) && !servesSomeoneNew(node, node.option[slot])) {
                    node.remove(slot);
                    left--;
                }
            }
        }
        return node.compact() && sideBound.propagate(node) && (masses.error == 0 || mayServeMore(node));
    }

    private boolean servesSomeoneNew(Node node, int option) {
        for (int e = support.firstEntry[option]; e < support.firstEntry[option + 1]; e++) {
            if (node.base[support.row[e]] == 0) {
                return true;
            }
        }
        return false;
    }

    /** Where doubles cannot tell one more grain from none, this closes the nodes that could at best tie. */
    private boolean mayServeMore(Node node) {
        double[] most = node.base.clone();
        for (int slot = 0; slot < node.slots(); slot++) {
            support.add(node.option[slot], 1, most);
        }
        return masses.compareServed(most, totals) >= wanted();
    }

    @Override
    public Guide guide() {
        return sideBound.guide(new ServiceGuide(masses.of));
    }

    @Override
    public double conjugate(Node node) {
        double sum = 0;
        double magnitude = masses.total;
        for (int i = 0; i < masses.of.length; i++) {
            sum += node.base[i] > 0 ? masses.of[i] : Math.max(0, masses.of[i] - node.weight[i]);
            magnitude += node.weight[i] * support.reach[i];
        }
        return sideBound.conjugate(node, sum + support.roundoff * magnitude);
    }
}
