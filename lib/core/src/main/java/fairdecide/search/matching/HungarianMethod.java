package fairdecide.search.matching;

import fairdecide.model.Fractions;
import fairdecide.search.Deadline;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.Scoring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Solves an assignment problem: gives each of some goods to a different player, so that the players' ratios have the
 * largest product or are best in leximin order.
 *
 * <p>This is the Hungarian method in its shortest-path form, with a cubic number of steps at worst. The method only
 * adds, subtracts and compares its costs, so it works in any ordered group. Here the costs are {@link RatioMultiset}s,
 * which makes it exact.
 */
final class HungarianMethod {
    private static final int NONE = -1;

    private final Problem problem;
    private final boolean isProduct;
    private final int[] goods;
    private final IntPredicate competes;
    private final BigFraction[] ratios;
    private final double[] logs;
    private final int[] rank;
    /** For each row, the option that it holds. */
    private final int[] held;

    /** For each row, its dual variable. With these subtracted, each held option is a best option for its good. */
    private final RatioMultiset[] potential;
    /** For each row: the best path to it so far, the last option on that path, and the row before it. */
    private final RatioMultiset[] label;

    private final int[] via;
    private final int[] before;

    /** The reduction must be a division of goods, in which an option's number also indexes its one entry. */
    HungarianMethod(Reduction reduction, Scoring scoring, int[] goods, IntPredicate competes) {
        problem = reduction.problem;
        isProduct = scoring.isProduct;
        this.goods = goods;
        this.competes = competes;
        BigFraction[] ratio = new BigFraction[problem.options()];
        Arrays.setAll(ratio, e -> scoring.ratio(reduction.player[problem.row[e]], problem.exact(e)));
        ratios = Arrays.stream(ratio).distinct().sorted().toArray(BigFraction[]::new);
        Map<BigFraction, Integer> ranks = new HashMap<>();
        logs = new double[ratios.length];
        for (int k = 0; k < ratios.length; k++) {
            ranks.put(ratios[k], k);
            logs[k] = Fractions.log(ratios[k]);
        }
        rank = Arrays.stream(ratio)
                .mapToInt(value -> ranks.getOrDefault(value, NONE))
                .toArray();
        held = new int[problem.rows];
        Arrays.fill(held, NONE);
        potential = new RatioMultiset[problem.rows];
        Arrays.fill(potential, RatioMultiset.ZERO);
        label = potential.clone();
        via = held.clone();
        before = held.clone();
    }

    /**
     * Writes the goods' options into a choice, or returns false if time runs out. A matching of all the goods must
     * exist.
     */
    boolean solveInto(int[] choice, Deadline deadline) {
        for (int good : goods) {
            if (!add(good, deadline)) {
                return false;
            }
        }
        Arrays.stream(held)
                .filter(option -> option != NONE)
                .forEach(option -> choice[problem.issueOf[option]] = option);
        return true;
    }

    /** Assigns one more good, by Dijkstra's search for the best augmenting path to a row that has none. */
    private boolean add(int good, Deadline deadline) {
        boolean[] done = new boolean[problem.rows];
        List<Integer> frontier = new ArrayList<>();
        List<Integer> passed = new ArrayList<>();
        Arrays.fill(via, NONE);
        offer(good, NONE, RatioMultiset.ZERO, done, frontier);
        int row = takeBest(frontier);
        for (; held[row] != NONE; row = takeBest(frontier)) {
            if (deadline.isOver()) {
                return false;
            }
            done[row] = true;
            passed.add(row);
            RatioMultiset given = RatioMultiset.of(rank[held[row]]).minus(potential[row]);
            offer(problem.issueOf[held[row]], row, label[row].minus(given), done, frontier);
        }
        // After this update each held option is a best one for its good. Potentials only rise from 0, and stay 0 on
        // rows without a good. By complementary slackness, the assignment is therefore optimal.
        for (int i : passed) {
            potential[i] = potential[i].plus(label[i].minus(label[row]));
        }
        for (; row != NONE; row = before[row]) {
            held[row] = via[row];
        }
        return true;
    }

    /**
     * Relaxes the edges from a good to each competing row, as in Dijkstra's algorithm. The good comes from
     * {@code giver}, at the end of a path worth {@code sofar}.
     */
    private void offer(int good, int giver, RatioMultiset sofar, boolean[] done, List<Integer> frontier) {
        for (int option = problem.firstOption[good]; option < problem.firstOption[good + 1]; option++) {
            int row = problem.row[option];
            if (done[row] || !competes.test(row)) {
                continue;
            }
            RatioMultiset reached = sofar.plus(RatioMultiset.of(rank[option])).minus(potential[row]);
            if (via[row] == NONE) {
                frontier.add(row);
            } else if (!isBetter(reached, label[row])) {
                continue;
            }
            label[row] = reached;
            via[row] = option;
            before[row] = giver;
        }
    }

    private int takeBest(List<Integer> frontier) {
        int best = 0;
        for (int k = 1; k < frontier.size(); k++) {
            RatioMultiset candidate = label[frontier.get(k)];
            RatioMultiset leadingSlot = label[frontier.get(best)];
            // On a tie, prefer a row without a good, which ends the search at once.
            boolean ends = held[frontier.get(k)] == NONE && held[frontier.get(best)] != NONE;
            best = (ends ? !isBetter(leadingSlot, candidate) : isBetter(candidate, leadingSlot)) ? k : best;
        }
        return frontier.remove(best);
    }

    private boolean isBetter(RatioMultiset counts, RatioMultiset other) {
        return isProduct ? counts.hasLargerProduct(other, ratios, logs) : counts.isLeximinBetter(other);
    }
}
