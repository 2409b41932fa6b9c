package fairdecide.search.heuristic;

import fairdecide.search.Deadline;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.util.Arrays;
import java.util.Random;

/**
 * Looks for a solution of a floor problem by min-conflicts local search with constraint weighting and a short tabu
 * list.
 *
 * <p>Each step picks a random row that is below its floor. Among a sample of the switches that help that row, it makes the one that
 * does the least harm to the sum of {@code penalty * shortfall} over all rows. For goods it also considers swaps. When
 * no move lowers that sum, the penalties of the rows that fall short rise, which leads out of local optima.
 */
public final class Repair {
    private static final int MAX_TRIED = 48;
    private static final int WORK_PER_REFUSAL = 100_000;
    private static final double PENALTY_STEP = 0.3;
    private static final int STEPS_PER_HALVING = 100;
    /**
     * An issue that was switched is tabu for a random number of steps, from 1 to this, so that the switch is not undone
     * at once.
     */
    private static final int TABU_SPREAD = 3;

    private final double[] floor;
    private final double[] scale;
    private final Problem problem;
    private final Node node;
    private final Random random = new Random(1);
    /**
     * Row i has an entry in the options whose slots are in {@link #slots}, from {@code start[i]} to just before
     * {@code start[i + 1]}.
     */
    private final int[] start;

    private final int[] slots;
    private final int[] issueAt;
    private final int[] picked;
    private final long[] tabuUntil;
    private final double[] totals;
    private final double[] penalty;
    private final double[] change;
    private final int[] lacking;
    private final boolean swaps;
    private int best;
    private int bestReturn;
    private double bestGain;
    private long step;
    private long work;

