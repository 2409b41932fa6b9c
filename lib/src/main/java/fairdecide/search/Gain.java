package fairdecide.search;

/** What local search gains when a row's total changes. */
interface Gain {
    double gain(int row, double from, double to);
}
