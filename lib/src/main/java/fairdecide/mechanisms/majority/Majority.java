package fairdecide.mechanisms.majority;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import fairdecide.search.Welfare;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** An outcome beside majority rule, which takes the largest total on each issue and breaks its ties as the outcome does. */
public final class Majority {
    public final Outcome outcome;
    public final Outcome rule;

    /** The most lopsided first. */
    public final List<Departure> departures;

    private final Welfare welfare;
    private final Map<Integer, List<Integer>> leaders = new HashMap<>();

    public Majority(Outcome outcome) {
        this.outcome = outcome;
        welfare = new Welfare(outcome.instance());
        rule = welfare.bestNearest(outcome);
        departures = IntStream.range(0, outcome.instance().issueCount())
                .filter(t -> outcome.choice(t) != rule.choice(t))
                .mapToObj(t -> new Departure(outcome, t, rule.choice(t)))
                .sorted(Comparator.comparing(Departure::odds)
                        .thenComparing(departure -> departure.majorityTotal)
                        .reversed())
                .toList();
    }

    /** The alternatives with the largest total; none if nobody values any. */
    public List<Integer> leaders(int issue) {
        UtilityMatrix matrix = outcome.instance().matrix();
        return matrix.firstOption(issue) == matrix.firstOption(issue + 1)
                ? List.of()
                : leaders.computeIfAbsent(issue, t -> welfare.best(t).boxed().toList());
    }

    /** Whether every utility is 0 or 1, so that totals are counts of votes. */
    public boolean countsVotes() {
        Instance instance = outcome.instance();
        return IntStream.range(0, instance.playerCount())
                .allMatch(i -> instance.tops().count(i) == 0
                        || (instance.tops().units(i, 0).equals(BigInteger.ONE)
                                && instance.matrix().unit(i).compareTo(BigFraction.ONE) == 0));
    }
}
