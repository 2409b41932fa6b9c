package fairdecide.mechanisms;

import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import fairdecide.model.rules.Mentions;
import fairdecide.model.rules.Projects;
import fairdecide.search.Budget;
import fairdecide.search.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Why a rule chose an alternative, or why it did not. A rule with an objective is run again on the outcomes that go the
 * other way: those with the alternative if it lost, and those without it if it won. A rule without an objective names
 * its deciding step.
 *
 * @param issue the position of the issue that was asked about
 * @param alternative the position of the alternative that was asked about
 */
public record Why(Result result, int issue, int alternative, Reason reason) {
    /** How much of the time that is left one issue of a list may take, so that a hard one does not starve the rest. */
    private static final int MOST_SHARING = 4;

    public static Why of(Result result, int issue, int alternative, Budget budget) {
        Objects.checkIndex(alternative, result.instance().alternatives(issue).size());
        return new Why(result, issue, alternative, result.explainer(budget).reason(issue, alternative, budget));
    }

    /**
     * Answers a question such as {@code City=Lisbon}. A project that is named alone stands for funding it, and any other
     * issue for its chosen alternative.
     */
    public static Why of(Result result, String question, Budget budget) {
        Optional<Projects> projects = Projects.of(result.instance());
        Mentions.Choice asked = Mentions.choice(
                result.instance(),
                question,
                t -> projects.isPresent()
                        ? projects.get().fund[t]
                        : result.outcome().choice(t));
        return of(result, asked.issue(), asked.alternative(), budget);
    }

    /** Asks about the chosen alternative of every issue, all within one time limit. */
    public static Calls ofEach(Result result, Budget budget) {
        Deadline clock = budget.start();
        Explainer explainer = result.explainer(budget);
        List<Integer> issues =
                likeliestFirst(result, clock.part(1.0 / MOST_SHARING).start());
        List<Why> answers = new ArrayList<>();
        for (int issue : issues) {
            clock.report(() -> "issue " + (answers.size() + 1) + " of " + issues.size());
            int chosen = result.outcome().choice(issue);
            Budget part = clock.part(1.0 / Math.min(MOST_SHARING, issues.size() - answers.size()));
            boolean late = clock.isOver() && explainer.searches();
            answers.add(new Why(
                    result, issue, chosen, late ? new Reason.OutOfTime() : explainer.reason(issue, chosen, part)));
        }
        answers.sort(Comparator.comparing(
                        (Why why) -> why.margin().orElse(null), Comparator.nullsLast(Margin.CLOSEST_FIRST))
                .thenComparingInt(why -> why.reason instanceof Reason.Turn turn ? turn.number() : why.issue));
        return new Calls(result, List.copyOf(answers));
    }

    /** Orders the issues by what changing that issue alone would lose, in case there is no time for all of them. */
    private static List<Integer> likeliestFirst(Result result, Deadline clock) {
        Outcome outcome = result.outcome();
        UtilityMatrix matrix = result.instance().matrix();
        double[] loss = new double[result.instance().issueCount()];
        Arrays.fill(loss, Double.POSITIVE_INFINITY);
        for (int t = 0; t < loss.length && result.hasObjective(); t++) {
            for (int option = matrix.firstOption(t); option < matrix.firstOption(t + 1); option++) {
                if (clock.isOver()) {
                    return byLoss(loss);
                }
                if (matrix.alternative(option) != outcome.choice(t)) {
                    Margin margin = result.margin(outcome.with(t, matrix.alternative(option)))
                            .orElseThrow();
                    loss[t] = Math.min(loss[t], margin.fraction().orElse(1));
                }
            }
        }
        return byLoss(loss);
    }

    private static List<Integer> byLoss(double[] loss) {
        return IntStream.range(0, loss.length)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> loss[t]))
                .toList();
    }

    /** An answer for each issue. The closest call comes first; in a round robin, the earliest turn. */
    public record Calls(Result result, List<Why> answers) {
        /** Whether every issue has a reason. Some may still be unproved. */
        public boolean isComplete() {
            return answers.stream().noneMatch(why -> why.reason instanceof Reason.OutOfTime);
        }

        @Override
        public String toString() {
            return answers.toString();
        }
    }

    /** Whether the rule's own outcome has the alternative. */
    public boolean chosen() {
        return result.outcome().choice(issue) == alternative;
    }

    /** The rule's best outcome among those that go the other way, if one was looked for and found. */
    public Optional<Result> instead() {
        return reason instanceof Reason.OtherWay other ? Optional.of(other.instead()) : Optional.empty();
    }

    /** How much worse that outcome is. It is proved only if the {@link #status} is {@code optimal}. */
    public Optional<Margin> margin() {
        return reason instanceof Reason.OtherWay other ? other.margin() : Optional.empty();
    }

    /** For Equal Shares, what the project's supporters did with their money. */
    public Optional<Reason.Ledger> ledger() {
        return reason instanceof Reason.Ledger ledger ? Optional.of(ledger) : Optional.empty();
    }

    /**
     * {@code optimal} if the reason is proved, {@code feasible} if a search stopped before its proof,
     * {@code infeasible} if there is no other way, and {@code unknown} if time ran out before anything was found.
     */
    public String status() {
        if (reason instanceof Reason.Impossible || reason instanceof Reason.OutOfTime) {
            return reason instanceof Reason.Impossible ? "infeasible" : "unknown";
        }
        return result.isOptimal() && instead().map(Result::isOptimal).orElse(true) ? "optimal" : "feasible";
    }

    @Override
    public String toString() {
        Instance instance = result.instance();
        return instance.issues().get(issue) + ": "
                + instance.alternatives(issue).get(alternative) + (chosen() ? " was chosen (" : " was not chosen (")
                + status() + ")";
    }
}
