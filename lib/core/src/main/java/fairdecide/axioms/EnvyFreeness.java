package fairdecide.axioms;

import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Tops;
import fairdecide.model.rules.Weights;
import fairdecide.search.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** No player values another's goods above her own; for EF1, once the best of them is removed. With weights, a bundle's value is divided by its holder's weight. Linear time. */
final class EnvyFreeness extends NamedAxiom {
    private final boolean upToOne;

    private EnvyFreeness(boolean upToOne, String name, String title, String meaning) {
        super(name, title, meaning);
        this.upToOne = upToOne;
    }

    static Axiom exactly() {
        return new EnvyFreeness(false, "ef", "EF", "Nobody would rather have someone else's goods.");
    }

    static Axiom upToOneGood() {
        return new EnvyFreeness(true, "ef1", "EF1", "Any envy ends if one good is taken from the envied player.");
    }

    @Override
    public boolean appliesTo(Instance instance) {
        return instance.isGoods();
    }

    @Override
    public Verdict check(Outcome outcome, Budget budget) {
        Instance instance = outcome.instance();
        if (!appliesTo(instance)) {
            throw new InputException(title() + " applies to private goods only, and this is a public decision.");
        }
        Tops tops = instance.tops();
        Weights weights = instance.weights();
        BigInteger[] worth = new BigInteger[instance.playerCount()];
        int[] valuedBy = new int[worth.length];
        Arrays.fill(valuedBy, -1);
        for (int i = 0; i < worth.length; i++) {
            int envied = -1;
            for (int rank = 0; rank < tops.count(i); rank++) {
                int owner = outcome.choice(tops.issue(i, rank));
                // Her values descend, so the first good met in a bundle is its best.
                boolean first = valuedBy[owner] != i;
                valuedBy[owner] = i;
                worth[owner] = !first
                        ? worth[owner].add(tops.units(i, rank))
                        : upToOne ? BigInteger.ZERO : tops.units(i, rank);
                envied = envied < 0 || exceeds(weights, worth[owner], owner, worth[envied], envied) ? owner : envied;
            }
            if (envied >= 0 && exceeds(weights, worth[envied], envied, outcome.units(i), i)) {
                BigFraction amount = BigFraction.of(worth[envied].multiply(weights.whole(i)), weights.whole(envied))
                        .subtract(outcome.units(i));
                return Verdict.of(
                        this,
                        new Witness.Envy(i, envied, instance.matrix().unit(i).multiply(amount)));
            }
        }
        return Verdict.of(this, null);
    }

    private static boolean exceeds(Weights weights, BigInteger worth, int holder, BigInteger otherWorth, int other) {
        return weights.areEqual()
                ? worth.compareTo(otherWorth) > 0
                : worth.multiply(weights.whole(other)).compareTo(otherWorth.multiply(weights.whole(holder))) > 0;
    }
}
