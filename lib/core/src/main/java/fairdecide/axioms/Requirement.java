package fairdecide.axioms;

import fairdecide.model.Fractions;
import fairdecide.model.InputException;
import fairdecide.model.Ratio;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** An axiom that must hold, at a ratio if it has one: {@code rrs:2/3} asks for two thirds of each round robin share. */
public record Requirement(Axiom axiom, BigFraction ratio) {
    public Requirement {
        if (ratio.signum() < 0) {
            throw new InputException("The ratio for " + axiom.name() + " is negative. Use 0 or more.");
        }
        if (!axiom.hasRatio() && ratio.compareTo(BigFraction.ONE) != 0) {
            throw new InputException(axiom.name() + " takes no ratio: it holds or it fails. Leave the ratio out.");
        }
    }

    public Requirement(Axiom axiom) {
        this(axiom, BigFraction.ONE);
    }

    /** Reads a list such as {@code rrs:2/3,prop1,po}. */
    public static List<Requirement> parse(String list) {
        return List.of(list.split(",", -1)).stream()
                .map(item -> {
                    String[] parts = item.split(":", 2);
                    Axiom axiom = Axioms.named(parts[0]);
                    return new Requirement(axiom, parts.length == 1 ? BigFraction.ONE : Fractions.parse(parts[1]));
                })
                .toList();
    }

    /** Whether this asks only for an amount of utility for each player. Not promised to users. */
    public boolean isFloor() {
        return Axioms.isFloor(axiom);
    }

    /** Whether a verdict on this axiom meets the requirement. */
    public Verdict.Status judge(Verdict verdict) {
        // An axiom of the user's own may hand on the verdict of another, so only built-in ones can be held to this.
        if (!verdict.axiom().equals(axiom) && Axioms.all().contains(axiom)) {
            throw new InputException(
                    "A verdict on " + verdict.axiom().title() + " says nothing about " + axiom.title() + ".");
        }
        Ratio required = Ratio.of(ratio, BigFraction.ONE);
        if (axiom.hasRatio() && verdict.standings().isEmpty() && verdict.ratio().isPresent()) {
            return verdict.ratio().get().isAtLeast(required) ? Verdict.Status.HOLDS : Verdict.Status.FAILS;
        }
        if (!axiom.hasRatio() || verdict.standings().isEmpty()) {
            // Without standings, a verdict speaks of the ratio 1 alone.
            int order = ratio.compareTo(BigFraction.ONE);
            return (verdict.holds() ? order <= 0 : order >= 0) ? verdict.status() : Verdict.Status.UNKNOWN;
        }
        if (verdict.standings().stream().allMatch(standing -> standing.ratio().isAtLeast(required))) {
            return Verdict.Status.HOLDS;
        }
        boolean possible = verdict.standings().stream()
                .allMatch(standing ->
                        Ratio.of(standing.gets(), standing.owedAtLeast()).isAtLeast(required));
        return possible ? Verdict.Status.UNKNOWN : Verdict.Status.FAILS;
    }

    @Override
    public String toString() {
        return axiom.name() + (ratio.compareTo(BigFraction.ONE) == 0 ? "" : ":" + Fractions.text(ratio));
    }
}
