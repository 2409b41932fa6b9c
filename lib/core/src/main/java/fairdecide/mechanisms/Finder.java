package fairdecide.mechanisms;

import fairdecide.axioms.Audit;
import fairdecide.axioms.Axiom;
import fairdecide.axioms.Axioms;
import fairdecide.axioms.Requirement;
import fairdecide.axioms.Standing;
import fairdecide.axioms.Verdict;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.search.Budget;
import fairdecide.search.Conditions;
import fairdecide.search.Deadline;
import fairdecide.search.Finding;
import fairdecide.search.NashSearch;
import fairdecide.search.NoOutcomeException;
import fairdecide.search.RequirementSearch;
import fairdecide.search.Solution;
import fairdecide.search.floors.Feasibility;
import fairdecide.search.problem.FeasibleSet;
import fairdecide.search.welfare.HarmonicSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds an outcome that meets a list of requirements, or proves that none does. */
public final class Finder {
    private final Instance instance;
    private final List<Requirement> requirements;
    private final Deadline deadline;
    private final FeasibleSet feasible;
    private final Outcome roundRobin;
    /** Per requirement that sets floors, the standings in some outcome, which hold everyone's shares. */
    private final Map<Requirement, List<Standing>> shares = new LinkedHashMap<>();

    /** The others, but for Pareto optimality, which are checked on each outcome. */
    private final List<Requirement> tested = new ArrayList<>();

    /** Whether some outcome was turned down on a verdict of unknown. */
    private boolean inDoubt;

    /** What {@link #find} ends with. */
    public record Answer(Status status, List<Requirement> requirements, Optional<Outcome> outcome) {
        /** A quick audit of the outcome found, with any axioms of your own. Pareto optimality is proved already if it was required. */
        public Optional<Audit> audit(Budget budget) {
            Set<String> names = new HashSet<>(Set.of(""));
            Axioms.all().forEach(axiom -> names.add(axiom.name()));
            // An audit tells axioms apart by name, which finding does not need.
            Axiom[] own = requirements.stream()
                    .map(Requirement::axiom)
                    .filter(axiom -> names.add(Names.fold(axiom.name())))
                    .toArray(Axiom[]::new);
            return outcome.map(
                    found -> Audit.of(found, budget.atMost(1), requirements.contains(new Requirement(Axioms.PO)))
                            .with(own));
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
        feasible = FeasibleSet.all(instance);
        roundRobin = Mechanisms.roundRobin()
                .run(feasible, deadline)
                .withTakers(feasible)
                .outcome();
        for (Requirement requirement : requirements) {
            if (!requirement.axiom().appliesTo(instance)) {
                throw new InputException(requirement.axiom().title()
                        + (isStated(requirement)
                                ? " applies to private goods only, and this is a public decision."
                                : " does not apply to this instance."));
            }
            if (requirement.isFloor()) {
                Verdict verdict = requirement.axiom().check(roundRobin, deadline.part(0.5));
                shares.put(requirement, verdict.standings());
            } else if (!requirement.axiom().equals(Axioms.PO)) {
                tested.add(requirement);
            }
        }
    }

    /**
     * Pareto optimality means among all feasible outcomes, not only among those that meet the other requirements.
     *
     * @throws NoOutcomeException if no outcome meets the instance's constraints
     */
    public static Answer find(Instance instance, List<Requirement> requirements, Budget budget) {
        Answer answer = new Finder(instance, requirements, budget).run();
        // An axiom of the user's own could mind who holds a good that nobody values.
        boolean builtIn = requirements.stream().map(Requirement::axiom).allMatch(Axioms.all()::contains);
        return builtIn
                ? new Answer(
                        answer.status(),
                        answer.requirements(),
                        answer.outcome().map(FeasibleSet.all(instance)::withTakers))
                : answer;
    }

    private Answer run() {
        try {
            if (!roundRobin.isFeasible()) {
                Feasibility.outcome(feasible, deadline);
            }
            return runAmongFeasible();
        } catch (NoOutcomeException none) {
            if (none.isProved()) {
                throw none;
            }
            return new Answer(Status.UNKNOWN, requirements, Optional.empty());
        }
    }

