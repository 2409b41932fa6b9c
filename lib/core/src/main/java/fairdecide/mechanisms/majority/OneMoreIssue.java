package fairdecide.mechanisms.majority;

import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.Mechanisms;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.NoOutcomeException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Tells whether one issue could make up a player's shortfall. It counts only alternatives that some feasible outcome
 * has, so that a project which costs more than the whole budget forgives nothing.
 */
public final class OneMoreIssue {
    private static final double SECONDS = 1;

    private final Outcome outcome;
    private final Instance instance;
    private final Deadline deadline = Budget.ofSeconds(SECONDS).start();
    private final Map<List<Integer>, Verdict.Status> possible = new HashMap<>();

    public OneMoreIssue(Outcome outcome) {
        this.outcome = outcome;
        instance = outcome.instance();
    }

    /** Whether a possible alternative is worth at least this much more to her than the chosen one. */
    public Verdict.Status makesUp(int player, BigFraction shortfall) {
        Verdict.Status found = Verdict.Status.FAILS;
        UtilityMatrix matrix = instance.matrix();
        for (int rank = 0; rank < instance.tops().count(player); rank++) {
            int t = instance.tops().issue(player, rank);
            BigFraction needed = shortfall.add(instance.utility(player, t, outcome.choice(t)));
            for (int option = matrix.firstOption(t); option < matrix.firstOption(t + 1); option++) {
                int a = matrix.alternative(option);
                if (instance.utility(player, t, a).compareTo(needed) >= 0) {
                    Verdict.Status status = possible.computeIfAbsent(List.of(t, a), choice -> isPossible(t, a));
                    if (status == Verdict.Status.HOLDS) {
                        return status;
                    }
                    found = status == Verdict.Status.UNKNOWN ? status : found;
                }
            }
        }
        return found;
    }

    private Verdict.Status isPossible(int issue, int alternative) {
        if (!instance.isConstrained() || outcome.with(issue, alternative).isFeasible()) {
            return Verdict.Status.HOLDS;
        }
        if (deadline.isOver()) {
            return Verdict.Status.UNKNOWN;
        }
        // With no utilities, the search stops at the first feasible outcome.
        Instance pinned = instance.alone(0, new BitSet())
                .withPinned(
                        instance.issues().get(issue),
                        instance.alternatives(issue).get(alternative));
        try {
            Mechanisms.named("utilitarian").decide(pinned, deadline.part(0.5));
            return Verdict.Status.HOLDS;
        } catch (NoOutcomeException none) {
            return none.isProved() ? Verdict.Status.FAILS : Verdict.Status.UNKNOWN;
        }
    }
}
