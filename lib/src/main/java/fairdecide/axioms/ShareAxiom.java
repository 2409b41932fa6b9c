package fairdecide.axioms;

import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import java.util.stream.IntStream;

/** An axiom under which each player is owed an amount that is quick to compute. */
abstract class ShareAxiom extends NamedAxiom {
    ShareAxiom(String name, String title, String meaning) {
        super(name, title, meaning);
    }

    abstract Standing standing(Outcome outcome, int player);

    @Override
    public final boolean hasRatio() {
        return true;
    }

    @Override
    public final Verdict check(Outcome outcome, Budget budget) {
        return Verdict.ofStandings(
                this,
                IntStream.range(0, outcome.instance().playerCount())
                        .mapToObj(i -> standing(outcome, i))
                        .toList());
    }
}
