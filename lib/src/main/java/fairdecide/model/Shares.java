package fairdecide.model;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What each player is owed (Conitzer, Freeman and Shah, Section 2.1), for n players, m issues and p = floor(m/n). A
 * player's <em>top</em> on an issue is the most that she can get from it. Always prop &ge; rrs &ge; pps.
 */
public final class Shares {
    private final Instance instance;
    private final BigFraction[] prop;
    private final BigFraction[] rrs;
    private final BigFraction[] pps;

    Shares(Instance instance) {
        this.instance = instance;
        int n = instance.playerCount();
        int m = instance.issueCount();
        Tops tops = instance.tops();
        prop = new BigFraction[n];
        rrs = new BigFraction[n];
        pps = new BigFraction[n];
        for (int i = 0; i < n; i++) {
            BigFraction unit = instance.matrix().unit(i);
            prop[i] = unit.multiply(tops.total(i)).divide(n);
            rrs[i] = unit.multiply(tops.sum(i, n - 1, n));
            pps[i] = unit.multiply(tops.sum(i, m - m / n, 1));
        }
    }

    /** The proportional share: the sum of her tops, over n. */
    public BigFraction prop(int player) {
        return prop[player];
    }

    /** The round robin share: with her tops in descending order, the sum of those at positions n, 2n, ..., pn. */
    public BigFraction rrs(int player) {
        return rrs[player];
    }

    /** The pessimistic proportional share: the sum of her p smallest tops. */
    public BigFraction pps(int player) {
        return pps[player];
    }

    @Override
    public String toString() {
        return Listing.of(
                prop.length,
                i -> instance.players().get(i) + " (prop " + Fractions.text(prop[i]) + ", rrs " + Fractions.text(rrs[i])
                        + ", pps " + Fractions.text(pps[i]) + ")");
    }
}
