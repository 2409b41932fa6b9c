package fairdecide.experiment.hunt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** The best ends of earlier walks, and the choice of where the next one starts. */
final class Leads {
    private static final int MOST_KEPT = 64;
    /** Added to a lead's guide whenever it is followed, so that one local optimum does not take all the time. */
    private static final double WEAR = 0.005;

    private static final int MOST_FRESH_KINDS = 12;

    private final Size size;
    private final List<Lead> leads = new ArrayList<>();

    private record Lead(Kinds kinds, double guide, double rank) {}

    Leads(Size size) {
        this.size = size;
    }

    void add(Trail trail) {
        if (leads.stream().noneMatch(lead -> lead.kinds().fingerprint == trail.kinds().fingerprint)) {
            double guide = trail.sighting().guide();
            // Leads that score exactly alike are mostly one optimum in several guises.
            long alike = leads.stream().filter(lead -> lead.guide() == guide).count();
            keep(new Lead(trail.kinds(), guide, guide + WEAR * (double) alike));
        }
    }

    private void keep(Lead lead) {
        leads.add(lead);
        leads.sort(Comparator.comparingDouble(Lead::rank));
        if (leads.size() > MOST_KEPT) {
            leads.remove(MOST_KEPT);
        }
    }

    /** A fresh walk fits players and values to its counts of issues. One that follows a lead may change anything. */
    Walk.Plan plan(int evaluations, Random random) {
        if (leads.isEmpty() || random.nextInt(3) > 0) {
            int kinds = 2 + random.nextInt(random.nextInt(10) == 0 ? MOST_FRESH_KINDS - 1 : 3);
            return new Walk.Plan(
                    new Moves(random).fresh(size, kinds), evaluations, kinds, true, 0.4 + 0.6 * random.nextDouble());
        }
        Lead lead = leads.remove(0);
        keep(new Lead(lead.kinds(), lead.guide(), lead.rank() + WEAR));
        int kinds = Math.max(lead.kinds().issueKinds(), lead.kinds().playerKinds());
        return new Walk.Plan(lead.kinds(), evaluations, kinds + 1, false, StrictMath.pow(0.05, random.nextDouble()));
    }
}
