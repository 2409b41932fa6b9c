package fairdecide.mechanisms;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import fairdecide.search.Welfare;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The state of Algorithm 1 of the paper: positive weights, and an allocation in which each good sits with a maximiser
 * of weight times value. Such an allocation is Pareto optimal. Goods that nobody values are set aside.
 *
 * <p>Weights are exact. Doubles only pass over candidates that are clearly not the minimum.
 */
final class WeightedMarket {
    static final int NONE = -1;
    /** Far more than the error of a few logarithms. Nearer candidates are compared exactly. */
    private static final double MARGIN = 1e-9;

    final List<String> trace = new ArrayList<>();
    private final Instance instance;
    private final UtilityMatrix matrix;
    private final boolean tracing;
    private final BigFraction[] weight;
    private final double[] logWeight;
    private final double[] logValue;
    /** Per good, the option by which it is held. Among goods, an option and its entry have the same number. */
    private final int[] held;

    private final int[] count;
    /** Per player outside DEC, the good that she is nearest to winning from a player in DEC, and her option on it. */
    private final int[] nearestGood;

    private final int[] nearestOption;
    private final boolean[] lowered;

    WeightedMarket(Instance instance, boolean tracing) {
        this.instance = instance;
        this.tracing = tracing;
        matrix = instance.matrix();
        int players = instance.playerCount();
        weight = new BigFraction[players];
        Arrays.fill(weight, BigFraction.of(1, players));
        logWeight = new double[players];
        Arrays.fill(logWeight, Fractions.log(weight[0]));
        double[] logUnit = new double[players];
        Arrays.setAll(logUnit, i -> Fractions.log(matrix.unit(i)));
        logValue = new double[matrix.entryCount()];
        Arrays.setAll(logValue, e -> logUnit[matrix.player(e)] + Fractions.log(matrix.units(e)));
        count = new int[players];
        held = new int[instance.issueCount()];
        Welfare welfare = new Welfare(instance);
        for (int g = 0; g < held.length; g++) {
            held[g] =
                    Math.max(NONE, matrix.option(g, welfare.best(g).findFirst().orElseThrow()));
            if (held[g] != NONE) {
                count[owner(g)]++;
            }
        }
        nearestGood = new int[players];
        nearestOption = new int[players];
        lowered = new boolean[players];
    }

    /** How many goods a player holds, all of which she values. */
    int count(int player) {
        return count[player];
    }

    List<BigFraction> weights() {
        return List.of(weight);
    }

    /** The allocation, with the goods that nobody values given to the first player. */
    Outcome outcome() {
        return Outcome.choosing(instance, g -> held[g] == NONE ? 0 : owner(g));
    }

    /**
     * One round of the outer loop. Lowers the weights of the set DEC, which starts as the donors and grows by each
     * player who ties for one of its goods, until a needy player joins. Then passes goods along the chain of ties.
     *
     * @return false if no player outside DEC values any of its goods
     */
    boolean transfer(IntPredicate isDonor, IntPredicate isNeedy) {
        Arrays.fill(nearestGood, NONE);
        Arrays.setAll(nearestOption, i -> NONE);
        for (int i = 0; i < lowered.length; i++) {
            lowered[i] = isDonor.test(i);
        }
        offerGoodsOf(i -> lowered[i]);
        while (true) {
            int joiner = nearestOutsider();
            if (joiner == NONE) {
                return false;
            }
            lowerWeights(ratio(nearestGood[joiner], nearestOption[joiner]), joiner);
            lowered[joiner] = true;
            if (isNeedy.test(joiner)) {
                passAlong(joiner);
                return true;
            }
            offerGoodsOf(i -> i == joiner);
        }
    }

    private int owner(int good) {
        return matrix.player(held[good]);
    }

    private void offerGoodsOf(IntPredicate isOwner) {
        for (int g = 0; g < held.length; g++) {
            if (held[g] == NONE || !isOwner.test(owner(g))) {
                continue;
            }
            for (int option = matrix.firstOption(g), end = matrix.firstOption(g + 1); option < end; option++) {
                int i = matrix.player(option);
                if (!lowered[i] && (nearestGood[i] == NONE || isNearer(g, option, i))) {
                    nearestGood[i] = g;
                    nearestOption[i] = option;
                }
            }
        }
    }

    private int nearestOutsider() {
        int nearest = NONE;
        for (int i = 0; i < lowered.length; i++) {
            if (!lowered[i]
                    && nearestGood[i] != NONE
                    && (nearest == NONE || isNearer(nearestGood[i], nearestOption[i], nearest))) {
                nearest = i;
            }
        }
        return nearest;
    }

    /** Whether a bid is strictly nearer to winning than a player's nearest. */
    private boolean isNearer(int good, int option, int player) {
        int otherGood = nearestGood[player];
        int otherOption = nearestOption[player];
        double difference = logBid(held[good]) - logBid(option) - logBid(held[otherGood]) + logBid(otherOption);
        if (Math.abs(difference) > MARGIN) {
            return difference < 0;
        }
        // The usual ties need no arithmetic, and no ratio is below 1.
        boolean noNearer = isSameBid(held[otherGood], otherOption)
                || (isSameBid(held[good], held[otherGood]) && isSameBid(option, otherOption));
        return !noNearer && ratio(good, option).compareTo(ratio(otherGood, otherOption)) < 0;
    }

    private boolean isSameBid(int option, int other) {
        int i = matrix.player(option);
        int j = matrix.player(other);
        return matrix.compare(option, other) == 0
                && weight[i].equals(weight[j])
                && matrix.unit(i).equals(matrix.unit(j));
    }

    private double logBid(int option) {
        return logWeight[matrix.player(option)] + logValue[option];
    }

    /** By what factor the holder's weighted value exceeds that of an option. */
    private BigFraction ratio(int good, int option) {
        return weight[owner(good)]
                .multiply(matrix.utility(held[good]))
                .divide(weight[matrix.player(option)].multiply(matrix.utility(option)));
    }

    private void lowerWeights(BigFraction factor, int joiner) {
        if (factor.compareTo(BigFraction.ONE) == 0) {
            return;
        }
        for (int i = 0; i < weight.length; i++) {
            if (lowered[i]) {
                weight[i] = weight[i].divide(factor);
                logWeight[i] = Fractions.log(weight[i]);
            }
        }
        if (tracing) {
            String changes = IntStream.range(0, weight.length)
                    .filter(i -> lowered[i])
                    .mapToObj(i -> name(i) + " to " + Fractions.text(weight[i]))
                    .collect(Collectors.joining(", "));
            trace.add("Divide weights by " + Fractions.text(factor) + " (" + changes + "): " + name(joiner)
                    + " now ties for " + instance.issues().get(nearestGood[joiner]) + ".");
        }
    }

    private void passAlong(int needy) {
        // Donors were in DEC from the start, so they have no nearest good.
        for (int taker = needy; nearestGood[taker] != NONE; ) {
            int good = nearestGood[taker];
            int giver = owner(good);
            held[good] = nearestOption[taker];
            count[taker]++;
            count[giver]--;
            if (tracing) {
                trace.add("Move " + instance.issues().get(good) + " from " + name(giver) + " to " + name(taker) + ".");
            }
            taker = giver;
        }
    }

    private String name(int player) {
        return instance.players().get(player);
    }
}
