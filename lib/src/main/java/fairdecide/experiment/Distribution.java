package fairdecide.experiment;

import fairdecide.model.Names;
import java.util.List;
import java.util.TreeMap;

/**
 * The values of one axiom over many runs, in bounded memory. Counts and extremes are exact. Quantiles come from
 * buckets 0.2 per cent wide, one of whose edges is at 1.
 */
public final class Distribution {
    private static final double BUCKETS_PER_E = 500;

    private final TreeMap<Integer, Bucket> buckets = new TreeMap<>();
    private long holds;
    private long fails;
    private long unknown;
    private long infinite;
    private long finite;
    private double highest;

    /** Some runs with nearly the same ratio, and the least of their ratios. */
    public record Bucket(double ratio, long runs) {
        @Override
        public String toString() {
            return Names.counted(runs, "run") + " near " + ratio;
        }
    }

    Distribution() {}

    /** From a cell of the results: a ratio, a verdict, or blank where the axiom does not apply. */
    void add(String cell) {
        switch (cell) {
            case "" -> {}
            case "holds" -> holds++;
            case "fails" -> fails++;
            case "unknown" -> unknown++;
            case "inf" -> {
                holds++;
                infinite++;
            }
            default -> addRatio(Double.parseDouble(cell));
        }
    }

    private void addRatio(double ratio) {
        holds += ratio >= 1 ? 1 : 0;
        fails += ratio >= 1 ? 0 : 1;
        finite++;
        highest = Math.max(highest, ratio);
        buckets.merge(
                (int) Math.floor(BUCKETS_PER_E * Math.log(ratio)),
                new Bucket(ratio, 1),
                (old, fresh) -> new Bucket(Math.min(old.ratio(), ratio), old.runs() + 1));
    }

    /** The runs to which the axiom applied. */
    public long runs() {
        return holds + fails + unknown;
    }

    public long holds() {
        return holds;
    }

    public long unknown() {
        return unknown;
    }

    /** Runs in which nobody was owed anything. They count as holding. */
    public long infinite() {
        return infinite;
    }

    public long finite() {
        return finite;
    }

    /** The finite ratios, in ascending order. */
    public List<Bucket> buckets() {
        return List.copyOf(buckets.values());
    }

    /** The finite ratio with this part of the others below it: 0 gives the least and 1 the greatest. NaN if there is none. */
    public double quantile(double part) {
        double passed = 0;
        for (Bucket bucket : buckets.values()) {
            passed += (double) bucket.runs();
            if (passed > part * (double) finite) {
                return bucket.ratio();
            }
        }
        return finite == 0 ? Double.NaN : highest;
    }

    @Override
    public String toString() {
        return "holds in " + holds + " of " + Names.counted(runs(), "run")
                + (finite == 0 ? "" : ", with ratios from " + quantile(0) + " to " + highest)
                + (infinite == 0 ? "" : ", " + infinite + " infinite");
    }
}
