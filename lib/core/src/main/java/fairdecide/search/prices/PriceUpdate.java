package fairdecide.search.prices;

import fairdecide.search.problem.Node;

/** A way to guess prices for a {@link PriceBound}, which holds at any. */
interface PriceUpdate {
    /** Before the first steps in a node. */
    void begin(Node node);

    /** Whether more steps in this node are worth their time. */
    boolean goesOn();

    /** Moves the prices of the loaded node's wares, and sets its shares. Returns the bound at those prices. */
    double descend(Node node, double[] price);

    long work();
}
