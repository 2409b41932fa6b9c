package fairdecide.search.prices;

import fairdecide.search.problem.Node;

/**
 * A method that looks for prices at which the {@link PriceBound} is low. It only chooses where to evaluate the
 * {@link DualFunction}, which itself remembers the lowest bound. So the method affects only speed.
 */
interface PriceUpdate {
    /** Prepares for a new node. */
    void begin(Node node);

    /** Whether another call of {@link #descend} on this node is worth its time. */
    boolean goesOn();

    /** Improves the prices of the node that is loaded in the dual function, and sets the node's fractional solution. */
    void descend(Node node, double[] price);

    long work();
}
