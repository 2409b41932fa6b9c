package fairdecide.search.heuristic;

import fairdecide.search.problem.Problem;

/**
 * The rows whose totals would change if one issue switched from one option to another. Local searches reuse one
 * instance.
 */
final class Switch {
    /**
     * For each k below {@link #size}, the total of {@code row[k]} would change by {@code change[k]}, which is not 0.
     */
    final int[] row;

    final double[] change;
    int size;
    private final Problem problem;
    /** Indexed by row, and all 0 between calls. */
    private final double[] scratch;

    Switch(Problem problem) {
        this.problem = problem;
        row = new int[problem.rows];
        change = new double[problem.rows];
        scratch = new double[problem.rows];
    }

    void measure(int from, int to) {
        problem.move(from, to, scratch);
        size = 0;
        collect(from);
        collect(to);
    }

    private void collect(int option) {
        for (int e = problem.firstEntry[option], end = problem.firstEntry[option + 1]; e < end; e++) {
            int i = problem.row[e];
            if (scratch[i] != 0) {
                row[size] = i;
                change[size++] = scratch[i];
                scratch[i] = 0;
            }
        }
    }
}
