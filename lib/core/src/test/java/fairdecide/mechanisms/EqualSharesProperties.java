package fairdecide.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.search.Budget;
import fairdecide.search.tree.Tuning;
import fairdecide.testing.Brute;
import fairdecide.testing.Budgets;
import fairdecide.testing.RuleSamples;
import fairdecide.testing.Shortened;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class EqualSharesProperties {
    /** The definition, purse by purse, with each price found by trying each number of voters who give all. */
    private static Set<Integer> byDefinition(Instance instance) {
        BigFraction budget = instance.budget().orElseThrow().atMost().orElseThrow();
        BigFraction even = budget.divide(Brute.weight(
                instance, IntStream.range(0, instance.playerCount()).boxed().toList()));
        Set<Integer> kept = Set.of();
        for (BigFraction purse = even.compareTo(BigFraction.ONE) < 0 ? even : BigFraction.of(Fractions.floor(even));
                ;
                purse = purse.add(1)) {
            Set<Integer> funded = run(instance, purse);
            if (Brute.sum(funded.stream().map(t -> cost(instance, t))).compareTo(budget) > 0) {
                return kept;
            }
            if (IntStream.range(0, instance.issueCount())
                    .allMatch(t -> funded.contains(t) || supporters(instance, t).isEmpty())) {
                return funded;
            }
            kept = funded;
        }
    }

    private static BigFraction cost(Instance instance, int project) {
        return Brute.sum(instance.budget().orElseThrow().terms().stream()
                .filter(term -> term.issue().equals(instance.issues().get(project)))
                .map(Constraint.Term::amount));
    }

    private static List<Integer> supporters(Instance instance, int project) {
        return IntStream.range(0, instance.playerCount())
                .filter(i -> instance.utility(i, project, 0).signum() > 0)
                .boxed()
                .toList();
    }

    private static Set<Integer> run(Instance instance, BigFraction start) {
        return run(instance, start, new ArrayList<>());
    }

    /** What every voter had just before a project was bought. The last one has no project, and is the end of the run. */
    private record Moment(int project, List<BigFraction> purses) {}

    private static Set<Integer> run(Instance instance, BigFraction start, List<Moment> moments) {
        BigFraction[] purse = IntStream.range(0, instance.playerCount())
                .mapToObj(i -> start.multiply(instance.weight(i)))
                .toArray(BigFraction[]::new);
        Set<Integer> funded = new TreeSet<>();
        while (true) {
            Map<Integer, BigFraction> prices = new TreeMap<>();
            IntStream.range(0, instance.issueCount())
                    .filter(t -> !funded.contains(t))
                    .forEach(t -> price(instance, t, purse).ifPresent(price -> prices.put(t, price)));
            if (prices.isEmpty()) {
                moments.add(new Moment(-1, List.of(purse)));
                return funded;
            }
            Map.Entry<Integer, BigFraction> cheapest = Collections.min(prices.entrySet(), Map.Entry.comparingByValue());
            funded.add(cheapest.getKey());
            moments.add(new Moment(cheapest.getKey(), List.of(purse)));
            Arrays.setAll(
                    purse,
                    i -> purse[i].subtract(Collections.min(List.of(
                            purse[i], cheapest.getValue().multiply(instance.utility(i, cheapest.getKey(), 0))))));
        }
    }

    private static Optional<BigFraction> price(Instance instance, int project, BigFraction[] purse) {
        Function<Integer, BigFraction> utility = i -> instance.utility(i, project, 0);
        List<Integer> poorestFirst = supporters(instance, project).stream()
                .sorted(Comparator.comparing(i -> purse[i].divide(utility.apply(i))))
                .toList();
        Stream<BigFraction> candidates = IntStream.range(0, poorestFirst.size())
                .mapToObj(k -> cost(instance, project)
                        .subtract(Brute.sum(poorestFirst.stream().limit(k).map(i -> purse[i])))
                        .divide(Brute.sum(poorestFirst.stream().skip(k).map(utility))));
        return Stream.concat(Stream.of(BigFraction.ZERO), candidates)
                .filter(r -> r.signum() >= 0
                        && Brute.sum(poorestFirst.stream()
                                        .map(i -> Collections.min(List.of(purse[i], r.multiply(utility.apply(i))))))
                                .equals(cost(instance, project)))
                .min(BigFraction::compareTo);
    }

    private static Set<Integer> funded(Result result) {
        return IntStream.range(0, result.instance().issueCount())
                .filter(t -> result.outcome().choice(t) == 0)
                .boxed()
                .collect(Collectors.toSet());
    }

    @Shortened
    @Property(seed = "1", tries = 400)
    void itIsTheDefinitionWithAndWithoutBrackets(@ForAll long seed) {
        Instance plain = RuleSamples.election(seed);
        Instance instance =
                seed % 3 == 0 ? plain.withWeights(Map.of("p1", BigFraction.of(seed % 2 == 0 ? 6 : 1, 2))) : plain;
        Set<Integer> expected = byDefinition(instance);
        for (Budget budget : List.of(Budget.standard(), Budget.standard().withTuning(Budgets.withoutHeuristics()))) {
            Result result = Mechanisms.named("equal-shares").decide(instance, budget);
            assertThat(result.isOptimal()).isTrue();
            assertThat(funded(result)).isEqualTo(expected);
        }
    }

    @Test
    void tiesAtEveryPurseDoNotSlowTheLeaps() {
        InstanceBuilder builder =
                Instance.builder().players("Ann", "Bo").weight("Bo", 2).budget(2_000_000_000L);
        for (String project : List.of("a", "b", "c")) {
            builder.alternative(project, "fund", 1, 1)
                    .alternative(project, "skip", 0, 0)
                    .cost(project, "fund", 1_000_000_000L);
        }
        Result result =
                Mechanisms.named("equal-shares").decide(builder.build(), Budgets.ofLooks(100_000, Tuning.STANDARD));
        assertThat(result.isOptimal()).isTrue();
        assertThat(funded(result)).containsExactlyInAnyOrder(0, 1);
    }

    @Property(tries = 600)
    @Shortened
    void eachLedgerIsThatOfTheRunWhichGaveTheResultAndAddsUpExactly(@ForAll long seed) {
        Instance election = RuleSamples.election(seed)
                .withWeights(Map.of("p1", seed % 3 == 0 ? BigFraction.of(5, 2) : BigFraction.ONE));
        Result result = Mechanisms.named("equal-shares").decide(election);
        for (Why why : Why.ofEach(result, Budget.standard()).answers()) {
            Reason.Ledger ledger = why.ledger().orElseThrow();
            List<Moment> moments = new ArrayList<>();
            assertThat(run(election, ledger.purse(), moments)).isEqualTo(funded(result));
            List<Integer> supporters = supporters(election, why.issue());
            if (!supporters.isEmpty() && !funded(result).contains(why.issue())) {
                assertThat(Brute.sum(
                                run(election, ledger.purse().add(1)).stream().map(t -> cost(election, t))))
                        .as("with 1 more in each purse")
                        .isGreaterThan(election.budget().orElseThrow().atMost().orElseThrow());
            }
            IntFunction<BigFraction> had =
                    k -> Brute.sum(supporters.stream().map(moments.get(k).purses()::get));
            List<Reason.Payment> payments = new ArrayList<>();
            int k = 0;
            for (; moments.get(k).project() >= 0 && moments.get(k).project() != why.issue(); k++) {
                payments.add(new Reason.Payment(
                        moments.get(k).project(), had.apply(k).subtract(had.apply(k + 1))));
            }
            payments.removeIf(payment -> payment.amount().signum() == 0);
            assertThat(ledger)
                    .isEqualTo(new Reason.Ledger(
                            cost(election, why.issue()),
                            supporters.size(),
                            ledger.purse(),
                            had.apply(0),
                            payments,
                            had.apply(k)));
            assertThat(Brute.sum(ledger.spentOn().stream().map(Reason.Payment::amount))
                            .add(ledger.left()))
                    .isEqualTo(ledger.hadAtStart());
            assertThat(ledger.left().compareTo(ledger.cost()) >= 0)
                    .isEqualTo(funded(result).contains(why.issue()));
        }
    }
}
