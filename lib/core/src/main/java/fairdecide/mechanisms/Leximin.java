package fairdecide.mechanisms;

import fairdecide.axioms.Axioms;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Deadline;
import fairdecide.search.Finding;
import fairdecide.search.LeximinSearch;
import fairdecide.search.Solution;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import fairdecide.search.floors.Feasibility;
import fairdecide.search.floors.FloorSearch;
import fairdecide.search.problem.ExactSum;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Scoring;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Maximises the smallest ratio of utility to a scale, then the second smallest, and so on. Players who value nothing
 * are left out. NP-hard.
 */
final class Leximin extends BuiltIn {

    private final BiFunction<Instance, Integer, BigFraction> scale;
    private final boolean keepsRrs;
    /** The end of the description, which says what the scale is. */
    private final String measure;

    private Leximin(String name, BiFunction<Instance, Integer, BigFraction> scale, boolean keepsRrs, String measure) {
        super(name, Trait.HAS_OBJECTIVE, Trait.SLOW_ON_ELECTIONS);
        this.measure = measure;
        this.scale = scale;
        this.keepsRrs = keepsRrs;
    }

    /**
     * The paper's rule (Theorem 2), scaled by round robin shares. The paper leaves a share of 0 open: such a player is
     * scaled by her proportional share, and everyone's round robin share is then kept as a floor.
     */
    static Leximin byRoundRobinShare() {
        return new Leximin(
                "leximin",
                (instance, i) -> instance.shares().rrs(i).signum() > 0
                        ? instance.shares().rrs(i)
                        : instance.shares().prop(i),
                true,
                "comparing each person's points with what taking turns would guarantee them (or with an equal share, if that is nothing)");
    }

    static Leximin byProportionalShare() {
        return new Leximin(
                "leximin-prop",
                (instance, i) -> instance.shares().prop(i),
                false,
                "comparing each person's points with their equal share");
    }

    static Leximin unscaled() {
        return new Leximin("leximin-raw", Instance::weight, false, "going by each person's points as they gave them");
    }

    @Override
    String description() {
        return "leximin: it does as much as it can for the person who does worst, then for the next worst, and so on, "
                + measure;
    }

    @Override
    Optional<Margin> margin(Outcome own, Outcome other) {
        int floors = Boolean.compare(dropsFloors(other), dropsFloors(own));
        if (floors != 0) {
            return Optional.of(Margin.outright(floors, Margin.Ground.FLOORS));
        }
        List<BigFraction> ours = sortedRatios(own);
        List<BigFraction> theirs = sortedRatios(other);
        return IntStream.range(0, ours.size())
                .filter(k -> ours.get(k).compareTo(theirs.get(k)) != 0)
                .mapToObj(k ->
                        Margin.between(exact(ours.get(k)), exact(theirs.get(k)), Margin.Ground.FIRST_DIFFERENT_RATIO))
                .findFirst()
                .or(() -> Optional.of(new Margin(0, Margin.Ground.FIRST_DIFFERENT_RATIO, OptionalDouble.of(0))));
    }

    private List<BigFraction> sortedRatios(Outcome outcome) {
        Instance instance = outcome.instance();
        return IntStream.range(0, instance.playerCount())
                .filter(i -> instance.tops().count(i) > 0)
                .mapToObj(i -> outcome.utility(i).divide(scale.apply(instance, i)))
                .sorted()
                .toList();
    }

    private static ExactSum.Total exact(BigFraction ratio) {
        return new ExactSum.Total(
                ratio.getNumerator().abs(), ratio.getDenominator().abs());
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        Instance instance = feasible.instance;
        boolean free = feasible.isAll() && feasible.isSeparable();
        Outcome start = Mechanisms.roundRobin().run(feasible, clock).outcome();
        start = start.isFeasible() ? start : Feasibility.outcome(feasible, clock);
        if (!free && dropsFloors(start)) {
            Finding kept = new FloorSearch(clock, () -> "looking for an outcome that keeps every round robin share")
                    .find(
                            feasible,
                            i -> Scoring.units(instance, i, instance.shares().rrs(i)));
            if (!kept.decided()) {
                return Result.of(this, new Solution(start, false, 1, "it is not known whether RRS can be kept"), clock);
            }
            start = Objects.requireNonNullElse(kept.outcome(), start);
        }
        // Where every outcome is allowed, round robin is known to meet every floor.
        IntFunction<BigFraction> floor = keepsRrs && free ? instance.shares()::rrs : floor(start);
        return Result.of(
                this, LeximinSearch.maximise(feasible, start, scale(instance), floor, clock.remaining()), clock);
    }

    @Override
    List<String> notes(Result result) {
        boolean constrained = result.instance().isConstrained();
        if (!result.isOptimal() || !(constrained || result.hasPinsOrBans()) || !dropsFloors(result.outcome())) {
            return List.of();
        }
        String limits =
                !result.hasPinsOrBans() ? "constraints" : constrained ? "constraints, pins and bans" : "pins and bans";
        return List.of("No outcome within the " + limits + " gives everyone their round robin share, so " + name()
                + " dropped those floors.");
    }

    private boolean dropsFloors(Outcome outcome) {
        return keepsRrs && Axioms.RRS.check(outcome).fails();
    }

    private IntFunction<BigFraction> scale(Instance instance) {
        return i -> scale.apply(instance, i);
    }

    /** The floors that hold beside an outcome that meets them if any feasible one does. */
    private IntFunction<BigFraction> floor(Outcome outcome) {
        return keepsRrs && !dropsFloors(outcome) ? outcome.instance().shares()::rrs : i -> BigFraction.ZERO;
    }

    @Override
    String freeGuarantees(Instance instance) {
        return !keepsRrs ? "po" : instance.isWeighted() ? "rrs,pps,po" : "prop1:1/2,rrs,pps,po";
    }

    @Override
    Ties ties(TieSearch search, Outcome chosen) {
        return search.sameLeximinVector(scale(chosen.instance()), floor(chosen));
    }
}
