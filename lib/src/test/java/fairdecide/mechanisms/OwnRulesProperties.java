package fairdecide.mechanisms;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.Fair;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.axioms.Witness;
import fairdecide.experiment.Hunt;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.Seeds;
import fairdecide.report.Display;
import fairdecide.report.Report;
import fairdecide.search.Budget;
import fairdecide.testing.Brute;
import fairdecide.testing.Budgets;
import fairdecide.testing.Samples;
import fairdecide.testing.Shortened;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** A user's axiom may ask for anything, and nothing is proved of a user's mechanism. */
class OwnRulesProperties {
    private record Own(boolean hasRatio, BiFunction<Axiom, Outcome, Verdict> judge) implements Axiom {
        @Override
        public String name() {
            return "own";
        }

        @Override
        public String title() {
            return "Own";
        }

        @Override
        public String meaning() {
            return "Anything.";
        }

        @Override
        public Verdict check(Outcome outcome, Budget budget) {
            return judge.apply(this, outcome);
        }
    }

    private static Axiom holdingIf(boolean hasRatio, Predicate<Outcome> holds) {
        return new Own(
                hasRatio,
                (axiom, outcome) ->
                        Verdict.of(axiom, holds.test(outcome) ? null : new Witness.Shortfall(0, BigFraction.ONE)));
    }

    /** Nobody has more than twice what the first player has: what is owed depends on the outcome. */
    private static Axiom balance() {
        return new Own(
                true,
                (axiom, outcome) -> Verdict.ofStandings(
                        axiom,
                        outcome.utilities().stream()
                                .map(utility -> new Standing(outcome.utility(0).multiply(2), utility, utility))
                                .toList()));
    }

    @Shortened
    @Property(seed = "1", tries = 500)
    void findIsCompleteForAnyAxiom(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        Random random = Seeds.random(seed);
        List<Outcome> all = Brute.outcomes(instance);
        Set<Outcome> wanted =
                random.ints(random.nextInt(4), 0, all.size()).mapToObj(all::get).collect(Collectors.toSet());
        Axiom own = random.nextInt(3) == 0 ? balance() : holdingIf(random.nextBoolean(), wanted::contains);
        List<Requirement> builtIn = Axioms.applyingTo(instance).stream()
                .filter(axiom -> random.nextInt(7) == 0)
                .map(Requirement::new)
                .toList();
        List<Outcome> fair = Brute.meeting(builtIn, all).stream()
                .filter(outcome -> own.check(outcome).holds())
                .toList();
        Finder.Answer answer = Finder.find(
                instance,
                Stream.concat(builtIn.stream(), Stream.of(new Requirement(own))).toList(),
                Budget.standard().withTuning(Budgets.any(random)));
        assertThat(answer.status()).isEqualTo(fair.isEmpty() ? Finder.Status.NONE : Finder.Status.FOUND);
        assertThat(fair.containsAll(answer.outcome().stream().toList())).isTrue();
    }

    @Test
    void anUnknownVerdictProvesNothing() {
        Axiom unsure = new Own(false, (axiom, outcome) -> Verdict.unknown(axiom));
        assertThat(Finder.find(Fair.example("example-1"), List.of(new Requirement(unsure)), Budget.standard())
                        .status())
                .isEqualTo(Finder.Status.UNKNOWN);
    }

    @Property(seed = "2", tries = 4)
    void aHuntFindsOnlyTrueImpossibilities(@ForAll long seed) {
        Axiom lastEverywhere = holdingIf(
                seed % 2 == 0, outcome -> IntStream.of(outcome.choices()).allMatch(a -> a == 1));
        assertThat(Hunt.forImpossibility(List.of(new Requirement(lastEverywhere)))
                        .seed(seed)
                        .evaluations(100)
                        .run()
                        .found())
                .isFalse();
        Hunt.Catch caught = Hunt.forImpossibility(List.of(new Requirement(balance())))
                .seed(seed)
                .evaluations(2000)
                .run();
        assertThat(caught.found()).isTrue();
        assertThat(Brute.outcomes(caught.instance()).stream()
                        .map(outcome -> balance().check(outcome).ratio().orElseThrow())
                        .max(Ratio::compareTo))
                .isEqualTo(caught.ratio());
    }

    @Test
    void aLambdaIsNeverCalledOptimalInText() {
        Instance town = Fair.example("town");
        Mechanism lambda = instance -> Outcome.choosing(instance, t -> 0);
        for (Mechanism mechanism : List.of(lambda, Fair.named("mine", lambda))) {
            Result result = mechanism.decide(town);
            for (Object thing : List.of(
                    result,
                    Fair.compare(town, mechanism),
                    Fair.whatIf(town).pin("Parking", "free").decide(mechanism))) {
                assertThat(thing + " "
                                + Display.reportOn(thing, Report.Detail.BRIEF).orElseThrow())
                        .contains("unproved")
                        .doesNotContainPattern("\\boptimal\\b|is proved");
            }
            assertThat(result.status())
                    .as("stored results and JSON keep their word")
                    .isEqualTo("optimal");
        }
        assertThat(Fair.named("nash", Fair.mnw()).decide(town).toString()).startsWith("nash (optimal)");
    }

    /** The axiom lets through every wasteful outcome, whose improvements must not hide the one efficient outcome that it wants. */
    @Shortened
    @Property(seed = "3", tries = 400)
    void findIsCompleteForAnyAxiomWithParetoOptimality(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        Random random = Seeds.random(seed);
        List<Outcome> all = Brute.outcomes(instance);
        List<Outcome> efficient = Brute.meeting(Requirement.parse("po"), all);
        Outcome wanted = efficient.get(random.nextInt(efficient.size()));
        Set<Outcome> barred = Set.copyOf(efficient);
        Axiom own = holdingIf(false, outcome -> outcome.equals(wanted) || !barred.contains(outcome));
        List<Requirement> requirements = List.of(new Requirement(own), new Requirement(Axioms.PO));
        assertThat(Finder.find(instance, requirements, Budget.standard().withTuning(Budgets.any(random)))
                        .outcome())
                .contains(wanted);
    }
}
