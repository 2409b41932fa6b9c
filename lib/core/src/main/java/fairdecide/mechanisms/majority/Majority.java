package fairdecide.mechanisms.majority;

import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import fairdecide.search.Budget;
import fairdecide.search.NoOutcomeException;
import fairdecide.search.Solution;
import fairdecide.search.Welfare;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** An outcome beside majority rule, which takes the largest total on each issue and breaks its ties as the outcome does. Under constraints its place is taken by the published outcome, if that is another, or else by the feasible one with the largest total. */
public final class Majority {
    private static final double SECONDS = 5;

    /** What the {@link #rule} is. */
    public enum Basis {
        EACH_ISSUE,
        PUBLISHED,
        BEST_FEASIBLE,
        /** Time ran out before the largest total was proved. */
        BEST_FOUND
    }

    public final Outcome outcome;
    public final Outcome rule;

    public final Basis basis;
    /** The most lopsided first. None under constraints, where no issue is decided by itself. */
    public final List<Departure> departures;

    private final Welfare welfare;
    private final Map<Integer, List<Integer>> leaders = new HashMap<>();

    public Majority(Outcome outcome) {
        this.outcome = outcome;
        welfare = new Welfare(outcome.instance());
        if (outcome.instance().isConstrained()) {
            Optional<Outcome> published = outcome.instance().published().filter(real -> !real.equals(outcome));
            Solution best = published.map(Solution::proved).orElseGet(this::bestFeasible);
            rule = best.outcome();
            basis = published.isPresent() ? Basis.PUBLISHED : best.optimal() ? Basis.BEST_FEASIBLE : Basis.BEST_FOUND;
            departures = List.of();
            return;
        }
        basis = Basis.EACH_ISSUE;
        rule = welfare.bestNearest(outcome);
        departures = IntStream.range(0, outcome.instance().issueCount())
                .filter(t -> outcome.choice(t) != rule.choice(t))
                .mapToObj(t -> new Departure(outcome, t, rule.choice(t)))
                .sorted(Comparator.comparing(Departure::odds)
                        .thenComparing(departure -> departure.majorityTotal)
                        .reversed())
                .toList();
    }

    private Solution bestFeasible() {
        try {
            return welfare.bestFeasible(outcome, Budget.ofSeconds(SECONDS));
        } catch (NoOutcomeException none) {
            if (none.isProved()) {
                throw none;
            }
            return new Solution(outcome, false, 1, "");
        }
    }

    /** The alternatives with the largest total; none if nobody values any. */
    public List<Integer> leaders(int issue) {
        UtilityMatrix matrix = outcome.instance().matrix();
        return matrix.firstOption(issue) == matrix.firstOption(issue + 1)
                ? List.of()
                : leaders.computeIfAbsent(issue, t -> welfare.best(t).boxed().toList());
    }
}
