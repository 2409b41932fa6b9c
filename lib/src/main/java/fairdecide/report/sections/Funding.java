package fairdecide.report.sections;

import fairdecide.model.Fractions;
import fairdecide.model.Instance;
import fairdecide.model.Outcome;
import fairdecide.model.UtilityMatrix;
import fairdecide.model.rules.Projects;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Words;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Writes the decisions of a budget election as a table of projects, with their costs and supporters. */
public final class Funding {
    private static final int MOST_IN_BRIEF = 25;
    /** The letters that a terminal has for names and outcomes together. */
    private static final int LETTERS = 66;

    private Funding() {}

    /** The most supported come first. In brief, a long list is cut to those that some outcome funds. */
    public static void add(
            Document report, Projects projects, List<String> names, List<Outcome> outcomes, Report.Detail detail) {
        Instance instance = outcomes.get(0).instance();
        boolean cut = detail == Report.Detail.BRIEF && instance.issueCount() > MOST_IN_BRIEF;
        IntPredicate funded = t -> outcomes.stream().anyMatch(outcome -> projects.isFunded(outcome, t));
        List<Integer> shown = IntStream.range(0, instance.issueCount())
                .filter(t -> !cut || funded.test(t))
                .boxed()
                .sorted(Comparator.comparing(t -> -supporters(instance, projects, t)))
                .limit(cut ? MOST_IN_BRIEF : instance.issueCount())
                .toList();
        Document.Grid grid = report.heading("Projects")
                .foldIfLong(
                        shown.size(),
                        "Show all " + instance.issueCount() + " projects",
                        "Find a project by its words or number")
                .grid("rlrrl", "#", "Project", "Cost", "Supporters")
                .cells(names, name -> name);
        int room = Math.max(
                Labels.SHORT - 4,
                LETTERS
                        - names.stream()
                                .mapToInt(name -> 2 + Math.max(4, name.length()))
                                .sum());
        for (int t : shown) {
            String name = instance.issues().get(t);
            grid.row(
                            String.valueOf(t + 1),
                            detail == Report.Detail.BRIEF ? Words.shortened(name, room) : name,
                            Fractions.decimalText(projects.cost[t]),
                            String.valueOf(supporters(instance, projects, t)))
                    .cells(outcomes, outcome -> projects.isFunded(outcome, t) ? Words.chosen(outcome, t) : "-");
        }
        if (cut) {
            boolean more =
                    IntStream.range(0, instance.issueCount()).filter(funded).count() > shown.size();
            report.paragraph("These are the " + (more ? shown.size() + " most supported of those" : "projects")
                    + " funded in some column; --all and --html show all " + instance.issueCount() + ".");
        }
    }

    private static int supporters(Instance instance, Projects projects, int project) {
        UtilityMatrix matrix = instance.matrix();
        int option = matrix.option(project, projects.fund[project]);
        return option < 0 ? 0 : matrix.firstEntry(option + 1) - matrix.firstEntry(option);
    }
}
