package fairdecide.experiment.paper;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Verdict;
import fairdecide.experiment.Claim;
import fairdecide.experiment.Generator;
import fairdecide.experiment.Paper;
import fairdecide.io.InstanceWriter;
import fairdecide.io.Json;
import fairdecide.mechanisms.Lottery;
import fairdecide.mechanisms.Mechanism;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Outcomes;
import fairdecide.model.Ratio;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The paper's claims about all instances, tried on seeded samples. A sample can refute such a claim, but not prove it. */
public final class SampledClaims {
    private final Function<String, Mechanism> mechanisms;
    private final long seed;
    private final List<Instance> goods = new ArrayList<>();
    private final List<Instance> decisions = new ArrayList<>();
    private final List<Instance> both;

    public SampledClaims(Function<String, Mechanism> mechanisms, long seed, int samples) {
        this.mechanisms = mechanisms;
        this.seed = seed;
        for (int run = 0; run < samples; run++) {
            goods.add(sample(true, run));
            decisions.add(sample(false, run));
        }
        goods.add(PaperInstances.example3());
        goods.add(PaperInstances.theorem10(BigFraction.of(1, 1000)));
        goods.add(PaperInstances.theorem15(2, 7).instance());
        decisions.add(PaperInstances.example2());
        decisions.add(PaperInstances.compromise(BigFraction.of(2, 3)));
        decisions.add(PaperInstances.theorem8(4));
        decisions.add(PaperInstances.theorem8(10));
        both = Stream.concat(goods.stream(), decisions.stream()).toList();
    }

    /** Small enough for Pareto optimality to be checked against every outcome. */
    private Instance sample(boolean ofGoods, int run) {
        Random random = Seeds.random(seed, run);
        int n = 2 + random.nextInt(3);
        int alternatives = ofGoods ? n : 2 + random.nextInt(2);
        int issues = 1 + random.nextInt(new int[] {9, 6, 5}[alternatives - 2]);
        return Generator.of(ofGoods ? "points" : Generator.kinds().get(random.nextInt(5)), n, issues, alternatives)
                .withSparsity(random.nextBoolean() ? 0 : 0.3)
                .generate(seed, run);
    }

    /** A row of Table 1 for each mechanism. */
    public List<Paper.Row> table1() {
        Bound whole = new Bound("1", n -> Ratio.ONE);
        Bound half = new Bound("1/2", n -> Ratio.of(1, 2));
        Bound overHalf = new Bound("n/(2n-1)", n -> Ratio.of(n, 2L * n - 1));
        Bound nth = new Bound("1/n", n -> Ratio.of(1, n));
        return List.of(
                row("MNW, private goods", chosen("mnw", goods), true, whole, overHalf, whole),
                row("MNW, public decisions", chosen("mnw", decisions), true, nth, nth, whole),
                row("Leximin", chosen("leximin", both), true, whole, whole, half),
                row("Round robin", chosen("round-robin", both), false, whole, whole, whole));
    }

    private record Bound(String text, IntFunction<Ratio> forPlayers) {}

    private static Paper.Row row(
            String title, List<Outcome> outcomes, boolean efficient, Bound pps, Bound rrs, Bound prop1) {
        long dominated = outcomes.parallelStream()
                .filter(outcome -> !isParetoOptimal(outcome))
                .count();
        List<Paper.Cell> cells = List.of(
                new Paper.Cell("PO", efficient ? "yes" : "no", dominated + " dominated", efficient == (dominated == 0)),
                cell(Axioms.PPS, pps, outcomes),
                cell(Axioms.RRS, rrs, outcomes),
                cell(Axioms.PROP1, prop1, outcomes));
        return new Paper.Row(title, outcomes.size(), cells);
    }

    /** By enumeration, so that nothing rests on the mechanism or on the searches. */
    private static boolean isParetoOptimal(Outcome outcome) {
        return Outcomes.all(outcome.instance()).noneMatch(other -> other.dominates(outcome));
    }

