package fairdecide.report.sections;

import fairdecide.mechanisms.majority.Majority;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.rules.Projects;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Baseline;
import fairdecide.report.wording.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes the tables that have a row for each issue, such as the table of what was chosen. */
public final class Decisions {
    private static final int MOST_UNNUMBERED = 12;
    private static final int MOST_IN_BRIEF = 60;
    private static final int FIRST_IN_BRIEF = 5;

    private Decisions() {}

    /** Whether issues are so many that a what-if would rather name them by number. */
    private static boolean areNumbered(Instance instance) {
        return instance.issueCount() > MOST_UNNUMBERED;
    }

    /** As in "#3 ", or nothing. */
    public static String number(Instance instance, int issue) {
        return areNumbered(instance) ? "#" + (issue + 1) + " " : "";
    }

    /** Adds a table with a column for each heading. It is folded if it is long, and in brief it is cut if it is very long. */
    public static void add(
            Document report,
            Instance instance,
            Report.Detail detail,
            List<String> headings,
            IntFunction<List<String>> cells) {
        int issues = instance.issueCount();
        int shown = detail == Report.Detail.BRIEF && issues > MOST_IN_BRIEF ? FIRST_IN_BRIEF : issues;
        boolean numbered = areNumbered(instance);
        Document.Grid grid = report.foldIfLong(
                        shown,
                        "Show all " + issues + " decisions",
                        "Find " + (instance.isGoods() ? "a good" : "an issue") + " by its words or number")
                .grid(numbered ? "rl" : "l");
        grid.cells(numbered ? List.of("#") : List.<String>of(), text -> text)
                .cell(Words.issueHeading(instance))
                .cells(headings, text -> text);
        for (int t = 0; t < shown; t++) {
            String issue = instance.issues().get(t);
            (numbered ? grid.row(String.valueOf(t + 1)) : grid.row())
                    .cell(shown < issues ? Words.shortened(issue, 60) : issue)
                    .cells(cells.apply(t), text -> text);
        }
        if (shown < issues) {
            report.paragraph("These are the first " + shown + " of " + issues + "; --all and --html show them all.");
        }
    }

    /** What was chosen, beside what majority rule would pick where that differs or is a tie. */
    public static void add(Document report, Majority majority, Report.Detail detail) {
        Outcome outcome = majority.outcome;
        Instance instance = outcome.instance();
        Optional<Projects> projects = Projects.of(instance);
        if (projects.isPresent()) {
            int outcomes = outcome.equals(majority.rule) ? 1 : 2;
            Funding.add(
                    report,
                    projects.get(),
                    List.of("Chosen", Baseline.of(majority).column).subList(0, outcomes),
                    List.of(outcome, majority.rule).subList(0, outcomes),
                    detail);
            return;
        }
        List<String> rival = IntStream.range(0, instance.issueCount())
                .mapToObj(t -> rival(majority, t))
                .toList();
        int columns = rival.stream().allMatch(String::isEmpty) ? 1 : 2;
        List<String> headings = List.of(instance.isGoods() ? "Goes to" : "Chosen", Baseline.of(majority).column);
        add(
                report.heading("Decisions"),
                instance,
                detail,
                headings.subList(0, columns),
                t -> List.of(Words.chosen(outcome, t), rival.get(t)).subList(0, columns));
    }

    private static String rival(Majority majority, int issue) {
        List<Integer> leaders = majority.basis == Majority.Basis.EACH_ISSUE
                ? majority.leaders(issue)
                : List.of(majority.rule.choice(issue));
        String names = Words.list(leaders.stream()
                .map(a -> Words.alternative(majority.outcome.instance(), issue, a))
                .toList());
        return leaders.size() > 1
                ? "a tie of " + names
                : majority.outcome.choice(issue) == majority.rule.choice(issue) ? "" : names;
    }
}