    /** Starts from a choice, as far as the node allows its options. The node must not change afterwards. */
    public Repair(double[] floor, double[] scale, Node node, int[] choice, boolean swaps) {
        this.swaps = swaps;
        this.floor = floor;
        this.scale = scale;
        this.node = node;
        problem = node.problem;
        start = new int[problem.rows + 2];
        issueAt = new int[node.slots()];
        picked = new int[node.issues];
        tabuUntil = new long[node.issues];
        totals = node.fixedTotal.clone();
        for (int k = 0; k < node.issues; k++) {
            picked[k] = node.option[node.leadingSlot(k)];
            for (int slot = node.start[k]; slot < node.start[k + 1]; slot++) {
                int option = node.option[slot];
                issueAt[slot] = k;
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
        slots = new int[start[start.length - 1]];
        for (int slot = 0; slot < node.slots(); slot++) {
            for (int e = problem.firstEntry[node.option[slot]]; e < problem.firstEntry[node.option[slot] + 1]; e++) {
                slots[start[problem.row[e] + 1]++] = slot;
            }
        }
        penalty = new double[problem.rows];
        Arrays.setAll(penalty, i -> 1 / scale[i]);
        change = new double[problem.rows];
        lacking = new int[problem.rows];
    }

    /** Continues for about this much work, and offers each solution that it finds. */
    public void run(long moreWork, CandidateSink sink, Deadline deadline) {
        for (long limit = work + moreWork; work < limit; step++) {
            int count = 0;
            for (int i = 0; i < totals.length; i++) {
                if (totals[i] < floor[i]) {
                    lacking[count++] = i;
                }
            }
            work += totals.length + 20;
            if (count == 0) {
                sink.offer(node.complete(picked));
                if (sink.isMet() || deadline.isOver()) {
                    return;
                }
                // The goal wants more than the floors, so walk on to another solution.
                work += WORK_PER_REFUSAL;
                pick(random.nextInt(node.slots()));
            } else if (!help(lacking[random.nextInt(count)])) {
                for (int k = 0; k < count; k++) {
                    penalty[lacking[k]] += PENALTY_STEP / scale[lacking[k]];
                }
            }
            if (step % STEPS_PER_HALVING == 0) {
                Arrays.setAll(penalty, i -> 0.5 * penalty[i] + 0.5 / scale[i]);
            }
        }
    }

    /** Makes the best move that helps a row. Returns whether that lowered the penalised shortfall. */
    private boolean help(int row) {
        int size = start[row + 1] - start[row];
        int offset = size == 0 ? 0 : random.nextInt(size);
        best = -1;
        bestReturn = -1;
        bestGain = Double.NEGATIVE_INFINITY;
        for (int k = 0, tried = 0; k < size && tried < MAX_TRIED; k++) {
            int slot = slots[start[row] + (k + offset) % size];
            int issue = issueAt[slot];
            // If the picked option has a negative entry for the row, any other option of the issue may help.
            boolean inUse = node.option[slot] == picked[issue];
            if (tabuUntil[issue] > step || (inUse && valueFor(row, picked[issue]) >= 0)) {
                continue;
            }
            for (int at = inUse ? node.start[issue] : slot; at < (inUse ? node.start[issue + 1] : slot + 1); at++) {
                if (consider(gain(row, picked[issue], node.option[at]), at, -1)) {
                    tried++;
                    considerSwaps(row, issue, at);
                }
            }
        }
        pick(best);
        pick(bestReturn);
        return bestGain > 0;
    }

    /** Considers the same switch of a good, combined with one of the taker's goods going back to the giver. */
    private void considerSwaps(int row, int issue, int slot) {
        int giver = swaps ? holder(picked[issue]) : -1;
        for (int k = giver < 0 ? 0 : start[giver]; giver >= 0 && k < start[giver + 1]; k++) {
            int other = issueAt[slots[k]];
            int back = node.option[slots[k]];
            if (other != issue && holder(picked[other]) == holder(node.option[slot]) && tabuUntil[other] <= step) {
                problem.move(picked[other], back, change);
                consider(
                        gain(row, picked[issue], node.option[slot]) + takeGain(picked[other]) + takeGain(back),
                        slot,
                        slots[k]);
            }
        }
    }

    /** Keeps a move if it is the best so far. Returns false if the move does not help the row. */
    private boolean consider(double gain, int slot, int returned) {
        if (gain > bestGain) {
            bestGain = gain;
            best = slot;
            bestReturn = returned;
        }
        return gain > Double.NEGATIVE_INFINITY;
    }

    private void pick(int slot) {
        if (slot >= 0) {
            int issue = issueAt[slot];
            problem.move(picked[issue], node.option[slot], totals);
            picked[issue] = node.option[slot];
            tabuUntil[issue] = step + 2 + random.nextInt(TABU_SPREAD);
        }
    }

    /**
     * Returns the row of an option's first entry, which for a good is its holder, or -1 if the option has no entries.
     */
    private int holder(int option) {
        return problem.firstEntry[option] < problem.firstEntry[option + 1]
                ? problem.row[problem.firstEntry[option]]
                : -1;
    }

    private double valueFor(int row, int option) {
        for (int e = problem.firstEntry[option]; e < problem.firstEntry[option + 1]; e++) {
            if (problem.row[e] == row) {
                return problem.value[e];
            }
        }
        return 0;
    }

    /** Returns how much a switch lowers the penalised shortfall, or negative infinity if it does not help the row. */
    private double gain(int row, int from, int to) {
        problem.move(from, to, change);
        boolean helps = change[row] > 0;
        double gain = takeGain(from) + takeGain(to);
        return helps ? gain : Double.NEGATIVE_INFINITY;
    }

    /**
     * Returns the gain from the pending {@link #change} in the rows of an option, and resets that part of the change.
     */
    private double takeGain(int option) {
        double gain = 0;
        for (int e = problem.firstEntry[option], end = problem.firstEntry[option + 1]; e < end; e++) {
            int i = problem.row[e];
            double before = floor[i] - totals[i];
            double after = before - change[i];
            gain += penalty[i] * ((before > 0 ? before : 0) - (after > 0 ? after : 0));
            change[i] = 0;
        }
        work += 4 + 3L * problem.entriesOf(option);
        return gain;
    }
}
