package fairdecide.mechanisms;

import static fairdecide.testing.Brute.assertRulesOptimal;
import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.Fair;
import fairdecide.experiment.Generator;
import fairdecide.model.Constraint;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.search.tree.Tuning;
import fairdecide.testing.Brute;
import fairdecide.testing.Budgets;
import fairdecide.testing.Samples;
import fairdecide.testing.Shortened;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Checks of the mechanisms that need the generators, the examples or a what-if, which the core does not have. */
class GeneratedInstanceProperties {
    private static final List<String> RULES =
            List.of("mnw", "leximin", "leximin-prop", "leximin-raw", "utilitarian", "round-robin", "round-robin-po");

    @Property(seed = "1", tries = 200)
    void pinningWhatWasChosenChangesNothing(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        String issue = instance.issues().get(Seeds.random(seed).nextInt(instance.issueCount()));
        for (String name : RULES) {
            Outcome chosen = Mechanisms.named(name).choose(instance);
            assertThat(Fair.whatIf(instance)
                            .pin(issue, chosen.choice(issue))
                            .decide(Mechanisms.named(name))
                            .flipped())
                    .as(name)
                    .isEmpty();
        }
    }

    @Shortened
    @Property(seed = "7", tries = 30)
    void longTreesKeepTheOptimum(@ForAll long seed) {
        assertRulesOptimal(
                Generator.of(seed % 2 == 0 ? "mallows" : "uniform", 3, 14, 3).generate(seed));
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

    @Shortened
    @Property(seed = "6", tries = 100)
    void sparseVotesMergeTwinsAndLeaveSomeUnserved(@ForAll long seed) {
        assertRulesOptimal(Generator.of(seed % 2 == 0 ? "blocs" : "uniform", 25, 7, 2)
                .withSparsity(0.8)
                .generate(seed));
    }

    @Property(seed = "10", tries = 200)
    void harmonicWelfareGivesPf1AndPo(@ForAll long seed) {
        Instance instance = Generator.of(seed % 2 == 0 ? "blocs" : "uniform", 30, 6, 2)
                .withSparsity(0.6)
                .generate(seed);
        Outcome outcome = Mechanisms.named("pav").choose(instance);
        assertThat(Brute.ratio("pf1", outcome)).isGreaterThanOrEqualTo(Ratio.ONE);
        assertThat(Brute.isParetoOptimal(outcome, Brute.outcomes(instance))).isTrue();
    }

    @Shortened
    @Property(seed = "2", tries = 15)
    void longRangesOfPursesSkipNothing(@ForAll long seed) {
        Instance small = Fair.budgets(20, 12).generate(seed);
        Constraint budget = small.budget().orElseThrow();
        Instance instance = small.withConstraints(List.of(budget.withTerms(budget.terms().stream()
                        .map(term -> new Constraint.Term(
                                term.issue(), term.alternative(), term.amount().multiply(300)))
                        .toList())
                .atMost(budget.atMost().orElseThrow().multiply(300))));
        assertThat(Fair.equalShares().choose(instance))
                .isEqualTo(Fair.equalShares()
                        .decide(instance, Budget.standard().withTuning(Budgets.withoutHeuristics()))
                        .outcome());
    }

    @Test
    void outOfTimeItKeepsToTheBudgetAndSaysHowFarItGot() {
        Result result = Fair.equalShares().decide(Fair.example("village"), Budgets.ofLooks(3, Tuning.STANDARD));
        assertThat(result.status()).isEqualTo("feasible");
        assertThat(result.proved()).contains("purses from 25");
        assertThat(result.outcome().isFeasible()).isTrue();
    }
}
