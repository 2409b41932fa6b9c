package fairdecide.axioms;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** An axiom under which each player is owed an amount that depends on the instance alone. */
class ShareAxiom extends NamedAxiom {
    private final BiFunction<Instance, Integer, BigFraction> share;

    ShareAxiom(String name, String title, BiFunction<Instance, Integer, BigFraction> share, String meaning) {
        super(name, title, meaning);
        this.share = share;
    }

    /** What counts towards her share. */
    BigFraction gets(Outcome outcome, int player) {
        return outcome.utility(player);
    }

    @Override
    public final boolean hasRatio() {
        return true;
    }

    @Override
    public final Verdict check(Outcome outcome, Budget budget) {
        return Verdict.ofEach(this, outcome.instance().playerCount(), i -> {
            BigFraction owed = share.apply(outcome.instance(), i);
            return new Standing(gets(outcome, i), owed, owed);
        });
    }
}
