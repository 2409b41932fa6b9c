package fairdecide.axioms;

import fairdecide.model.Outcome;
import fairdecide.model.Shares;
import fairdecide.search.Budget;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** An axiom under which each player is owed one of her {@link Shares}. */
class ShareAxiom extends NamedAxiom {
    private final BiFunction<Shares, Integer, BigFraction> share;

    ShareAxiom(String name, String title, BiFunction<Shares, Integer, BigFraction> share, String meaning) {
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
        Shares shares = outcome.instance().shares();
        return Verdict.ofEach(
                this,
                outcome.instance().playerCount(),
                i -> new Standing(gets(outcome, i), share.apply(shares, i), share.apply(shares, i)));
    }
}
