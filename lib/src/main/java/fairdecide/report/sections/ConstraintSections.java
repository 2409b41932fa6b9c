package fairdecide.report.sections;

import fairdecide.mechanisms.majority.Majority;
import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Names;
import fairdecide.model.Outcome;
import fairdecide.model.rules.LinearSum;
import fairdecide.model.rules.Projects;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes the parts of a report about a budget and other constraints: what they demand, and how an outcome meets them. */
public final class ConstraintSections {
    private static final int MOST_IN_BRIEF = 20;
    private static final int MOST_NAMED = 4;

    private ConstraintSections() {}

    private static BigFraction spent(Outcome outcome) {
        return Objects.requireNonNull(outcome.sums().get(Constraint.BUDGET));
    }

    private static long funded(Outcome outcome, Projects projects) {
        return IntStream.range(0, projects.fund.length)
                .filter(t -> projects.isFunded(outcome, t))
                .count();
    }

    private static long leftOut(Outcome outcome) {
        return outcome.instance().tops().caring() - outcome.served();
    }

    /** A sentence for each constraint that an outcome breaks. */
    static String breaches(Outcome outcome) {
        Map<String, BigFraction> sums = outcome.sums();
        List<Constraint> broken = outcome.broken();
        return broken.stream()
                        .limit(MOST_NAMED)
                        .map(constraint -> "It breaks "
                                + (constraint.name().equals(Constraint.BUDGET)
                                        ? "the budget"
                                        : "\"" + constraint.name() + "\"")
                                + ": the sum is "
                                + Fractions.decimalText(Objects.requireNonNull(sums.get(constraint.name())))
                                + ", and must be " + constraint.bounds() + ".")
                        .collect(Collectors.joining(" "))
                + Words.note("Also broken", (long) broken.size() - MOST_NAMED, "more constraint");
    }

    /** For the headline: what is spent, and where the outcome parts from the point of comparison. */
    static String decided(Majority majority) {
        Outcome outcome = majority.outcome;
        Instance instance = outcome.instance();
        Optional<Projects> projects = Projects.of(instance);
        String money = instance.budget()
                .flatMap(Constraint::atMost)
                .map(most ->
                        Fractions.decimalText(spent(outcome)) + " of a budget of " + Fractions.decimalText(most) + ". ")
                .orElse("");
        String opening = projects.isPresent()
                ? "It funds " + funded(outcome, projects.get()) + " of "
                        + Names.counted(instance.issueCount(), "project") + ", for " + money
                : money.isEmpty() ? "" : "It spends " + money;
        opening += instance.published().filter(outcome::equals).isPresent() ? "That is the published outcome. " : "";
        List<Integer> differing = IntStream.range(0, instance.issueCount())
                .filter(t -> outcome.choice(t) != majority.rule.choice(t))
                .boxed()
                .toList();
        boolean few = instance.issueCount() <= MOST_NAMED;
        String named = (few ? IntStream.range(0, instance.issueCount()).boxed() : differing.stream())
                .map(t -> Words.decision(outcome, t))
                .collect(Collectors.joining("; "));
        if (few) {
            return named + ". " + opening.strip();
        }
        return opening
                + (differing.isEmpty()
                        ? "It is " + rival(majority) + "."
                        : "It differs from " + rival(majority) + " on "
                                + Names.counted(
                                        differing.size(), projects.isPresent() ? "project" : Words.issue(instance))
                                + (differing.size() <= MOST_NAMED ? ". " + named + "." : "."));
    }

    private static String rival(Majority majority) {
        return switch (majority.basis) {
            case PUBLISHED -> "the published outcome";
            case BEST_FOUND -> "the outcome with the highest total that was found in time";
            default -> "the feasible outcome with the highest total";
        };
    }

    /** For the headline: the outcome against its point of comparison. */
    static String cost(Majority majority) {
        Outcome outcome = majority.outcome;
        if (outcome.equals(majority.rule)) {
            return "None, against " + rival(majority)
                    + (leftOut(outcome) == 0
                            ? "."
                            : ". It leaves " + Names.counted(leftOut(outcome), "player") + " with nothing.");
        }
        BigFraction here = outcome.roundedWelfare();
        BigFraction there = majority.rule.roundedWelfare();
        int order = here.compareTo(there);
        String totals = order == 0
                ? Words.number(here) + ", as in " + rival(majority)
                : Words.apart(here, " instead of ", there)
                        + (there.signum() == 0
                                ? ", as in "
                                : ", or " + Words.percentApart(here, there) + "% " + (order < 0 ? "less" : "more")
                                        + " than in ")
                        + rival(majority);
        return Words.totalUtility(outcome.instance()) + " is " + totals + "."
                + (leftOut(outcome) + leftOut(majority.rule) == 0
                        ? ""
                        : " That one leaves " + Names.counted(leftOut(majority.rule), "player")
                                + " with nothing; this one leaves " + leftOut(outcome) + ".")
                + (majority.rule.isFeasible() ? "" : " That one does not meet the constraints here.");
    }

