package fairdecide.testing;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.axioms.Requirement;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The definitions, by enumeration and in plain fractions: the twins of the library's algorithms. */
public final class Brute {
    private Brute() {}

    public static List<Outcome> outcomes(Instance instance) {
        List<Outcome> outcomes = new ArrayList<>();
        int[] choices = new int[instance.issueCount()];
        for (int t = 0; t < choices.length; ) {
            outcomes.add(Outcome.of(instance, choices));
            for (t = 0;
                    t < choices.length
                            && ++choices[t] == instance.alternatives(t).size();
                    t++) {
                choices[t] = 0;
            }
        }
        return outcomes;
    }

    /** The outcomes that meet the constraints. */
    public static List<Outcome> feasible(Instance instance) {
        return outcomes(instance).stream().filter(Brute::isFeasible).toList();
    }

    public static boolean isFeasible(Outcome outcome) {
        return outcome.instance().constraints().stream().allMatch(rule -> {
            Map<String, String> chosen = outcome.decisions();
            BigFraction total = sum(rule.terms().stream()
                    .filter(term -> chosen.get(term.issue()).equals(term.alternative()))
                    .map(Constraint.Term::amount));
            return total.subtract(rule.atLeast().orElse(total)).signum() >= 0
                    && total.subtract(rule.atMost().orElse(total)).signum() <= 0;
        });
    }

    public static BigFraction weight(Instance instance, List<Integer> players) {
        return sum(players.stream().map(instance::weight));
    }

    public static BigFraction sum(Stream<BigFraction> values) {
        return values.reduce(BigFraction.ZERO, BigFraction::add);
    }

    public static BigFraction utility(Outcome outcome, int player) {
        Instance instance = outcome.instance();
        return sum(IntStream.range(0, instance.issueCount())
                .mapToObj(t -> instance.utility(player, t, outcome.choice(t))));
    }

    public static BigFraction top(Instance instance, int player, int issue) {
        return IntStream.range(0, instance.alternatives(issue).size())
                .mapToObj(a -> instance.utility(player, issue, a))
                .max(BigFraction::compareTo)
                .orElseThrow();
    }

    public static BigFraction share(String name, Instance instance, int player) {
        int n = instance.playerCount();
        int m = instance.issueCount();
        List<BigFraction> tops = IntStream.range(0, m)
                .mapToObj(t -> top(instance, player, t))
                .sorted(Comparator.reverseOrder())
                .toList();
        BigFraction part = instance.weight(player)
                .divide(weight(instance, IntStream.range(0, n).boxed().toList()));
        int turns = Fractions.floor(part.multiply(m)).intValue();
        return switch (name) {
            case "prop", "prop1" -> sum(tops.stream()).multiply(part);
            case "rrs" ->
                sum(IntStream.rangeClosed(1, turns)
                        .mapToObj(k -> tops.get(
                                Fractions.ceiling(part.reciprocal().multiply(k)).intValue() - 1)));
            case "pps" -> sum(tops.subList(m - turns, m).stream());
            default -> maximin(tops, new ArrayList<>(Collections.nCopies(n, BigFraction.ZERO)), 0);
        };
    }

    private static BigFraction maximin(List<BigFraction> items, List<BigFraction> bundles, int next) {
        if (next == items.size()) {
            return Collections.min(bundles);
        }
        BigFraction best = BigFraction.ZERO;
        for (int k = 0; k < bundles.size(); k++) {
            BigFraction before = bundles.get(k);
            if (bundles.indexOf(before) == k) {
                bundles.set(k, before.add(items.get(next)));
                best = Collections.max(List.of(best, maximin(items, bundles, next + 1)));
                bundles.set(k, before);
            }
        }
        return best;
    }

