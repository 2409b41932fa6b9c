package fairdecide.search;

import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.search.heuristic.Guide;
import fairdecide.search.heuristic.NashGuide;
import fairdecide.search.heuristic.Relaxation;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.Reduction;
import fairdecide.search.problem.RowWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The lottery with the highest Nash welfare. It gives each issue a probability distribution over its alternatives, so
 * as to maximise the weighted sum of the logarithms of the players' expected utilities.
 *
 * <p>This is a concave program, which is solved in floating point by the method of {@link Relaxation}. The answer is
 * therefore approximate, and the duality gap says how close it is.
 *
 * @param probabilities for each issue, the alternatives that have a positive probability
 * @param gap the duality gap: the sum of logarithms is within this distance of its maximum
 */
public record FractionalNash(List<Map<Integer, Double>> probabilities, double gap) {
    private static final double GAP_PER_PLAYER = 1e-10;
    /**
     * Near ties make the last digits very slow to get. Below this gap, the iteration gets only a limited number of
     * further checks.
     */
    private static final double TOLERABLE_GAP_PER_PLAYER = 1e-7;

    private static final int POLISHING_CHECKS = 100;
    private static final int SWEEPS_PER_CHECK = 4;

    public static FractionalNash solve(Instance instance, Budget budget) {
        if (instance.isConstrained()) {
            throw new InputException(
                    "The lottery draws each issue by itself, so it cannot keep to constraints. Use mnw for those.");
        }
        Deadline deadline = budget.start();
        Reduction reduction = Reduction.of(FeasibleSet.all(instance), i -> 0);
        Problem problem = reduction.problem;
        RowWeights rowWeights = reduction.rowWeights();
        double[] weight = rowWeights.weight;
        // The node is not compacted, so that each slot has the same number as its option.
        Node node = new Node(problem, problem.initialChoice(reduction.count));
        Relaxation relaxation = new Relaxation(problem);
        Guide guide = new NashGuide(problem, weight, new double[problem.rows], () -> 0, false);
        double players = rowWeights.total;
        double gap = gap(node, relaxation, weight);
        int checksLeft = POLISHING_CHECKS;
        while (gap > GAP_PER_PLAYER * players && checksLeft > 0 && !deadline.isOver()) {
            checksLeft -= gap <= TOLERABLE_GAP_PER_PLAYER * players ? 1 : 0;
            for (int sweep = 0; sweep < SWEEPS_PER_CHECK; sweep++) {
                relaxation.updateMultipliers(node, guide);
                for (int t = 0; t < problem.issues; t++) {
                    relaxation.step(node, t);
                }
            }
            double latest = gap(node, relaxation, weight);
            deadline.report(() -> String.format(Locale.ROOT, "duality gap %.2g", latest));
            gap = latest;
        }
        if (Double.isInfinite(gap)) {
            // Time ran out with somebody at 0. A little probability on every option makes the logarithms finite.
            Arrays.setAll(node.fraction, option -> 0.9 * node.fraction[option] + 0.1 / optionsBeside(problem, option));
            gap = gap(node, relaxation, weight);
        }
        // The rows' weights were rescaled, so convert the gap back to the scale of the input's weights.
        double weightScale = problem.rows == 0
                ? 1
                : Math.exp(Fractions.log(instance.weight(0)
                                        .divide(instance.weights().whole(0)))
                                + Fractions.log(rowWeights.exact[0]))
                        / weight[0];
        return new FractionalNash(
                probabilities(reduction, node), instance.weights().areOnes() ? gap : gap * weightScale);
    }

    private static int optionsBeside(Problem problem, int option) {
        return problem.firstOption[problem.issueOf[option] + 1] - problem.firstOption[problem.issueOf[option]];
    }

    /**
     * Returns the duality gap. By concavity, any other lottery with totals v gains at most
     * {@code sum of (w/u) * v - sum of w} over the present totals u, where w are the weights. The best response to the
     * multipliers w/u maximises that.
     */
    private static double gap(Node node, Relaxation relaxation, double[] weight) {
        relaxation.load(node);
        if (Arrays.stream(relaxation.totals).anyMatch(total -> total <= 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] multiplier = new double[weight.length];
        Arrays.setAll(multiplier, i -> weight[i] / relaxation.totals[i]);
        double best = 0;
        for (int option : node.problem.bestResponse(multiplier)) {
            best += node.problem.score(option, multiplier);
        }
        return Math.max(0, best - Arrays.stream(weight).sum());
    }

    private static List<Map<Integer, Double>> probabilities(Reduction reduction, Node node) {
        List<Map<Integer, Double>> probabilities = new ArrayList<>();
        // The reduction omits only issues that nobody values, so their first alternative will do.
        reduction.instance.issues().forEach(issue -> probabilities.add(Map.of(0, 1.0)));
        Problem problem = reduction.problem;
        for (int t = 0; t < problem.issues; t++) {
            int from = problem.firstOption[t];
            int to = problem.firstOption[t + 1];
            double total = Arrays.stream(node.fraction, from, to).sum();
            Map<Integer, Double> positive = new TreeMap<>();
            for (int option = from; option < to; option++) {
                if (node.fraction[option] > 0) {
                    positive.put(reduction.instanceAlternative(option), node.fraction[option] / total);
                }
            }
            probabilities.set(reduction.instanceIssue(t), positive);
        }
        return probabilities;
    }
}
