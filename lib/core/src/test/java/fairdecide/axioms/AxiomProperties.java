package fairdecide.axioms;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import fairdecide.search.ParetoSearch;
import fairdecide.testing.Brute;
import fairdecide.testing.Samples;
import fairdecide.testing.Shortened;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class AxiomProperties {
    @Property(seed = "1", tries = 600)
    void verdictsMatchTheDefinitions(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        Outcome outcome = seed % 3 == 0 ? Brute.roundRobin(instance) : Samples.outcome(instance, seed);
        List<Outcome> all = Brute.outcomes(instance);
        for (Axiom axiom : Axioms.applyingTo(instance)) {
            Verdict verdict = axiom.check(outcome);
            assertThat(verdict.holds()).as(axiom.name()).isEqualTo(Brute.meets(new Requirement(axiom), outcome, all));
            assertThat(verdict.witness().isPresent()).isEqualTo(verdict.fails()).isNotEqualTo(verdict.holds());
            if (axiom.hasRatio()) {
                assertThat(verdict.ratio()).as(axiom.name()).contains(Brute.ratio(axiom.name(), outcome));
            }
            verdict.witness().ifPresent(witness -> assertConvincing(witness, axiom.name(), outcome));
        }
    }

    private static void assertConvincing(Witness witness, String axiom, Outcome outcome) {
        Instance instance = outcome.instance();
        if (witness instanceof Witness.Dominated dominated) {
            assertThat(dominated.better().dominates(outcome)).isTrue();
        } else if (witness instanceof Witness.Rival rival) {
            assertThat(Brute.rivalry(outcome).apply(rival.outcome()))
                    .isGreaterThan(BigFraction.of(Brute.caring(instance).size()));
        } else if (witness instanceof Witness.Shortfall shortfall) {
            int i = shortfall.player();
            assertThat(shortfall.amount())
                    .isGreaterThan(BigFraction.ZERO)
                    .isEqualByComparingTo(Brute.share(axiom, instance, i).subtract(Brute.gets(axiom, outcome, i)));
        } else {
            Witness.Envy envy = (Witness.Envy) witness;
            Stream<BigFraction> bundle = IntStream.range(0, instance.issueCount())
                    .filter(g -> outcome.choice(g) == envy.envied())
                    .mapToObj(g -> instance.utility(envy.player(), g, envy.player()))
                    .sorted(Comparator.reverseOrder())
                    .skip(axiom.equals("ef1") ? 1 : 0);
            assertThat(envy.amount())
                    .isGreaterThan(BigFraction.ZERO)
                    .isEqualByComparingTo(Brute.sum(bundle).subtract(outcome.utility(envy.player())));
        }
    }

    @Property(seed = "5", tries = 200)
    void theOraclesUndominatedOutcomesAreThoseThatNoOtherDominates(@ForAll long seed) {
        List<Outcome> some =
                Brute.outcomes(Samples.any(seed)).stream().limit(300).toList();
        assertThat(Brute.undominated(some))
                .isEqualTo(some.stream()
                        .filter(outcome -> Brute.isParetoOptimal(outcome, some))
                        .toList());
    }

    @Property(seed = "2", tries = 600)
    void paretoOptimalityIsExactNearTheFrontier(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        List<Outcome> all = Brute.outcomes(instance);
        Outcome start = Samples.outcome(instance, seed);
        Outcome improved = ParetoSearch.improve(start, Budget.standard()).outcome();
        assertThat(improved.dominates(start) || improved.utilities().equals(start.utilities()))
                .isTrue();
        assertThat(Brute.isParetoOptimal(improved, all)).isTrue();
        assertThat(Axioms.PO.check(improved).holds()).isTrue();
        Outcome near = improved.with(0, start.choice(0));
        assertThat(Axioms.PO.check(near).holds()).isEqualTo(Brute.isParetoOptimal(near, all));
    }

    @Property(seed = "3", tries = 600)
    void theLemmasHold(@ForAll long seed) {
        Instance instance = Samples.any(seed);
        Audit audit = Audit.of(Samples.outcome(instance, seed), Budget.standard());
        int n = instance.playerCount();
        assertThat(Stream.of(Axioms.PROP, Axioms.MMS, Axioms.RRS, Axioms.PPS)
                        .map(audit::ratio)
                        .toList())
                .isSorted();
        if (audit.holds(Axioms.RRS)) {
            boolean few = instance.isGoods() && instance.issueCount() <= 4 * n - 2;
            assertThat(audit.ratio(Axioms.PROP1)).isGreaterThanOrEqualTo(Ratio.of(few ? 2 : 1, 2));
        }
        if (instance.isGoods() && audit.holds(Axioms.EF1)) {
            assertThat(audit.holds(Axioms.PROP1) && audit.holds(Axioms.PPS)).isTrue();
            assertThat(audit.ratio(Axioms.RRS)).isGreaterThanOrEqualTo(Ratio.of(n, 2L * n - 1));
        }
    }

    @Shortened
    @Property(seed = "4", tries = 300)
    void pf1IsTheWorstOverAllOutcomes(@ForAll long seed) {
        Instance instance = seed % 5 == 0 ? Samples.nearTies(seed) : Samples.any(seed);
        Outcome outcome = Samples.outcome(instance, seed);
        BigFraction most = Brute.outcomes(instance).stream()
                .map(Brute.rivalry(outcome))
                .max(BigFraction::compareTo)
                .orElseThrow();
        assertThat(Axioms.PF1.check(outcome).ratio())
                .contains(Ratio.of(BigFraction.of(Brute.caring(instance).size()), most));
    }

    /** Whether some group has an outcome whose utilities, times its share of the say, beat what each member has plus her step. */
    private static boolean isBlocked(Outcome outcome) {
        Instance instance = outcome.instance();
        List<Integer> caring = Brute.caring(instance);
        List<BigFraction> toBeat = caring.stream()
                .map(i -> outcome.utility(i).add(Brute.step(instance, i)).multiply(caring.size()))
                .toList();
        return Brute.outcomes(instance).stream()
                .anyMatch(other -> IntStream.rangeClosed(1, caring.size())
                        .anyMatch(size -> IntStream.range(0, caring.size())
                                        .filter(k -> other.utility(caring.get(k))
                                                        .multiply(size)
                                                        .compareTo(toBeat.get(k))
                                                > 0)
                                        .count()
                                >= size));
    }

    @Test
    void pf1LeavesNoBlockingGroup() {
        int blocked = 0;
        int holding = 0;
        for (int seed = 0; seed < 400; seed++) {
            Outcome outcome = Samples.outcome(Samples.any(seed), seed);
            boolean holds = Axioms.PF1.check(outcome).holds();
            boolean isBlocked = isBlocked(outcome);
            assertThat(holds && isBlocked).as("seed %d", seed).isFalse();
            blocked += isBlocked ? 1 : 0;
            holding += holds ? 1 : 0;
        }
        assertThat(List.of(blocked, holding)).allMatch(count -> count > 20);
    }

    @Test
    void aRatioTooLongToReduceIsStillExact() {
        BigInteger huge = BigInteger.valueOf(3).pow(40_000);
        Ratio ratio = Ratio.of(huge.multiply(BigInteger.valueOf(5)), huge.shiftLeft(2));
        assertThat(ratio)
                .isEqualTo(Ratio.of(5, 4))
                .hasSameHashCodeAs(Ratio.of(5, 4))
                .hasToString(huge.multiply(BigInteger.valueOf(5)) + "/" + huge.shiftLeft(2));
        assertThat(ratio.doubleValue()).isEqualTo(1.25);
    }
}
