package fairdecide.search.welfare;

import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.ServiceGuide;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.tree.Goal;

/** Serves as many players as possible, on a problem whose entries are all 1. */
public final class ServiceGoal implements Goal<ServiceGoal> {

    public int[] choice;
    public int served;
    private final Problem support;
    private final NashObjective objective;

    public ServiceGoal(Problem support, NashObjective objective, int[] start) {
        this.support = support;
        this.objective = objective;
        choice = start;
        served = objective.served(support.totals(start));
    }

    @Override
    public double cutoff() {
        return served + 1;
    }

    @Override
    public boolean isMet() {
        return served == objective.players;
    }

    @Override
    public boolean mayAccept(double[] totals) {
        return objective.served(totals) > served;
    }

    @Override
    public void offer(int[] candidate) {
        int count = objective.served(support.totals(candidate));
        if (count > served) {
            choice = candidate;
            served = count;
        }
    }

    @Override
    public ServiceGoal fork() {
        return new ServiceGoal(support, objective, choice);
    }

    @Override
    public void absorb(ServiceGoal other) {
        if (other.served > served) {
            offer(other.choice);
        }
    }

    /** Drops options that serve nobody new, as long as the issue keeps one. */
    @Override
    public boolean propagate(Node node) {
        for (int k = 0; k < node.issues; k++) {
            int left = node.start[k + 1] - node.start[k];
            for (int slot = node.start[k]; left > 1 && slot < node.start[k + 1]; slot++) {
                if (!servesSomeoneNew(node, node.option[slot])) {
                    node.remove(slot);
                    left--;
                }
            }
        }
        return node.compact();
    }

    private boolean servesSomeoneNew(Node node, int option) {
        for (int e = support.firstEntry[option]; e < support.firstEntry[option + 1]; e++) {
            if (node.base[support.row[e]] == 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Guide guide() {
        return new ServiceGuide(objective.count);
    }

    @Override
    public double conjugate(Node node) {
        double sum = 0;
        double magnitude = objective.players;
        for (int i = 0; i < support.rows; i++) {
            sum += node.base[i] > 0 ? objective.count[i] : Math.max(0, objective.count[i] - node.weight[i]);
            magnitude += node.weight[i] * support.reach[i];
        }
        return sum + support.roundoff * magnitude;
    }
}
