package fairdecide.search;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.Fair;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.experiment.Generator;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Fractions;
import fairdecide.model.Goods;
import fairdecide.model.Instance;
import fairdecide.model.InstanceBuilder;
import fairdecide.model.Outcome;
import fairdecide.model.Seeds;
import fairdecide.testing.Brute;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each reduction and engine, on instances made to trigger it, against an independent method. */
class SearchProperties {
    private static Instance goods(int players, int goods, IntBinaryOperator value) {
        return Goods.of(IntStream.range(0, players)
                .mapToObj(i -> IntStream.range(0, goods)
                        .map(g -> value.applyAsInt(i, g))
                        .toArray())
                .toArray(int[][]::new));
    }

    /** A twin that reaches further than enumeration: every undominated vector of utilities, built issue by issue. */
    private static List<Outcome> frontier(Instance instance) {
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

    private static void assertBothRulesOptimal(Instance instance) {
        List<Outcome> frontier = frontier(instance);
        for (String name : List.of("mnw", "leximin", "leximin-raw")) {
            Function<Outcome, List<BigFraction>> objective = Brute.objective(name, instance);
            Result result = Mechanisms.named(name).decide(instance);
            assertThat(result.isOptimal()).isTrue();
            assertThat(objective.apply(result.outcome()))
                    .as(name)
                    .isEqualTo(
                            frontier.stream().map(objective).max(Brute::compare).orElseThrow());
        }
    }

    @Property(seed = "1", tries = 60)
    void bundleBoundsAndExchangeChainsKeepTheOptimum(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int[] common = random.ints(10, 0, 12).toArray();
        assertBothRulesOptimal(goods(3, 7 + random.nextInt(2), (i, g) -> common[g] + random.nextInt(5)));
    }

    @Property(seed = "2", tries = 60)
    void identicalPlayersAndGoodsAreBranchedOnOnce(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int[][] kinds = {random.ints(3, 1, 9).toArray(), random.ints(3, 1, 9).toArray()};
        int[] kind = random.ints(9, 0, 3).toArray();
        int twins = 2 + random.nextInt(2);
        assertBothRulesOptimal(goods(3, 9, (i, g) -> kinds[i < twins ? 0 : 1][kind[g]]));
    }

    @Property(seed = "3", tries = 40)
    void tiesAmongSmallValuesAreProvedExactly(@ForAll long seed) {
        Random random = Seeds.random(seed);
        assertBothRulesOptimal(goods(4, 8, (i, g) -> random.nextInt(3)));
    }

    @Property(seed = "4", tries = 100)
    void equallyValuedGoodsGoToTheStrongestClaim(@ForAll long seed) {
        Random random = Seeds.random(seed);
        assertBothRulesOptimal(
                goods(2 + random.nextInt(4), 4 + random.nextInt(7), (i, g) -> random.nextInt(2) * (1 + i % 3)));
    }

    @Property(seed = "5", tries = 60)
    void contestedGoodsAreAssigned(@ForAll long seed) {
        Random random = Seeds.random(seed);
        // The first players want only the first goods, and the last two want any.
        assertBothRulesOptimal(goods(7, 3 + random.nextInt(3), (i, g) -> i < 5 && g >= 3 ? 0 : random.nextInt(5)));
    }

    @Property(seed = "14", tries = 300)
    void roundRobinSharesSurviveTheLossOfContestedGoods(@ForAll long seed) {
        Random random = Seeds.random(seed);
        // The last two players want only the first good, which the others want most too.
        Instance instance = goods(
                4, 4 + random.nextInt(4), (i, g) -> g == 0 ? 20 : i < 2 ? Math.max(0, random.nextInt(9) - 2 * i) : 0);
        assertThat(Axioms.RRS
                        .check(Fair.leximin()
                                .decide(instance, Budget.ofSeconds(0))
                                .outcome())
                        .holds())
                .isTrue();
        assertBothRulesOptimal(instance);
    }

    @Property(seed = "6", tries = 100)
    void sparseVotesMergeTwinsAndLeaveSomeUnserved(@ForAll long seed) {
        assertBothRulesOptimal(Generator.of(seed % 2 == 0 ? "blocs" : "uniform", 25, 7, 2)
                .withSparsity(0.8)
                .generate(seed));
    }

    @Property(seed = "7", tries = 30)
    void longTreesKeepTheOptimum(@ForAll long seed) {
        assertBothRulesOptimal(
                Generator.of(seed % 2 == 0 ? "mallows" : "uniform", 3, 14, 3).generate(seed));
    }

    @Property(seed = "8", tries = 60)
    void cpSatAndTheTreeAgreeWithEnumerationOnFloors(@ForAll long seed) {
        Instance instance = Generator.of("uniform", 4, 6, 3).generate(seed);
        Reduction reduction = Reduction.of(instance, t -> true, i -> 0);
        Outcome near = Brute.roundRobin(instance);
        BigInteger[] floors = IntStream.of(reduction.player)
                .mapToObj(i -> near.units(i).add(BigInteger.valueOf(i % 2)))
                .toArray(BigInteger[]::new);
        boolean exists = Brute.outcomes(instance).stream()
                .anyMatch(outcome -> IntStream.range(0, floors.length)
                        .allMatch(row -> outcome.units(reduction.player[row]).compareTo(floors[row]) >= 0));
        Floors question = new Floors(reduction.problem, floors);
        Deadline deadline = Budget.standard().start();
        for (Answer answer : List.of(
                new CpSat(question, new Node(reduction.problem, new int[0])).solve(10, deadline),
                new FloorSearch(deadline, () -> "").find(question, reduction.choice(near), FloorSearch.NO_LIMIT))) {
            assertThat(answer.decided).isTrue();
            assertThat(answer.choice != null).isEqualTo(exists);
        }
    }

    @Property(seed = "9", tries = 80)
    void theSolversConditionsAreTheAxioms(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Instance instance = goods(3, 5, (i, g) -> random.nextInt(6));
        BigFraction prop1 = BigFraction.of(random.nextInt(3) * 3 + 2, 4);
        int envy = random.nextInt(3);
        List<Requirement> requirements = Requirement.parse(
                "prop1:" + Fractions.text(prop1) + List.of("", ",ef", ",ef1").get(envy));
        Reduction reduction = Reduction.whole(instance, i -> 0, 3);
        Floors none = new Floors(
                reduction.problem,
                Collections.nCopies(reduction.problem.rows, BigInteger.ZERO).toArray(BigInteger[]::new));
        ConditionModel model =
                new ConditionModel(reduction, none, new Conditions(List.of(), prop1, envy == 1, envy == 2, false));
        Outcome cut = Fair.mnw().choose(instance);
        model.excludeDominatedBy(cut);
        List<Outcome> fair = Brute.outcomes(instance).stream()
                .filter(outcome -> !cut.dominates(outcome)
                        && requirements.stream().allMatch(requirement -> Brute.meets(requirement, outcome, List.of())))
                .toList();
        Answer answer = model.solve(Budget.standard().start());
        assertThat(answer.decided).isTrue();
        assertThat(answer.choice == null ? fair.isEmpty() : fair.contains(reduction.outcome(answer.choice)))
                .isTrue();
    }

    @Property(seed = "10", tries = 60)
    void theFrontierOfTwoPlayersIsComplete(@ForAll long seed) {
        Instance instance = Generator.of("uniform", 2, 5, 3).generate(seed);
        assertThat(Frontier.of(instance).stream()
                        .map(point -> List.of(point.first(), point.second()))
                        .toList())
                .containsExactlyInAnyOrderElementsOf(
                        frontier(instance).stream().map(Outcome::utilities).toList());
    }

    @Property(seed = "11", tries = 3)
    void aSharedTreeGivesTheSameOutcomeEveryTime(@ForAll long seed) {
        Instance instance = Generator.of("approval", 24, 50, 3).generate(seed);
        Instance goods = Generator.of("points", 12, 36, 1).withCorrelation(0.8).generate(seed);
        // Runs side by side disturb each other's timing.
        assertThat(IntStream.range(0, 3)
                        .parallel()
                        .mapToObj(run -> List.of(
                                Fair.leximin().choose(instance), Fair.mnw().choose(goods)))
                        .distinct())
                .hasSize(1);
    }

    @Property(seed = "12", tries = 3)
    void massiveTiesAreProved(@ForAll long seed) {
        Random random = Seeds.random(seed);
        int[] common = random.ints(40, 1, 21).toArray();
        InstanceBuilder camps = Instance.builder();
        IntStream.range(0, 100 * 200)
                .forEach(k -> camps.utility("p" + k % 100, "t" + k / 100, k % 100 < 60 ? "yes" : "no", 1));
        for (String name : List.of("mnw", "leximin")) {
            List<Result> results = Stream.of(
                            goods(10, 40, (i, g) -> common[g]),
                            goods(12, 50, (i, g) -> 5),
                            camps.build(),
                            goods(50, 200, (i, g) -> random.nextInt(2)),
                            goods(200, 100, (i, g) -> random.nextInt(101)))
                    .map(Mechanisms.named(name)::decide)
                    .toList();
            assertThat(results).allMatch(Result::isOptimal);
            assertThat(results.get(1).outcome().utilities()).containsOnly(BigFraction.of(20), BigFraction.of(25));
            assertThat(results.get(2).outcome().utility(0)).isEqualTo(BigFraction.of(name.equals("mnw") ? 120 : 100));
            assertThat(results.get(4).outcome().served()).isEqualTo(100);
        }
    }

    @Property(seed = "13", tries = 1)
    void cancellingStopsASearchWithItsBestOutcome(@ForAll long seed) {
        Budget budget = Budget.standard();
        Result result = Fair.leximin()
                .decide(
                        Generator.of("uniform", 40, 300, 4).generate(seed),
                        budget.withProgress(line -> budget.cancel()));
        assertThat(budget.isCancelled()).isTrue();
        assertThat(result.status()).isEqualTo("feasible");
        assertThat(result.proved()).contains("levels are proved");
        assertThat(Axioms.RRS.check(result.outcome()).holds()).isTrue();
    }
}
