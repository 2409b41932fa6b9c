package fairdecide.mechanisms;

import static fairdecide.mechanisms.Holdings.MARGIN;
import static fairdecide.mechanisms.Holdings.NONE;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.UtilityMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The state of Algorithm 1 of the paper: positive weights, and an allocation in which each good sits with a maximiser
 * of weight times value. Such an allocation is Pareto optimal. Goods that nobody values are set aside.
 *
 * <p>Weights are exact. Doubles only pass over candidates that are clearly not the minimum.
 */
final class WeightedMarket {
    final List<String> trace = new ArrayList<>();
    private final Instance instance;
    private final UtilityMatrix matrix;
    private final boolean tracing;
    private final Holdings holdings;
    private final BigFraction[] weight;
    private final double[] logWeight;
    private final boolean[] lowered;
    /** What the weights in DEC are still to be divided by. That waits for the round's end, as it reorders no bids. */
    private BigFraction divisor = BigFraction.ONE;

    /** Per player outside DEC, her bid that is nearest to winning a good from a player in DEC. */
    private final int[] nearest;

    /** The logarithm of its {@link #ratio}, and the ratio itself once a near tie has called for it. */
    private final double[] distance;

    private final @Nullable Ratio[] exactDistance;

    WeightedMarket(Instance instance, boolean tracing) {
        this.instance = instance;
        this.tracing = tracing;
        matrix = instance.matrix();
        holdings = new Holdings(instance);
        int players = instance.playerCount();
        weight = new BigFraction[players];
        Arrays.fill(weight, BigFraction.of(1, players));
        logWeight = new double[players];
        Arrays.fill(logWeight, Fractions.log(weight[0]));
        lowered = new boolean[players];
        nearest = new int[players];
        distance = new double[players];
        exactDistance = new Ratio[players];
    }

    /** How many goods a player holds, all of which she values. */
    int count(int player) {
        return holdings.count(player);
    }

    List<BigFraction> weights() {
        return List.of(weight);
    }

    /** The allocation, with the goods that nobody values given to the first player. */
    Outcome outcome() {
        return Outcome.choosing(instance, g -> Math.max(0, holdings.owner(g)));
    }

    /**
     * One round of the outer loop. Lowers the weights of the set DEC, which starts as the donors and grows by each
     * player who ties for one of its goods, until a needy player joins. Then passes goods along the chain of ties.
     *
     * @return false if no player outside DEC values any of its goods
     */
    boolean transfer(IntPredicate isDonor, IntPredicate isNeedy) {
        Arrays.fill(nearest, NONE);
        for (int i = 0; i < lowered.length; i++) {
            lowered[i] = isDonor.test(i);
        }
        for (int i = 0; i < lowered.length; i++) {
            if (lowered[i]) {
                offerGoodsOf(i, true);
            }
        }
        for (int joiner = nearestOutsider(); joiner != NONE; joiner = nearestOutsider()) {
            join(joiner);
            if (isNeedy.test(joiner)) {
                divideWeights();
                passAlong(joiner);
                return true;
            }
            offerGoodsOf(joiner, false);
        }
        divideWeights();
        return false;
    }

    /** Of equally near goods the donors' first counts, and else that of whoever joined first. */
    private void offerGoodsOf(int owner, boolean isDonor) {
        RivalBids bids = holdings.nearestBids(owner);
        for (int place = 0; place < bids.size; place++) {
            int i = bids.rival[place];
            double logRatio = logWeight[owner] - logWeight[i] + bids.logRatio[place];
            if (lowered[i] || (nearest[i] != NONE && logRatio > distance[i] + MARGIN)) {
                continue;
            }
            int bid = bids.bid[place];
            int order = nearest[i] == NONE || logRatio < distance[i] - MARGIN ? -1 : compareExactly(bid, i);
            if (order < 0 || (order == 0 && isDonor && bid < nearest[i])) {
                nearest[i] = bid;
                distance[i] = logRatio;
                exactDistance[i] = null;
            }
        }
    }

