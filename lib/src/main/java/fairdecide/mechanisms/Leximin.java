package fairdecide.mechanisms;

import fairdecide.axioms.Requirement;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Shares;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.LeximinSearch;
import fairdecide.search.TieSearch;
import fairdecide.search.Ties;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Maximises the smallest ratio of utility to a scale, then the second smallest, and so on. Players who value nothing
 * are left out. NP-hard.
 */
final class Leximin extends BuiltIn {
    private final BiFunction<Shares, Integer, BigFraction> scale;
    private final boolean keepsRrs;

    private Leximin(String name, BiFunction<Shares, Integer, BigFraction> scale, boolean keepsRrs) {
        super(name);
        this.scale = scale;
        this.keepsRrs = keepsRrs;
    }

    /**
     * The paper's rule (Theorem 2), scaled by round robin shares. The paper leaves a share of 0 open: such a player is
     * scaled by her proportional share, and everyone's round robin share is then kept as a floor.
     */
    static Leximin byRoundRobinShare() {
        return new Leximin("leximin", (shares, i) -> shares.rrs(i).signum() > 0 ? shares.rrs(i) : shares.prop(i), true);
    }

    static Leximin byProportionalShare() {
        return new Leximin("leximin-prop", Shares::prop, false);
    }

    static Leximin unscaled() {
        return new Leximin("leximin-raw", (shares, i) -> BigFraction.ONE, false);
    }

    @Override
    Result run(Instance instance, Budget budget) {
        Deadline clock = budget.start();
        Outcome start = Mechanisms.roundRobin().choose(instance);
        return Result.of(
                this, LeximinSearch.maximise(start, scale(instance), floor(instance), clock.remaining()), clock);
    }

    private IntFunction<BigFraction> scale(Instance instance) {
        return i -> scale.apply(instance.shares(), i);
    }

    private IntFunction<BigFraction> floor(Instance instance) {
        return i -> keepsRrs ? instance.shares().rrs(i) : BigFraction.ZERO;
    }

    @Override
    public List<Requirement> guarantees(Instance instance) {
        return Requirement.parse(keepsRrs ? "prop1:1/2,rrs,pps,po" : "po");
    }

    @Override
    public Ties ties(Outcome chosen, int limit, Budget budget) {
        return new TieSearch(chosen, limit, budget)
                .sameLeximinVector(scale(chosen.instance()), floor(chosen.instance()));
    }
}
