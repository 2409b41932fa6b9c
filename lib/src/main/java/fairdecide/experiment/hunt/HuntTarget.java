package fairdecide.experiment.hunt;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Verdict;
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
     */
    record Sighting(
            Instance instance,
            boolean found,
            @Nullable Ratio ratio,
            @Nullable Outcome outcome,
            double guide) {}

    Sighting evaluate(Instance instance, Budget budget);

    /** Checks a find again from scratch. */
    default boolean confirm(Sighting sighting, Budget budget) {
        Sighting again = evaluate(sighting.instance(), budget);
        return again.found() && Objects.equals(again.ratio(), sighting.ratio());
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
                return new Sighting(instance, exact != null, exact, result.outcome(), guide);
            }

            @Override
            public boolean isMeasure() {
                return true;
            }
        };
    }

    static HuntTarget failureOf(Mechanism mechanism, Axiom axiom) {
        return new HuntTarget() {
            @Override
            public Sighting evaluate(Instance instance, Budget budget) {
                Result result = mechanism.decide(instance, budget);
                Verdict verdict = axiom.check(result.outcome(), budget);
                // An outcome that is not proved to be the mechanism's says nothing about the mechanism.
                Ratio ratio = result.isOptimal() ? verdict.ratio().orElse(null) : null;
                boolean found = result.isOptimal()
                        && verdict.fails()
                        && (ratio != null || verdict.standings().isEmpty());
                double guide = ratio != null ? Math.min(FAR, ratio.doubleValue()) : found ? 0 : FAR;
                return new Sighting(instance, found, ratio, result.outcome(), guide);
            }
        };
    }
}
