package fairdecide.experiment.hunt;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Instances on which a mechanism fails an axiom, by as low a ratio as can be. */
public final class WorstCase implements HuntTarget {
    private final Mechanism mechanism;
    private final Axiom axiom;
    private final boolean builtIn;

    public WorstCase(Mechanism mechanism, Axiom axiom) {
        this.mechanism = mechanism;
        this.axiom = axiom;
        builtIn = Axioms.all().contains(axiom)
                && Mechanisms.all().stream().anyMatch(known -> known.getClass() == mechanism.getClass());
    }

    @Override
    public Sighting evaluate(Instance instance, Budget budget) {
        Result result = mechanism.decide(instance, budget);
        // An outcome that is not proved to be the mechanism's says nothing about the mechanism.
        return result.isOptimal()
                ? judge(instance, result.outcome(), budget)
                : new Sighting(instance, false, null, result.outcome(), FAR, null);
    }

    @Override
    public Optional<Sighting> estimate(Instance instance, Budget budget) {
        return builtIn && axiom.hasRatio()
                ? Optional.of(judge(instance, Glance.at(mechanism, instance), budget))
                : Optional.empty();
    }

    @Override
    public boolean isThreadSafe() {
        return builtIn;
    }

    private Sighting judge(Instance instance, Outcome outcome, Budget budget) {
        Verdict verdict = axiom.check(outcome, budget);
        Ratio ratio = verdict.ratio().orElse(null);
        boolean found = verdict.fails() && (ratio != null || verdict.standings().isEmpty());
        double guide = ratio != null ? Math.min(FAR, ratio.doubleValue()) : found ? 0 : FAR;
        return new Sighting(instance, found, ratio, outcome, guide, worstOff(verdict, instance));
    }

    static @Nullable Integer worstOff(Verdict verdict, Instance instance) {
        List<Standing> standings = verdict.standings();
        return IntStream.range(0, Math.min(standings.size(), instance.playerCount()))
                .boxed()
                .min(Comparator.comparing(i -> standings.get(i).ratio()))
                .orElse(null);
    }
}
