package fairdecide.axioms;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;

/**
 * A property that an outcome may have. The built-in ones are listed in {@link Axioms}. One of your own returns
 * {@link Verdict#of}, or, if it {@link #hasRatio}, {@link Verdict#ofStandings}.
 */
public interface Axiom {
    /** The name in commands and JSON, such as {@code prop1}. */
    String name();

    /** The name in prose, such as {@code Prop1}. */
    String title();

    /** What the axiom demands, in a line of plain words. */
    String meaning();

    default boolean appliesTo(Instance instance) {
        return true;
    }

    /** Whether verdicts say by what ratio the axiom holds or fails. */
    default boolean hasRatio() {
        return false;
    }

    Verdict check(Outcome outcome, Budget budget);

    default Verdict check(Outcome outcome) {
        return check(outcome, Budget.standard());
    }
}
