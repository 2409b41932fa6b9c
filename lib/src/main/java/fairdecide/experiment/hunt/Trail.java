package fairdecide.experiment.hunt;

import fairdecide.experiment.hunt.HuntTarget.Sighting;
import fairdecide.model.Ratio;
import java.util.Objects;

/** A sighting with the kinds that made it, from which a search can go on. */
record Trail(Kinds kinds, Sighting sighting) {
    Ratio ratio() {
        return Objects.requireNonNullElse(sighting.ratio(), Ratio.INFINITE);
    }

    /** A find comes first, then the exact ratio. The guide only breaks ties. */
    boolean beats(Trail other) {
        if (sighting.found() != other.sighting.found()) {
            return sighting.found();
        }
        int order = ratio().compareTo(other.ratio());
        return order != 0 ? order < 0 : sighting.guide() < other.sighting.guide();
    }

    /** Whether nothing more is to be gained. */
    boolean ends(HuntTarget target) {
        return sighting.found() && !target.isMeasure() && (sighting.ratio() == null || ratio().equals(Ratio.of(0, 1)));
    }
}