    /** Each constraint with its sum, and whether it binds. */
    public static void addTable(Document report, Outcome outcome, Report.Detail detail) {
        List<LinearSum> all = outcome.instance().sums();
        List<LinearSum> shown = all.stream()
                .sorted(Comparator.comparing(sum -> sum.constraint.allows(sum.under(outcome))))
                .limit(detail == Report.Detail.BRIEF ? MOST_IN_BRIEF : all.size())
                .toList();
        Document.Grid grid = report.heading("Constraints")
                .foldIfLong(shown.size(), "Show all " + shown.size() + " constraints", "")
                .grid("lrl", "Constraint", "Sum", "Must be", "Binds");
        for (LinearSum sum : shown) {
            BigFraction total = sum.under(outcome);
            grid.row(
                    sum.constraint.name(),
                    Fractions.decimalText(total),
                    sum.constraint.bounds(),
                    !sum.constraint.allows(total) ? "broken" : sum.binds(outcome) ? "yes" : "no");
        }
        report.paragraph("A constraint binds if it rules out a single change that somebody would like."
                + (shown.size() < all.size()
                        ? " These are " + shown.size() + " of " + all.size() + "; --all shows the rest."
                        : ""));
    }

    /** A row for each of some outcomes: what it spends, and whom it leaves with nothing. */
    public static void addSideBySide(Document report, String heading, List<String> names, List<Outcome> outcomes) {
        List<Map.Entry<String, Function<Outcome, String>>> columns = new ArrayList<>();
        if (outcomes.stream()
                .allMatch(outcome -> Projects.of(outcome.instance()).isPresent())) {
            columns.add(Map.entry(
                    "Funded",
                    outcome -> String.valueOf(
                            funded(outcome, Projects.of(outcome.instance()).orElseThrow()))));
        }
        if (outcomes.stream().allMatch(outcome -> outcome.instance().budget().isPresent())) {
            columns.add(Map.entry("Spent", outcome -> Fractions.decimalText(spent(outcome))));
            columns.add(Map.entry(
                    "Budget",
                    outcome -> outcome.instance()
                            .budget()
                            .flatMap(Constraint::atMost)
                            .map(Fractions::decimalText)
                            .orElse("-")));
        }
        columns.add(Map.entry("Left with nothing", outcome -> String.valueOf(leftOut(outcome))));
        columns.add(Map.entry(
                Words.totalUtility(outcomes.get(outcomes.size() - 1).instance()),
                outcome -> Words.number(outcome.roundedWelfare())));
        Document.Grid grid = report.grid("lr", heading).cells(columns, Map.Entry::getKey);
        for (int k = 0; k < names.size(); k++) {
            Outcome outcome = outcomes.get(k);
            grid.row(names.get(k)).cells(columns, column -> column.getValue().apply(outcome));
        }
        IntStream.range(0, names.size())
                .filter(k -> !outcomes.get(k).isFeasible())
                .forEach(k -> report.item(names.get(k) + ":", breaches(outcomes.get(k))));
    }

    /** The first constraints with their first terms. */
    public static void addDefinitions(Document report, Instance instance, int most) {
        List<Constraint> all = instance.constraints();
        all.stream()
                .limit(most)
                .forEach(constraint -> report.item(
                        constraint.name() + ":",
                        constraint.bounds() + ", adding up "
                                + (constraint.terms().isEmpty()
                                        ? "nothing"
                                        : Words.list(constraint.terms().stream()
                                                .map(term -> Fractions.decimalText(term.amount()) + " for "
                                                        + Words.shortened(term.issue(), Labels.LONG) + "="
                                                        + term.alternative())
                                                .toList()))
                                + "."));
        if (all.size() > most) {
            report.paragraph("These are the first " + most + " of " + all.size() + " constraints.");
        }
    }
}