    /** What counts for a player under an axiom: her utility, or for Prop1 the most after one switch. */
    public static BigFraction gets(String name, Outcome outcome, int player) {
        Instance instance = outcome.instance();
        BigFraction utility = utility(outcome, player);
        return !name.equals("prop1")
                ? utility
                : IntStream.range(0, instance.issueCount())
                        .mapToObj(t -> utility.subtract(instance.utility(player, t, outcome.choice(t)))
                                .add(top(instance, player, t)))
                        .max(BigFraction::compareTo)
                        .orElseThrow();
    }

    public static BigFraction step(Instance instance, int player) {
        return IntStream.range(0, instance.issueCount())
                .mapToObj(t -> top(instance, player, t))
                .max(BigFraction::compareTo)
                .orElseThrow();
    }

    /** The players who value anything. */
    public static List<Integer> caring(Instance instance) {
        return IntStream.range(0, instance.playerCount())
                .filter(i -> step(instance, i).signum() > 0)
                .boxed()
                .toList();
    }

    private static BigFraction harmonic(BigFraction steps) {
        BigFraction sum = BigFraction.ZERO;
        for (int k = 1; steps.compareTo(BigFraction.of(k - 1)) > 0; k++) {
            sum = sum.add(Collections.min(List.of(BigFraction.ONE, steps.subtract(k - 1)))
                    .divide(k));
        }
        return sum;
    }

    /** What PF1 makes of each other outcome: the sum of its utilities, each over what the player has here plus her step. */
    public static Function<Outcome, BigFraction> rivalry(Outcome outcome) {
        Instance instance = outcome.instance();
        Map<Integer, BigFraction> withStep = caring(instance).stream()
                .collect(Collectors.toMap(i -> i, i -> utility(outcome, i).add(step(instance, i))));
        return other -> sum(withStep.entrySet().stream()
                .map(player -> other.utility(player.getKey())
                        .multiply(instance.weight(player.getKey()))
                        .divide(player.getValue())));
    }

    /** The sum is linear in the other outcome, so each issue is tried by itself. A property compares this with all outcomes. */
    private static Ratio pf1(Outcome outcome) {
        Instance instance = outcome.instance();
        List<Integer> caring = caring(instance);
        if (instance.isConstrained()) {
            return Ratio.of(
                    weight(instance, caring),
                    feasible(instance).stream()
                            .map(rivalry(outcome))
                            .max(BigFraction::compareTo)
                            .orElseThrow());
        }
        List<BigFraction> withStep = caring.stream()
                .map(i -> outcome.utility(i).add(step(instance, i)).divide(instance.weight(i)))
                .toList();
        return Ratio.of(
                weight(instance, caring),
                sum(IntStream.range(0, instance.issueCount())
                        .mapToObj(t -> IntStream.range(
                                        0, instance.alternatives(t).size())
                                .mapToObj(a -> sum(IntStream.range(0, caring.size())
                                        .mapToObj(k -> instance.utility(caring.get(k), t, a)
                                                .divide(withStep.get(k)))))
                                .max(BigFraction::compareTo)
                                .orElseThrow())));
    }

    public static Ratio ratio(String name, Outcome outcome) {
        if (name.equals("pf1")) {
            return pf1(outcome);
        }
        return IntStream.range(0, outcome.instance().playerCount())
                .mapToObj(i -> Ratio.of(gets(name, outcome, i), share(name, outcome.instance(), i)))
                .min(Ratio::compareTo)
                .orElseThrow();
    }

    public static boolean isParetoOptimal(Outcome outcome, List<Outcome> all) {
        return all.stream().noneMatch(other -> other.dominates(outcome));
    }

    public static boolean isEnvyFree(Outcome outcome, boolean upToOne) {
        Instance instance = outcome.instance();
        return IntStream.range(0, instance.playerCount())
                .allMatch(i -> IntStream.range(0, instance.playerCount()).allMatch(j -> {
                    Stream<BigFraction> bundle = IntStream.range(0, instance.issueCount())
                            .filter(g -> outcome.choice(g) == j)
                            .mapToObj(g -> instance.utility(i, g, i))
                            .sorted(Comparator.reverseOrder());
                    return sum(bundle.skip(upToOne ? 1 : 0))
                                    .divide(instance.weight(j))
                                    .compareTo(outcome.utility(i).divide(instance.weight(i)))
                            <= 0;
                }));
    }

