package fairdecide.search.welfare;

import fairdecide.search.heuristic.Guide;
import fairdecide.search.prices.Knapsack;
import fairdecide.search.problem.Capacities;
import fairdecide.search.problem.NearTotals;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.problem.RowWeights;
import java.math.BigInteger;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A function to maximise, of the form {@code sum over rows i of f_i(total_i)}, where each f_i is concave and never
 * falls. A rule implements this to be solved by a {@link WelfareSearch}. It supplies a fast value in doubles for the
 * bounds, and an exact comparison for the incumbent.
 */
public interface Objective {
    Problem problem();

    /** Returns the rows' weights if the rule first maximises the weight that is served, and otherwise null. */
    default @Nullable RowWeights coverage() {
        return null;
    }

    /** Returns the smallest possible difference between two unequal values, or 0 if that is not known. */
    default double granularity() {
        return 0;
    }

    double value(double[] totals);

    /** Returns a bound on the rounding error of a {@link #value}, and of the difference of two values. */
    double tolerance();

    /** Compares exactly the values of two lists of totals that serve the same weight. */
    int compare(BigInteger[] totals, BigInteger[] others);

    /** Does the same for an objective that may need the choices as well as their totals. */
    default int compare(int[] choice, BigInteger[] totals, int[] other, BigInteger[] others) {
        return compare(totals, others);
    }

    /**
     * Returns the rows' part of the Lagrangian bound, as {@code Goal.conjugate} defines it, for choices that leave this
     * much weight unserved.
     */
    double conjugate(Node node, double unserved);

    /** Lists a row's {@link NearTotals} at the node's multipliers. Returns false if there are too many. */
    default boolean listNearTotals(Node node, int row, double gap, NearTotals into) {
        return false;
    }

    /** Returns a new tie proof for the use of one thread, or null if the objective has none. */
    default @Nullable TieProof<?> tieProof() {
        return null;
    }

    /**
     * Whether the values that are possible in a node lie so far apart that none exceeds the incumbent's by at most the
     * gap.
     */
    default boolean valuesAreFurtherApartThan(double gap, Node node, BigInteger[] incumbent) {
        return false;
    }

    /** Returns the subproblem for the price bound on a division of goods, or null if the objective has none. */
    default @Nullable Knapsack knapsack(Capacities capacities, DoubleSupplier unserved) {
        return null;
    }

    Guide guide();
}
