package fairdecide.experiment;

import fairdecide.axioms.Audit;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Edits, pins and bans to try on an instance. Edits change what players are owed. Pins and bans only narrow what the
 * mechanism may choose: the outcome is audited without them, so that their cost shows. Immutable.
 */
public final class WhatIf {
    private final Instance original;
    private final Instance edited;
    private final List<UnaryOperator<Instance>> restrictions;

    /** Before and after. */
    public record Change(Decision before, Decision after) {
        /** The issues of both instances that are decided differently. */
        public List<String> flipped() {
            Map<String, String> earlier = before.outcome().decisions();
            return after.outcome().decisions().entrySet().stream()
                    .filter(decision -> !decision.getValue().equals(earlier.get(decision.getKey())))
                    .map(Map.Entry::getKey)
                    .toList();
        }

        @Override
        public String toString() {
            return Names.counted(flipped().size(), "decision") + " changed: " + flipped();
        }
    }

    private WhatIf(Instance original, Instance edited, List<UnaryOperator<Instance>> restrictions) {
        this.original = original;
        this.edited = edited;
        this.restrictions = restrictions;
    }

    public static WhatIf on(Instance instance) {
        return new WhatIf(instance, instance, List.of());
    }

    public WhatIf set(String player, String issue, String alternative, Number utility) {
        return new WhatIf(original, edited.withUtility(player, issue, alternative, utility), restrictions);
    }

    public WhatIf dropPlayer(String player) {
        return new WhatIf(original, edited.withoutPlayer(player), restrictions);
    }

    public WhatIf dropIssue(String issue) {
        return new WhatIf(original, edited.withoutIssue(issue), restrictions);
    }

    /** Gives every player the same total, before and after. Call it after the edits, whose values are on the old scale. */
    public WhatIf normalized() {
        return new WhatIf(original.normalized(), edited.normalized(), restrictions);
    }

    public WhatIf pin(String issue, String alternative) {
        return restricted(issue, alternative, true);
    }

    public WhatIf forbid(String issue, String alternative) {
        return restricted(issue, alternative, false);
    }

    private WhatIf restricted(String issue, String alternative, boolean pinned) {
        String exactIssue = original.issues().get(original.issueIndex(issue));
        int t = edited.issues().indexOf(exactIssue);
        if (t < 0) {
            throw new InputException(
                    Names.quoted(exactIssue) + " is dropped, so it takes no pin or ban. Remove one of the two edits.");
        }
        String exact = edited.alternatives(t).get(edited.alternativeIndex(t, alternative));
        UnaryOperator<Instance> restriction = instance -> {
            List<String> left = instance.alternatives(instance.issueIndex(exactIssue));
            if (pinned ? !left.contains(exact) : left.equals(List.of(exact))) {
                throw new InputException("The pins and bans leave " + Names.quoted(exactIssue)
                        + " with no alternative. Remove one of them.");
            }
            return pinned
                    ? instance.withPinned(exactIssue, exact)
                    : left.contains(exact) ? instance.withForbidden(exactIssue, exact) : instance;
        };
        return new WhatIf(
                original,
                edited,
                Stream.concat(restrictions.stream(), Stream.of(restriction)).toList());
    }

    public Change decide(Mechanism mechanism) {
        return decide(mechanism, Budget.standard());
    }

    public Change decide(Mechanism mechanism, Budget budget) {
        Instance narrowed = edited;
        for (UnaryOperator<Instance> restriction : restrictions) {
            narrowed = restriction.apply(narrowed);
        }
        if (mechanism.appliesTo(edited) && !mechanism.appliesTo(narrowed)) {
            throw new InputException(mechanism.name() + " cannot keep to pins or bans. Use mnw or leximin for those.");
        }
        Decision before = Decision.of(mechanism, original, budget);
        if (restrictions.isEmpty()) {
            return new Change(before, Decision.of(mechanism, edited, budget));
        }
        Result result = mechanism.decide(narrowed, budget);
        return new Change(
                before,
                new Decision(
                        result, Audit.of(Outcome.of(edited, result.outcome().decisions()), budget)));
    }
}
