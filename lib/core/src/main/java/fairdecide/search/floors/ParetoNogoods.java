package fairdecide.search.floors;

import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Learns <em>nogoods</em> for a search that requires Pareto optimality. A nogood is a set of options that no Pareto
 * optimal choice has together.
 *
 * <p>Utilities add up over issues. So if changing some issues is a Pareto improvement of one choice, the same change
 * improves every choice that has the same options on those issues. Those options are then a nogood.
 *
 * <p>This class learns from a problem that has only the players' rows, and knows nothing of constraints. The argument
 * needs the change to be feasible wherever it is applied. {@link RequirementGoal} ensures that: it calls
 * {@link #learnPairs} only if there are no constraints, and {@link #learn} only for a change that lowers no
 * constraint's total.
 */
final class ParetoNogoods {
    /** Nogoods of two options are sought before the search only if that takes at most about this many steps. */
    private static final double MAX_PAIR_STEPS = 5e7;

    private final List<int[]> nogoods = new ArrayList<>();

    /** Copies the nogoods that another thread has learnt. */
    void addAll(ParetoNogoods other) {
        nogoods.addAll(other.nogoods);
    }

    /**
     * Records as a nogood the options in which {@code choice} differs from {@code better}. It does nothing unless
     * {@code better} dominates. That can fail, because converting an outcome to a choice replaces dropped alternatives
     * by better ones.
     */
    void learn(Problem problem, int[] choice, int[] better) {
        BigInteger[] totals = problem.exactTotals(choice);
        if (Arrays.equals(totals, problem.exactTotals(better)) || !new Floors(problem, totals).areMetBy(better)) {
            return;
        }
        nogoods.add(IntStream.range(0, choice.length)
                .filter(t -> choice[t] != better[t])
                .map(t -> choice[t])
                .toArray());
    }

    /**
     * Records each pair of options that can be improved by changing just those two issues. It skips large problems, and
     * wide ones, in which doubles would not be exact.
     */
    void learnPairs(Problem problem) {
        double switches = (double) problem.options() * problem.options() / problem.issues;
        if (problem.isWide() || switches * switches * problem.rows > MAX_PAIR_STEPS) {
            return;
        }
        double[][][] changes = new double[problem.options()][][];
        Arrays.setAll(changes, option -> changesFrom(problem, option));
        for (int first = 0; first < changes.length; first++) {
            for (int second = problem.firstOption[problem.issueOf[first] + 1]; second < changes.length; second++) {
                if (improveTogether(changes[first], changes[second])) {
                    nogoods.add(new int[] {first, second});
                }
            }
        }
    }

    /**
     * Returns the change in each row's total for a switch from an option to each option of its issue, including itself.
     */
    private static double[][] changesFrom(Problem problem, int option) {
        int first = problem.firstOption[problem.issueOf[option]];
        double[][] changes = new double[problem.firstOption[problem.issueOf[option] + 1] - first][problem.rows];
        for (int k = 0; k < changes.length; k++) {
            problem.move(option, first + k, changes[k]);
        }
        return changes;
    }

    private static boolean improveTogether(double[][] changes, double[][] others) {
        for (double[] change : changes) {
            for (double[] other : others) {
                int row = 0;
                boolean gains = false;
                for (; row < change.length && change[row] + other[row] >= 0; row++) {
                    gains |= change[row] + other[row] > 0;
                }
                if (gains && row == change.length) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Unit propagation. If all the options of a nogood are fixed, it returns false to prune the node. If all but one
     * are fixed, it removes that one.
     */
    boolean prune(Node node) {
        // An allowed option is either fixed or open.
        boolean[] allowed = node.allowed();
        boolean[] open = new boolean[allowed.length];
        for (int slot = 0; slot < node.slots(); slot++) {
            open[node.option[slot]] = true;
        }
        for (int[] nogood : nogoods) {
            int openOption = -1;
            boolean atMostOneOpen = true;
            for (int k = 0; atMostOneOpen && k < nogood.length; k++) {
                atMostOneOpen = allowed[nogood[k]] && (openOption < 0 || !open[nogood[k]]);
                openOption = open[nogood[k]] ? nogood[k] : openOption;
            }
            if (atMostOneOpen && openOption < 0) {
                return false;
            }
            if (atMostOneOpen) {
                allowed[openOption] = false;
            }
        }
        for (int slot = 0; slot < node.slots(); slot++) {
            if (!allowed[node.option[slot]]) {
                node.remove(slot);
            }
        }
        return node.compact();
    }
}
