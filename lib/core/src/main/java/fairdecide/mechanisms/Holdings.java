package fairdecide.mechanisms;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.UtilityMatrix;
import fairdecide.search.Welfare;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Who holds each good of a {@link WeightedMarket}, and which of an owner's goods each rival is nearest to winning: the
 * first with the least ratio of the owner's value to hers. No weight changes that, so it is kept until a good moves.
 *
 * <p>A <em>bid</em> is a player's option on a good. Among goods, an option and its entry have the same number.
 */
final class Holdings {
    static final int NONE = -1;
    /** Far more than the error of a few logarithms. Nearer candidates are compared exactly. */
    static final double MARGIN = 1e-9;

    private final UtilityMatrix matrix;
    private final double[] logValue;
    private final double[] highestLogValue;
    private final int[] goodOf;
    /** Per good, the bid by which it is held, and that bid's {@link #logValue}. */
    private final int[] held;

    private final double[] logHeld;
    /** Per owner, her goods in input order. */
    private final int[][] goods;
    /** Per owner, from when they are first asked for. */
    private final @Nullable RivalBids[] nearest;
    /** Per rival, her place in the bids that were last added to. Left over from others if she is not at that place. */
    private final int[] placeOf;

    /** Gives each good that anyone values to the first who values it most. */
    Holdings(Instance instance) {
        matrix = instance.matrix();
        int players = instance.playerCount();
        double[] logUnit = new double[players];
        Arrays.setAll(logUnit, i -> Fractions.log(matrix.unit(i)));
        logValue = new double[matrix.entryCount()];
        Arrays.setAll(logValue, e -> logUnit[matrix.player(e)] + Fractions.log(matrix.units(e)));
        highestLogValue = new double[players];
        Arrays.setAll(
                highestLogValue, i -> logUnit[i] + Fractions.log(instance.tops().units(i, 0)));
        goodOf = new int[matrix.entryCount()];
        goods = new int[players][];
        nearest = new RivalBids[players];
        placeOf = new int[players];
        held = new int[instance.issueCount()];
        Arrays.fill(held, NONE);
        logHeld = new double[held.length];
        int[] counts = new int[players];
        Welfare welfare = new Welfare(instance);
        for (int g = 0; g < held.length; g++) {
            Arrays.fill(goodOf, matrix.firstOption(g), matrix.firstOption(g + 1), g);
            int highest = matrix.option(g, welfare.best(g).findFirst().orElseThrow());
            if (highest >= 0) {
                hold(highest);
                counts[owner(g)]++;
            }
        }
        Arrays.setAll(goods, i -> new int[counts[i]]);
        for (int g = held.length - 1; g >= 0; g--) {
            if (held[g] != NONE) {
                goods[owner(g)][--counts[owner(g)]] = g;
            }
        }
    }

    int count(int player) {
        return goods[player].length;
    }

    /** {@link #NONE} if nobody values the good. */
    int owner(int good) {
        return held[good] == NONE ? NONE : matrix.player(held[good]);
    }

    int good(int bid) {
        return goodOf[bid];
    }

    /** The owner's bid on the same good. */
    int winning(int bid) {
        return held[goodOf[bid]];
    }

    /** The nearest bid of each rival who values any of an owner's goods. */
    RivalBids nearestBids(int owner) {
        RivalBids bids = nearest[owner];
        if (bids == null) {
            bids = new RivalBids();
            for (int good : goods[owner]) {
                addBidsOn(good, bids);
            }
            nearest[owner] = bids;
        }
        return bids;
    }

    /** Moves a good to a bidder. */
    void award(int bid) {
        int good = goodOf[bid];
        int giver = owner(good);
        goods[giver] = without(goods[giver], good);
        RivalBids onGiver = nearest[giver];
        if (onGiver != null) {
            replaceBidsOn(good, onGiver);
        }
        hold(bid);
        goods[owner(good)] = with(goods[owner(good)], good);
        RivalBids onTaker = nearest[matrix.player(bid)];
        if (onTaker != null) {
            for (int place = 0; place < onTaker.size; place++) {
                placeOf[onTaker.rival[place]] = place;
            }
            addBidsOn(good, onTaker);
        }
    }

    private void hold(int bid) {
        int good = goodOf[bid];
        held[good] = bid;
        logHeld[good] = logValue[bid];
    }

    private static int[] with(int[] sorted, int good) {
        int at = -1 - Arrays.binarySearch(sorted, good);
        int[] longer = Arrays.copyOf(sorted, sorted.length + 1);
        System.arraycopy(sorted, at, longer, at + 1, sorted.length - at);
        longer[at] = good;
        return longer;
    }

    private static int[] without(int[] sorted, int good) {
        int at = Arrays.binarySearch(sorted, good);
        int[] shorter = Arrays.copyOf(sorted, sorted.length - 1);
        System.arraycopy(sorted, at + 1, shorter, at, shorter.length - at);
        return shorter;
    }

    private void addBidsOn(int good, RivalBids bids) {
        for (int bid = matrix.firstOption(good); bid < matrix.firstOption(good + 1); bid++) {
            int rival = matrix.player(bid);
            if (bid != held[good]) {
                if (placeOf[rival] >= bids.size || bids.rival[placeOf[rival]] != rival) {
                    placeOf[rival] = bids.add(rival);
                }
                keepIfNearer(good, bid, bids, placeOf[rival]);
            }
        }
    }

    /** Rivals who were nearest to a good that is leaving turn to the goods that its owner keeps. */
    private void replaceBidsOn(int good, RivalBids bids) {
        for (int place = bids.size - 1; place >= 0; place--) {
            if (bids.bid[place] >= matrix.firstOption(good) && bids.bid[place] < matrix.firstOption(good + 1)) {
                findNext(goods[owner(good)], bids, place);
                if (bids.bid[place] == NONE) {
                    bids.remove(place);
                }
            }
        }
    }

    private void findNext(int[] kept, RivalBids bids, int place) {
        int rival = bids.rival[place];
        int lost = bids.bid[place];
        double lostLogRatio = bids.logRatio[place];
        bids.bid[place] = NONE;
        for (int good : kept) {
            // Most goods are out of reach even at her highest value, which spares looking her bid up.
            if (bids.bid[place] != NONE && logHeld[good] - highestLogValue[rival] > bids.logRatio[place] + MARGIN) {
                continue;
            }
            int bid = matrix.option(good, rival);
            // None is nearer than the lost one, so the first that is as near ends the search.
            if (bid >= 0
                    && keepIfNearer(good, bid, bids, place)
                    && compare(bid, lost, bids.logRatio[place] - lostLogRatio) == 0) {
                return;
            }
        }
    }

    private boolean keepIfNearer(int good, int bid, RivalBids bids, int place) {
        double logRatio = logHeld[good] - logValue[bid];
        int known = bids.bid[place];
        int order = known == NONE ? -1 : compare(bid, known, logRatio - bids.logRatio[place]);
        if (order > 0 || (order == 0 && bid > known)) {
            return false;
        }
        bids.bid[place] = bid;
        bids.logRatio[place] = logRatio;
        return true;
    }

    /** Orders two bids of one rival on goods of one owner, the nearer first. */
    private int compare(int bid, int other, double logDifference) {
        if (Math.abs(logDifference) > MARGIN) {
            return logDifference < 0 ? -1 : 1;
        }
        if (matrix.compare(bid, other) == 0) {
            return matrix.compare(winning(bid), winning(other));
        }
        BigInteger crossed = matrix.units(winning(bid)).multiply(matrix.units(other));
        return crossed.compareTo(matrix.units(winning(other)).multiply(matrix.units(bid)));
    }
}
