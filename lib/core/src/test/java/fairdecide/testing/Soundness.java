package fairdecide.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.Finder;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Outcomes;
import fairdecide.model.Ratio;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.search.NoOutcomeException;
import fairdecide.search.Ties;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.tree.Tuning;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** One seeded instance, with every claim that the searches make of it checked against enumeration. */
public final class Soundness {
    private static final Pattern COVERED = Pattern.compile("covering the (\\d+) worst off of (\\d+) players");

    private final Random random;
    private final Instance instance;
    private final List<Outcome> all;
    private final Tuning tuning;
    private final boolean cut;

    /** With {@code cut}, each search runs out of time at a random point; otherwise it must finish. */
    public Soundness(long seed, Tuning tuning, boolean cut) {
        this(seed, tuning, cut, false);
    }

    /** With {@code ruled}, the instance has weights, constraints or both. */
    public Soundness(long seed, Tuning tuning, boolean cut, boolean ruled) {
        this.tuning = tuning;
        this.cut = cut;
        random = Seeds.random(seed, 4);
        instance = ruled ? RuleSamples.any(seed) : random.nextInt(4) == 0 ? Samples.nearTies(seed) : Samples.any(seed);
        all = Brute.feasible(instance);
    }

    /** Returns how many searches ended without a proof. */
    public int checkAll() {
        if (all.isEmpty()) {
            return checkConflict() ? 0 : 1;
        }
        FeasibleSet feasible = random.nextBoolean() ? FeasibleSet.all(instance) : Samples.restricted(instance, random);
        String leximin =
                List.of("leximin", "leximin", "leximin-prop", "leximin-raw").get(random.nextInt(4));
        long open = Stream.of(
                        checkRule("mnw", feasible),
                        checkRule("harmonic", feasible),
                        checkRule(leximin, feasible),
                        instance.isConstrained() ? checkRule("utilitarian", feasible) : checkImprovement(feasible),
                        checkPf1(),
                        checkPareto(),
                        checkFind())
                .filter(decided -> !decided)
                .count();
        assertThat(cut || open == 0).as("every search finishes").isTrue();
        return (int) open;
    }

    private boolean checkConflict() {
        NoOutcomeException none = catchThrowableOfType(
                NoOutcomeException.class,
                () -> Mechanisms.named(List.of("mnw", "harmonic", "leximin", "utilitarian")
                                .get(random.nextInt(4)))
                        .decide(instance, budget()));
        assertThat(cut || none.isProved()).isTrue();
        List<Constraint> conflict = instance.constraints().stream()
                .filter(rule -> none.conflict().contains(rule.name()))
                .toList();
        assertThat(!none.isProved()
                        || Brute.feasible(instance.withConstraints(conflict)).isEmpty())
                .isTrue();
        for (Constraint spared : cut ? List.<Constraint>of() : conflict) {
            assertThat(Brute.feasible(instance.withConstraints(
                            conflict.stream().filter(rule -> rule != spared).toList())))
                    .isNotEmpty();
        }
        return none.isProved();
    }

    private boolean checkPf1() {
        Outcome outcome = Samples.outcome(instance, random.nextLong());
        Verdict verdict = Axioms.PF1.check(outcome, budget());
        Ratio ratio = Brute.ratio("pf1", outcome);
        assertThat(verdict.ratio().orElse(ratio)).isEqualTo(ratio);
        assertThat(ratio.isAtLeast(Ratio.ONE) ? verdict.fails() : verdict.holds())
                .isFalse();
        return verdict.ratio().isPresent();
    }

    private Budget budget() {
        return cut
                ? Budgets.ofLooks(random.nextInt(1 << random.nextInt(9)), tuning)
                : Budget.standard().withTuning(tuning);
    }

    private Result decide(String name, FeasibleSet feasible) {
        Result free = Mechanisms.named(name).decide(instance, budget());
        assertThat(cut || free.isOptimal()).isTrue();
        return feasible.isAll() ? free : free.within(feasible, budget());
    }

    private boolean checkRule(String name, FeasibleSet feasible) {
        List<Outcome> among = all.stream().filter(feasible::contains).toList();
        Result result;
        try {
            result = decide(name, feasible);
        } catch (NoOutcomeException none) {
            assertThat(!none.isProved() || among.isEmpty()).isTrue();
            return none.isProved();
        }
        assertThat(among).contains(result.outcome());
        List<Outcome> optima = Brute.optima(name, among);
        assertThat(feasible.contains(result.outcome())).isTrue();
        if (!result.isOptimal()) {
            Function<Outcome, List<BigFraction>> objective = Brute.objective(name, among);
            checkGap(result, objective.apply(result.outcome()), objective.apply(optima.get(0)));
            return false;
        }
        assertThat(result.outcome()).as(name).isIn(optima);
        Ties ties = result.ties(3, budget());
        assertThat(optima.containsAll(ties.outcomes())).as("ties of " + name).isTrue();
        if (ties.more() != Ties.More.UNKNOWN) {
            assertThat(ties.outcomes()).hasSize(Math.min(3, optima.size() - 1));
            assertThat(ties.more() == Ties.More.YES).isEqualTo(optima.size() > 4);
        }
        return ties.more() != Ties.More.UNKNOWN;
    }

