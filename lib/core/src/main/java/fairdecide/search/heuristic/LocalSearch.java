package fairdecide.search.heuristic;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Finds incumbents: rounds a node's shares, then switches single issues and exchanges goods while the goal's worth rises. */
public final class LocalSearch {
    /** Keeps rounding noise from being taken for a gain, which could go on for ever. */
    static final double LEAST_GAIN = 1e-11;

    private final Problem problem;
    private final Gain worth;
    private final Judge judge;
    private final Deadline deadline;
    private final boolean goods;
    private final Random random;
    private final double[] totals;
    private final double[] change;
    private final int[] picked;
    private final @Nullable Fitting fitting;
    public long work;

    public LocalSearch(Problem problem, Guide worth, Judge judge, Deadline deadline, long seed) {
        this.problem = problem;
        this.worth = worth;
        this.judge = judge;
        this.deadline = deadline;
        goods = problem.isPrivate();
        random = new Random(seed);
        totals = new double[problem.rows];
        change = new double[problem.rows];
        picked = new int[problem.issues];
        fitting = worth.sides().isEmpty() ? null : new Fitting(problem, worth.sides(), worth, totals, picked);
    }

    /** Proposes each issue's leading option. */
    public void round(Node node) {
        for (int k = 0; k < node.issues; k++) {
            picked[k] = node.option[node.leader(k)];
        }
        addUp(node);
        offer(node);
    }

    /** Proposes a local optimum near the last rounding. */
    public void climb(Node node) {
        if (fitting != null) {
            work += fitting.climb(node, deadline);
        }
        boolean improved = fitting == null;
        while (improved && !deadline.isOver()) {
            improved = switchEach(node) || (goods && (exchange(node, false) || exchange(node, true)));
        }
        addUp(node);
        offer(node);
    }

    /** Draws each issue's option by its share. */
    public void draw(Node node) {
        for (int k = 0; k < node.issues; k++) {
            int slot = node.start[k];
            double left = random.nextDouble() - node.share[slot];
            while (left > 0 && slot + 1 < node.start[k + 1]) {
                left -= node.share[++slot];
            }
            picked[k] = node.option[slot];
        }
        addUp(node);
    }

    private void addUp(Node node) {
        System.arraycopy(node.base, 0, totals, 0, totals.length);
        for (int k = 0; k < node.issues; k++) {
            problem.add(picked[k], 1, totals);
        }
    }

    private void offer(Node node) {
        if (judge.mayAccept(totals)) {
            judge.offer(node.complete(Arrays.copyOf(picked, node.issues)));
        }
    }

    private boolean switchEach(Node node) {
        boolean improved = false;
        for (int k = 0; k < node.issues && (k % 64 != 63 || !deadline.isOver()); k++) {
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                int option = node.option[slot];
                if (option != picked[k]) {
                    problem.add(picked[k], -1, change);
                    problem.add(option, 1, change);
                    if (gain(picked[k]) + gain(option) > LEAST_GAIN) {
                        pick(k, option);
                        improved = true;
                    }
                }
            }
        }
        // Subtracting may have cancelled a wide total's small part.
        return improved && !problem.isWide();
    }

    /** The gain from the pending change to the rows of an option; clears that part of the change. */
    private double gain(int option) {
        double gain = 0;
        for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
            int i = problem.row[e];
            if (change[i] != 0) {
                gain += gain(i, change[i]);
                change[i] = 0;
            }
        }
        return gain;
    }

    private double gain(int row, double difference) {
        work += 20;
        return worth.gain(row, totals[row], totals[row] + difference);
    }

    private boolean exchange(Node node, boolean forCycles) {
        ExchangeChains chains = new ExchangeChains(worth, node, picked, totals);
        boolean improved = chains.sweep(forCycles, deadline);
        work += chains.work;
        return improved && !problem.isWide();
    }

    private void pick(int issue, int option) {
        problem.add(picked[issue], -1, totals);
        problem.add(option, 1, totals);
        picked[issue] = option;
    }
}