    public static boolean meets(Requirement requirement, Outcome outcome, List<Outcome> all) {
        String name = requirement.axiom().name();
        return switch (name) {
            case "po" -> isParetoOptimal(outcome, all);
            case "ef", "ef1" -> isEnvyFree(outcome, name.equals("ef1"));
            default -> ratio(name, outcome).isAtLeast(Ratio.of(requirement.ratio(), BigFraction.ONE));
        };
    }

    /** A mechanism's objective, to be compared entry by entry. It is empty for an outcome that breaks a floor. */
    public static Function<Outcome, List<BigFraction>> objective(String mechanism, Instance instance) {
        return objective(mechanism, instance, true);
    }

    /** The same among some outcomes: if none of them meets the floors, there are none. */
    public static Function<Outcome, List<BigFraction>> objective(String mechanism, List<Outcome> among) {
        Instance instance = among.get(0).instance();
        return objective(
                mechanism,
                instance,
                among.stream().map(objective(mechanism, instance)).anyMatch(value -> !value.isEmpty()));
    }

    private static Function<Outcome, List<BigFraction>> objective(
            String mechanism, Instance instance, boolean keepsFloors) {
        List<Integer> players =
                IntStream.range(0, instance.playerCount()).boxed().toList();
        List<BigFraction> prop =
                players.stream().map(i -> share("prop", instance, i)).toList();
        List<BigFraction> floor = players.stream()
                .map(i -> mechanism.equals("leximin") ? share("rrs", instance, i) : BigFraction.ZERO)
                .toList();
        List<BigFraction> step = players.stream().map(i -> step(instance, i)).toList();
        return outcome -> {
            List<BigFraction> utility = outcome.utilities();
            List<BigFraction> positive =
                    utility.stream().filter(u -> u.signum() > 0).toList();
            if (mechanism.equals("mnw") && instance.isWeighted()) {
                List<Integer> served = players.stream()
                        .filter(i -> utility.get(i).signum() > 0)
                        .toList();
                return List.of(weight(instance, served), Logarithms.ofProduct(outcome, served));
            }
            if (mechanism.equals("mnw")) {
                return List.of(
                        BigFraction.of(positive.size()),
                        positive.stream().reduce(BigFraction.ONE, BigFraction::multiply));
            }
            if (mechanism.equals("harmonic")) {
                return List.of(sum(players.stream()
                        .filter(i -> step.get(i).signum() > 0)
                        .map(i -> harmonic(utility.get(i).divide(step.get(i))).multiply(instance.weight(i)))));
            }
            if (mechanism.equals("utilitarian")) {
                return List.of(sum(players.stream().map(i -> utility.get(i).multiply(instance.weight(i)))));
            }
            boolean allowed = !keepsFloors
                    || players.stream().allMatch(i -> utility.get(i).compareTo(floor.get(i)) >= 0);
            return players.stream()
                    .filter(i -> allowed && prop.get(i).signum() > 0)
                    .map(i -> mechanism.equals("leximin-raw")
                            ? utility.get(i).divide(instance.weight(i))
                            : utility.get(i).divide(floor.get(i).signum() > 0 ? floor.get(i) : prop.get(i)))
                    .sorted()
                    .toList();
        };
    }

    public static int compare(List<BigFraction> a, List<BigFraction> b) {
        return Arrays.compare(a.toArray(BigFraction[]::new), b.toArray(BigFraction[]::new));
    }

    /** All the outcomes that a mechanism finds best. */
    public static List<Outcome> optima(String mechanism, Instance instance) {
        return optima(mechanism, feasible(instance));
    }

