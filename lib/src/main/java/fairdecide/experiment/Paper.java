package fairdecide.experiment;

import fairdecide.axioms.Axioms;
import fairdecide.experiment.paper.ExampleClaims;
import fairdecide.experiment.paper.SampledClaims;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Outcomes;
import fairdecide.model.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Recomputes what can be computed of Conitzer, Freeman and Shah, "Fair Public Decision Making" (EC 2017). */
public record Paper(List<Claim> claims, List<Row> table1, Simulation simulation) {
    /** A bound of Table 1 beside the worst that was seen. */
    public record Cell(String axiom, String bound, String worst, boolean holds) {
        @Override
        public String toString() {
            return axiom + " " + bound + " (worst seen " + worst + (holds ? ")" : ", which fails)");
        }
    }

    public record Row(String mechanism, int instances, List<Cell> cells) {
        @Override
        public String toString() {
            return mechanism + " on " + Names.counted(instances, "instance") + ": " + cells;
        }
    }

    /** The simulation of Section 4. The example is the first instance that needed the fallback, or empty. */
    public record Simulation(int instances, long failures, long fallbacks, int mostIterations, String example) {
        @Override
        public String toString() {
            return Names.counted(instances, "instance") + ", " + Names.counted(failures, "failure") + ", "
                    + Names.counted(fallbacks, "fallback") + ", at most " + Names.counted(mostIterations, "iteration");
        }
    }

    public static Paper check(boolean quick, long seed) {
        return check(quick, seed, Mechanisms::named);
    }

    /** With the mechanisms looked up by name in a function of your own, to put another implementation to the test. */
    public static Paper check(boolean quick, long seed, Function<String, Mechanism> mechanisms) {
        SampledClaims sampled = new SampledClaims(mechanisms, seed, quick ? 150 : 3000);
        List<Claim> claims = new ArrayList<>(new ExampleClaims(mechanisms).all());
        claims.addAll(sampled.all());
        claims.addAll(reductions(seed, quick ? 10 : 100));
        List<Row> table = sampled.table1();
        long broken = table.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !cell.holds())
                .count();
        claims.add(ExampleClaims.same(
                "table-1", "Each entry of Table 1", "0 entries contradicted", broken + " entries contradicted"));
        Simulation simulation = simulate(mechanisms.apply("prop1-po"), seed, quick ? 2000 : 200_000);
        claims.add(new Claim(
                "section-4",
                "prop1-po ends with Prop1 and PO on " + simulation.instances() + " instances",
                "no exception",
                Names.counted(simulation.failures(), "exception") + "; "
                        + Names.counted(simulation.fallbacks(), "fallback") + "; at most "
                        + Names.counted(simulation.mostIterations(), "iteration"),
                simulation.failures() == 0,
                simulation.fallbacks() == 0
                        ? ""
                        : "The paper's variant always ended in its simulations. Here it did not, first on "
                                + simulation.example()));
        return new Paper(List.copyOf(claims), table, simulation);
    }

    public boolean holds() {
        return claims.stream().allMatch(Claim::holds);
    }

    private static List<Claim> reductions(long seed, int samples) {
        Random random = Seeds.random(seed);
        List<TripleSystem> x3c =
                new ArrayList<>(List.of(TripleSystem.sampleX3c(2, true), TripleSystem.sampleX3c(2, false)));
        for (int k = 0; k < samples; k++) {
            x3c.add(triples(6, 2 + random.nextInt(7), random));
        }
        List<TripleSystem> x33c =
                new ArrayList<>(List.of(TripleSystem.sampleX33c(true), TripleSystem.sampleX33c(false)));
        for (int k = 0; k < samples / 5; k++) {
            x33c.add(triples(3 + random.nextInt(2), 1 + random.nextInt(5), random));
        }
        return List.of(
                SampledClaims.always(
                        "lemma-12",
                        "An X3C instance has a cover exactly if its X33C instance has a triple cover",
                        x3c,
                        system -> system.hasExactCover(1) == system.toX33c().hasExactCover(3)),
                SampledClaims.always(
                        "theorem-11",
                        "X33C has a triple cover exactly if all PPS and PO outcomes give everyone 1",
                        x33c,
                        system -> system.hasExactCover(3) == fairOutcomesGiveOne(system.toDecision())));
    }

    private static boolean fairOutcomesGiveOne(Instance instance) {
        List<Outcome> fair = Outcomes.all(instance)
                .filter(outcome -> Axioms.PPS.check(outcome).holds())
                .toList();
        // Whatever dominates an outcome with PPS has PPS too.
        return fair.stream()
                .filter(outcome -> fair.stream().noneMatch(other -> other.dominates(outcome)))
                .flatMap(outcome -> outcome.utilities().stream())
                .allMatch(utility -> utility.compareTo(BigFraction.ONE) == 0);
    }

    private static TripleSystem triples(int vertices, int count, Random random) {
        return new TripleSystem(
                vertices,
                Stream.generate(() -> Stream.generate(() -> random.nextInt(vertices))
                                .distinct()
                                .limit(3)
                                .toList())
                        .limit(count)
                        .toList());
    }

    /** The paper does not say what it sampled. Here: 2 to 6 players, up to 20 goods, and 1000 points a player. */
    private static Simulation simulate(Mechanism mechanism, long seed, int instances) {
        return IntStream.range(0, instances)
                .parallel()
                .mapToObj(run -> {
                    Random random = Seeds.random(seed, run);
                    Instance instance = Generator.of("points", 2 + random.nextInt(5), 2 + random.nextInt(19), 1)
                            .withCorrelation(0.3 * random.nextInt(4))
                            .generate(seed, run);
                    Result result = mechanism.decide(instance);
                    boolean fine = Axioms.PROP1.check(result.outcome()).holds() && isEfficient(result);
                    Optional<Result.Weighting> weighting = result.weighting();
                    boolean fellBack = weighting.map(Result.Weighting::fellBack).orElse(false);
                    int iterations = weighting.map(Result.Weighting::iterations).orElse(0);
                    String example = fellBack ? SampledClaims.describe(instance) : "";
                    return new Simulation(1, fine ? 0 : 1, fellBack ? 1 : 0, iterations, example);
                })
                .reduce((a, b) -> new Simulation(
                        a.instances() + b.instances(),
                        a.failures() + b.failures(),
                        a.fallbacks() + b.fallbacks(),
                        Math.max(a.mostIterations(), b.mostIterations()),
                        a.example().isEmpty() ? b.example() : a.example()))
                .orElseThrow();
    }

    /** Checks the weights as a certificate if there are any, and otherwise searches for an improvement. */
    private static boolean isEfficient(Result result) {
        Instance instance = result.instance();
        List<BigFraction> weights =
                result.weighting().map(Result.Weighting::weights).orElse(List.of());
        if (weights.isEmpty()) {
            return Axioms.PO.check(result.outcome()).holds();
        }
        return weights.stream().allMatch(weight -> weight.signum() > 0)
                && IntStream.range(0, instance.issueCount()).allMatch(g -> {
                    int owner = result.outcome().choice(g);
                    BigFraction winning = weights.get(owner).multiply(instance.top(owner, g));
                    return IntStream.range(0, weights.size())
                            .allMatch(i ->
                                    weights.get(i).multiply(instance.top(i, g)).compareTo(winning) <= 0);
                });
    }

    @Override
    public String toString() {
        return claims.stream().filter(Claim::holds).count() + " of " + claims.size() + " claims hold";
    }
}
