package fairdecide.search.welfare;

import fairdecide.search.heuristic.Guide;
import fairdecide.search.problem.Node;
import fairdecide.search.problem.Problem;
import fairdecide.search.tree.Demand;
import fairdecide.search.tree.NearTotals;
import java.math.BigInteger;
import java.util.function.IntSupplier;

/** A sum of concave terms, one for each row of a problem. It is all that a {@link WelfareGoal} knows of a rule. */
public interface Objective {
    Problem problem();

    /** How many players count as served, if the rule asks that before anything else. */
    default int served(double[] totals) {
        return 0;
    }

    double value(double[] totals);

    /** More than the error of a {@link #value}, or of a difference of two. */
    double tolerance();

    /** Compares the values of two choices that serve equally many, exactly. */
    int compare(BigInteger[] totals, BigInteger[] others);

    /** As a goal's {@code conjugate}, for choices that serve so many. */
    double conjugate(Node node, int served);

    /** Lists the totals at which a row loses at most the slack against its conjugate. False if they are too many. */
    boolean listNearTotals(Node node, int row, double slack, NearTotals into);

    /** A new one, for one thread. */
    TieProof<?> tieProof();

    /** Whether the values in a node lie so far apart that none is above the incumbent's by at most the slack. */
    default boolean isCoarserThan(double slack, Node node, BigInteger[] incumbent) {
        return false;
    }

    /** How rows value bundles, for a division of goods. */
    Demand demand(IntSupplier served);

    Guide guide();
}
