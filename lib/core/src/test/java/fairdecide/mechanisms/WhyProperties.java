package fairdecide.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Outcomes;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.testing.Brute;
import fairdecide.testing.Budgets;
import fairdecide.testing.RuleSamples;
import fairdecide.testing.Samples;
import fairdecide.testing.Shortened;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each answer to "why?", and each check of an outcome against a rule, beside the same found by enumeration. */
class WhyProperties {
    private static final List<String> WITH_OBJECTIVE =
            List.of("mnw", "harmonic", "utilitarian", "leximin", "leximin-prop", "leximin-raw");

    private static Instance sample(long seed) {
        Instance instance = seed % 3 == 0 ? Samples.any(seed) : RuleSamples.any(seed);
        while (Outcomes.count(instance) > 300) {
            instance = instance.withoutIssue(instance.issues().get(0));
        }
        return instance;
    }

    @Property(tries = 1200)
    @Shortened
    void theOtherWayIsTheBestOutcomeThatGoesThatWay(@ForAll long seed) {
        Instance instance = sample(seed);
        List<Outcome> feasible = Brute.feasible(instance);
        Random random = Seeds.random(seed, 21);
        String rule = WITH_OBJECTIVE.get(random.nextInt(WITH_OBJECTIVE.size()));
        if (feasible.isEmpty()) {
            return;
        }
        Result result = Mechanisms.named(rule).decide(instance);
        int t = random.nextInt(instance.issueCount());
        int a = random.nextInt(instance.alternatives(t).size());
        boolean won = result.outcome().choice(t) == a;
        List<Outcome> others = feasible.stream()
                .filter(outcome -> (outcome.choice(t) == a) != won)
                .toList();

        Why why = Why.of(result, t, a, Budget.standard());

        assertThat(why.chosen()).isEqualTo(won);
        assertThat(why.status()).isEqualTo(others.isEmpty() ? "infeasible" : "optimal");
        if (others.isEmpty()) {
            List<String> conflict = ((Reason.Impossible) why.reason()).conflict();
            Instance underThose = instance.withConstraints(instance.constraints().stream()
                    .filter(each -> conflict.contains(each.name()))
                    .toList());
            assertThat(Brute.feasible(underThose)).allMatch(outcome -> (outcome.choice(t) == a) == won);
            return;
        }
        Outcome instead = why.instead().orElseThrow().outcome();
        assertThat(Brute.optima(rule, others)).contains(instead);
        Margin margin = why.margin().orElseThrow();
        assertThat(margin.order()).isEqualTo(Brute.optima(rule, feasible).contains(instead) ? 0 : 1);
        Optional<Double> expected = margin(rule, result.outcome(), instead, feasible);
        assertThat(margin.fraction().isPresent()).isEqualTo(expected.isPresent());
        expected.ifPresent(
                fraction -> assertThat(margin.fraction().getAsDouble()).isCloseTo(fraction, within(1e-9)));
    }

    private static Optional<Double> margin(String rule, Outcome own, Outcome other, List<Outcome> feasible) {
        boolean bothBreakFloors =
                Brute.objective(rule, own.instance()).apply(own).isEmpty();
        Function<Outcome, List<BigFraction>> objective =
                Brute.objective(rule, bothBreakFloors ? feasible : List.of(own));
        List<BigFraction> ours = objective.apply(own);
        List<BigFraction> theirs = objective.apply(other);
        if (ours.size() != theirs.size() || (rule.equals("mnw") && ours.get(0).compareTo(theirs.get(0)) != 0)) {
            return Optional.empty();
        }
        if (rule.equals("mnw")) {
            return Optional.of(1 - Math.exp(logOfMean(other) - logOfMean(own)));
        }
        return IntStream.range(0, ours.size())
                .filter(k -> ours.get(k).compareTo(theirs.get(k)) != 0)
                .mapToObj(k -> 1 - theirs.get(k).divide(ours.get(k)).doubleValue())
                .findFirst()
                .or(() -> Optional.of(0.0));
    }

