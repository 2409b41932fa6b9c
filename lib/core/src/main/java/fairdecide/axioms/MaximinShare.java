package fairdecide.axioms;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import fairdecide.search.Maximin;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each player gets the largest smallest bundle over all splits of her tops into n bundles. NP-hard to compute. */
final class MaximinShare extends NamedAxiom {
    MaximinShare() {
        super("mms", "MMS", "Each gets as much as from cutting the issues into lots and picking last.");
    }

    @Override
    public boolean appliesTo(Instance instance) {
        return !instance.isWeighted();
    }

    @Override
    public boolean hasRatio() {
        return true;
    }

    @Override
    public Verdict check(Outcome outcome, Budget budget) {
        Instance instance = outcome.instance();
        if (!appliesTo(instance)) {
            throw new InputException(
                    "MMS cuts the issues into equal lots, so it does not apply to players with unequal weights.");
        }
        Maximin[] shares = Maximin.shares(instance, order(outcome), budget);
        return Verdict.ofEach(this, shares.length, i -> standing(outcome, i, shares[i]));
    }

    /** The worst off decide the verdict, so they come first should time run out. */
    private static int[] order(Outcome outcome) {
        Instance instance = outcome.instance();
        if (instance.issueCount() < instance.playerCount()) {
            // Every share is 0, and takes no time.
            return IntStream.range(0, instance.playerCount()).toArray();
        }
        List<Ratio> propRatios = IntStream.range(0, instance.playerCount())
                .mapToObj(i -> Ratio.of(outcome.utility(i), instance.shares().prop(i)))
                .toList();
        return IntStream.range(0, instance.playerCount())
                .boxed()
                .sorted(Comparator.comparing(propRatios::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static Standing standing(Outcome outcome, int player, Maximin share) {
        BigFraction unit = outcome.instance().matrix().unit(player);
        BigFraction lower = unit.multiply(share.lower());
        BigFraction rrs = outcome.instance().shares().rrs(player);
        return new Standing(
                outcome.utility(player), lower.compareTo(rrs) > 0 ? lower : rrs, unit.multiply(share.upper()));
    }
}