    private int nearestOutsider() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < lowered.length; i++) {
            if (!lowered[i] && nearest[i] != NONE && distance[i] < least) {
                least = distance[i];
            }
        }
        int first = NONE;
        for (int i = 0; i < lowered.length; i++) {
            if (!lowered[i] && nearest[i] != NONE && distance[i] <= least + MARGIN) {
                // Nobody is nearer than one who ties already.
                if (ties(i)) {
                    return i;
                }
                first = first == NONE || exactDistance(i).compareTo(exactDistance(first)) < 0 ? i : first;
            }
        }
        return first;
    }

    private boolean ties(int player) {
        return exactDistance(player).equals(Ratio.of(divisor, BigFraction.ONE));
    }

    private Ratio exactDistance(int player) {
        Ratio known = exactDistance[player];
        if (known == null) {
            known = ratio(nearest[player]);
            exactDistance[player] = known;
        }
        return known;
    }

    /** Negative if a player's bid is nearer to winning than her nearest. */
    private int compareExactly(int bid, int player) {
        // The usual ties need no arithmetic.
        return matrix.compare(bid, nearest[player]) == 0
                        && isSameBid(holdings.winning(bid), holdings.winning(nearest[player]))
                ? 0
                : ratio(bid).compareTo(exactDistance(player));
    }

    private boolean isSameBid(int bid, int other) {
        int i = matrix.player(bid);
        int j = matrix.player(other);
        return matrix.compare(bid, other) == 0
                && weight[i].equals(weight[j])
                && matrix.unit(i).equals(matrix.unit(j));
    }

    /** By what factor the owner's weighted value exceeds that of a bid. Unreduced, which spares long divisions. */
    private Ratio ratio(int bid) {
        int winning = holdings.winning(bid);
        BigFraction owner = weight[matrix.player(winning)];
        BigFraction bidder = weight[matrix.player(bid)];
        BigFraction ownerUnit = matrix.unit(matrix.player(winning));
        BigFraction bidderUnit = matrix.unit(matrix.player(bid));
        return Ratio.of(
                matrix.units(winning)
                        .multiply(ownerUnit.getNumerator().multiply(bidderUnit.getDenominator()))
                        .multiply(owner.getNumerator().multiply(bidder.getDenominator())),
                matrix.units(bid)
                        .multiply(bidderUnit.getNumerator().multiply(ownerUnit.getDenominator()))
                        .multiply(bidder.getNumerator().multiply(owner.getDenominator())));
    }

    /** Lowers the weights in DEC until a player ties, and adds her to it. */
    private void join(int joiner) {
        if (!ties(joiner)) {
            BigFraction earlier = divisor;
            divisor = exactDistance(joiner).fraction();
            if (tracing) {
                traceDivision(divisor.divide(earlier), joiner);
            }
        }
        lowered[joiner] = true;
        if (!divisor.equals(BigFraction.ONE)) {
            setWeight(joiner, weight[joiner].multiply(divisor));
        }
    }

    private void divideWeights() {
        for (int i = 0; i < weight.length && !divisor.equals(BigFraction.ONE); i++) {
            if (lowered[i]) {
                setWeight(i, weight[i].divide(divisor));
            }
        }
        divisor = BigFraction.ONE;
    }

    private void setWeight(int player, BigFraction value) {
        weight[player] = value;
        logWeight[player] = Fractions.log(value);
    }

    private void traceDivision(BigFraction factor, int joiner) {
        String changes = IntStream.range(0, weight.length)
                .filter(i -> lowered[i])
                .mapToObj(i -> name(i) + " to " + Fractions.text(weight[i].divide(divisor)))
                .collect(Collectors.joining(", "));
        trace.add("Divide weights by " + Fractions.text(factor) + " (" + changes + "): " + name(joiner)
                + " now ties for " + goodName(nearest[joiner]) + ".");
    }

    private void passAlong(int needy) {
        // Donors were in DEC from the start, so they have no nearest bid.
        for (int taker = needy; nearest[taker] != NONE; ) {
            int bid = nearest[taker];
            int giver = holdings.owner(holdings.good(bid));
            holdings.award(bid);
            if (tracing) {
                trace.add("Move " + goodName(bid) + " from " + name(giver) + " to " + name(taker) + ".");
            }
            taker = giver;
        }
    }

    private String goodName(int bid) {
        return instance.issues().get(holdings.good(bid));
    }

    private String name(int player) {
        return instance.players().get(player);
    }
}
