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
 * requirement, among the outcomes that meet those without a ratio. With too many outcomes to list, the hunt sets out to defeat
 * one rule after another, and then asks the {@link Finder}.
 */
public final class Impossibility implements HuntTarget {
    /** Up to this many outcomes, all of them guide the hunt. */
    private static final int MOST_ENUMERATED = 2000;

    /** Between them they meet most requirements, so a counterexample must defeat both. */
    private static final List<Mechanism> RULES = List.of(Mechanisms.named("leximin"), Mechanisms.named("mnw"));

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
        return enumerating ? Optional.empty() : metByRule(instance, rule -> Glance.at(rule, instance), budget.start());
    }

    @Override
    public boolean isThreadSafe() {
        return requirements.stream().map(Requirement::axiom).allMatch(Axioms.all()::contains);
    }

    /** The first rule's outcome that meets the requirements, and how near it comes to failing. */
    private Optional<Sighting> metByRule(Instance instance, Function<Mechanism, Outcome> choice, Deadline deadline) {
        for (int k = 0; k < RULES.size(); k++) {
            Outcome outcome = choice.apply(RULES.get(k));
            // What a rule guarantees is often tight, which would hide how near the rest is to failing.
            List<Requirement> open = new ArrayList<>(requirements);
            open.removeAll(RULES.get(k).guarantees(instance));
            if (open.stream().allMatch(each -> meets(outcome, each, deadline.remaining()))) {
                return Optional.of(miss(instance, outcome, open, RULES.size() - k, deadline.remaining()));
            }
        }
        return Optional.empty();
    }

    private Sighting byRules(Instance instance, Budget budget) {
        Deadline deadline = budget.start();
        Optional<Sighting> met = metByRule(
                instance, rule -> rule.decide(instance, deadline.remaining()).outcome(), deadline);
        if (met.isPresent()) {
            return met.get();
        }
        Finder.Answer answer = Finder.find(instance, requirements, deadline.remaining());
        if (answer.status() == Finder.Status.NONE) {
            return Outcomes.count(instance) <= MOST_ENUMERATED
                    ? byEveryOutcome(instance, deadline.remaining())
                    : new Sighting(instance, true, null, null, 0, null);
        }
        return answer.outcome()
                .map(outcome -> miss(instance, outcome, requirements, 0, deadline.remaining()))
                .orElse(new Sighting(instance, false, null, null, FAR, null));
    }

    /** The guide counts the rules that are left to defeat, and adds the part that the outcome has to spare. */
    private static Sighting miss(
            Instance instance, Outcome outcome, List<Requirement> open, int rulesLeft, Budget budget) {
        double least = Double.POSITIVE_INFINITY;
        Integer worstOff = null;
        for (Requirement requirement : open) {
            if (requirement.axiom().hasRatio()) {
                Verdict verdict = requirement.axiom().check(outcome, budget);
                double margin = verdict.ratio().orElse(Ratio.INFINITE).doubleValue()
                        / requirement.ratio().doubleValue();
                if (margin < least) {
                    least = margin;
                    worstOff = WorstCase.worstOff(verdict, instance);
                }
            }
        }
        double guide = Double.isInfinite(least) ? FAR : rulesLeft + 1 - 1 / Math.max(1, least);
        return new Sighting(instance, false, null, outcome, guide, worstOff);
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
