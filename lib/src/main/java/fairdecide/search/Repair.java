package fairdecide.search;

import java.util.Arrays;
import java.util.Random;

/**
 * Local search for a choice that meets the floors. Each step takes a row that falls short and makes the switch that
 * helps it at the least weighted harm; rows that stay short grow heavier, which leads out of local optima.
 */
final class Repair {
    private static final int MOST_TRIED = 48;
    private static final double PRESSURE_STEP = 0.3;
    private static final int STEPS_PER_HALVING = 100;
    /** A switched issue rests for a few steps, so that the switch is not undone at once. */
    private static final int REST_SPREAD = 3;

    private final Floors floors;
    private final Problem problem;
    private final Node node;
    private final Random random = new Random(1);
    /** Per row, the open options that concern it, as places. */
    private final int[] start;

    private final int[] places;
    private final int[] issueAt;
    private final int[] picked;
    private final long[] frozenUntil;
    private final double[] totals;
    private final double[] pressure;
    private final double[] change;
    private final int[] lacking;
    private long step;
    private long work;

    /** Starts from a choice, as far as the node allows it. The node must not change afterwards. */
    Repair(Floors floors, Node node, int[] choice) {
        this.floors = floors;
        this.node = node;
        problem = floors.problem;
        start = new int[problem.rows + 2];
        issueAt = new int[node.places()];
        picked = new int[node.issues];
        frozenUntil = new long[node.issues];
        totals = node.base.clone();
        for (int k = 0; k < node.issues; k++) {
            picked[k] = node.option[node.leader(k)];
            for (int place = node.start[k]; place < node.start[k + 1]; place++) {
                int option = node.option[place];
                issueAt[place] = k;
                picked[k] = choice[problem.issueOf[option]] == option ? option : picked[k];
                for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
                    start[problem.row[e] + 2]++;
                }
            }
            problem.add(picked[k], 1, totals);
        }
        for (int i = 2; i < start.length; i++) {
            start[i] += start[i - 1];
        }
        places = new int[start[start.length - 1]];
        for (int place = 0; place < node.places(); place++) {
            for (int e = problem.firstEntry[node.option[place]]; e < problem.firstEntry[node.option[place] + 1]; e++) {
                places[start[problem.row[e] + 1]++] = place;
            }
        }
        pressure = new double[problem.rows];
        Arrays.setAll(pressure, i -> 1 / floors.scale[i]);
        change = new double[problem.rows];
        lacking = new int[problem.rows];
    }

    /** Goes on for about this much work, and offers the goal what it finds. */
    void run(long moreWork, FloorGoal goal) {
        for (long limit = work + moreWork; work < limit; step++) {
            int count = 0;
            for (int i = 0; i < totals.length; i++) {
                if (totals[i] < floors.least[i]) {
                    lacking[count++] = i;
                }
            }
            work += totals.length + 20;
            if (count == 0) {
                goal.offer(node.complete(picked));
                return;
            }
            if (!help(lacking[random.nextInt(count)])) {
                for (int k = 0; k < count; k++) {
                    pressure[lacking[k]] += PRESSURE_STEP / floors.scale[lacking[k]];
                }
            }
            if (step % STEPS_PER_HALVING == 0) {
                Arrays.setAll(pressure, i -> 0.5 * pressure[i] + 0.5 / floors.scale[i]);
            }
        }
    }

    /** Makes the best switch for a row. True if that lessened the weighted shortfall. */
    private boolean help(int row) {
        int size = start[row + 1] - start[row];
        int offset = size == 0 ? 0 : random.nextInt(size);
        int best = -1;
        double bestGain = Double.NEGATIVE_INFINITY;
        for (int k = 0, tried = 0; k < size && tried < MOST_TRIED; k++) {
            int place = places[start[row] + (k + offset) % size];
            int issue = issueAt[place];
            if (frozenUntil[issue] > step) {
                continue;
            }
            // A row that an option in use harms is helped by any other option of that issue.
            boolean inUse = node.option[place] == picked[issue];
            if (inUse && valueFor(row, picked[issue]) >= 0) {
                continue;
            }
            for (int at = inUse ? node.start[issue] : place; at < (inUse ? node.start[issue + 1] : place + 1); at++) {
                double gain = gain(row, picked[issue], node.option[at]);
                tried += gain > Double.NEGATIVE_INFINITY ? 1 : 0;
                if (gain > bestGain) {
                    bestGain = gain;
                    best = at;
                }
            }
        }
        if (best >= 0) {
            int issue = issueAt[best];
            problem.add(picked[issue], -1, totals);
            picked[issue] = node.option[best];
            problem.add(picked[issue], 1, totals);
            frozenUntil[issue] = step + 2 + random.nextInt(REST_SPREAD);
        }
        return bestGain > 0;
    }

    private double valueFor(int row, int option) {
        for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
            if (problem.row[e] == row) {
                return problem.value[e];
            }
        }
        return 0;
    }

    /** The fall in weighted shortfall from a switch, or negative infinity if it does not help the row. */
    private double gain(int row, int from, int to) {
        problem.add(from, -1, change);
        problem.add(to, 1, change);
        boolean helps = change[row] > 0;
        double gain = settle(from) + settle(to);
        return helps ? gain : Double.NEGATIVE_INFINITY;
    }

    private double settle(int option) {
        double gain = 0;
        for (int e = problem.firstEntry[option], end = problem.firstEntry[option + 1]; e < end; e++) {
            int i = problem.row[e];
            double before = floors.least[i] - totals[i];
            double after = before - change[i];
            gain += pressure[i] * ((before > 0 ? before : 0) - (after > 0 ? after : 0));
            change[i] = 0;
        }
        work += 4 + 3L * (problem.firstEntry[option + 1] - problem.firstEntry[option]);
        return gain;
    }
}
