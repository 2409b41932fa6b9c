package fairdecide.experiment.paper;

import static fairdecide.experiment.paper.SampledClaims.ratio;

import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.experiment.Claim;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Outcomes;
import fairdecide.model.Ratio;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The paper's claims about particular instances. */
public final class ExampleClaims {
    private final Function<String, Mechanism> mechanisms;

    public ExampleClaims(Function<String, Mechanism> mechanisms) {
        this.mechanisms = mechanisms;
    }

    public List<Claim> all() {
        return List.of(
                example1(),
                example2(),
                example3(),
                compromise(),
                theorem8(),
                lemma9(),
                theorem10(),
                theorem15(),
                nashRrs());
    }

    /** Which of some axioms an outcome satisfies. */
    private static String met(Outcome outcome, String axioms) {
        return Requirement.parse(axioms).stream()
                .map(Requirement::axiom)
                .map(axiom -> (axiom.check(outcome).holds() ? "" : "not ") + axiom.title())
                .collect(Collectors.joining(", "));
    }

    private static Claim example1() {
        Instance instance = PaperInstances.example1();
        String axioms = "prop,prop1,rrs,pps";
        return same(
                "example-1",
                "Shares, then the outcomes (a1, a1) and (a1, a2)",
                "p1 (prop 1, rrs 1, pps 1), p2 (prop 1, rrs 1, pps 1); not Prop, Prop1, not RRS, not PPS; Prop, Prop1, RRS, PPS",
                instance.shares() + "; " + met(Outcome.of(instance, 0, 0), axioms) + "; "
                        + met(Outcome.of(instance, 0, 1), axioms));
    }

    private static Claim example2() {
        Instance instance = PaperInstances.example2();
        return same(
                "example-2",
                "Shares, then a1 throughout, then a2 on the first four issues",
                "p1 (prop 4, rrs 4, pps 4), p2 (prop 2, rrs 2, pps 0); PPS, not RRS, not Prop1; Prop",
                instance.shares() + "; " + met(Outcome.choosing(instance, t -> 0), "pps,rrs,prop1") + "; "
                        + met(Outcome.choosing(instance, t -> t < 4 ? 1 : 0), "prop"));
    }

    private static Claim example3() {
        List<Outcome> fair = Outcomes.all(PaperInstances.example3())
                .filter(outcome -> Axioms.RRS.check(outcome).holds())
                .toList();
        long weighted = fair.stream()
                .filter(ExampleClaims::maximisesSomeWeightedWelfare)
                .count();
        String claim = "No allocation with RRS maximises a weighted welfare";
        String computed = weighted + " of the " + fair.size() + " with RRS";
        return new Claim("example-3", claim, "none", computed, weighted == 0 && !fair.isEmpty(), "");
    }

    /** For two players with positive values: some ratio of weights separates the goods of one from those of the other. */
    private static boolean maximisesSomeWeightedWelfare(Outcome outcome) {
        Instance instance = outcome.instance();
        IntFunction<BigFraction> advantage = g -> instance.utility(0, g, 0).divide(instance.utility(1, g, 1));
        return IntStream.range(0, instance.issueCount())
                .allMatch(g -> IntStream.range(0, instance.issueCount())
                        .allMatch(h -> outcome.choice(g) >= outcome.choice(h)
                                || advantage.apply(g).compareTo(advantage.apply(h)) >= 0));
    }

    private Claim compromise() {
        Outcome outcome = mechanisms.apply("round-robin").choose(PaperInstances.compromise(BigFraction.of(2, 3)));
        return same(
                "compromise",
                "Round robin misses a compromise that both prefer",
                "t1: extreme, t2: extreme; not PO",
                outcome + "; " + met(outcome, "po"));
    }

    /** The theorem names no constant, so the check is that the ratio over ln(n)/n does not grow with n. */
    private Claim theorem8() {
        StringJoiner computed = new StringJoiner(", ");
        Ratio previous = Ratio.INFINITE;
        boolean holds = true;
        for (int n = 4; n <= 64; n *= 2) {
            Outcome outcome = mechanisms.apply("mnw").choose(PaperInstances.theorem8(n));
            Ratio ratio = ratio(Axioms.PPS, outcome);
            Ratio factor = Ratio.of(ratio.fraction().multiply(n), BigFraction.from(StrictMath.log(n)));
            holds &= IntStream.of(outcome.choices()).allMatch(a -> a == 1)
                    && ratio.isAtLeast(Ratio.of(1, n))
                    && ratio.equals(ratio(Axioms.RRS, outcome))
                    && previous.isAtLeast(factor);
            previous = factor;
            computed.add(String.format(Locale.ROOT, "%.2f (n = %d)", factor.doubleValue(), n));
        }
        return new Claim(
                "theorem-8",
                "MNW's 1/n of RRS and PPS is tight up to O(log n)",
                "a2 throughout; the ratio is at least 1/n, and over ln(n)/n it does not grow",
                computed.toString(),
                holds,
                "");
    }

