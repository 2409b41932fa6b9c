package fairdecide.mechanisms.purses;

import fairdecide.model.Ratio;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The rule for a whole range of purses at once. More money never raises a price or lowers what is left, so a poor copy
 * and a rich copy of the voters, rounded outwards, enclose each exact run. It answers only if they leave no doubt about any purchase.
 */
public final class BracketedRun {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Electorate voters;
    private final double[] weight;
    private final double[] cost;
    private final double[][] utility;
    /** More than the relative error of any sum over the blocs. */
    private final double margin;

    /** Per project, at most its price while nobody is short of money. */
    private final double[] opening;

    private final boolean inRange;
    private final double[] poor;
    private final double[] rich;
    /** Per project, at most its price, or {@link #NEVER}; and whether a purchase may have raised that since. */
    private final double[] lowest;

    private final boolean[] stale;

    public BracketedRun(Electorate voters) {
        this.voters = voters;
        weight = Stream.of(voters.weight).mapToDouble(BigFraction::doubleValue).toArray();
        cost = Stream.of(voters.cost).mapToDouble(BigFraction::doubleValue).toArray();
        utility = Stream.of(voters.utility)
                .map(own -> Stream.of(own).mapToDouble(BigInteger::doubleValue).toArray())
                .toArray(double[][]::new);
        margin = 0x1p-50 * (weight.length + 16);
        inRange = Stream.concat(Stream.of(weight), Stream.of(utility))
                        .flatMapToDouble(DoubleStream::of)
                        .allMatch(BracketedRun::isModest)
                && IntStream.range(0, cost.length)
                        .allMatch(project -> voters.cost[project].signum() == 0 || isModest(cost[project]));
        opening = new double[cost.length];
        Arrays.setAll(
                opening,
                project -> cost[project]
                        * (1 - margin)
                        / DoubleStream.of(utility[project]).sum());
        poor = new double[weight.length];
        rich = new double[weight.length];
        lowest = new double[cost.length];
        stale = new boolean[cost.length];
    }

    private static boolean isModest(double value) {
        return value > 1e-50 && value < 1e50;
    }

    /** What is bought from every purse in a range. Empty if that may differ, or doubles cannot tell. */
    public Optional<BitSet> funded(BigFraction from, BigFraction to) {
        double least = from.doubleValue();
        double most = to.doubleValue();
        if (!inRange || !isModest(least) || !isModest(most)) {
            return Optional.empty();
        }
        Arrays.setAll(poor, bloc -> least * weight[bloc] * (1 - margin));
        Arrays.setAll(rich, bloc -> most * weight[bloc] * (1 + margin));
        BitSet funded = voters.free();
        Arrays.setAll(lowest, project -> funded.get(project) ? NEVER : opening[project]);
        while (true) {
            Arrays.fill(stale, true);
            int likely = likeliest();
            if (likely < 0) {
                return Optional.of(funded);
            }
            int bought = settle(likely);
            if (bought < 0) {
                return Optional.empty();
            }
            charge(bought);
            funded.set(bought);
            lowest[bought] = NEVER;
        }
    }

    /** The project whose price may be lowest, or -1 if none can be paid for. */
    private int likeliest() {
        while (true) {
            int best = 0;
            for (int project = 1; project < lowest.length; project++) {
                best = lowest[project] < lowest[best] ? project : best;
            }
            if (lowest[best] == NEVER || !stale[best]) {
                return lowest[best] == NEVER ? -1 : best;
            }
            refresh(best);
        }
    }

    private double refresh(int project) {
        if (stale[project]) {
            lowest[project] = price(project, rich, 1 - margin);
            stale[project] = false;
        }
        return lowest[project];
    }

    private double highest(int project) {
        return price(project, poor, 1 + margin);
    }

    /** The project that is surely bought next, or -1. Ties are common where supporters are either broke or can pay in full. */
    private int settle(int likely) {
        double ceiling = highest(likely);
        if (ceiling == NEVER) {
            return -1;
        }
        int[] rivals = IntStream.range(0, lowest.length)
                .filter(project -> lowest[project] <= ceiling && refresh(project) <= ceiling)
                .toArray();
        if (rivals.length == 1) {
            return likely;
        }
        int first = IntStream.of(rivals)
                .mapToObj(project -> Map.entry(project, evenPrice(project)))
                .min(Map.Entry.<Integer, Ratio>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow()
                .getKey();
        double price = highest(first);
        int[] supporters = voters.supporters[first];
        boolean even = IntStream.range(0, supporters.length)
                .allMatch(k ->
                        rich[supporters[k]] == 0 || poor[supporters[k]] >= price * utility[first][k] * (1 + margin));
        return even ? first : -1;
    }

    /** The exact price if everyone who may have money pays in full. The real one is no lower. */
    private Ratio evenPrice(int project) {
        BigInteger sharing = BigInteger.ZERO;
        for (int k = 0; k < voters.supporters[project].length; k++) {
            sharing = rich[voters.supporters[project][k]] > 0 ? sharing.add(voters.utility[project][k]) : sharing;
        }
        return Ratio.of(voters.cost[project], BigFraction.of(sharing));
    }

    /** The price at which some purses pay a multiple of the cost, approached from below. */
    private double price(int project, double[] purse, double multiple) {
        int[] supporters = voters.supporters[project];
        double needed = cost[project] * multiple;
        for (double price = lowest[project]; ; ) {
            double given = 0;
            double sharing = 0;
            for (int k = 0; k < supporters.length; k++) {
                double money = purse[supporters[k]];
                if (money <= price * utility[project][k]) {
                    given += money;
                } else {
                    sharing += utility[project][k];
                }
            }
            if (sharing == 0) {
                return given < needed ? NEVER : price;
            }
            double raised = (needed - given) / sharing;
            if (raised <= price) {
                return price;
            }
            price = raised;
        }
    }

    private void charge(int project) {
        double most = highest(project) * (1 + margin);
        double least = lowest[project] * (1 - margin);
        for (int k = 0; k < voters.supporters[project].length; k++) {
            int bloc = voters.supporters[project][k];
            poor[bloc] = Math.max(0, poor[bloc] * (1 - margin) - most * utility[project][k]);
            rich[bloc] = Math.max(0, rich[bloc] * (1 + margin) - least * utility[project][k]);
        }
    }
}
