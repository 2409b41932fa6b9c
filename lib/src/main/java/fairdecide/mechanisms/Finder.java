package fairdecide.mechanisms;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Conditions;
import fairdecide.search.Deadline;
import fairdecide.search.Finding;
import fairdecide.search.NashSearch;
import fairdecide.search.RequirementSearch;
import fairdecide.search.Solution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds an outcome that meets a list of requirements, or proves that none does. */
public final class Finder {
    private final Instance instance;
    private final List<Requirement> requirements;
    private final Deadline deadline;
    private final Outcome roundRobin;
    /** Per requirement other than Pareto optimality, its verdict on round robin, which holds everyone's shares. */
    private final Map<Requirement, Verdict> shares = new LinkedHashMap<>();

    /** What {@link #find} ends with. */
    public record Answer(Status status, List<Requirement> requirements, Optional<Outcome> outcome) {
        /** A quick audit of the outcome found. Pareto optimality is proved already if it was required. */
        public Optional<Audit> audit(Budget budget) {
            boolean efficient = requirements.contains(new Requirement(Axioms.PO));
            return outcome.map(found ->
                    Audit.of(found, budget.atMost(1), efficient ? List.of(Verdict.of(Axioms.PO, null)) : List.of()));
        }

        @Override
        public String toString() {
            return status + outcome.map(found -> ": " + found).orElse("");
        }
    }

    public enum Status {
        FOUND,
        /** Proved: no outcome meets the requirements. */
        NONE,
        /** Time ran out. */
        UNKNOWN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private Finder(Instance instance, List<Requirement> requirements, Budget budget) {
        this.instance = instance;
        this.requirements = List.copyOf(requirements);
        deadline = budget.start();
        roundRobin = Mechanisms.roundRobin().choose(instance);
        for (Requirement requirement : requirements) {
            if (!requirement.axiom().equals(Axioms.PO)) {
                shares.put(requirement, requirement.axiom().check(roundRobin, part(0.5)));
            }
        }
    }

    /** Pareto optimality means among all outcomes, not only among those that meet the other requirements. */
    public static Answer find(Instance instance, List<Requirement> requirements, Budget budget) {
        return new Finder(instance, requirements, budget).run();
    }

    private Answer run() {
        Finding finding =
                likelyOutcome().map(outcome -> new Finding(true, outcome)).orElseGet(() -> search(true));
        boolean sharesExact = shares.values().stream()
                .allMatch(verdict -> verdict.standings().stream().allMatch(Standing::isExact));
        if (finding.outcome() != null) {
            return new Answer(Status.FOUND, requirements, Optional.of(finding.outcome()));
        }
        // With shares known only within bounds, nothing is ruled out until the lower bounds are.
        Finding lenient = sharesExact ? finding : search(false);
        Status status = lenient.decided() && lenient.outcome() == null ? Status.NONE : Status.UNKNOWN;
        return new Answer(status, requirements, Optional.empty());
    }

    /** The paper's mechanisms meet most requirements that can be met. */
    private Optional<Outcome> likelyOutcome() {
        if (!requires(Axioms.PO) && isFair(roundRobin, true)) {
            return Optional.of(roundRobin);
        }
        Solution nash = NashSearch.maximise(instance, part(0.2));
        boolean efficient = nash.optimal() || !requires(Axioms.PO);
        return efficient && isFair(nash.outcome(), true) ? Optional.of(nash.outcome()) : Optional.empty();
    }

    private Finding search(boolean strictly) {
        List<BigFraction> floors = IntStream.range(0, instance.playerCount())
                .mapToObj(i -> floor(i, strictly))
                .toList();
        BigFraction prop1 = requirements.stream()
                .filter(requirement -> requirement.axiom().equals(Axioms.PROP1))
                .map(Requirement::ratio)
                .max(BigFraction::compareTo)
                .orElse(BigFraction.ZERO);
        Conditions conditions =
                new Conditions(floors, prop1, requires(Axioms.EF), requires(Axioms.EF1), requires(Axioms.PO));
        return new RequirementSearch(instance, conditions, outcome -> isFair(outcome, strictly), deadline.remaining())
                .run();
    }

    private static boolean isFloor(Requirement requirement) {
        return List.of(Axioms.PROP, Axioms.RRS, Axioms.PPS, Axioms.MMS).contains(requirement.axiom());
    }

    private BigFraction floor(int player, boolean strictly) {
        return shares.entrySet().stream()
                .filter(share -> isFloor(share.getKey()))
                .map(share -> {
                    Standing standing = share.getValue().standings().get(player);
                    return share.getKey().ratio().multiply(strictly ? standing.owedAtMost() : standing.owedAtLeast());
                })
                .max(BigFraction::compareTo)
                .orElse(BigFraction.ZERO);
    }

    private boolean isFair(Outcome outcome, boolean strictly) {
        return IntStream.range(0, instance.playerCount())
                        .allMatch(i -> outcome.utility(i).compareTo(floor(i, strictly)) >= 0)
                && shares.keySet().stream()
                        .filter(requirement -> !isFloor(requirement))
                        .allMatch(requirement ->
                                requirement.judge(requirement.axiom().check(outcome)) == Verdict.Status.HOLDS);
    }

    private boolean requires(Axiom axiom) {
        return requirements.stream().anyMatch(requirement -> requirement.axiom().equals(axiom));
    }

    private Budget part(double fraction) {
        Budget left = deadline.remaining();
        return left.atMost(fraction * left.seconds());
    }
}