    private Answer runAmongFeasible() {
        List<BigFraction> strict = floors(Standing::owedAtMost);
        Finding finding =
                likelyOutcome(strict).map(outcome -> new Finding(true, outcome)).orElseGet(() -> search(strict));
        if (finding.outcome() != null) {
            return new Answer(Status.FOUND, requirements, Optional.of(finding.outcome()));
        }
        // With shares known only within bounds, nothing is ruled out until the lower bounds are.
        List<BigFraction> lenient = floors(Standing::owedAtLeast);
        Finding last = lenient.equals(strict) ? finding : search(lenient);
        boolean none = last.decided() && last.outcome() == null && !inDoubt;
        return new Answer(none ? Status.NONE : Status.UNKNOWN, requirements, Optional.empty());
    }

    /** The mechanisms meet most requirements that can be met. */
    private Optional<Outcome> likelyOutcome(List<BigFraction> floors) {
        if (!deadline.tuning().heuristics()) {
            return Optional.empty();
        }
        if (!requires(Axioms.PO) && isFair(roundRobin, floors)) {
            return Optional.of(roundRobin);
        }
        Optional<Outcome> harmonic = requires(Axioms.PF1)
                ? fair(HarmonicSearch.maximise(feasible, deadline.part(0.2)), floors)
                : Optional.empty();
        return harmonic.or(() -> fair(NashSearch.maximise(feasible, deadline.part(0.2)), floors));
    }

    private Optional<Outcome> fair(Solution best, List<BigFraction> floors) {
        boolean efficient = best.optimal() || !requires(Axioms.PO);
        return efficient && isFair(best.outcome(), floors) ? Optional.of(best.outcome()) : Optional.empty();
    }

    private Finding search(List<BigFraction> floors) {
        BigFraction prop1 = requirements.stream()
                .filter(requirement -> requirement.axiom().equals(Axioms.PROP1))
                .map(Requirement::ratio)
                .max(BigFraction::compareTo)
                .orElse(BigFraction.ZERO);
        Conditions conditions =
                new Conditions(floors, prop1, requires(Axioms.EF), requires(Axioms.EF1), requires(Axioms.PO));
        return new RequirementSearch(instance, conditions, outcome -> isFair(outcome, floors), deadline.remaining())
                .run(!tested.stream().allMatch(Finder::isStated));
    }

    /** Of any other axiom nothing is known: not even that more utility never hurts. */
    private static boolean isStated(Requirement requirement) {
        return List.of(Axioms.PROP1, Axioms.PF1, Axioms.EF, Axioms.EF1).contains(requirement.axiom());
    }

    private List<BigFraction> floors(Function<Standing, BigFraction> owed) {
        List<BigFraction> floors = new ArrayList<>(Collections.nCopies(instance.playerCount(), BigFraction.ZERO));
        shares.forEach((requirement, standings) -> {
            for (int i = 0; i < floors.size(); i++) {
                BigFraction floor = requirement.ratio().multiply(owed.apply(standings.get(i)));
                floors.set(i, Collections.max(List.of(floors.get(i), floor)));
            }
        });
        return floors;
    }

    private boolean isFair(Outcome outcome, List<BigFraction> floors) {
        if (!outcome.isFeasible()
                || IntStream.range(0, floors.size())
                        .anyMatch(i -> outcome.utility(i).compareTo(floors.get(i)) < 0)) {
            return false;
        }
        boolean unknown = false;
        for (Requirement requirement : tested) {
            Verdict.Status status = requirement.judge(requirement.axiom().check(outcome, deadline.remaining()));
            if (status == Verdict.Status.FAILS) {
                return false;
            }
            unknown |= status == Verdict.Status.UNKNOWN;
        }
        inDoubt |= unknown;
        return !unknown;
    }

    private boolean requires(Axiom axiom) {
        return requirements.stream().anyMatch(requirement -> requirement.axiom().equals(axiom));
    }
}
