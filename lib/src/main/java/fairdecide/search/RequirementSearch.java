package fairdecide.search;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A complete search for an outcome that meets some {@link Conditions}. Pareto optimality is among all outcomes. */
public final class RequirementSearch {
    /** Up to this many outcomes, going through them is quicker than loading OR-Tools. */
    private static final double MOST_VISITED = 100_000;

    private static final long MOST_MODEL_TERMS = 1_000_000;

    private final Instance instance;
    private final Conditions conditions;
    private final Predicate<Outcome> isFair;
    private final Deadline deadline;
    private final FloorSearch search;
    private @Nullable Outcome accepted;
    private boolean undecided;

    /** {@code isFair} checks all the conditions but Pareto optimality, exactly. */
    public RequirementSearch(Instance instance, Conditions conditions, Predicate<Outcome> isFair, Budget budget) {
        this.instance = instance;
        this.conditions = conditions;
        this.isFair = isFair;
        deadline = budget.start();
        search = new FloorSearch(deadline, () -> "looking for an outcome that meets the requirements");
    }

    public Finding run() {
        Reduction reduction = Reduction.of(instance, t -> true, this::floor);
        Problem problem = reduction.problem;
        Floors floors = floors(reduction, reduction.isGoods());
        Answer first = search.find(floors, problem.bestResponse(new double[problem.rows]), FloorSearch.NO_LIMIT);
        if (first.choice == null) {
            return new Finding(first.decided, null);
        }
        if (!accept(reduction.outcome(first.choice), dominating -> {})) {
            // An alternative that is worse for everyone never helps Prop1, but it may remove envy.
            boolean whole = conditions.concernsEnvy() && !conditions.paretoOptimal();
            searchAll(whole ? Reduction.whole(instance, this::floor, instance.playerCount()) : reduction);
        }
        return new Finding(accepted != null || !undecided, accepted);
    }

    /** Each condition implies a floor, which is what the bounds work with. */
    private BigInteger floor(int player) {
        BigFraction unit = instance.matrix().unit(player);
        BigFraction prop = instance.shares().prop(player).divide(unit);
        BigFraction part = conditions.concernsEnvy() && conditions.prop1().compareTo(BigFraction.ONE) < 0
                ? BigFraction.ONE
                : conditions.prop1();
        BigInteger upToOne =
                Fractions.ceiling(prop.multiply(part)).subtract(instance.tops().units(player, 0));
        return Fractions.ceiling(conditions.floors().get(player).divide(unit))
                .max(upToOne)
                .max(conditions.envyFree() ? Fractions.ceiling(prop) : BigInteger.ZERO)
                // Any floor out of reach will do as well as another, and this one fits the searches' numbers.
                .min(instance.tops().total(player).add(BigInteger.ONE));
    }

    private Floors floors(Reduction reduction, boolean goods) {
        Problem problem = reduction.problem;
        BigInteger[] floors =
                Arrays.stream(reduction.player).mapToObj(this::floor).toArray(BigInteger[]::new);
        return new Floors(problem, floors, problem.rows, goods ? problem.issues : 0);
    }

    private void searchAll(Reduction reduction) {
        Problem problem = reduction.problem;
        double logOutcomes = IntStream.range(0, problem.issues)
                .mapToDouble(t -> Math.log(problem.firstOption[t + 1] - problem.firstOption[t]))
                .sum();
        if (logOutcomes <= Math.log(MOST_VISITED)
                || (long) problem.rows * problem.options() > MOST_MODEL_TERMS
                || !CpSat.suits(problem)) {
            Answer answer = search.visit(
                    floors(reduction, reduction.isGoods()),
                    choice ->
                            isFair.test(reduction.outcome(choice)) && accept(reduction.outcome(choice), better -> {}));
            undecided |= !answer.decided;
            return;
        }
        ConditionModel model = new ConditionModel(reduction, floors(reduction, false), conditions);
        Answer answer = model.solve(deadline);
        while (answer.choice != null && !accept(reduction.outcome(answer.choice), model::excludeDominatedBy)) {
            undecided |= !conditions.paretoOptimal();
            answer = undecided ? Answer.UNKNOWN : model.solve(deadline);
        }
        undecided |= !answer.decided;
    }

    /** Accepts the outcome, or under Pareto optimality an improvement of it; else reports that improvement. */
    private boolean accept(Outcome outcome, Consumer<Outcome> rejected) {
        Solution best = conditions.paretoOptimal()
                ? ParetoSearch.improve(outcome, deadline.remaining())
                : Solution.proved(outcome);
        undecided |= !best.optimal();
        if (best.optimal() && isFair.test(best.outcome())) {
            accepted = best.outcome();
            return true;
        }
        rejected.accept(best.outcome());
        return false;
    }
}
