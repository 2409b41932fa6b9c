package fairdecide.search;

/** The part of the {@link Relaxation} that depends on the objective. */
interface DualStep {
    /** Given the fractional totals, updates the node's weights, and sets each row's slope and curvature. */
    void reweigh(Node node, double[] totals, double[] slope, double[] curvature);
}