    public static List<Outcome> optima(String mechanism, List<Outcome> among) {
        Function<Outcome, List<BigFraction>> objective = objective(mechanism, among);
        List<Outcome> optima = new ArrayList<>();
        List<BigFraction> best = List.of();
        for (Outcome outcome : among) {
            List<BigFraction> value = objective.apply(outcome);
            if (compare(value, best) > 0) {
                optima.clear();
                best = value;
            }
            if (compare(value, best) == 0) {
                optima.add(outcome);
            }
        }
        return optima;
    }

    public static Outcome roundRobin(Instance instance) {
        int[] choices = new int[instance.issueCount()];
        List<Integer> open = IntStream.range(0, choices.length).boxed().collect(Collectors.toList());
        int[] had = new int[instance.playerCount()];
        for (int turn = 0; turn < choices.length; turn++) {
            int i = Collections.min(
                    IntStream.range(0, had.length).boxed().toList(),
                    Comparator.comparing(k -> BigFraction.of(had[k] + 1).divide(instance.weight(k))));
            had[i]++;
            int t = Collections.max(open, Comparator.comparing(issue -> top(instance, i, issue)));
            open.remove((Integer) t);
            List<Integer> alternatives =
                    IntStream.range(0, instance.alternatives(t).size()).boxed().toList();
            choices[t] = instance.isGoods()
                    ? i
                    : Collections.max(alternatives, Comparator.comparing(a -> instance.utility(i, t, a)));
        }
        return Outcome.of(instance, choices);
    }

    /** A twin that reaches further than enumeration: every undominated vector of utilities, built issue by issue. */
    public static List<Outcome> frontier(Instance instance) {
        List<Outcome> outcomes = List.of(Outcome.choosing(instance, t -> 0));
        for (int t = 0; t < instance.issueCount(); t++) {
            int issue = t;
            Map<List<BigFraction>, Outcome> distinct = new LinkedHashMap<>();
            outcomes.forEach(
                    outcome -> IntStream.range(0, instance.alternatives(issue).size())
                            .mapToObj(a -> outcome.with(issue, a))
                            .forEach(next -> distinct.putIfAbsent(next.utilities(), next)));
            List<Outcome> kept = new ArrayList<>();
            distinct.values().stream()
                    .sorted(Comparator.comparing(Outcome::welfare).reversed())
                    .filter(outcome -> kept.stream().noneMatch(other -> other.dominates(outcome)))
                    .forEachOrdered(kept::add);
            outcomes = kept;
        }
        return outcomes;
    }

    public static void assertRulesOptimal(Instance instance) {
        List<Outcome> frontier = frontier(instance);
        for (String name : List.of("mnw", "harmonic", "leximin", "leximin-raw")) {
            Function<Outcome, List<BigFraction>> objective = objective(name, instance);
            Result result = Mechanisms.named(name).decide(instance);
            assertThat(result.isOptimal()).isTrue();
            assertThat(objective.apply(result.outcome()))
                    .as(name)
                    .isEqualTo(
                            frontier.stream().map(objective).max(Brute::compare).orElseThrow());
        }
    }

    /** The outcomes that meet built-in requirements, with each share computed once. */
    public static List<Outcome> meeting(List<Requirement> requirements, List<Outcome> all) {
        Instance instance = all.get(0).instance();
        List<Outcome> left = all;
        for (Requirement requirement : requirements.stream()
                .sorted(Comparator.comparing(each -> each.axiom().name().equals("po")))
                .toList()) {
            String name = requirement.axiom().name();
            List<BigFraction> owed = IntStream.range(
                            0, requirement.axiom().hasRatio() && !name.equals("pf1") ? instance.playerCount() : 0)
                    .mapToObj(i -> share(name, instance, i).multiply(requirement.ratio()))
                    .toList();
            left = left.stream()
                    .filter(outcome -> owed.isEmpty()
                            ? meets(requirement, outcome, all)
                            : IntStream.range(0, owed.size())
                                    .allMatch(i -> gets(name, outcome, i).compareTo(owed.get(i)) >= 0))
                    .toList();
        }
        return left;
    }
}
