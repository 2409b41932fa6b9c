package fairdecide.axioms;

import fairdecide.model.InputException;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** An outcome with a verdict on each axiom that applies to it. */
public class Audit {
    /** Maximin shares are a side note to most audits, and must not hold them up. */
    private static final double MMS_SECONDS = 0.1;

    private final Outcome outcome;
    private final List<Verdict> verdicts;

    /** For views that add to an audit. */
    protected Audit(Audit audit) {
        outcome = audit.outcome;
        verdicts = audit.verdicts;
    }

    private Audit(Outcome outcome, List<Axiom> axioms, Budget budget, List<Verdict> known) {
        this.outcome = outcome;
        verdicts = axioms.stream()
                .filter(axiom -> axiom.appliesTo(outcome.instance()))
                .map(axiom -> among(known, axiom).orElseGet(() -> check(axiom, outcome, budget)))
                .toList();
    }

    /** Checks every axiom. Pareto optimality gets the whole budget, and maximin shares a tenth of a second. */
    public static Audit of(Outcome outcome, Budget budget) {
        return of(outcome, budget, List.of());
    }

    /** The same, but spares the search if Pareto optimality is proved already. Not promised to users. */
    public static Audit of(Outcome outcome, Budget budget, boolean provedParetoOptimal) {
        return of(outcome, budget, provedParetoOptimal ? List.of(Verdict.of(Axioms.PO, null)) : List.of());
    }

    /** The same, but takes over verdicts that are known already. */
    public static Audit of(Outcome outcome, Budget budget, List<Verdict> known) {
        return new Audit(outcome, Axioms.all(), budget, known);
    }

    /** A copy with verdicts on further axioms, such as your own. */
    public final Audit with(Axiom... further) {
        List<Axiom> axioms = Axioms.joined(verdicts.stream().map(Verdict::axiom).toList(), List.of(further));
        return new Audit(outcome, axioms, Budget.standard(), verdicts);
    }

    private static Optional<Verdict> among(List<Verdict> verdicts, Axiom axiom) {
        return verdicts.stream()
                .filter(verdict -> verdict.axiom().equals(axiom))
                .findFirst();
    }

    private static Verdict check(Axiom axiom, Outcome outcome, Budget budget) {
        return axiom.check(outcome, axiom.equals(Axioms.MMS) ? budget.atMost(MMS_SECONDS) : budget)
                .on(axiom);
    }

    public final Outcome outcome() {
        return outcome;
    }

    public final List<Verdict> verdicts() {
        return verdicts;
    }

    /** An axiom that the audit does not list is checked now. */
    public final Verdict verdict(Axiom axiom) {
        if (!axiom.appliesTo(outcome.instance())) {
            throw new InputException(axiom.title() + " does not apply to this instance.");
        }
        return among(verdicts, axiom).orElseGet(() -> check(axiom, outcome, Budget.standard()));
    }

    public final boolean holds(Axiom axiom) {
        return verdict(axiom).holds();
    }

    /** The smallest ratio of any player. */
    public final Ratio ratio(Axiom axiom) {
        return verdict(axiom)
                .ratio()
                .orElseThrow(() -> new InputException(
                        axiom.title() + (axiom.hasRatio() ? " was not decided in time." : " has no ratio.")));
    }

    @Override
    public final String toString() {
        return verdicts.stream().map(Verdict::toString).collect(Collectors.joining(", "));
    }
}