    private static void checkGap(Result result, List<BigFraction> reached, List<BigFraction> best) {
        assertThat(result.guarantees()).isEmpty();
        if (result.proved().contains("whether RRS can be kept")) {
            return;
        }
        assertThat(reached).as("the floors are kept").isNotEmpty();
        if (List.of("harmonic", "utilitarian").contains(result.mechanism().name())) {
            assertThat(best.get(0).subtract(reached.get(0)))
                    .isLessThanOrEqualTo(best.get(0).multiply(BigFraction.from(result.gap())));
            return;
        }
        if (result.mechanism().name().equals("mnw")) {
            if (result.gap() < 1) {
                assertThat(reached.get(0)).isEqualTo(best.get(0));
                double distance = result.instance().isWeighted()
                        ? reached.get(1)
                                .subtract(best.get(1))
                                .divide(best.get(0).signum() == 0 ? BigFraction.ONE : best.get(0))
                                .doubleValue()
                        : Fractions.log(reached.get(1).divide(best.get(1)))
                                / Math.max(1, result.outcome().served());
                assertThat(-Math.expm1(distance)).isLessThanOrEqualTo(result.gap());
            }
            return;
        }
        // Players who were served without a search are not in the count, and then only the lowest level is checked.
        Matcher covered = COVERED.matcher(result.proved());
        int proved = covered.find() && Integer.parseInt(covered.group(2)) == best.size()
                ? Integer.parseInt(covered.group(1))
                : 0;
        assertThat(reached.subList(0, proved)).isEqualTo(best.subList(0, proved));
        assertThat(best.get(proved).subtract(reached.get(proved)))
                .isLessThanOrEqualTo(best.get(proved).multiply(BigFraction.from(result.gap())));
    }

    private boolean checkImprovement(FeasibleSet feasible) {
        Result result = decide("round-robin-po", feasible);
        assertThat(feasible.contains(result.outcome())).isTrue();
        assertThat(!result.isOptimal()
                        || Brute.isParetoOptimal(
                                result.outcome(),
                                all.stream().filter(feasible::contains).toList()))
                .isTrue();
        return result.isOptimal();
    }

    private boolean checkPareto() {
        // Outcomes near the frontier are the hard ones.
        Outcome outcome = instance.isConstrained() && random.nextInt(4) == 0
                ? Samples.outcome(instance, random.nextLong())
                : all.get(random.nextInt(all.size()));
        for (int step = random.nextInt(3); step > 0; step--) {
            Outcome from = outcome;
            outcome = all.stream()
                    .filter(other -> other.dominates(from))
                    .findFirst()
                    .orElse(from);
        }
        Verdict verdict = Axioms.PO.check(outcome, budget());
        if (verdict.status() != Verdict.Status.UNKNOWN) {
            assertThat(verdict.holds()).isEqualTo(Brute.isParetoOptimal(outcome, all));
        }
        return verdict.status() != Verdict.Status.UNKNOWN;
    }

    private boolean checkFind() {
        // The ratios that some outcome has exactly, or just lacks, are the ones that a rounding error would turn.
        Outcome some = Brute.optima(
                        "mnw", random.ints(8, 0, all.size()).mapToObj(all::get).toList())
                .get(0);
        List<Requirement> requirements = new ArrayList<>();
        for (Axiom axiom : Axioms.applyingTo(instance)) {
            // Under constraints, brute force on PF1 takes the square of the outcomes.
            boolean slow = axiom.equals(Axioms.PF1) && instance.isConstrained() && Outcomes.count(instance) > 40;
            if (!slow && random.nextInt(axiom.hasRatio() && !axiom.equals(Axioms.PROP1) ? 6 : 2) == 0) {
                Ratio ratio = axiom.hasRatio() ? Brute.ratio(axiom.name(), some) : Ratio.INFINITE;
                BigFraction more = List.of(BigFraction.ZERO, BigFraction.of(10).pow(-30), BigFraction.of(1, 5))
                        .get(random.nextInt(3));
                requirements.add(new Requirement(
                        axiom,
                        ratio.isInfinite() ? BigFraction.ONE : ratio.fraction().add(more)));
            }
        }
        Finder.Answer answer = Finder.find(instance, requirements, budget());
        if (answer.status() != Finder.Status.UNKNOWN) {
            // An outcome that is found is its own proof. Only the claim that there is none needs every outcome judged.
            List<Outcome> candidates = all.stream()
                    .filter(outcome -> answer.outcome().map(outcome::equals).orElse(true))
                    .toList();
            List<Outcome> fair = Brute.meeting(requirements, candidates, all);
            assertThat(answer.status() == Finder.Status.NONE)
                    .as("none meets %s", requirements)
                    .isEqualTo(fair.isEmpty());
            assertThat(fair.containsAll(answer.outcome().stream().toList())).isTrue();
        }
        return answer.status() != Finder.Status.UNKNOWN;
    }
}
