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
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.problem.Scoring;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Maximises the smallest ratio of utility to a scale, then the second smallest, and so on. Players who value nothing
 * are left out. NP-hard.
 */
final class Leximin extends BuiltIn {

    private final BiFunction<Instance, Integer, BigFraction> scale;
    private final boolean keepsRrs;

    private Leximin(String name, BiFunction<Instance, Integer, BigFraction> scale, boolean keepsRrs) {
        super(name, Trait.SLOW_ON_ELECTIONS);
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
                true);
    }

    static Leximin byProportionalShare() {
        return new Leximin("leximin-prop", (instance, i) -> instance.shares().prop(i), false);
    }

    static Leximin unscaled() {
        return new Leximin("leximin-raw", Instance::weight, false);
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