    private static Claim lemma9() {
        boolean holds = true;
        StringJoiner printed = new StringJoiner(", ");
        StringJoiner raised = new StringJoiner(", ");
        for (int n = 2; n <= 5; n++) {
            Outcome asPrinted = PaperInstances.lemma9(n, BigFraction.ONE);
            Outcome tight = PaperInstances.lemma9(n, BigFraction.of(n, n - 1));
            printed.add(ratio(Axioms.RRS, asPrinted).toString());
            raised.add(ratio(Axioms.RRS, tight).toString());
            holds &= Axioms.EF1.check(asPrinted).holds()
                    && Axioms.EF1.check(tight).holds()
                    && ratio(Axioms.RRS, asPrinted).equals(Ratio.of(n, 2L * n - 2))
                    && !ratio(Axioms.RRS, tight).isAtLeast(Ratio.of(n, 2L * n - 2));
        }
        return new Claim(
                "lemma-9",
                "EF1 does not imply n/(2n-2) of RRS (n = 2 to 5)",
                "n/(2n-2) on the proof's instance; less on some instance",
                printed + "; " + raised,
                holds,
                "The proof's instance meets n/(2n-2) exactly, so it does not show the claim. With its n best goods worth n/(n-1) instead of 1"
                        + " (example:lemma-9:n=3,big=3/2) the allocation is still EF1, at n/(2n-1): the claim is true, and the lemma's lower bound is tight.");
    }

    private Claim theorem10() {
        List<Ratio> expected = new ArrayList<>();
        List<Ratio> computed = new ArrayList<>();
        for (int k : List.of(10, 100, 1_000_000)) {
            Instance instance = PaperInstances.theorem10(BigFraction.of(1, k));
            expected.add(Ratio.of(2L * k, 3L * k - 2));
            computed.add(ratio(Axioms.RRS, mechanisms.apply("mnw").choose(instance)));
        }
        String claim = "MNW on goods gives 2/(3 - 2 delta) of RRS, for delta = 1/10, 1/100, 1/10^6";
        return same("theorem-10", claim, expected.toString(), computed.toString());
    }

    private static Claim theorem15() {
        String computed = IntStream.rangeClosed(2, 6)
                .boxed()
                .flatMap(n -> IntStream.rangeClosed(4 * n - 1, 6 * n).mapToObj(m -> PaperInstances.theorem15(n, m)))
                .map(outcome -> met(outcome, "rrs,prop1"))
                .distinct()
                .collect(Collectors.joining("; "));
        String claim = "With m > 4n - 2 goods, RRS does not imply Prop1 (n = 2 to 6, m up to 6n)";
        return SampledClaims.withNote(
                same("theorem-15", claim, "RRS, not Prop1", computed),
                "The proof's k is floor(m/n). The theorem needs n >= 2: one player gets everything, whatever m is.");
    }

    private Claim nashRrs() {
        BigFraction delta = BigFraction.of(1, 100_000);
        List<Ratio> limits = List.of(Ratio.of(2, 3), Ratio.of(3, 5), Ratio.of(42, 71));
        List<Ratio> expected = new ArrayList<>();
        List<Ratio> computed = new ArrayList<>();
        for (int n : List.of(2, 6, 42)) {
            int lowered = expected.size() + 1;
            BigFraction share = limits.get(lowered - 1).fraction().reciprocal().subtract(delta.multiply(lowered));
            expected.add(Ratio.of(BigFraction.ONE, share));
            Instance instance = PaperInstances.nashRrs(n, delta).instance();
            computed.add(ratio(Axioms.RRS, mechanisms.apply("mnw").choose(instance)));
        }
        String claim = "Ours: MNW on goods gives just over 2/3, 3/5 and 42/71 of RRS, for n = 2, 6, 42";
        return same("nash-rrs", claim, expected.toString(), computed.toString());
    }

    /** A claim that holds if the computed text is the expected one. */
    public static Claim same(String id, String claim, String expected, String computed) {
        return new Claim(id, claim, expected, computed, expected.equals(computed), "");
    }
}
