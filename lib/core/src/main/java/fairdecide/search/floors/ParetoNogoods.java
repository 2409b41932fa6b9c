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
 */
final class ParetoNogoods {
    /** Nogoods of two options are sought before the search only if that takes at most about this many steps. */
    private static final double MAX_PAIR_STEPS = 5e7;

    private final List<int[]> nogoods = new ArrayList<>();

    /** Copies the nogoods that another instance has learnt. */
    void addAll(ParetoNogoods other) {
        nogoods.addAll(other.nogoods);
    }

    /**
     * Records the options in which {@code choice} differs from {@code better}. It first checks that {@code better}
     * dominates, because converting an outcome to a choice may already have improved it.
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

    /** Finds all the nogoods of two options. It skips wide problems, in which doubles would not be exact. */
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

    /** Returns, for each switch from an option to another of its issue, the change in each row's total. */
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

    /** Removes each option that would complete a nogood. Returns false if the node can be pruned. */
    boolean prune(Node node) {
        boolean[] allowed = node.allowed();
        boolean[] open = new boolean[allowed.length];
        for (int slot = 0; slot < node.slots(); slot++) {
            open[node.option[slot]] = true;
        }
        for (int[] nogood : nogoods) {
            int last = -1;
            boolean threatens = true;
            for (int k = 0; threatens && k < nogood.length; k++) {
                threatens = allowed[nogood[k]] && (last < 0 || !open[nogood[k]]);
                last = open[nogood[k]] ? nogood[k] : last;
            }
            if (threatens && last < 0) {
                return false;
            }
            if (threatens) {
                allowed[last] = false;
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
