package fairdecide.search;

/** Serves as many players as possible, on a problem whose entries are all 1. */
final class ServiceGoal implements Goal<ServiceGoal> {
    private static final double STIFFNESS = 0.5;

    int[] choice;
    int served;
    private final Problem support;
    private final NashObjective objective;

    ServiceGoal(Problem support, NashObjective objective, int[] start) {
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
            for (int place = node.start[k]; left > 1 && place < node.start[k + 1]; place++) {
                if (!servesSomeoneNew(node, node.option[place])) {
                    node.remove(place);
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
    public void reweigh(Node node, double[] totals, double[] slope, double[] curvature) {
        for (int i = 0; i < totals.length; i++) {
            double old = node.weight[i];
            // Rows that are amply served must not slow the steps of the others.
            curvature[i] = node.base[i] > 0 || (old == 0 && totals[i] >= 2) ? 1e-6 : STIFFNESS * objective.count[i];
            node.weight[i] = node.base[i] > 0
                    ? 0
                    : Math.min(objective.count[i], Math.max(0, old - curvature[i] * (totals[i] - 1)));
            slope[i] = node.base[i] > 0 ? 0 : 2 * node.weight[i] - old;
        }
    }

    @Override
    public double conjugate(Node node) {
        double sum = 0;
        double magnitude = objective.players;
        for (int i = 0; i < support.rows; i++) {
            sum += objective.count[i] - node.weight[i];
            magnitude += node.weight[i] * support.reach[i];
        }
        return sum + support.roundoff * magnitude;
    }

    @Override
    public double gain(int row, double from, double to) {
        return objective.count[row] * (Math.min(to, 1) - Math.min(from, 1));
    }
}
