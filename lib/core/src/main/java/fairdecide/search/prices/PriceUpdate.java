package fairdecide.search.prices;

import fairdecide.search.problem.Node;

/**
 * A method that looks for prices at which the {@link PriceBound} is low. That bound holds at any prices, so the method
 * affects only speed.
 */
interface PriceUpdate {
    /** Prepares for a new node. */
    void begin(Node node);

    /** Whether another call of {@link #descend} on this node is worth its time. */
    boolean goesOn();

    /**
     * Improves the prices of the node whose items are loaded, and sets its fractional solution. Returns the value of
     * the {@link DualFunction} at the new prices, or NaN if it has none.
     */
    double descend(Node node, double[] price);

    long work();
}