    private static Paper.Cell cell(Axiom axiom, Bound bound, List<Outcome> outcomes) {
        Ratio worst = outcomes.stream()
                .map(outcome -> ratio(axiom, outcome))
                .min(Ratio::compareTo)
                .orElseThrow();
        boolean holds = outcomes.stream()
                .allMatch(outcome -> ratio(axiom, outcome)
                        .isAtLeast(bound.forPlayers().apply(outcome.instance().playerCount())));
        String roundedDown = String.format(Locale.ROOT, "%.3f", Math.floor(worst.doubleValue() * 1000) / 1000);
        return new Paper.Cell(axiom.title(), bound.text(), roundedDown, holds);
    }

    static Ratio ratio(Axiom axiom, Outcome outcome) {
        return axiom.check(outcome).ratio().orElseThrow();
    }

    public List<Claim> all() {
        List<Outcome> anyOutcome = someOutcomes(both);
        List<Outcome> allocations = someOutcomes(goods);
        List<Outcome> ef1 = allocations.stream().filter(meets("ef1")).toList();
        List<Outcome> rrs = anyOutcome.stream().filter(meets("rrs")).toList();
        List<Outcome> rrsOnFewGoods = allocations.stream()
                .filter(meets("rrs"))
                .filter(outcome -> outcome.instance().issueCount()
                        <= 4 * outcome.instance().playerCount() - 2)
                .toList();
        List<Outcome> roundRobin = chosen("round-robin", both);
        List<Outcome> leximin = chosen("leximin", both);
        List<Outcome> mnw = chosen("mnw", both);
        List<Outcome> ppsPo = chosen("pps-po", goods);
        List<Outcome> mnwOnGoods = chosen("mnw", withHardGoods());
        Predicate<Outcome> po = SampledClaims::isParetoOptimal;
        return List.of(
                always("shares", "Prop implies MMS implies RRS implies PPS", anyOutcome, outcome -> {
                    List<Ratio> ratios = Stream.of(Axioms.PROP, Axioms.MMS, Axioms.RRS, Axioms.PPS)
                            .map(axiom -> ratio(axiom, outcome))
                            .toList();
                    return ratios.equals(ratios.stream().sorted().toList());
                }),
                always("theorem-1", "Round robin satisfies RRS and Prop1", roundRobin, meets("rrs,prop1")),
                always(
                        "theorem-2",
                        "Leximin satisfies RRS, PO and 1/2-Prop1",
                        leximin,
                        meets("rrs,prop1:1/2").and(po)),
                always("lemma-3", "RRS implies 1/2-Prop1", rrs, meets("prop1:1/2")),
                always(
                        "theorem-4",
                        "MNW satisfies Prop1 and PO",
                        mnw,
                        meets("prop1").and(po)),
                always("lemma-6", "EF1 implies Prop1", ef1, meets("prop1")),
                always("lemma-7", "EF1 gives Prop less 1/n of the n - 1 best goods", ef1, SampledClaims::meetsLemma7),
                always("lemma-9-bound", "EF1 implies PPS and n/(2n-1) of RRS", ef1, outcome -> {
                    int n = outcome.instance().playerCount();
                    return meets("pps,rrs:" + n + "/" + (2 * n - 1)).test(outcome);
                }),
                withNote(
                        always(
                                "theorem-14",
                                "Algorithm 1 satisfies PPS and PO",
                                ppsPo,
                                meets("pps").and(po)),
                        "As printed, Algorithm 1 divides by zero if a value is 0, and its \"p goods each\" can contradict PO: with values"
                                + " (1, 1) and (0, 0), only both goods to player 1 is PO. pps-po lowers a player's quota by her number of zeros."),
                always("theorem-15-bound", "With m <= 4n - 2 goods, RRS implies Prop1", rrsOnFewGoods, meets("prop1")),
                always(
                        "section-5",
                        "Randomised MNW is Prop in expectation (to a millionth)",
                        both,
                        instance -> Lottery.of(instance, Budget.standard()).isProportional()),
                always(
                        "nash-rrs-sizes",
                        "Ours: under MNW on goods, no bundle has a size above 1",
                        mnwOnGoods,
                        SampledClaims::hasSmallBundles),
                withNote(
                        always(
                                "nash-rrs-bound",
                                "Ours: MNW on goods gives 123/208 of RRS",
                                mnwOnGoods,
                                meets("rrs:123/208")),
                        "The paper asks if MNW on goods keeps a constant above 1/2 of RRS, and Table 1 has only n/(2n-1). The bound"
                                + " 123/208 is this project's, and is not peer reviewed. docs/nash-and-rrs.md has the proof, and defines sizes."));
    }

