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
 * Gives each of some goods to a different row so that the rows' scores are best. This is the Hungarian method with
 * {@link ScoreMultiset} for numbers, and so is exact. Time is cubic at worst.
 */
final class HungarianMethod {
    private static final int NONE = -1;

    private final Problem problem;
    private final boolean isProduct;
    private final int[] goods;
    private final IntPredicate competes;
    private final BigFraction[] scores;
    private final double[] logs;
    private final int[] rank;
    /** Per row, the option that it holds, and the potential that makes each held option a best one of its good. */
    private final int[] held;

    private final ScoreMultiset[] potential;
    private final ScoreMultiset[] label;
    private final int[] via;
    private final int[] before;

    HungarianMethod(Reduction reduction, Scoring scoring, int[] goods, IntPredicate competes) {
        problem = reduction.problem;
        isProduct = scoring.isProduct;
        this.goods = goods;
        this.competes = competes;
        BigFraction[] score = new BigFraction[problem.options()];
        Arrays.setAll(score, e -> scoring.score(reduction.player[problem.row[e]], problem.exact(e)));
        scores = Arrays.stream(score).distinct().sorted().toArray(BigFraction[]::new);
        Map<BigFraction, Integer> ranks = new HashMap<>();
        logs = new double[scores.length];
        for (int k = 0; k < scores.length; k++) {
            ranks.put(scores[k], k);
            logs[k] = Fractions.log(scores[k]);
        }
        rank = Arrays.stream(score)
                .mapToInt(value -> ranks.getOrDefault(value, NONE))
                .toArray();
        held = new int[problem.rows];
        Arrays.fill(held, NONE);
        potential = new ScoreMultiset[problem.rows];
        Arrays.fill(potential, ScoreMultiset.ZERO);
        label = potential.clone();
        via = held.clone();
        before = held.clone();
    }

    /** Writes the goods' options into a choice, unless time runs out. The goods must have a complete matching. */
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

    /** Dijkstra's search for the best chain of transfers that ends at a row without a good. */
    private boolean add(int good, Deadline deadline) {
        boolean[] done = new boolean[problem.rows];
        List<Integer> frontier = new ArrayList<>();
        List<Integer> passed = new ArrayList<>();
        Arrays.fill(via, NONE);
        offer(good, NONE, ScoreMultiset.ZERO, done, frontier);
        int row = takeBest(frontier);
        for (; held[row] != NONE; row = takeBest(frontier)) {
            if (deadline.isOver()) {
                return false;
            }
            done[row] = true;
            passed.add(row);
            ScoreMultiset given = ScoreMultiset.of(rank[held[row]]).minus(potential[row]);
            offer(problem.issueOf[held[row]], row, label[row].minus(given), done, frontier);
        }
        for (int i : passed) {
            potential[i] = potential[i].plus(label[i].minus(label[row]));
        }
        for (; row != NONE; row = before[row]) {
            held[row] = via[row];
        }
        return true;
    }

    private void offer(int good, int giver, ScoreMultiset sofar, boolean[] done, List<Integer> frontier) {
        for (int option = problem.firstOption[good]; option < problem.firstOption[good + 1]; option++) {
            int row = problem.row[option];
            if (done[row] || !competes.test(row)) {
                continue;
            }
            ScoreMultiset reached = sofar.plus(ScoreMultiset.of(rank[option])).minus(potential[row]);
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
            ScoreMultiset candidate = label[frontier.get(k)];
            ScoreMultiset leadingSlot = label[frontier.get(best)];
            // Among equals, a row without a good ends the search at once.
            boolean ends = held[frontier.get(k)] == NONE && held[frontier.get(best)] != NONE;
            best = (ends ? !isBetter(leadingSlot, candidate) : isBetter(candidate, leadingSlot)) ? k : best;
        }
        return frontier.remove(best);
    }

    private boolean isBetter(ScoreMultiset counts, ScoreMultiset other) {
        return isProduct ? counts.hasLargerProduct(other, scores, logs) : counts.isLeximinBetter(other);
    }
}
