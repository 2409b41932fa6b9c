package fairdecide.experiment.hunt;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.Finder;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Outcomes;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Instances on which no outcome meets all requirements. The ratio is the best that any outcome reaches on its weakest
 * requirement, among the outcomes that meet those without a ratio.
 */
public final class Impossibility implements HuntTarget {
    /** Up to this many outcomes, all of them guide the hunt. */
    private static final int MOST_ENUMERATED = 2000;

    private final List<Requirement> requirements;

    public Impossibility(List<Requirement> requirements) {
        this.requirements = requirements;
    }

    @Override
    public Sighting evaluate(Instance instance, Budget budget) {
        if (Outcomes.count(instance) > MOST_ENUMERATED) {
            Finder.Answer answer = Finder.find(instance, requirements, budget);
            boolean none = answer.status() == Finder.Status.NONE;
            Map<Requirement, Verdict> shares = shares(instance, budget);
            double guide = answer.outcome()
                    .map(outcome ->
                            Math.min(FAR, margin(outcome, shares, budget).doubleValue()))
                    .orElse(none ? 0 : FAR);
            return new Sighting(instance, none, null, null, guide);
        }
        List<Outcome> all = Outcomes.all(instance).toList();
        Map<Requirement, Verdict> shares = shares(instance, budget);
        List<Map.Entry<Outcome, Ratio>> ranked = all.stream()
                .map(outcome -> Map.entry(outcome, margin(outcome, shares, budget)))
                .sorted(Map.Entry.<Outcome, Ratio>comparingByValue().reversed())
                .toList();
        Optional<Map.Entry<Outcome, Ratio>> best = ranked.stream()
                .filter(entry -> meetsTheRest(entry.getKey(), all, shares, budget))
                .findFirst();
        if (best.isEmpty()) {
            return new Sighting(instance, true, null, null, 0);
        }
        Ratio ratio = best.get().getValue();
        // Ratios often stall at exactly 1; fewer outcomes that reach it is then the way on.
        long reaching = ranked.stream()
                .filter(entry -> entry.getValue().isAtLeast(Ratio.ONE))
                .count();
        double guide = Math.min(FAR, ratio.doubleValue()) + 0.02 * Math.log1p((double) reaching);
        boolean found = !ratio.isAtLeast(Ratio.ONE);
        return new Sighting(
                instance, found, shares.isEmpty() ? null : ratio, best.get().getKey(), guide);
    }

    /** For each requirement that has ratios, its verdict on some outcome. */
    private Map<Requirement, Verdict> shares(Instance instance, Budget budget) {
        Outcome any = Outcome.choosing(instance, t -> 0);
        Map<Requirement, Verdict> shares = new LinkedHashMap<>();
        requirements.stream()
                .filter(requirement -> requirement.axiom().hasRatio())
                .forEach(requirement ->
                        shares.put(requirement, requirement.axiom().check(any, budget)));
        shares.values()
                .removeIf(verdict ->
                        verdict.standings().isEmpty() && verdict.ratio().isEmpty());
        return shares;
    }

    private static Ratio margin(Outcome outcome, Map<Requirement, Verdict> shares, Budget budget) {
        return shares.entrySet().stream()
                .flatMap(share -> margins(outcome, share.getKey(), share.getValue(), budget))
                .min(Ratio::compareTo)
                .orElse(Ratio.INFINITE);
    }

    private static Stream<Ratio> margins(Outcome outcome, Requirement requirement, Verdict sample, Budget budget) {
        if (sample.standings().isEmpty()) {
            return requirement.axiom().check(outcome, budget).ratio().stream()
                    .map(ratio -> ratio.isInfinite() ? ratio : Ratio.of(ratio.fraction(), requirement.ratio()));
        }
        return sample.standingsIn(outcome, budget).stream()
                .map(standing -> Ratio.of(standing.gets(), requirement.ratio().multiply(standing.owedAtLeast())));
    }

    private boolean meetsTheRest(Outcome outcome, List<Outcome> all, Map<Requirement, Verdict> shares, Budget budget) {
        return requirements.stream()
                .filter(requirement -> !shares.containsKey(requirement))
                .allMatch(requirement -> requirement.axiom().equals(Axioms.PO)
                        ? all.stream().noneMatch(other -> other.dominates(outcome))
                        : requirement.judge(requirement.axiom().check(outcome, budget)) != Verdict.Status.FAILS);
    }

    @Override
    public boolean confirm(Sighting sighting, Budget budget) {
        return Finder.find(sighting.instance(), requirements, budget).status() == Finder.Status.NONE;
    }
}
