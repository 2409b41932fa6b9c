package fairdecide.experiment;

import fairdecide.axioms.Axiom;
import fairdecide.axioms.Requirement;
import fairdecide.experiment.hunt.HuntTarget;
import fairdecide.experiment.hunt.HuntTarget.Sighting;
import fairdecide.experiment.hunt.Impossibility;
import fairdecide.experiment.hunt.Pursuit;
import fairdecide.experiment.hunt.Size;
import fairdecide.experiment.hunt.WorstCase;
import fairdecide.experiment.results.Measure;
import fairdecide.mechanisms.Mechanism;
import fairdecide.mechanisms.Result;
import fairdecide.model.InputException;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.Ratio;
import fairdecide.search.Budget;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a worst case or a counterexample among instances with few kinds of issue and of player, then shrinks the
 * find and confirms it exactly. Finding nothing proves nothing. It uses every core, unless a mechanism, axiom or measure
 * is your own: those are called from the calling thread alone. Immutable; each setter gives a copy.
 */
public final class Hunt {
    private final Function<Size, HuntTarget> target;
    private final String goal;
    private Size size = new Size(3, 5, 2, false);
    private long seed;
    private long evaluations = 50_000;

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

    private Hunt(Function<Size, HuntTarget> target, String goal) {
        this.target = target;
        this.goal = goal;
    }

    /** For the instance on which a mechanism has the worst ratio, or for any failure if the axiom has no ratio. */
    public static Hunt forWorstCase(Mechanism mechanism, Axiom axiom) {
        return new Hunt(
                size -> new WorstCase(mechanism, axiom),
                "an instance on which " + mechanism.name() + " fails " + axiom.title());
    }

    /** For the instance on which a measure of a mechanism's result is lowest. The catch has that value for its ratio. */
    public static Hunt forLowest(
            Mechanism mechanism, String name, Function<Result, ? extends @Nullable Number> measure) {
        HuntTarget lowest = HuntTarget.lowest(mechanism, new Measure(name, measure));
        return new Hunt(size -> lowest, "a low value of " + Names.quoted(name) + " under " + mechanism.name());
    }

    /** For an instance on which no outcome meets all the requirements. */
    public static Hunt forImpossibility(List<Requirement> requirements) {
        List<Requirement> all = List.copyOf(requirements);
        return new Hunt(
                size -> new Impossibility(all, size),
                "an instance on which no outcome meets "
                        + requirements.stream().map(Requirement::toString).collect(Collectors.joining(", ")));
    }

    /** Public decisions of up to this many issues; 3 x 5 x 2 unless set. */
    public Hunt onDecisions(int playerCount, int issueCount, int alternativeCount) {
        Generator.checkSize(playerCount, issueCount, alternativeCount);
        return with(copy -> copy.size = new Size(playerCount, issueCount, alternativeCount, false));
    }

    public Hunt onGoods(int playerCount, int goodCount) {
        Generator.checkSize(playerCount, goodCount, 1);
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

    /** The budget is for the whole hunt. Unless it runs out, the same seed gives the same catch on any number of cores. */
    public Catch run(Budget budget) {
        Pursuit pursuit = new Pursuit(target.apply(size), size, seed, evaluations, budget);
        Sighting best = pursuit.run(Runtime.getRuntime().availableProcessors());
        return new Catch(
                goal,
                pursuit.isConfirmed(),
                Optional.ofNullable(best.ratio()),
                best.instance(),
                Optional.ofNullable(best.outcome()),
                pursuit.used());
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
}
