package fairdecide.axioms;

import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Whether an outcome satisfies an axiom, by what ratio, and with a witness if it does not. */
public final class Verdict {
    public enum Status {
        HOLDS,
        FAILS,
        /** Time ran out. */
        UNKNOWN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Axiom axiom;
    private final Status status;
    private final @Nullable Ratio ratio;
    private final @Nullable Witness witness;
    private final List<Standing> standings;

    private Verdict(
            Axiom axiom, Status status, @Nullable Ratio ratio, @Nullable Witness witness, List<Standing> standings) {
        this.axiom = axiom;
        this.status = status;
        this.ratio = ratio;
        this.witness = witness;
        this.standings = standings;
    }

    /** A verdict without a ratio: it holds unless there is a witness. */
    public static Verdict of(Axiom axiom, @Nullable Witness witness) {
        return new Verdict(axiom, witness == null ? Status.HOLDS : Status.FAILS, null, witness, List.of());
    }

    public static Verdict unknown(Axiom axiom) {
        return new Verdict(axiom, Status.UNKNOWN, null, null, List.of());
    }

    /** A verdict from what each player gets and is owed. The witness is the player with the smallest ratio. */
    public static Verdict ofStandings(Axiom axiom, List<Standing> standings) {
        Ratio atLeast = Ratio.INFINITE;
        Ratio atMost = Ratio.INFINITE;
        int worst = 0;
        for (int i = 0; i < standings.size(); i++) {
            Standing standing = standings.get(i);
            Ratio low = standing.ratio();
            Ratio high = standing.isExact() ? low : Ratio.of(standing.gets(), standing.owedAtLeast());
            atLeast = low.isAtLeast(atLeast) ? atLeast : low;
            if (!high.isAtLeast(atMost)) {
                atMost = high;
                worst = i;
            }
        }
        Ratio exact = atLeast.equals(atMost) ? atLeast : null;
        if (atMost.isAtLeast(Ratio.ONE)) {
            Status status = atLeast.isAtLeast(Ratio.ONE) ? Status.HOLDS : Status.UNKNOWN;
            return new Verdict(axiom, status, exact, null, List.copyOf(standings));
        }
        Standing standing = standings.get(worst);
        Witness witness = new Witness.Shortfall(worst, standing.owedAtLeast().subtract(standing.gets()));
        return new Verdict(axiom, Status.FAILS, exact, witness, List.copyOf(standings));
    }

    /** For an axiom whose ratio is the whole outcome's, and no player's. The witness counts only if it fails. */
    static Verdict ofRatio(Axiom axiom, Ratio ratio, Witness witness) {
        boolean holds = ratio.isAtLeast(Ratio.ONE);
        return new Verdict(axiom, holds ? Status.HOLDS : Status.FAILS, ratio, holds ? null : witness, List.of());
    }

    static Verdict ofEach(Axiom axiom, int players, IntFunction<Standing> standing) {
        return ofStandings(axiom, IntStream.range(0, players).mapToObj(standing).toList());
    }

    /** An axiom of the user's own may hand on the verdict of another. */
    Verdict on(Axiom asked) {
        return new Verdict(asked, status, ratio, witness, standings);
    }

    public Axiom axiom() {
        return axiom;
    }

    public Status status() {
        return status;
    }

    public boolean holds() {
        return status == Status.HOLDS;
    }

    public boolean fails() {
        return status == Status.FAILS;
    }

    /** The smallest ratio of any player (for PF1, that of the outcome), if the axiom has ratios and this one is known exactly. */
    public Optional<Ratio> ratio() {
        return Optional.ofNullable(ratio);
    }

    public Optional<Witness> witness() {
        return Optional.ofNullable(witness);
    }

    /** One for each player, if the axiom has a ratio for each. */
    public List<Standing> standings() {
        return standings;
    }

    /** The standings in another outcome of the instance, without computing a share again. Not promised to users. */
    public List<Standing> standingsIn(Outcome other, Budget budget) {
        if (!Axioms.isFloor(axiom)) {
            return axiom.check(other, budget).standings();
        }
        return IntStream.range(0, standings.size())
                .mapToObj(i -> standings.get(i).getting(other.utility(i)))
                .toList();
    }

    /** Whether nobody is owed anything, so that every outcome passes. */
    public boolean isVacuous() {
        return ratio != null && ratio.isInfinite();
    }

    @Override
    public String toString() {
        return axiom.title() + " " + status + (ratio == null ? "" : " (ratio " + ratio + ")");
    }
}
