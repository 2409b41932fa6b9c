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

/** A sum of concave terms, one for each row of a problem. It is all that a {@link WelfareGoal} knows of a rule. */
public interface Objective {
    Problem problem();

    /** The rows' masses, if the rule asks to serve the most before anything else. */
    default @Nullable RowWeights coverage() {
        return null;
    }

    /** The least by which two values can differ, if that is known. */
    default double granularity() {
        return 0;
    }

    double value(double[] totals);

    /** More than the error of a {@link #value}, or of a difference of two. */
    double tolerance();

    /** Compares the values of two choices that serve equally many, exactly. */
    int compare(BigInteger[] totals, BigInteger[] others);

    /** The same, where the totals alone do not tell. */
    default int compare(int[] choice, BigInteger[] totals, int[] other, BigInteger[] others) {
        return compare(totals, others);
    }

    /** As a goal's {@code conjugate}, for choices that leave so much mass unserved. */
    double conjugate(Node node, double unserved);

    /** Lists the totals at which a row loses at most the slack against its conjugate. False if they are too many. */
    default boolean listNearTotals(Node node, int row, double slack, NearTotals into) {
        return false;
    }

    /** A new one, for one thread, if there is one. */
    default @Nullable TieProof<?> tieProof() {
        return null;
    }

    /** Whether the values in a node lie so far apart that none is above the incumbent's by at most the slack. */
    default boolean isCoarserThan(double slack, Node node, BigInteger[] incumbent) {
        return false;
    }

    /** How rows value bundles, for a division of goods. */
    default @Nullable Knapsack knapsack(Capacities capacities, DoubleSupplier unserved) {
        return null;
    }

    Guide guide();
}
