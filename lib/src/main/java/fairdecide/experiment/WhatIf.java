package fairdecide.experiment;

import fairdecide.axioms.Audit;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.rules.Mentions;
import fairdecide.search.Budget;
import fairdecide.search.NoOutcomeException;
import fairdecide.search.problem.FeasibleSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Edits, pins and bans to try on an instance. Edits change what players are owed. Pins and bans only narrow what the
 * mechanism may choose: the outcome is audited without them, so that their cost shows. An issue may be given by its number, as in {@code "#3"}, or by its opening words. Immutable.
 */
public final class WhatIf {
    private static final String AFTER = "After the change: ";

    final Instance original;
    private final Instance edited;
    private final List<UnaryOperator<FeasibleSet>> restrictions;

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

    private WhatIf(Instance original, Instance edited, List<UnaryOperator<FeasibleSet>> restrictions) {
        this.original = original;
        this.edited = edited;
        this.restrictions = restrictions;
    }

    public static WhatIf on(Instance instance) {
        return new WhatIf(instance, instance, List.of());
    }

    public WhatIf set(String player, String issue, String alternative, Number utility) {
        return new WhatIf(
                original,
                edited.withUtility(player(player), issue(issue), alternative(alternative), utility),
                restrictions);
    }

    public WhatIf dropPlayer(String player) {
        return new WhatIf(original, edited.withoutPlayer(player(player)), restrictions);
    }

    public WhatIf dropIssue(String issue) {
        return new WhatIf(original, edited.withoutIssue(issue(issue)), restrictions);
    }

    /** Any other edit, as in {@code edit(instance -> instance.withNever("City=Oslo,Outing=Sailing"))}. */
    public WhatIf edit(UnaryOperator<Instance> change) {
        return new WhatIf(original, change.apply(edited), restrictions);
    }

    public WhatIf budget(Number amount) {
        return edit(instance -> instance.withBudget(amount));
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

    /** Numbers are those before any issue was dropped. */
    private String issue(String mention) {
        return Mentions.issue(original, mention);
    }

    private String player(String mention) {
        return Mentions.player(original, mention);
    }

    private String alternative(String mention) {
        return original.isGoods() ? player(mention) : mention;
    }

    private WhatIf restricted(String issue, String alternative, boolean pinned) {
        String exactIssue = issue(issue);
        int t = edited.issues().indexOf(exactIssue);
        if (t < 0) {
            throw new InputException(
                    Names.quoted(exactIssue) + " is dropped, so it takes no pin or ban. Remove one of the two edits.");
        }
        String exact = edited.alternatives(t).get(edited.alternativeIndex(t, alternative(alternative)));
        UnaryOperator<FeasibleSet> restriction = feasible -> feasible.restricted(exactIssue, exact, pinned);
        return new WhatIf(
                original,
                edited,
                Stream.concat(restrictions.stream(), Stream.of(restriction)).toList());
    }

    /**
     * Varies one utility over a range, with both ends, beside the other edits, pins and bans. For a good, the alternative
     * is the player herself.
     */
    public Sweep sweep(String player, String issue, String alternative, Number from, Number to) {
        // This refuses a wrong name or a negative utility at once.
        set(player, issue, alternative, from).set(player, issue, alternative, to);
        int t = edited.issueIndex(issue(issue));
        int i = edited.playerIndex(player(player));
        int a = edited.alternativeIndex(t, alternative(alternative));
        String chosen = edited.isGoods() ? "" : " (" + edited.alternatives(t).get(a) + ")";
        String name = "Score that " + edited.players().get(i) + " gives to "
                + edited.issues().get(t) + chosen;
        return new Sweep(
                name,
                edited.utility(i, t, a),
                value -> set(player, issue, alternative, value),
                Fractions.of(from),
                Fractions.of(to));
    }

    /** Varies the budget over a range, in the same way. */
    public Sweep sweepBudget(Number from, Number to) {
        budget(from).budget(to);
        BigFraction current = edited.budget().flatMap(Constraint::atMost).orElse(Fractions.of(to));
        return new Sweep("Budget", current, this::budget, Fractions.of(from), Fractions.of(to));
    }

    /** Moves every score at random by up to this percentage of its player's largest, beside the other edits, pins and bans. */
    public Noise noise(Number percent) {
        return new Noise(this, Fractions.of(percent));
    }

    public Change decide(Mechanism mechanism) {
        return decide(mechanism, Budget.standard());
    }

    public Change decide(Mechanism mechanism, Budget budget) {
        FeasibleSet feasible = feasible();
        Decision before = told("Before the change: ", () -> Decision.of(mechanism, original, budget));
        return new Change(
                before,
                told(
                        AFTER,
                        () -> audited(
                                feasible,
                                edited.equals(original) && !feasible.isAll()
                                        ? before.result()
                                        : mechanism.decide(edited, budget),
                                budget)));
    }

    /** The second half of a change, for when nothing was feasible before it. Not promised to users. */
    public Decision decideAfter(Mechanism mechanism, Budget budget) {
        return told(AFTER, () -> audited(feasible(), mechanism.decide(edited, budget), budget));
    }

    private static Decision audited(FeasibleSet feasible, Result free, Budget budget) {
        if (feasible.isAll()) {
            return new Decision(free, free.audit(budget));
        }
        Result result = free.within(feasible, budget);
        boolean efficient = free.isProvedParetoOptimal() && result.outcome().equals(free.outcome());
        return new Decision(result, Audit.of(result.outcome(), budget, efficient));
    }

    private static Decision told(String when, Supplier<Decision> deciding) {
        try {
            return deciding.get();
        } catch (NoOutcomeException none) {
            throw none.after(when);
        }
    }

    /** The result with the edits, pins and bans, without a comparison or an audit. */
    Result after(Mechanism mechanism, Budget budget) {
        FeasibleSet feasible = feasible();
        Result free = mechanism.decide(edited, budget);
        return feasible.isAll() ? free : free.within(feasible, budget);
    }

    private FeasibleSet feasible() {
        FeasibleSet feasible = FeasibleSet.all(edited);
        for (UnaryOperator<FeasibleSet> restriction : restrictions) {
            feasible = restriction.apply(feasible);
        }
        return feasible;
    }

    @Override
    public String toString() {
        return "a what-if on " + edited + (edited.equals(original) ? "" : ", as edited")
                + (restrictions.isEmpty() ? "" : ", with pins or bans");
    }
}
