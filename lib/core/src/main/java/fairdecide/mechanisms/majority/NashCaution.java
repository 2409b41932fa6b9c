package fairdecide.mechanisms.majority;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axioms;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.mechanisms.Result;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Ratio;
import fairdecide.model.Tops;
import fairdecide.search.welfare.HarmonicSearch;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Maximum Nash welfare serves one more player at any cost. This tells when that has gone wrong. */
public final class NashCaution {
    private static final int LOPSIDED = 3;
    private static final int HANDFUL = 5;

    /** Each costs a pass over the instance, and the most lopsided come first. */
    private static final int MOST_TRIED = 5;

    private NashCaution() {}

    /** A warning, if the mechanism serves players at any cost and its result calls for one. */
    public static Optional<String> of(Result result, Audit audit) {
        return of(result, audit, () -> new Majority(audit.outcome()));
    }

    /** The same for a caller who sets the audited outcome beside majority rule anyway. */
    public static Optional<String> of(Result result, Audit audit, Supplier<Majority> majority) {
        Instance instance = result.instance();
        // Pins and bans are the user's doing and not the rule's.
        if (!Mechanisms.has(result.mechanism(), Trait.SERVES_AT_ANY_COST)
                || instance.isGoods()
                || result.hasPinsOrBans()
                || (instance.isConstrained() && instance.playerCount() <= HANDFUL)) {
            return Optional.empty();
        }
        Optional<Departure> overturn = instance.playerCount() <= HANDFUL || instance.isConstrained()
                ? Optional.empty()
                : overturn(result.outcome().equals(audit.outcome()) ? majority.get() : new Majority(result.outcome()));
        boolean failsPf1 = audit.verdict(Axioms.PF1).fails();
        if (overturn.isEmpty() && !failsPf1) {
            return Optional.empty();
        }
        List<Integer> few =
                overturn.map(departure -> favoured(departure.stakes())).orElse(List.of());
        String finding = overturn.map(departure ->
                        "overturns a lead of " + Fractions.decimalText(rounded(departure.majorityTotal)) + " to "
                                + Fractions.decimalText(rounded(departure.chosenTotal)) + " on "
                                + Names.quoted(instance.issues().get(departure.issue)) + " for the sake of "
                                + few.size() + (few.size() == 1 ? " person" : " people") + (failsPf1 ? ", and " : ""))
                .orElse("");
        return Optional.of("The rule that was used (" + result.mechanism().name() + ") " + finding
                + (failsPf1 ? "fails PF1, the test of fairness to groups" : "")
                + ". It gives great weight to people who would get little or nothing. The organiser can try -m harmonic, which gives them less, or leave out those who cast few votes with --min-votes "
                + minVotes(instance, few) + ".");
    }

    private static BigFraction rounded(BigFraction total) {
        return Fractions.of(Ratio.of(total, BigFraction.ONE).roundedDown(2));
    }

    /** A lopsided vote that is overturned for a handful, where harmonic welfare would rather not. */
    private static Optional<Departure> overturn(Majority majority) {
        return majority.departures.stream()
                .takeWhile(departure -> departure.odds().isAtLeast(Ratio.of(LOPSIDED, 1)))
                .filter(departure -> isForHandful(departure.stakes()))
                .limit(MOST_TRIED)
                .filter(departure -> HarmonicSearch.compare(
                                majority.outcome.with(departure.issue, departure.overturned), majority.outcome)
                        > 0)
                .findFirst();
    }

    private static boolean isForHandful(Departure.Stakes stakes) {
        return stakes.losers() >= HANDFUL && favoured(stakes).size() <= Math.max(HANDFUL, stakes.losers() / 10);
    }

    private static List<Integer> favoured(Departure.Stakes stakes) {
        return stakes.rescued().isEmpty()
                ? stakes.gainers().stream().map(Departure.Gainer::player).toList()
                : stakes.rescued();
    }

    /** The least that leaves out the few, unless it would leave out half of all players too. */
    private static String minVotes(Instance instance, List<Integer> few) {
        Tops tops = instance.tops();
        int least = 1 + few.stream().mapToInt(tops::count).max().orElse(1);
        long kept = IntStream.range(0, instance.playerCount())
                .filter(i -> tops.count(i) >= least)
                .count();
        return 2 * kept > instance.playerCount() ? String.valueOf(least) : "N";
    }
}
