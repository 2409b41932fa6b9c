package fairdecide.search.heuristic;

/** The objective of a local search, given as the gain when one row's total changes. */
public interface Gain {
    double gain(int row, double from, double to);
}
