package fairdecide.model;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What each player is owed (Conitzer, Freeman and Shah, Section 2.1), for n players, m issues and p = floor(m/n). A
 * player's <em>top</em> on an issue is the most that she can get from it. Always prop &ge; rrs &ge; pps. With weights, her part of all weight takes the place of 1/n.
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
            if (instance.isWeighted()) {
                setWeighted(i, unit);
                continue;
            }
            prop[i] = best(i).divide(n);
            rrs[i] = unit.multiply(tops.sum(i, n - 1, n));
            pps[i] = unit.multiply(tops.sum(i, m - m / n, 1));
        }
    }

    /** With the part b in place of 1/n, her j-th turn comes at position ceil(j / b) at the latest, and she has floor(m b) turns. */
    private void setWeighted(int player, BigFraction unit) {
        Tops tops = instance.tops();
        BigFraction part = instance.weights().part(player);
        int turns = Fractions.floor(part.multiply(instance.issueCount())).intValueExact();
        BigInteger picked = BigInteger.ZERO;
        for (int j = 1; j <= Math.min(turns, tops.count(player)); j++) {
            picked = picked.add(tops.units(
                    player, Fractions.ceiling(BigFraction.of(j).divide(part)).intValueExact() - 1));
        }
        prop[player] = unit.multiply(tops.total(player)).multiply(part);
        rrs[player] = unit.multiply(picked);
        pps[player] = unit.multiply(tops.sum(player, instance.issueCount() - turns, 1));
    }

    /** What deciding everything alone would bring: the sum of her tops. */
    public BigFraction best(int player) {
        return instance.matrix().worth(player, instance.tops().total(player));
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
