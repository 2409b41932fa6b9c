package fairdecide.report.sections;

import fairdecide.model.Constraint;
import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.rules.LinearSum;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes the parts of a report about a budget and other constraints, which a member of the group reads as "conditions". */
public final class Conditions {
    private static final int MOST_IN_BRIEF = 20;
    private static final int MOST_NAMED = 4;

    private Conditions() {}

    /** What an outcome spends, if there is a budget. */
    public static Optional<BigFraction> spent(Outcome outcome) {
        return Optional.ofNullable(outcome.sums().get(Constraint.BUDGET));
    }

    /** What the chosen alternative of each issue costs, where the budget says so. */
    static Map<Integer, BigFraction> costs(Outcome outcome) {
        Map<Integer, BigFraction> costs = new HashMap<>();
        for (LinearSum sum : outcome.instance().sums()) {
            for (int term = 0; sum.constraint.name().equals(Constraint.BUDGET) && term < sum.issue.length; term++) {
                if (outcome.choice(sum.issue[term]) == sum.alternative[term]) {
                    costs.merge(sum.issue[term], sum.amount(term), BigFraction::add);
                }
            }
        }
        return costs;
    }

    /** A sentence for each constraint that an outcome breaks. */
    public static String breaches(Outcome outcome) {
        Map<String, BigFraction> sums = outcome.sums();
        List<Constraint> broken = outcome.broken();
        return broken.stream()
                        .limit(MOST_NAMED)
                        .map(constraint -> "It breaks " + name(constraint.name()) + ": the sum is "
                                + Fractions.decimalText(Objects.requireNonNull(sums.get(constraint.name())))
                                + ", and must be " + constraint.bounds() + ".")
                        .collect(Collectors.joining(" "))
                + Words.note("Also broken", (long) broken.size() - MOST_NAMED, "more condition");
    }

    static String name(String constraint) {
        return constraint.equals(Constraint.BUDGET) ? "the budget" : "the condition \"" + constraint + "\"";
    }

    /** Adds each constraint with its sum. Those that are broken come first. */
    public static void addTable(Document report, Outcome outcome, Report.Detail detail) {
        List<LinearSum> all = outcome.instance().sums();
        if (all.isEmpty()) {
            return;
        }
        List<LinearSum> shown = all.stream()
                .sorted(Comparator.comparing(sum -> sum.constraint.allows(sum.under(outcome))))
                .limit(detail == Report.Detail.BRIEF ? MOST_IN_BRIEF : all.size())
                .toList();
        Document.Grid grid = report.foldIfLong(shown.size(), "Show all " + shown.size() + " constraints", "")
                .grid("lrl", "Constraint", "Sum", "Must be", "Met");
        for (LinearSum sum : shown) {
            BigFraction total = sum.under(outcome);
            grid.row(
                    sum.constraint.name(),
                    Fractions.decimalText(total),
                    sum.constraint.bounds(),
                    sum.constraint.allows(total) ? "yes" : "broken");
        }
        if (shown.size() < all.size()) {
            report.paragraph(
                    "These are " + shown.size() + " of the " + all.size() + " constraints. Add --all to see the rest.");
        }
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