    private static double logOfMean(Outcome outcome) {
        Instance instance = outcome.instance();
        List<Integer> served = IntStream.range(0, instance.playerCount())
                .filter(i -> Brute.utility(outcome, i).signum() > 0)
                .boxed()
                .toList();
        return served.stream()
                .mapToDouble(i -> instance.weight(i)
                                .divide(Brute.weight(instance, served))
                                .doubleValue()
                        * Math.log(Brute.utility(outcome, i).doubleValue()))
                .sum();
    }

    @Property(tries = 200)
    @Shortened
    void aListHasEachIssueOnceAndTheClosestCallFirst(@ForAll long seed) {
        Instance instance = sample(seed);
        if (Brute.feasible(instance).isEmpty()) {
            return;
        }
        Result result =
                Mechanisms.named(WITH_OBJECTIVE.get(Math.floorMod(seed, 5))).decide(instance);
        List<Why> answers = Why.ofEach(result, Budget.standard()).answers();
        assertThat(answers.stream().map(Why::issue).sorted())
                .containsExactlyElementsOf(
                        IntStream.range(0, instance.issueCount()).boxed().toList());
        assertThat(answers).allMatch(Why::chosen);
        assertThat(answers.stream()
                        .map(why -> why.margin()
                                .map(margin -> margin.fraction().orElse(2))
                                .orElse(3.0))
                        .toList())
                .isSorted();
    }

    @Property(tries = 400)
    @Shortened
    void anAnswerThatRanOutOfTimeClaimsNothingFalse(@ForAll long seed) {
        Instance instance = sample(seed);
        List<Outcome> feasible = Brute.feasible(instance);
        if (feasible.isEmpty()) {
            return;
        }
        String rule = WITH_OBJECTIVE.get(Math.floorMod(seed, 4));
        Result result = Mechanisms.named(rule).decide(instance);
        for (Why why : Why.ofEach(result, Budgets.ofLooks(1 + Math.floorMod(seed, 97), Budgets.withoutHeuristics()))
                .answers()) {
            List<Outcome> others = feasible.stream()
                    .filter(outcome -> outcome.choice(why.issue()) != why.alternative())
                    .toList();
            switch (why.status()) {
                case "optimal" ->
                    assertThat(Brute.optima(rule, others))
                            .contains(why.instead().orElseThrow().outcome());
                case "feasible" ->
                    assertThat(others).contains(why.instead().orElseThrow().outcome());
                case "infeasible" -> assertThat(others).isEmpty();
                default -> assertThat(why.margin()).isEmpty();
            }
        }
    }

    @Property(tries = 300)
    @Shortened
    void replayingTheTurnsGivesTheRoundRobin(@ForAll long seed) {
        Instance instance =
                seed % 3 == 0 ? RuleSamples.weighted(Samples.any(seed), Seeds.random(seed, 21)) : Samples.any(seed);
        Outcome expected = Brute.roundRobin(instance);
        List<Why> turns = Why.ofEach(
                        Mechanisms.named(seed % 5 == 0 ? "round-robin-po" : "round-robin")
                                .decide(instance),
                        Budget.standard())
                .answers();
        for (int k = 0; k < turns.size(); k++) {
            Reason.Turn turn = (Reason.Turn) turns.get(k).reason();
            BigFraction top = Brute.top(instance, turn.player(), turns.get(k).issue());
            assertThat(turn.number()).isEqualTo(k + 1);
            assertThat(turn.picked()).isEqualTo(expected.choice(turns.get(k).issue()));
            assertThat(turns.subList(k, turns.size()))
                    .allMatch(open ->
                            Brute.top(instance, turn.player(), open.issue()).compareTo(top) <= 0);
        }
    }

    @Property(tries = 200)
    @Shortened
    void eachGoodIsWithTheHighestWeightedBid(@ForAll long seed) {
        Instance goods = Samples.goods(seed);
        for (Why why : Why.ofEach(
                        Mechanisms.named(seed % 2 == 0 ? "pps-po" : "prop1-po").decide(goods), Budget.standard())
                .answers()) {
            if (why.reason() instanceof Reason.WeightedBids bids) {
                IntFunction<BigFraction> bid = i -> bids.weights().get(i).multiply(goods.utility(i, why.issue(), i));
                assertThat(IntStream.range(0, goods.playerCount()).mapToObj(bid))
                        .allMatch(other -> other.compareTo(bid.apply(why.alternative())) <= 0);
            } else {
                assertThat(why.result().weighting().orElseThrow().fellBack()).isTrue();
            }
        }
    }

