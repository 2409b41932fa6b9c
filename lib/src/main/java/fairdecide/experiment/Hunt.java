package fairdecide.experiment;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Requirement;
import fairdecide.experiment.hunt.HuntTarget;
import fairdecide.experiment.hunt.HuntTarget.Sighting;
import fairdecide.experiment.hunt.Impossibility;
import fairdecide.experiment.hunt.ValueGrid;
import fairdecide.experiment.results.Measure;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.model.Seeds;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a worst case or a counterexample by simulated annealing with restarts, then shrinks the find and
 * confirms it exactly. Finding nothing proves nothing. Immutable; each setter gives a copy.
 */
public final class Hunt {
    private static final int STEPS_PER_RESTART = 2500;
    private static final double HOTTEST = 0.03;
    private static final double COLDEST = 0.001;
    /** The part of the evaluations and of the time that is kept for shrinking. */
    private static final double SHRINKING_PART = 0.1;
    /** Shrinking may give up this factor of the ratio for smaller numbers. */
    private static final BigFraction SHRINKING_SLACK = BigFraction.of(101, 100);

    private final HuntTarget target;
    private final String goal;
    private Size size = new Size(3, 5, 2, false);
    private long seed;
    private long evaluations = 50_000;

    private record Size(int players, int issues, int alternatives, boolean goods) {
        Size {
            Generator.checkSize(players, issues, alternatives);
        }
    }

    /**
     * What a hunt ends with: the find, or else the nearest miss.
     *
     * @param found whether a ratio below 1, or a failure, was found and confirmed
     */
    public record Catch(
            String goal,
            boolean found,
            Optional<Ratio> ratio,
            Instance instance,
            Optional<Outcome> outcome,
            long evaluations) {
        /** The ratio or the measure's value, exactly unless that is long. */
        public Optional<String> lowest() {
            return ratio.map(
                    value -> value.toString().length() > 24 ? String.valueOf(value.doubleValue()) : value.toString());
        }

        @Override
        public String toString() {
            return (found ? "found " : "did not find ") + goal
                    + lowest().map(value -> " (lowest " + value + ")").orElse("") + " in "
                    + Names.counted(evaluations, "evaluation");
        }
    }

    private Hunt(HuntTarget target, String goal) {
        this.target = target;
        this.goal = goal;
    }

    /** For the instance on which a mechanism has the worst ratio, or for any failure if the axiom has no ratio. */
    public static Hunt forWorstCase(Mechanism mechanism, Axiom axiom) {
        return new Hunt(
                HuntTarget.failureOf(mechanism, axiom),
                "an instance on which " + mechanism.name() + " fails " + axiom.title());
    }

    /** For the instance on which a measure of a mechanism's result is lowest. The catch has that value for its ratio. */
    public static Hunt forLowest(
            Mechanism mechanism, String name, Function<Result, ? extends @Nullable Number> measure) {
        return new Hunt(
                HuntTarget.lowest(mechanism, new Measure(name, measure)),
                "a low value of " + Names.quoted(name) + " under " + mechanism.name());
    }

    /** For an instance on which no outcome meets all the requirements. */
    public static Hunt forImpossibility(List<Requirement> requirements) {
        return new Hunt(
                new Impossibility(List.copyOf(requirements)),
                "an instance on which no outcome meets "
                        + requirements.stream().map(Requirement::toString).collect(Collectors.joining(", ")));
    }

    /** Public decisions of up to this many issues; 3 x 5 x 2 unless set. */
    public Hunt onDecisions(int playerCount, int issueCount, int alternativeCount) {
        return with(copy -> copy.size = new Size(playerCount, issueCount, alternativeCount, false));
    }

    public Hunt onGoods(int playerCount, int goodCount) {
        return with(copy -> copy.size = new Size(playerCount, goodCount, 1, true));
    }

    public Hunt seed(long chosen) {
        return with(copy -> copy.seed = chosen);
    }

    /** The most instances to try; 50,000 unless set. */
    public Hunt evaluations(long most) {
        if (most < 1) {
            throw new InputException("The number of evaluations must be 1 or more, not " + most + ".");
        }
        return with(copy -> copy.evaluations = most);
    }

    public Catch run() {
        return run(Budget.standard());
    }

