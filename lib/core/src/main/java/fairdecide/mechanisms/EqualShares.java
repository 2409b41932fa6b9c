package fairdecide.mechanisms;

import fairdecide.axioms.Verdict;
import fairdecide.mechanisms.purses.BracketedRun;
import fairdecide.mechanisms.purses.Electorate;
import fairdecide.mechanisms.purses.ExactRun;
import fairdecide.mechanisms.purses.Ledgers;
import fairdecide.mechanisms.traits.Trait;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.rules.Projects;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import fairdecide.search.Solution;
import fairdecide.search.problem.FeasibleSet;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The Method of Equal Shares (Peters, Pierczynski and Skowron, 2021). Each voter has a purse, times her weight. A project's
 * price is the least r at which its supporters, each paying r times her utility or all that she has, cover its cost; the
 * cheapest is bought, the first on ties, until none has a price. The purse starts at the budget over the voters, rounded
 * down unless that is below 1, and rises by 1. The result is the last before the first that overspends, or the first that
 * funds all that anyone values. Nothing is added at the end, so it is not Pareto optimal.
 */
final class EqualShares extends BuiltIn {
    EqualShares() {
        super("equal-shares", Trait.KEEPS_LEDGERS);
    }

    @Override
    Optional<String> obstacle(Instance instance) {
        return Projects.of(instance).isEmpty()
                ? Optional.of(
                        "needs a budget, and issues that are each a project to fund or to skip, where skipping costs and gives nothing")
                : Projects.hasOnlyBudget(instance)
                        ? Optional.empty()
                        : Optional.of("can keep to a budget, but to no other constraint");
    }

    @Override
    String description() {
        return "the Method of Equal Shares: every voter gets an equal purse of play money, and a project is funded if its supporters can pay for it together. "
                + "Projects are bought one by one, starting with the one whose supporters each pay least for what they gain, so wide support helps. A tie goes to the project that is listed first. "
                + "Purses run out, so the same voters cannot keep winning. "
                + "The rule stops when no project's supporters can pay, even if part of the real budget is left";
    }

    /** Ties go to the project that is listed first, so it also tries the order in which the outcome's projects come first. */
    @Override
    Verdict.Status couldGive(Outcome outcome, Result own, Budget budget) {
        if (!own.isOptimal() || outcome.equals(own.outcome())) {
            return own.isOptimal() ? Verdict.Status.HOLDS : Verdict.Status.UNKNOWN;
        }
        Instance election = outcome.instance();
        Projects projects = Projects.of(election).orElseThrow();
        List<Integer> order = IntStream.range(0, election.issueCount())
                .boxed()
                .sorted(Comparator.comparing(t -> !projects.isFunded(outcome, t)))
                .toList();
        Result favouring = decide(election.withIssueOrder(order), budget);
        if (!favouring.isOptimal()) {
            return Verdict.Status.UNKNOWN;
        }
        return favouring.outcome().decisions().equals(outcome.decisions())
                ? Verdict.Status.HOLDS
                : Verdict.Status.FAILS;
    }

    @Override
    Explainer explainer(Result result, FeasibleSet feasible, Budget budget) {
        Optional<List<Reason.Ledger>> ledgers = Optional.ofNullable(result.purse)
                .flatMap(purse -> Ledgers.of(feasible.instance, purse, budget.start()));
        return (issue, alternative, limit) ->
                ledgers.<Reason>map(all -> all.get(issue)).orElseGet(Reason.OutOfTime::new);
    }

    @Override
    Result run(FeasibleSet feasible, Deadline clock) {
        Instance instance = feasible.instance;
        Projects projects = Projects.of(instance).orElseThrow();
        Electorate voters = new Electorate(instance, projects);
        BracketedRun quick = new BracketedRun(voters);
        BitSet wanted = voters.valued();
        BigFraction even = projects.budget.divide(instance.weights().sum());
        BigFraction purse = even.compareTo(BigFraction.ONE) < 0 ? even : BigFraction.of(Fractions.floor(even));
        BitSet kept = new BitSet();
        BigFraction keptPurse = null;
        // Most purses buy what their neighbours buy, so ranges of them are tried, which double while that works.
        BigInteger further = BigInteger.ZERO;
        boolean tied = false;
        do {
            BigFraction from = purse;
            clock.report(() -> "trying a purse of " + Fractions.decimalText(from));
            boolean leaps = clock.tuning().heuristics();
            BigFraction to = from.add(further);
            Optional<BitSet> bracketed = leaps ? quick.funded(from, to) : Optional.empty();
            tied = bracketed.isEmpty() && (tied || further.signum() == 0);
            Optional<BitSet> funded = tied ? ExactRun.funded(voters, from, to, clock) : bracketed;
            if (funded.isPresent()) {
                BigFraction spent = funded.get().stream()
                        .mapToObj(t -> projects.cost[t])
                        .reduce(BigFraction.ZERO, BigFraction::add);
                boolean fits = spent.compareTo(projects.budget) <= 0;
                kept = fits ? funded.get() : kept;
                boolean fundsAll = wanted.stream().allMatch(kept::get);
                keptPurse = !fits ? keptPurse : fundsAll ? from : to;
                if (!fits || fundsAll) {
                    return Result.exact(this, projects.funding(instance, kept), clock)
                            .withPurse(keptPurse);
                }
                purse = to.add(1);
            }
            further = funded.isPresent() && leaps ? further.shiftLeft(1).add(BigInteger.ONE) : further.shiftRight(2);
        } while (!clock.isOver());
        String proved = "it keeps to the budget, but purses from " + Fractions.decimalText(purse) + " up are not tried";
        return Result.of(this, new Solution(projects.funding(instance, kept), false, 1, proved), clock)
                .withPurse(keptPurse);
    }
}
