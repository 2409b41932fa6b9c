package fairdecide.mechanisms.purses;

import fairdecide.model.Fractions;
import fairdecide.model.Ratio;
import fairdecide.search.Deadline;
import fairdecide.search.problem.ExactSum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The rule in whole numbers. Money is counted in a coin that each purchase divides further. */
public final class ExactRun {
    private final Electorate voters;
    private final BigInteger[] purse;
    /** How many coins make 1. */
    private BigInteger coins;

    private @Nullable Observer observer;

    /** Is told of each purchase, with what each bloc paid in coins and how many coins make 1. */
    interface Observer {
        void bought(int project, BigInteger[] paid, BigInteger coins);
    }

    /** Each price that was looked at, in order. */
    private final List<Step> course = new ArrayList<>();

    /** A project, and those of its supporters who would give all. */
    private record Step(int project, BitSet spent) {}

    /** A price that was right when it was found. Prices only rise. */
    private record Offer(int project, Ratio price, int round) {}

    private ExactRun(Electorate voters, BigFraction start) {
        this.voters = voters;
        coins = Stream.concat(Stream.of(voters.weight), Stream.of(voters.cost))
                .map(BigFraction::getDenominator)
                .distinct()
                .reduce(BigInteger.ONE, Fractions::lcm)
                .multiply(start.getDenominator().abs());
        BigInteger each = inCoins(start);
        purse = Stream.of(voters.weight)
                .map(weight -> each.multiply(weight.getNumerator()).divide(weight.getDenominator()))
                .toArray(BigInteger[]::new);
    }

    /**
     * What is bought from every purse in a range, where that is the purse of a weight of 1. Along one course of a run each
     * price is linear in the purse, so a course that both ends take is taken in between. Empty if they part, or time runs out.
     */
    public static Optional<BitSet> funded(Electorate voters, BigFraction from, BigFraction to, Deadline deadline) {
        ExactRun first = new ExactRun(voters, from);
        Optional<BitSet> funded = first.run(deadline);
        if (from.equals(to)) {
            return funded;
        }
        ExactRun last = new ExactRun(voters, to);
        return last.run(deadline).isPresent() && last.course.equals(first.course) ? funded : Optional.empty();
    }

    /** What is bought from one purse. Empty if time runs out. */
    static Optional<BitSet> observed(Electorate voters, BigFraction purse, Observer observer, Deadline deadline) {
        ExactRun run = new ExactRun(voters, purse);
        run.observer = observer;
        return run.run(deadline);
    }

    private BigInteger inCoins(BigFraction amount) {
        return coins.multiply(amount.getNumerator()).divide(amount.getDenominator());
    }

    private Optional<BitSet> run(Deadline deadline) {
        BitSet funded = voters.free();
        PriorityQueue<Offer> offers =
                new PriorityQueue<>(Comparator.comparing(Offer::price).thenComparing(Offer::project));
        voters.valued().stream()
                .filter(project -> !funded.get(project))
                .forEach(project -> offers.add(new Offer(project, Ratio.of(0, 1), -1)));
        for (int round = 0; !offers.isEmpty(); ) {
            if (deadline.isOver()) {
                return Optional.empty();
            }
            Offer cheapest = offers.remove();
            ExactSum.Total price = price(cheapest.project);
            if (price != null && cheapest.round == round) {
                charge(cheapest.project, price);
                funded.set(cheapest.project);
                round++;
            } else if (price != null) {
                offers.add(new Offer(
                        cheapest.project, Ratio.of(price.above(), price.below().multiply(coins)), round));
            }
        }
        return Optional.of(funded);
    }

    /** In coins, or null if the supporters cannot pay. Those who cannot pay a price give all, and the others share the rest. */
    private ExactSum.@Nullable Total price(int project) {
        int[] supporters = voters.supporters[project];
        BigInteger[] utility = voters.utility[project];
        BigInteger rest = inCoins(voters.cost[project]);
        BigInteger sharing = Stream.of(utility).reduce(BigInteger.ZERO, BigInteger::add);
        BitSet spent = new BitSet();
        for (int before = -1; before < spent.cardinality(); ) {
            before = spent.cardinality();
            for (int k = spent.nextClearBit(0); k < supporters.length; k = spent.nextClearBit(k + 1)) {
                if (purse[supporters[k]].multiply(sharing).compareTo(rest.multiply(utility[k])) < 0) {
                    spent.set(k);
                    rest = rest.subtract(purse[supporters[k]]);
                    sharing = sharing.subtract(utility[k]);
                }
            }
        }
        course.add(new Step(project, spent));
        return sharing.signum() == 0 ? null : new ExactSum.Total(rest, sharing);
    }

    private void charge(int project, ExactSum.Total price) {
        coins = coins.multiply(price.below());
        Arrays.setAll(purse, bloc -> purse[bloc].multiply(price.below()));
        BigInteger[] paid = new BigInteger[purse.length];
        Arrays.fill(paid, BigInteger.ZERO);
        for (int k = 0; k < voters.supporters[project].length; k++) {
            int bloc = voters.supporters[project][k];
            paid[bloc] = purse[bloc].min(price.above().multiply(voters.utility[project][k]));
            purse[bloc] = purse[bloc].subtract(paid[bloc]);
        }
        if (observer != null) {
            observer.bought(project, paid, coins);
        }
    }
}
