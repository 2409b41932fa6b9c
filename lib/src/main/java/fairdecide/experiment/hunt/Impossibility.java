package fairdecide.experiment.hunt;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Outcomes;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Instances on which no outcome meets all requirements. The ratio is the best that any outcome reaches on its weakest
 * requirement, among the outcomes that meet those without a ratio.
 */
public final class Impossibility implements HuntTarget {
    /** Up to this many outcomes, all of them guide the hunt. */
    private static final int MOST_ENUMERATED = 2000;

    /** Between them they meet most requirements, so a counterexample must defeat both. */
    private static final List<Mechanism> RULES = List.of(Mechanisms.named("mnw"), Mechanisms.named("leximin"));
    /** What defeating a rule is worth to the guide, and the most that defeating it soundly adds. */
    private static final double DEFEAT = 0.05;

    private final List<Requirement> requirements;
    private final boolean enumerating;

    /** The two guides are not comparable, so one serves for the whole hunt. */
    public Impossibility(List<Requirement> requirements, Size size) {
        this.requirements = requirements;
        enumerating = size.mostOutcomes() <= MOST_ENUMERATED;
    }

    @Override
    public Sighting evaluate(Instance instance, Budget budget) {
        return enumerating ? byEveryOutcome(instance, budget) : byRules(instance, budget);
    }

    @Override
    public Optional<Sighting> estimate(Instance instance, Budget budget) {
        return enumerating
                ? Optional.empty()
                : Optional.of(tryRules(instance, rule -> Glance.at(rule, instance), budget.start()))
                        .filter(sighting -> sighting.outcome() != null);
    }

    @Override
    public boolean isThreadSafe() {
        return requirements.stream().map(Requirement::axiom).allMatch(Axioms.all()::contains);
    }

    /** How near the rules come to failing. It has an outcome only if one of them meets the requirements. */
    private Sighting tryRules(Instance instance, Function<Mechanism, Outcome> choice, Deadline deadline) {
        Map<Requirement, Verdict> shares = shares(instance, deadline.remaining());
        double guide = 0;
        Outcome fair = null;
        for (Mechanism rule : RULES) {
            Outcome outcome = choice.apply(rule);
            // What a rule guarantees is often tight, which would hide how near the rest is to failing.
            List<Requirement> open = new ArrayList<>(requirements);
            open.removeAll(rule.guarantees(instance));
            Map<Requirement, Verdict> openShares = new LinkedHashMap<>(shares);
            openShares.keySet().retainAll(open);
            open.removeAll(shares.keySet());
            Ratio margin = margin(outcome, openShares, deadline.remaining());
            if (margin.isAtLeast(Ratio.ONE)
                    && open.stream().allMatch(each -> meets(outcome, each, deadline.remaining()))) {
                fair = outcome;
                guide += DEFEAT + Math.min(FAR, margin.doubleValue());
            } else {
                guide += Math.max(1 - DEFEAT, Math.min(1, margin.doubleValue()));
            }
        }
        return new Sighting(instance, false, null, fair, guide / RULES.size(), null);
    }

    private Sighting byRules(Instance instance, Budget budget) {
        Deadline deadline = budget.start();
        Sighting ruled = tryRules(
                instance, rule -> rule.decide(instance, deadline.remaining()).outcome(), deadline);
        if (ruled.outcome() != null) {
            return ruled;
        }
        Finder.Answer answer = Finder.find(instance, requirements, deadline.remaining());
        if (answer.status() == Finder.Status.NONE) {
            return Outcomes.count(instance) <= MOST_ENUMERATED
                    ? byEveryOutcome(instance, deadline.remaining())
                    : new Sighting(instance, true, null, null, 0, null);
        }
        Map<Requirement, Verdict> shares = shares(instance, deadline.remaining());
        // With both rules defeated, the way on is to leave less to spare in the outcome that remains.
        double tightness = answer.outcome()
                .map(outcome ->
                        1 / margin(outcome, shares, deadline.remaining()).doubleValue())
                .orElse(-FAR);
        return new Sighting(
                instance, false, null, answer.outcome().orElse(null), ruled.guide() - DEFEAT * tightness, null);
    }

    private Sighting byEveryOutcome(Instance instance, Budget budget) {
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
            return new Sighting(instance, true, null, null, 0, null);
        }
        Ratio ratio = best.get().getValue();
        // Ratios often stall at exactly 1; fewer outcomes that reach it is then the way on.
        long reaching = ranked.stream()
                .filter(entry -> entry.getValue().isAtLeast(Ratio.ONE))
                .count();
        double guide = Math.min(FAR, ratio.doubleValue()) + 0.02 * StrictMath.log1p((double) reaching);
        boolean found = !ratio.isAtLeast(Ratio.ONE);
        return new Sighting(
                instance, found, shares.isEmpty() ? null : ratio, best.get().getKey(), guide, null);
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
                        : meets(outcome, requirement, budget));
    }

    /** A verdict of unknown counts as met, since it is no ground for a find. */
    private static boolean meets(Outcome outcome, Requirement requirement, Budget budget) {
        return requirement.judge(requirement.axiom().check(outcome, budget)) != Verdict.Status.FAILS;
    }

    @Override
    public boolean confirm(Sighting sighting, Budget budget) {
        return Finder.find(sighting.instance(), requirements, budget).status() == Finder.Status.NONE;
    }
}
