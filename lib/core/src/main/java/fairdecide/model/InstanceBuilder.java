package fairdecide.model;

import fairdecide.model.rules.Weights;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Collects an {@link Instance}. Players, issues and alternatives keep the order of first mention. A utility that is
 * never set is 0; one that is set twice keeps the later value.
 */
public final class InstanceBuilder {
    private final boolean goods;
    private final NameList players = new NameList();
    private final NameList issues = new NameList();
    private final List<NameList> alternatives = new ArrayList<>();
    private final EntryList entries = new EntryList();
    private final Map<String, BigFraction> weights = new HashMap<>();
    private final Map<List<String>, Constraint.Term> costs = new LinkedHashMap<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private @Nullable BigFraction budget;

    InstanceBuilder(boolean goods) {
        this.goods = goods;
    }

    public InstanceBuilder players(String... names) {
        for (String name : names) {
            addPlayer(name);
        }
        return this;
    }

    /** Declares an issue with its alternatives, or a good. */
    public InstanceBuilder issue(String name, String... choices) {
        int issue = addIssue(name);
        for (String choice : choices) {
            addAlternative(issue, choice);
        }
        return this;
    }

    /** Adds an alternative with a utility for each player declared so far. */
    public InstanceBuilder alternative(String issue, String name, Number... utilities) {
        if (utilities.length != players.names.size()) {
            throw new InputException("Alternative \"" + name + "\" of \"" + issue + "\" has " + utilities.length
                    + " utilities for " + players.names.size() + " players. Give one for each player.");
        }
        for (int i = 0; i < utilities.length; i++) {
            utility(players.names.get(i), issue, name, utilities[i]);
        }
        return this;
    }

    /** Sets one utility, adding any name that is new. Decimals count as written: {@code 0.1} is 1/10. */
    public InstanceBuilder utility(String player, String issue, String alternative, Number utility) {
        int t = addIssue(issue);
        return set(addPlayer(player), t, addAlternative(t, alternative), Fractions.of(utility));
    }

    /** Sets what a good is worth to a player, adding any name that is new. */
    public InstanceBuilder value(String player, String good, Number value) {
        return utility(player, good, player, value);
    }

    /** Sets how much a player counts, which is otherwise 1. */
    public InstanceBuilder weight(String player, Number weight) {
        weights.put(player, Weights.checked(player, weight));
        return this;
    }

    /** Sets what an alternative costs, which is otherwise 0. Costs need a {@link #budget}. */
    public InstanceBuilder cost(String issue, String alternative, Number cost) {
        costs.put(List.of(issue, alternative), new Constraint.Term(issue, alternative, Fractions.of(cost)));
        return this;
    }

    /** Sets the most that the chosen alternatives may cost in all. */
    public InstanceBuilder budget(Number amount) {
        budget = Fractions.of(amount);
        return this;
    }

    public InstanceBuilder constraint(Constraint constraint) {
        constraints.add(constraint);
        return this;
    }

    /** The position of a player, who is added if new. */
    public int addPlayer(String name) {
        return players.add(name);
    }

    /** The position of an issue or good, which is added if new. */
    public int addIssue(String name) {
        int issue = issues.add(name);
        if (issue == alternatives.size()) {
            alternatives.add(goods ? players : new NameList());
        }
        return issue;
    }

    /** The position of an alternative, which is added if new. The alternatives of a good are the players. */
    public int addAlternative(int issue, String name) {
        return alternatives.get(issue).add(name);
    }

    /** Sets a utility by position. For a good, the alternative is the player herself. */
    public InstanceBuilder set(int player, int issue, int alternative, long utility) {
        check(player, issue, alternative, Long.signum(utility));
        entries.add(player, issue, alternative, utility);
        return this;
    }

    /** Sets a utility by position. For a good, the alternative is the player herself. */
    public InstanceBuilder set(int player, int issue, int alternative, BigFraction utility) {
        check(player, issue, alternative, utility.signum());
        entries.add(player, issue, alternative, utility);
        return this;
    }

    /** A constraint's term by position. */
    public Constraint.Term term(int issue, int alternative, Number amount) {
        return new Constraint.Term(
                issues.names.get(issue), alternatives.get(issue).names.get(alternative), Fractions.of(amount));
    }

    public Instance build() {
        List<String> playerNames = List.copyOf(players.names);
        List<List<String>> choices = alternatives.stream()
                .map(list -> goods ? playerNames : List.copyOf(list.names))
                .toList();
        Instance instance = Instance.of(goods, playerNames, List.copyOf(issues.names), choices, entries, Origin.NONE)
                .withWeights(weights);
        List<Constraint> all = new ArrayList<>(constraints);
        if (!costs.isEmpty()) {
            if (budget == null) {
                throw new InputException("There are costs but no budget. Call budget(amount), or leave the costs out.");
            }
            all.add(
                    0,
                    Constraint.named(Constraint.BUDGET)
                            .withTerms(List.copyOf(costs.values()))
                            .atMost(budget));
        }
        instance = all.isEmpty() ? instance : instance.withConstraints(all);
        return budget == null ? instance : instance.withBudget(budget);
    }

    private void check(int player, int issue, int alternative, int sign) {
        Objects.checkIndex(player, players.names.size());
        List<String> choices = alternatives.get(issue).names;
        Objects.checkIndex(alternative, choices.size());
        if (sign < 0 || (goods && sign > 0 && player != alternative)) {
            throw Instance.badUtility(
                    sign, players.names.get(player), issues.names.get(issue), choices.get(alternative));
        }
    }

    private static final class NameList {
        final List<String> names = new ArrayList<>();
        private final Map<String, Integer> positions = new HashMap<>();

        int add(String name) {
            return positions.computeIfAbsent(name, fresh -> {
                names.add(fresh);
                return names.size() - 1;
            });
        }
    }

    @Override
    public String toString() {
        return "a builder with " + Names.counted(players.names.size(), "player") + " and "
                + Names.counted(issues.names.size(), goods ? "good" : "issue") + " so far";
    }
}
