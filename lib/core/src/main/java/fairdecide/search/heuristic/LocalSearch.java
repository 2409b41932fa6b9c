package fairdecide.search.heuristic;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Proposes incumbents for a node. It rounds the node's fractional solution, and then climbs to a local optimum by
 * switching single issues and, for goods, by {@link EjectionChains}.
 */
public final class LocalSearch {
    /** A move must gain at least this much. Otherwise rounding noise could be taken for a gain for ever. */
    static final double MIN_GAIN = 1e-11;

    private final Problem problem;
    private final Gain objective;
    private final CandidateSink sink;
    private final Deadline deadline;
    private final boolean goods;
    private final Random random;
    private final double[] totals;
    private final Switch move;
    private final int[] picked;
    private final @Nullable ConstrainedLocalSearch constrained;
    public long work;

    public LocalSearch(Problem problem, Guide objective, CandidateSink sink, Deadline deadline, long seed) {
        this.problem = problem;
        this.objective = objective;
        this.sink = sink;
        this.deadline = deadline;
        goods = problem.isPrivate();
        random = new Random(seed);
        totals = new double[problem.rows];
        move = new Switch(problem);
        picked = new int[problem.issues];
        constrained = objective.constraints().isEmpty()
                ? null
                : new ConstrainedLocalSearch(problem, objective.constraints(), objective, totals, picked);
    }

    /** Proposes the choice that takes the option with the largest fraction on each issue. */
    public void round(Node node) {
        for (int k = 0; k < node.issues; k++) {
            picked[k] = node.option[node.leadingSlot(k)];
        }
        addUp(node);
        offer(node);
    }

    /** Improves the last rounding to a local optimum, and proposes that. */
    public void improve(Node node) {
        if (constrained != null) {
            work += constrained.improve(node, deadline);
        }
        boolean improved = constrained == null;
        while (improved && !deadline.isOver()) {
            improved = switchEach(node) || (goods && (exchange(node, false) || exchange(node, true)));
        }
        addUp(node);
        offer(node);
    }

    /** Randomised rounding: draws each issue's option with its fraction as the probability. */
    public void draw(Node node) {
        for (int k = 0; k < node.issues; k++) {
            int slot = node.start[k];
            double left = random.nextDouble() - node.fraction[slot];
            while (left > 0 && slot + 1 < node.start[k + 1]) {
                left -= node.fraction[++slot];
            }
            picked[k] = node.option[slot];
        }
        addUp(node);
    }

    private void addUp(Node node) {
        System.arraycopy(node.fixedTotal, 0, totals, 0, totals.length);
        for (int k = 0; k < node.issues; k++) {
            problem.add(picked[k], 1, totals);
        }
    }

    private void offer(Node node) {
        if (sink.mayAccept(totals)) {
            sink.offer(node.complete(Arrays.copyOf(picked, node.issues)));
        }
    }

    private boolean switchEach(Node node) {
        boolean improved = false;
        for (int k = 0; k < node.issues && (k % 64 != 63 || !deadline.isOver()); k++) {
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                int option = node.option[slot];
                if (option != picked[k] && gain(picked[k], option) > MIN_GAIN) {
                    problem.move(picked[k], option, totals);
                    picked[k] = option;
                    improved = true;
                }
            }
        }
        // In a wide problem the running totals lose precision, so another pass could see gains that are not there.
        return improved && !problem.isWide();
    }

    private double gain(int from, int to) {
        move.measure(from, to);
        work += 20L * move.size;
        double gain = 0;
        for (int k = 0; k < move.size; k++) {
            int i = move.row[k];
            gain += objective.gain(i, totals[i], totals[i] + move.change[k]);
        }
        return gain;
    }

    private boolean exchange(Node node, boolean forCycles) {
        EjectionChains chains = new EjectionChains(objective, node, picked, totals);
        boolean improved = chains.sweep(forCycles, deadline);
        work += chains.work;
        return improved && !problem.isWide();
    }
}
