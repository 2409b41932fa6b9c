package fairdecide.experiment.hunt;

/** The instances that a hunt may try: exactly so many players, and up to so many issues. Goods have one alternative. */
public record Size(int players, int issues, int alternatives, boolean goods) {
    double mostOutcomes() {
        return StrictMath.pow(goods ? players : alternatives, issues);
    }
}
