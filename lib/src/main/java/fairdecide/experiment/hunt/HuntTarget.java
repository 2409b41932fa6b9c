package fairdecide.experiment.hunt;

import fairdecide.experiment.Hunt;
import fairdecide.experiment.results.Measure;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What a {@link Hunt} is after: it scores instances, lower being nearer to a counterexample. */
public interface HuntTarget {
    /** Stands in for an infinite ratio, and for anything else that is far from a find. */
    double FAR = 10;

    /**
     * An instance with its exact verdict.
     *
     * @param guide steers the search and decides nothing
     * @param worstOff the player with the lowest ratio, if there is one
     */
    record Sighting(
            Instance instance,
            boolean found,
            @Nullable Ratio ratio,
            @Nullable Outcome outcome,
            double guide,
            @Nullable Integer worstOff) {}

    Sighting evaluate(Instance instance, Budget budget);

    /** A cheaper sighting that proves nothing, if there is one. Only its guide and the player who is worst off count. */
    default Optional<Sighting> estimate(Instance instance, Budget budget) {
        return Optional.empty();
    }

    /** Checks a find again from scratch. */
    default boolean confirm(Sighting sighting, Budget budget) {
        Sighting again = evaluate(sighting.instance(), budget);
        return again.found() && Objects.equals(again.ratio(), sighting.ratio());
    }

    /** Only the library's own code is known to be. */
    default boolean isThreadSafe() {
        return false;
    }

    /** Whether the ratios are a measure's values, which may be of any size and sign. */
    default boolean isMeasure() {
        return false;
    }

    /** Every instance on which the measure has a finite value is a find. */
    static HuntTarget lowest(Mechanism mechanism, Measure measure) {
        return new HuntTarget() {
            @Override
            public Sighting evaluate(Instance instance, Budget budget) {
                Result result = mechanism.decide(instance, budget);
                Optional<Number> value = measure.of(result)
                        .filter(number -> result.isOptimal() && Double.isFinite(number.doubleValue()));
                Ratio exact = value.map(number -> Ratio.of(Fractions.of(number), BigFraction.ONE))
                        .orElse(null);
                // On a logarithmic scale the annealing's heat suits small values and large ones alike.
                double guide = value.map(Number::doubleValue)
                        .map(x -> Math.signum(x) * StrictMath.log1p(Math.abs(x)))
                        .orElse(Double.MAX_VALUE);
                return new Sighting(instance, exact != null, exact, result.outcome(), guide, null);
            }

            @Override
            public boolean isMeasure() {
                return true;
            }
        };
    }
}
