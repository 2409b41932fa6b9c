package fairdecide.search.heuristic;

/** What local search gains when a row's total changes. */
public interface Gain {
    double gain(int row, double from, double to);
}