    /** The budget is for the whole hunt. Unless it runs out, the same seed gives the same catch. */
    public Catch run(Budget budget) {
        return new Annealing(budget).run();
    }

    private Hunt with(Consumer<Hunt> change) {
        Hunt copy = new Hunt(target, goal);
        copy.size = size;
        copy.seed = seed;
        copy.evaluations = evaluations;
        change.accept(copy);
        return copy;
    }

    @Override
    public String toString() {
        return "a hunt for " + goal + ", among " + Names.counted(size.players(), "player") + " and up to "
                + Names.counted(size.issues(), size.goods() ? "good" : "issue");
    }

    private final class Annealing {
        private final Random random = Seeds.random(seed);
        private final Budget budget;
        private final Deadline deadline;
        private long used;
        private int starts;
        private ValueGrid bestGrid = fresh();
        private Sighting best;

        Annealing(Budget budget) {
            this.budget = budget;
            deadline = budget.start();
            best = target.evaluate(bestGrid.instance(), deadline.remaining());
            used = 1;
        }

        Catch run() {
            while (isSearching()) {
                anneal();
            }
            if (best.found()) {
                shrink();
            }
            // Confirming gets a moment of its own, so that a find is not lost to the time limit or to Ctrl-C.
            boolean confirmed = best.found() && target.confirm(best, Budget.ofSeconds(1));
            Optional<Ratio> ratio = Optional.ofNullable(best.ratio());
            return new Catch(goal, confirmed, ratio, best.instance(), Optional.ofNullable(best.outcome()), used);
        }

        /** Every other start has fewer issues, a multiple of the players, since that is where shares are tightest. */
        private ValueGrid fresh() {
            int multiples = (size.issues() - 1) / size.players();
            int issues = multiples == 0 || starts % 2 == 1
                    ? size.issues()
                    : size.players() * (1 + (starts / 2 + multiples - 1) % multiples);
            starts++;
            return ValueGrid.random(size.players(), issues, size.alternatives(), size.goods(), random);
        }

        private boolean isSearching() {
            boolean cannotImprove = best.found()
                    && !target.isMeasure()
                    && (best.ratio() == null || best.ratio().fraction().signum() == 0);
            return !cannotImprove
                    && used < Math.ceil((1 - SHRINKING_PART) * (double) evaluations)
                    && !deadline.isOver()
                    && deadline.elapsed() < (1 - SHRINKING_PART) * budget.seconds();
        }

        private void anneal() {
            ValueGrid current = random.nextInt(4) == 0 ? bestGrid : fresh();
            double guide = Double.POSITIVE_INFINITY;
            for (int step = 0; step < STEPS_PER_RESTART && isSearching(); step++) {
                ValueGrid next = current.mutate(random);
                Sighting seen = evaluate(next);
                double heat = HOTTEST * StrictMath.pow(COLDEST / HOTTEST, (double) step / STEPS_PER_RESTART);
                if (seen.guide() <= guide - heat * StrictMath.log(random.nextDouble())) {
                    current = next;
                    guide = seen.guide();
                }
                if (seen.found() != best.found() ? seen.found() : !ratio(seen).isAtLeast(ratio(best))) {
                    best = seen;
                    bestGrid = next;
                }
            }
        }

        private Sighting evaluate(ValueGrid grid) {
            used++;
            deadline.report(
                    () -> used + " instances tried" + (best.ratio() == null ? "" : ", worst ratio " + best.ratio()));
            return target.evaluate(grid.instance(), deadline.remaining());
        }

        private Ratio ratio(Sighting sighting) {
            return Objects.requireNonNullElse(sighting.ratio(), Ratio.INFINITE);
        }

        private void shrink() {
            Ratio allowed = ratio(best).isInfinite() || target.isMeasure()
                    ? ratio(best)
                    : Ratio.of(ratio(best).fraction().multiply(SHRINKING_SLACK), BigFraction.ONE);
            Iterator<Supplier<ValueGrid>> candidates = bestGrid.simpler().iterator();
            while (candidates.hasNext() && used < evaluations && !deadline.isOver()) {
                ValueGrid candidate = candidates.next().get();
                Sighting seen = evaluate(candidate);
                if (seen.found() && allowed.isAtLeast(ratio(seen))) {
                    best = seen;
                    candidates = candidate.simpler().iterator();
                }
            }
        }
    }
}