    /** The small samples are far from 123/208, so add some near it, and Lemma 9's, where EF1 alone falls below it. */
    private List<Instance> withHardGoods() {
        Random random = Seeds.random(seed);
        List<Instance> instances = new ArrayList<>(goods);
        for (int run = 0; run < goods.size() / 3; run++) {
            instances.add(PaperInstances.nearNashRrs(random));
        }
        for (int n = 4; n <= 6; n++) {
            instances.add(PaperInstances.lemma9(n, BigFraction.of(n, n - 1)).instance());
        }
        return instances;
    }

    /** To a player who has U, a good that she values at v has the size v/(U + v). */
    static boolean hasSmallBundles(Outcome outcome) {
        Instance instance = outcome.instance();
        int n = instance.playerCount();
        return IntStream.range(0, n)
                .filter(i -> outcome.utility(i).signum() > 0)
                .allMatch(i -> {
                    List<BigFraction> sizes = new ArrayList<>(Collections.nCopies(n, BigFraction.ZERO));
                    for (int g = 0; g < instance.issueCount(); g++) {
                        BigFraction size =
                                instance.top(i, g).divide(instance.top(i, g).add(outcome.utility(i)));
                        sizes.set(
                                outcome.choice(g), sizes.get(outcome.choice(g)).add(size));
                    }
                    return Collections.max(sizes).compareTo(BigFraction.ONE) <= 0;
                });
    }

    private List<Outcome> chosen(String mechanism, List<Instance> instances) {
        return instances.parallelStream()
                .map(mechanisms.apply(mechanism)::choose)
                .toList();
    }

    private List<Outcome> someOutcomes(List<Instance> instances) {
        Random random = Seeds.random(seed);
        return instances.stream()
                .flatMap(instance -> Stream.generate(() -> Outcome.choosing(
                                instance,
                                t -> random.nextInt(instance.alternatives(t).size())))
                        .limit(10))
                .toList();
    }

    private static Predicate<Outcome> meets(String requirements) {
        List<Requirement> parsed = Requirement.parse(requirements);
        return outcome -> parsed.stream()
                .allMatch(requirement -> requirement.judge(requirement.axiom().check(outcome)) == Verdict.Status.HOLDS);
    }

    private static boolean meetsLemma7(Outcome outcome) {
        Instance instance = outcome.instance();
        int n = instance.playerCount();
        return IntStream.range(0, n).allMatch(i -> {
            BigFraction best = IntStream.range(0, instance.issueCount())
                    .mapToObj(g -> instance.top(i, g))
                    .sorted(Comparator.reverseOrder())
                    .limit(n - 1L)
                    .reduce(BigFraction.ZERO, BigFraction::add);
            return outcome.utility(i).compareTo(instance.shares().prop(i).subtract(best.divide(n))) >= 0;
        });
    }

    public static <T> Claim always(String id, String claim, List<T> cases, Predicate<T> holds) {
        List<T> failures = cases.parallelStream().filter(holds.negate()).toList();
        String first = failures.isEmpty() ? "" : "; the first: " + describe(failures.get(0));
        String computed = Names.counted(failures.size(), "exception") + " in " + Names.counted(cases.size(), "case");
        return new Claim(id, claim, "no exception", computed + first, failures.isEmpty() && !cases.isEmpty(), "");
    }

    public static String describe(Object failure) {
        if (failure instanceof Outcome outcome) {
            return outcome + " on " + describe(outcome.instance());
        }
        return failure instanceof Instance instance ? Json.text(InstanceWriter.json(instance)) : failure.toString();
    }

    static Claim withNote(Claim claim, String note) {
        return new Claim(claim.id(), claim.claim(), claim.expected(), claim.computed(), claim.holds(), note);
    }
}