    @Property(tries = 200)
    @Shortened
    void aRuleThatIgnoresScalesKeepsItsOptimaWhenEveryoneIsServed(@ForAll long seed) {
        Instance instance = sample(seed);
        Instance scaled = instance.withEachUtility((player, utility) -> player == 0 ? utility.multiply(10) : utility);
        for (Mechanism rule : Mechanisms.all()) {
            if (Mechanisms.has(rule, Trait.IGNORES_SCALES)
                    && !Brute.feasible(instance).isEmpty()) {
                Outcome outcome = rule.choose(instance);
                assertThat(outcome.served() < instance.tops().caring()
                                || Brute.optima(rule.name(), scaled).contains(Outcome.of(scaled, outcome.choices())))
                        .isTrue();
            }
        }
    }

    /** Every outcome of a round robin among equals, over all ways of breaking ties. */
    private static void addRoundRobins(Instance instance, Map<String, String> decided, Set<Outcome> outcomes) {
        List<String> open = instance.issues().stream()
                .filter(issue -> !decided.containsKey(issue))
                .toList();
        if (open.isEmpty()) {
            outcomes.add(Outcome.of(instance, decided));
            return;
        }
        int player = decided.size() % instance.playerCount();
        BigFraction top = Collections.max(open.stream()
                .map(issue -> Brute.top(instance, player, instance.issueIndex(issue)))
                .toList());
        for (String issue : open) {
            for (String alternative : instance.alternatives(instance.issueIndex(issue))) {
                if (instance.utility(instance.players().get(player), issue, alternative)
                                .compareTo(top)
                        == 0) {
                    Map<String, String> next = new HashMap<>(decided);
                    next.put(issue, alternative);
                    addRoundRobins(instance, next, outcomes);
                }
            }
        }
    }

    @Property(tries = 100)
    @Shortened
    void aRoundRobinCouldHaveBrokenItsTiesInAnyWay(@ForAll long seed) {
        Instance instance = Samples.uniform(2 + Math.floorMod(seed, 2), 4, 2, 3, seed);
        Set<Outcome> possible = new HashSet<>();
        addRoundRobins(instance, Map.of(), possible);
        List<Outcome> all = Brute.outcomes(instance);
        for (Outcome outcome : all) {
            assertThat(RuleCheck.of(outcome, Mechanisms.named("round-robin"), Budget.standard())
                            .follows())
                    .isEqualTo(possible.contains(outcome));
            assertThat(RuleCheck.of(outcome, Mechanisms.named("round-robin-po"), Budget.standard())
                            .follows())
                    .isEqualTo(Brute.isParetoOptimal(outcome, all)
                            && possible.stream()
                                    .anyMatch(start -> outcome.dominates(start)
                                            || outcome.utilities().equals(start.utilities())));
        }
    }

    @Property(tries = 800)
    @Shortened
    void aRuleCouldHaveGivenExactlyItsOptima(@ForAll long seed) {
        Instance instance = sample(seed);
        Random random = Seeds.random(seed, 22);
        String rule = WITH_OBJECTIVE.get(random.nextInt(WITH_OBJECTIVE.size()));
        if (Brute.feasible(instance).isEmpty()) {
            return;
        }
        List<Outcome> optima = Brute.optima(rule, instance);
        Outcome best = optima.get(random.nextInt(optima.size()));
        int t = random.nextInt(instance.issueCount());
        for (Outcome outcome : List.of(
                best, best.with(t, random.nextInt(instance.alternatives(t).size())))) {
            assertThat(RuleCheck.of(outcome, Mechanisms.named(rule), Budget.standard())
                            .status())
                    .isEqualTo(optima.contains(outcome) ? Verdict.Status.HOLDS : Verdict.Status.FAILS);
        }
    }
}
