package fairdecide.report.sections;

import fairdecide.model.Outcome;
import fairdecide.model.rules.Projects;
import fairdecide.report.Report;
import fairdecide.report.layout.Document;
import fairdecide.report.wording.Labels;
import fairdecide.report.wording.Vocabulary;
import fairdecide.report.wording.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes the decisions of a budget election as tables of projects, with the most supported first. */
public final class Funding {
    private static final int MOST_FUNDED_IN_BRIEF = 60;
    private static final int MOST_OTHERS_IN_BRIEF = 20;

    private final Setting setting;
    private final Vocabulary words;
    private final Projects projects;
    private final int[] supporters;

    public Funding(Setting setting) {
        this.setting = setting;
        words = setting.words;
        projects = words.projects.orElseThrow();
        supporters = IntStream.range(0, projects.fund.length)
                .map(t -> projects.supporters(setting.instance, t).length)
                .toArray();
    }

    /** The projects that pass a test, the most supported first. */
    List<Integer> where(IntPredicate test) {
        return IntStream.range(0, supporters.length)
                .filter(test)
                .boxed()
                .sorted(Comparator.comparingInt(t -> -supporters[t]))
                .toList();
    }

    void addTo(Document report, Outcome outcome) {
        List<Integer> funded = where(t -> projects.isFunded(outcome, t));
        List<Integer> others = where(t -> !projects.isFunded(outcome, t));
        Optional<Outcome> published = setting.instance.published();
        BigFraction spent = Conditions.spent(outcome).orElseThrow();
        BigFraction left = projects.budget.subtract(spent);
        report.heading("What is funded")
                .paragraph(Words.sentences(
                        "This outcome funds " + Words.count(funded.size()) + " of the "
                                + words.issues(supporters.length) + ". It spends " + words.money(spent)
                                + (left.signum() > 0 ? ", which leaves " + words.money(left) + " unspent." : "."),
                        published
                                .map(real -> real.equals(outcome)
                                        ? "It is the same as the election's published result."
                                        : "It is not the election's published result, which is shown beside it.")
                                .orElse("")));
        List<Decisions.Column> columns =
                published.filter(real -> !real.equals(outcome)).map(real -> column("Published result", real)).stream()
                        .toList();
        add(report, funded, MOST_FUNDED_IN_BRIEF, columns);
        if (!others.isEmpty()) {
            report.paragraph(
                    others.size() == 1
                            ? "This project is not funded."
                            : "These " + words.issues(others.size()) + " are not funded.");
            add(foldIfLong(report, others), others, MOST_OTHERS_IN_BRIEF, columns);
        }
    }

    /** Adds the projects with a column for each of several outcomes. Those that none of them funds come last. */
    public void addTo(Document report, List<String> names, List<Outcome> outcomes) {
        IntPredicate funded = t -> outcomes.stream().anyMatch(outcome -> projects.isFunded(outcome, t));
        List<Decisions.Column> columns = IntStream.range(0, names.size())
                .mapToObj(k -> column(names.get(k), outcomes.get(k)))
                .toList();
        add(report.heading("What is funded"), where(funded), MOST_FUNDED_IN_BRIEF, columns);
        List<Integer> others = where(funded.negate());
        if (!others.isEmpty()) {
            report.paragraph("None of these outcomes funds the other " + words.issues(others.size()) + ".");
            add(foldIfLong(report, others), others, MOST_OTHERS_IN_BRIEF, List.of());
        }
    }

    private Decisions.Column column(String heading, Outcome outcome) {
        return new Decisions.Column(heading, t -> projects.isFunded(outcome, t) ? "funded" : "no");
    }

    private Document foldIfLong(Document report, List<Integer> some) {
        return report.foldIfLong(some.size(), "Show the " + words.issues(some.size()), "Search the projects");
    }

    private void add(Document report, List<Integer> some, int mostInBrief, List<Decisions.Column> further) {
        List<Integer> shown = setting.detail == Report.Detail.BRIEF
                ? some.stream().limit(mostInBrief).toList()
                : some;
        List<Decisions.Column> columns = new ArrayList<>(List.of(
                new Decisions.Column(words.inMoney("Cost"), t -> Words.cents(projects.cost[t])),
                new Decisions.Column("Supporters", t -> Words.count(supporters[t]))));
        columns.addAll(further);
        if (!shown.isEmpty()) {
            Decisions.grid(
                    report,
                    words,
                    shown,
                    columns,
                    setting.detail == Report.Detail.BRIEF ? Labels.LONG : Integer.MAX_VALUE);
        }
        if (shown.size() < some.size()) {
            report.paragraph("These are the " + shown.size()
                    + " with the most supporters. Add --all or --html to see all " + Words.count(some.size()) + ".");
        }
    }
}
